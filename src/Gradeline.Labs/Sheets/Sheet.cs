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
    IReadOnlyList<Finding> Findings)
{
    /// <summary>What to add if a reading turns out to be missing.</summary>
    public Message? Hint { get; init; }

    /// <summary>
    /// Names the columns of quantities that have a heading and nothing under it, as in a blank sheet. Null if there are none.
    /// </summary>
    public static Message? Unfilled(IEnumerable<Field> fields) =>
        fields.Where(field => field is { Origin: Origin.Column, Heading.Symbol: not null, IsFilled: false })
            .Select(field => new Message("missing.quoted", field.Heading.Text)).ToList() is [_, ..] empty
            ? new Message("missing.unfilled", empty)
            : null;
}

/// <summary>One run, which may span several rows.</summary>
/// <param name="Label">The sheet's own label, or the run's number.</param>
/// <param name="Place">Its first row.</param>
/// <param name="Problem">Why none of its cells can be trusted.</param>
internal sealed record SheetRun(string Label, Place Place, Message? Problem = null)
{
    /// <summary>The line or the group heading over it.</summary>
    public string? Caption { get; init; }

    /// <summary>The quantities that other blocks of the sheet give, and its own does not.</summary>
    public IReadOnlyList<Symbol> Lacks { get; init; } = [];

    /// <summary>Set where the sheet's rows have been rearranged into other runs.</summary>
    public Slot? Slot { get; init; }
}

/// <summary>A run that is made from a row of the sheet.</summary>
/// <param name="Label">Its label.</param>
/// <param name="Row">The row's position among the sheet's own runs.</param>
/// <param name="Station">Its place along the pipe, from 0.</param>
/// <param name="Series">Runs with the same number were taken at one flow.</param>
internal sealed record Slot(string Label, int Row, int? Station = null, int Series = 0);

/// <summary>Where a value came from. Each overrides those below it.</summary>
internal enum Origin
{
    CommandLine,
    Column,
    SheetConstant,
    Rig,
    Handbook,
    Default,
}
