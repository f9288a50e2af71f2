using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Grows a table from its first value: sideways to the gutters, up through the header, and down while rows are alike.</summary>
internal sealed class TableGrower(Grid grid, CellRoles roles)
{
    /// <summary>How many runs of a table on its side are looked at to tell its rows from the lines around it.</summary>
    private const int RunsChecked = 4;

    public Table GrowFrom(int row, int column)
    {
        Table table = Widened(row, column);
        int first = new HeaderFinder(table, roles).AddHeader(row);
        new TableBody(table, roles).AddRows(table.DataRows.Count > 0 ? table.DataRows[^1] + 1 : first);
        return table;
    }

    private Table Widened(int row, int column)
    {
        int left = column, right = column;
        while (left > 0 && Belongs(row, left - 1))
        {
            left--;
        }

        while (right + 1 < grid.Width && Belongs(row, right + 1))
        {
            right++;
        }

        if (grid.IsTransposed)
        {
            return WithoutLinesAround(row, column, left, right);
        }

        // Constants may stand hard against the table.
        int side = Enumerable.Range(column + 1, right - column).FirstOrDefault(each => StartsSideBlock(row, each), right + 1);
        return new Table(grid, left, side - 1);
    }

    /// <summary>Whether the column has a heading or first values here. A title that is merged over a gutter does not count.</summary>
    private bool Belongs(int row, int column)
    {
        if (grid.IsTransposed)
        {
            return BelongsAcross(row, column);
        }

        Cell above = grid[row - 1, column];
        return !grid[row, column].IsEmpty || !grid[row + 1, column].IsEmpty || CellRoles.IsOwn(above)
            || (above.IsMergedCopy && above.Text == grid[row - 2, column].Text);
    }

    /// <summary>On its side, the next table starts where a row has no name, or has headings in place of values.</summary>
    private bool BelongsAcross(int row, int column)
    {
        IEnumerable<int> headerRows = Enumerable.Range(row - HeaderFinder.MostRows, HeaderFinder.MostRows);
        bool isNamed = headerRows.Any(above => roles.IsWording(grid[above, column]));
        Cell first = grid[row, column];
        Cell second = grid[row + 1, column];
        bool holdsHeadings = roles.IsNameWithUnit(first) && roles.IsNameWithUnit(second) && first.Text != second.Text;
        bool countsRuns = first.Text == "1" && second.Text == "2";
        return !holdsHeadings && (isNamed || countsRuns || roles.IsWording(first));
    }

    /// <summary>Titles and constants above or below a table on its side have fewer than two cells among its runs.</summary>
    private Table WithoutLinesAround(int row, int column, int left, int right)
    {
        while (left < column && IsLineAcross(row, left))
        {
            left++;
        }

        while (right > column && IsLineAcross(row, right))
        {
            right--;
        }

        return IsLineAcross(row, column) && left == column ? new Table(grid, column, column) : new Table(grid, left, right);
    }

    private bool IsLineAcross(int row, int column)
    {
        Cell first = grid[row, column];
        Cell second = grid[row + 1, column];
        if (first.IsValue && roles.IsWording(second))
        {
            return true;
        }

        bool headsSeveralRuns = first.IsText && CellRoles.IsOwn(first) && second.IsMergedCopy && grid[row - 1, column].Text != first.Text;
        return !headsSeveralRuns && Enumerable.Range(row, RunsChecked).Count(run => CouldBeEntry(grid[run, column])) < 2;
    }

    private bool CouldBeEntry(Cell cell) => CellRoles.IsOwn(cell) && roles.Of(cell) != CellRole.Unit && !CellRoles.IsStatement(cell);

    /// <summary>Two names with units, one under the other, each with a value and no heading over the values.</summary>
    private bool StartsSideBlock(int row, int column)
    {
        bool HasUnitWithValue(int each) => roles.Of(grid[each, column + 2]) == CellRole.Unit || grid[each, column + 1].UnitText != "";
        bool IsNamedValue(int each) =>
            roles.Of(grid[each, column]) == CellRole.Text && grid[each, column + 1].IsValue
            && (roles.IsNameWithUnit(grid[each, column]) || HasUnitWithValue(each));
        return IsNamedValue(row) && (IsNamedValue(row - 1) || IsNamedValue(row + 1)) && !roles.IsNameWithUnit(grid[row - 1, column + 1]);
    }
}
