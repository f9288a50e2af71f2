using Gradeline.Reports.Office;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>A workbook as data. Rows and columns count from 0.</summary>
internal sealed record Spreadsheet(params IReadOnlyList<Tab> Tabs);

/// <summary>One worksheet.</summary>
/// <param name="Name">At most 31 characters, and none of <c>\ / ? * [ ] :</c>.</param>
/// <param name="Rows">From the top. They are written one by one, so they may be made on the way.</param>
internal sealed record Tab(string Name, IEnumerable<IReadOnlyList<TabCell>> Rows)
{
    /// <summary>Turns a <see cref="Documents.TextWidth"/> into the width of a column.</summary>
    public const double CharactersInEm = 1.95;

    /// <summary>In characters, from the first column on.</summary>
    public IReadOnlyList<double> Widths { get; init; } = [];

    /// <summary>How many rows and columns stay in view.</summary>
    public (int Rows, int Columns) Frozen { get; init; }

    public IReadOnlyList<Validation> Validations { get; init; } = [];

    public IReadOnlyList<PlacedChart> Charts { get; init; } = [];

    public bool IsHidden { get; init; }
}

/// <summary>A chart, and the cell under its top left corner.</summary>
internal sealed record PlacedChart(ChartData Chart, int Row, int Column)
{
    /// <summary>How many rows of the usual height it covers.</summary>
    public const int Rows = 22;
}
