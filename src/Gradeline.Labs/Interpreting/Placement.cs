using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>A column's cells for the runs of one block. A run that its table lacks has none.</summary>
internal sealed record Placement(Column Column, IReadOnlyList<RunRows?> Runs)
{
    /// <summary>The column after it, where that holds its limits.</summary>
    public Column? Limits { get; init; }

    /// <summary>The column after it, where that holds the seconds that go with its minutes.</summary>
    public Column? Seconds { get; init; }
}
