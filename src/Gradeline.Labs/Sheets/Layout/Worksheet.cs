using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>What a worksheet holds, whatever the experiment: tables, names with values, and lines of text.</summary>
internal sealed class Worksheet
{
    /// <summary>Lines further above a table than this are not about it.</summary>
    private const int CaptionRows = 6;

    private const int MostLines = 1000;

    public Worksheet(Grid grid, CellRoles roles, IReadOnlyList<int> chosenColumns)
    {
        Grid = grid;
        Tables = new TableFinder(roles, chosenColumns).Find(grid);
        List<int> openRows = [.. Enumerable.Range(0, grid.Height).Where(HasFreeCells).Take(MostLines)];
        Lines = [.. openRows.SelectMany(LinesOf)];
        Statements = new StatementFinder(grid, roles, IsTaken).Find(openRows);
        foreach (Table table in Tables)
        {
            Statements.AddRange(HeadingAmounts.In(table));
            AddCaptions(table);
        }

        ExplainHeadings(roles.Labels);
    }

    public Grid Grid { get; }

    /// <summary>In the order in which they are read.</summary>
    public List<Table> Tables { get; }

    /// <summary>Names with values, whether the name is known or not.</summary>
    public List<Statement> Statements { get; }

    public List<Line> Lines { get; }

    private static bool NeedsExplaining(Label label) => !label.HasUnit || label.Words.All(word => word.Kind != WordKind.Word);

    /// <summary>Completes the headings that lack a unit or a name from the notes on the worksheet.</summary>
    private void ExplainHeadings(LabelReader labels)
    {
        IEnumerable<Column> columns = Tables.SelectMany(table => table.Columns);
        List<Column> unexplained = [.. columns.Where(column => column.IsNumeric && NeedsExplaining(column.Label))];
        if (unexplained.Count == 0 || Lines.Count == 0)
        {
            return;
        }

        HashSet<int> withValues = [.. Statements.Where(each => each.Form == StatementForm.Cells).Select(each => each.Row)];
        IEnumerable<string> notes = Lines.Where(line => !withValues.Contains(line.Row))
            .GroupBy(line => line.Row, line => line.Text)
            .Select(texts => string.Join(" - ", texts));
        Legend legend = new(notes, labels);
        foreach (Column column in unexplained)
        {
            column.Label = legend.Explain(column.Label);
        }
    }

    private bool HasFreeCells(int row)
    {
        Cell[] cells = Grid.Row(row);
        for (int column = 0; column < cells.Length; column++)
        {
            if (CellRoles.IsOwn(cells[column]) && !IsTaken(row, column))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsTaken(int row, int column)
    {
        foreach (Table table in Tables)
        {
            (int along, int across) = table.Grid.IsTransposed ? (column, row) : (row, column);
            if (across >= table.Left && across <= table.Right && along >= table.FirstRow && along <= table.DataRows[^1])
            {
                return table.RemarkRows.BinarySearch(along) < 0;
            }
        }

        return false;
    }

    private IEnumerable<Line> LinesOf(int row)
    {
        foreach ((int column, Cell cell) in Grid.Row(row).Index())
        {
            if (cell is { IsText: true, IsMergedCopy: false } && !IsTaken(row, column))
            {
                yield return new Line(cell.Text, Grid, row, column);
            }
        }
    }

    private void AddCaptions(Table table)
    {
        Extent extent = table.Extent;
        List<Extent> others = Tables.ConvertAll(other => other.Extent);
        int ceiling = others.Where(other => other.Bottom < extent.Top && other.SharesColumns(extent))
            .Select(other => other.Bottom).Append(extent.Top - CaptionRows - 1).Max();
        int wall = others.Where(other => other.Right < extent.Left && other.SharesRows(extent))
            .Select(other => other.Right).Append(-1).Max();
        Extent above = new(ceiling + 1, wall + 1, extent.Top - 1, extent.Right);
        bool IsCaption(Line line) => above.Holds(line.Row, line.Column) && !Grid[line.Row, line.Column + 1].IsValue;
        table.Captions.AddRange(Lines.Where(IsCaption).OrderByDescending(line => line.Row).Select(line => line.Text));
    }
}
