using Gradeline.Reports.Documents;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>The tables of a report that has no spreadsheet of its own, as they are printed, one under another.</summary>
internal static class ReportTables
{
    private const double NarrowestColumn = 10, WidestColumn = 70;

    public static Tab Of(Report report)
    {
        Table[] tables = [.. report.Sections.Value.SelectMany(section => section.Blocks).OfType<Table>()];
        IEnumerable<double> widths = tables
            .SelectMany(table => table.Columns.Select((_, column) => (Column: column, table.Widths(column).Wanted)))
            .GroupBy(each => each.Column, each => Math.Clamp(Tab.CharactersInEm * each.Wanted, NarrowestColumn, WidestColumn))
            .Select(column => column.Max());
        return new Tab(report.Words["workbook.tables"].ToString(), tables.SelectMany(Rows).Skip(1)) { Widths = [.. widths] };
    }

    private static IEnumerable<IReadOnlyList<TabCell>> Rows(Table table) =>
    [
        [],
        .. table.Caption is { } caption ? [[TabCell.Of(caption, CellRole.Title)]] : Array.Empty<TabCell[]>(),
        [.. table.Columns.Select(each => TabCell.Of(each.Heading + (each.Unit == "" ? "" : ", " + each.Unit), CellRole.Heading))],
        .. table.Rows.Select(cells => cells.Select(cell => TabCell.Of(cell.Text, CellRole.Prose)).ToList()),
    ];
}
