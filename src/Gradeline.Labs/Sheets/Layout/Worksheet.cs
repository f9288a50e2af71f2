using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A line of text outside the tables.</summary>
internal sealed record Line(string Text, Grid Grid, int Row, int Column);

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
        Statements = [.. new StatementFinder(grid, roles, IsTaken).Find(openRows), .. Tables.SelectMany(InHeadings)];
        Tables.ForEach(AddCaptions);
        List<Column> unexplained = [.. Tables.SelectMany(table => table.Columns).Where(column => column.IsNumeric && NeedsExplaining(column.Label))];
        if (unexplained.Count > 0 && Lines.Count > 0)
        {
            HashSet<int> withValues = [.. Statements.Where(each => each.Form == StatementForm.Cells).Select(each => each.Row)];
            Legend legend = new(Lines.Where(line => !withValues.Contains(line.Row)).GroupBy(line => line.Row, (_, row) => string.Join(" - ", row.Select(line => line.Text))), roles.Labels);
            unexplained.ForEach(column => column.Label = legend.Explain(column.Label));
        }
    }

    public Grid Grid { get; }

    /// <summary>In the order in which they are read.</summary>
    public List<Table> Tables { get; }

    /// <summary>Names with values, whether the name is known or not.</summary>
    public List<Statement> Statements { get; }

    public List<Line> Lines { get; }

    private static bool NeedsExplaining(Label label) => !label.HasUnit || label.Words.All(word => word.Kind != WordKind.Word);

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

    private IEnumerable<Line> LinesOf(int row) =>
        Grid.Row(row).Select((cell, column) => cell is { IsText: true, IsMergedCopy: false } && !IsTaken(row, column) ? new Line(cell.Text, Grid, row, column) : null)
            .OfType<Line>();

    /// <summary>The amounts in a table's headings and in the labels of its runs: "Time to collect 5 L", "Elbow (d = 20 mm)".</summary>
    private IEnumerable<Statement> InHeadings(Table table)
    {
        IEnumerable<int> rows = table.HeaderRows.Concat(table.DataRows.Count <= 100 ? table.DataRows : []);
        foreach (int row in rows)
        {
            bool isHeading = table.HeaderRows.Contains(row);
            foreach (Column column in table.Columns.Where(column => isHeading || (!column.IsNumeric && column.Index <= table.Left + 1)))
            {
                Cell cell = column[row];
                string text = cell.IsValue ? $"{(column.Parts.Count > 1 ? column.Parts[^2].Text : "")} {cell.Text}" : cell.Text;
                bool hasAmount = (cell.IsText || (isHeading && cell.UnitText != "")) && !cell.IsMergedCopy && text.AsSpan().ContainsAnyInRange('0', '9');
                IEnumerable<Statement> amounts = hasAmount ? Prose.StatementsIn(text).Where(each => each.Value is { IsValue: true, UnitText: not "" } or { IsValue: true, Text.Length: > 1 } && each.Label.HasUnit) : [];
                (int top, int left) = table.Grid.IsTransposed ? (column.Index, row) : (row, column.Index);
                foreach (Statement amount in amounts.Where(each => each.Form != StatementForm.Words && !IsNumberAndUnit(each, column) && !each.Value.Text.Contains(':')))
                {
                    yield return amount with { Grid = Grid, Row = top, Column = left, Form = amount.Form == StatementForm.Equation ? amount.Form : StatementForm.Heading };
                }
            }
        }
    }

    /// <summary>"Piezometer 1 mm" is no amount, and nor is the unit "10^-3 m".</summary>
    private static bool IsNumberAndUnit(Statement amount, Column column) =>
        amount.Value.Text.StartsWith("10^", StringComparison.Ordinal) || amount.Value.Text.StartsWith("10-", StringComparison.Ordinal)
        || (column.IsNumeric && amount.Form == StatementForm.Mention && amount.Label.Unit == column.Label.Unit && amount.Value.Text is [_, ' ', ..])
        || amount.Label.Text.Contains('±') || amount.Label.Text.Contains("+/", StringComparison.Ordinal);

    private void AddCaptions(Table table)
    {
        Extent extent = table.Extent;
        int ceiling = Tables.Select(other => other.Extent).Where(other => other.Bottom < extent.Top && other.SharesColumns(extent))
            .Select(other => other.Bottom).Append(extent.Top - CaptionRows - 1).Max();
        int wall = Tables.Select(other => other.Extent).Where(other => other.Right < extent.Left && other.Top <= extent.Bottom && extent.Top <= other.Bottom)
            .Select(other => other.Right).Append(-1).Max();
        IEnumerable<Line> above = Lines.Where(line => line.Row > ceiling && line.Row < extent.Top && line.Column > wall && line.Column <= extent.Right);
        table.Captions.AddRange(above.Where(line => !Grid[line.Row, line.Column + 1].IsValue).OrderByDescending(line => line.Row).Select(line => line.Text));
    }
}
