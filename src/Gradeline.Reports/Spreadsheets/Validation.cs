using Gradeline.Core.Numbers;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>What may be typed in some cells. Texts are cut to Excel's limits: 32 characters for the title, 255 for the others.</summary>
internal abstract record Validation(CellRange Cells)
{
    public string Title { get; init; } = "";

    /// <summary>Shown while one of the cells is selected.</summary>
    public string Prompt { get; init; } = "";

    /// <summary>Shown when anything else is typed.</summary>
    public string Complaint { get; init; } = "";

    /// <summary>Whether anything else is refused. Otherwise the user is asked, and may keep it.</summary>
    public bool IsStrict { get; init; }
}

/// <summary>A number in a range, of which either end may be infinite.</summary>
internal sealed record NumberValidation(CellRange Cells, Interval Range) : Validation(Cells)
{
    /// <summary>For a range with no upper end: whether its lower end is itself too low.</summary>
    public bool ExcludesLow { get; init; }
}

/// <summary>A word from a drop-down list.</summary>
internal sealed record WordValidation(CellRange Cells, IReadOnlyList<string> Words) : Validation(Cells);
