using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets;

/// <summary>A sheet with its layout undone: runs, and the fields that have values for them.</summary>
/// <param name="Place">The file and worksheet.</param>
/// <param name="Title">Its first line, if that is a title.</param>
/// <param name="Runs">In the sheet's order.</param>
/// <param name="Fields">Its columns and constants, understood or not.</param>
/// <param name="Findings">What the reader passed over.</param>
internal sealed record Sheet(
    Place Place,
    string? Title,
    IReadOnlyList<SheetRun> Runs,
    IReadOnlyList<Field> Fields,
    IReadOnlyList<Finding> Findings);

/// <summary>One run, which may span several rows.</summary>
/// <param name="Label">The sheet's own label, or the run's number.</param>
/// <param name="Place">Its first row.</param>
/// <param name="Problem">Why none of its cells can be trusted.</param>
internal sealed record SheetRun(string Label, Place Place, Message? Problem = null);

/// <summary>Where a value came from. Each overrides those below it.</summary>
internal enum Origin
{
    CommandLine,
    Column,
    SheetConstant,
    Handbook,
    Default,
}

/// <summary>A column, or a constant of the sheet or the command line.</summary>
/// <param name="Heading">How its name was read.</param>
/// <param name="Origin">Which of the three it is.</param>
/// <param name="Place">Absent on the command line.</param>
/// <param name="Entries">For each run, its filled cells; a constant has one list in all.</param>
internal sealed record Field(Heading Heading, Origin Origin, Place? Place, IReadOnlyList<Entry[]> Entries)
{
    /// <summary>Named by <c>--column</c>, which displaces any other column of the same meaning.</summary>
    public bool IsChosen { get; init; }
}

/// <summary>A filled cell. Under a usable heading it has either a reading or a problem.</summary>
internal sealed record Entry(string Text, Reading? Reading = null, Message? Problem = null);

/// <summary>A value as read, in SI.</summary>
/// <param name="Value">The value.</param>
/// <param name="LastDigit">The worth of its last typed digit.</param>
/// <param name="Limit">What followed its ±.</param>
/// <param name="Unit">The unit that it was typed in.</param>
internal sealed record Reading(double Value, double LastDigit, double? Limit, Unit Unit);
