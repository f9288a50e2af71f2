using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Which of how many rows a value stands in, and the heading over it.</summary>
internal sealed record RowOfTable(int Index, int Count, Label Heading)
{
    /// <summary>The rows are so alike that they may be repeats of one measurement.</summary>
    public bool IsRepeat { get; init; }
}
