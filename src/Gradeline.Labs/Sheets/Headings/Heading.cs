namespace Gradeline.Labs.Sheets.Headings;

/// <summary>Why a heading that names a known quantity cannot be used.</summary>
internal enum HeadingFault
{
    None,
    NoUnit,
    UnknownUnit,
    WrongUnit,

    /// <summary>As in "p·10⁵, Pa", which some authors mean as ×10⁵ and others as ×10⁻⁵.</summary>
    Multiplier,
}

/// <summary>How a column's heading or a constant's name was understood.</summary>
/// <param name="Text">As it was typed.</param>
internal sealed record Heading(string Text)
{
    public const string RunLabel = "run";
    public const string Note = "note";
    public const string Limit = "limit";

    /// <summary>What it names: one symbol where the unit settled that, else all that the name could mean.</summary>
    public IReadOnlyList<Symbol> Candidates { get; init; } = [];

    /// <summary>Set instead for what holds no quantity: an option, or one of the three names above.</summary>
    public string? Word { get; init; }

    public Unit? Unit { get; init; }

    public string UnitText { get; init; } = "";

    /// <summary>The heading has no unit, and this one is from the column's cells.</summary>
    public bool HasBorrowedUnit { get; init; }

    /// <summary>The limit of all its cells, where it states one: the 0.5 of "h1 [mm] ± 0.5".</summary>
    public string? LimitText { get; init; }

    public HeadingFault Fault { get; init; }

    /// <summary>What its numbers are multiplied by: 2 where a radius stands for the diameter, or the value of a division.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The value of one division, where its cells count a scale's divisions.</summary>
    public Amount? Division { get; init; }

    /// <summary>Its cells hold minutes, a point and seconds: 1.05 is 65 s.</summary>
    public bool IsMinutesDotSeconds { get; init; }

    /// <summary>Whether it is a numbered repeat, as time2 is.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>B for b: it counts only where the sheet has no b.</summary>
    public bool IsOtherCase { get; init; }

    /// <summary>The quantity, provided that the heading is usable.</summary>
    public Symbol? Symbol => Fault == HeadingFault.None && Candidates is [var symbol, ..] ? symbol : null;

    /// <summary>The name of its quantity or option, even if its unit is wrong.</summary>
    public string? Name => Word ?? (Candidates is [var symbol, ..] ? symbol.Name : null);

    public bool IsKnown => Word is not null || Candidates.Count > 0;
}
