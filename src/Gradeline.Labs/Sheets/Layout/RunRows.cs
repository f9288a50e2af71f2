namespace Gradeline.Labs.Sheets.Layout;

/// <summary>The rows that make one run: a single row, or its repeats 1a, 1b, 1c with or without a row 1 of their own.</summary>
internal sealed class RunRows(string label)
{
    public string Label => label;

    public List<int> Rows { get; } = new(1);

    /// <summary>The row labelled 1 among 1a, 1b, 1c. Where they hold a reading too, its own is their mean.</summary>
    public int? ParentRow { get; set; }

    /// <summary>A row of limits under the run's row.</summary>
    public int? LimitRow { get; set; }
}
