using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A name with one value, which may be a constant of the experiment.</summary>
/// <param name="Label">The name, with its unit wherever that stood.</param>
/// <param name="Value">The value.</param>
/// <param name="Form">How it is given.</param>
internal sealed record Statement(Label Label, Cell Value, StatementForm Form)
{
    /// <summary>The worksheet, upright.</summary>
    public Grid Grid { get; init; } = null!;

    public int Row { get; init; }

    public int Column { get; init; }

    /// <summary>Where a value that has a cell of its own stands.</summary>
    public int? ValueColumn { get; init; }

    public Cell? Limit { get; init; }

    /// <summary>More numbers follow, as they do where a value was split at its decimal comma.</summary>
    public bool HasSeveralValues { get; init; }

    /// <summary>What it is about, where that is said apart from its name: the "Pipe 2" of "Pipe 2: d = 20 mm".</summary>
    public string Topic { get; init; } = "";

    /// <summary>It is part of a long sentence, or of a document's text.</summary>
    public bool IsProse { get; init; }

    /// <summary>For words: those in the cells that follow.</summary>
    public IReadOnlyList<string> MoreWords { get; init; } = [];

    /// <summary>For a cell of a table.</summary>
    public RowOfTable? Position { get; init; }

    public Place Place => Grid.PlaceOf(Row, Column);
}
