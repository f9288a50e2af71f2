using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Grows a table from its first value: sideways to the gutters, up through the header, and down while the rows are alike.</summary>
internal sealed class TableGrower(Grid grid, CellRoles roles)
{
    private const int MostHeaderRows = 5;

    public Table GrowFrom(int row, int column)
    {
        Table table = Widened(row, column);
        int first = row;
        while (first < row + 2 && IsHeaderWithNumbers(table, first))
        {
            first++;
        }

        AddHeader(table, first, row);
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
        bool isNamed = Enumerable.Range(row - MostHeaderRows, MostHeaderRows).Any(above => roles.IsWording(grid[above, column]));
        bool holdsHeadings = HasUnit(grid[row, column]) && HasUnit(grid[row + 1, column]) && grid[row, column].Text != grid[row + 1, column].Text;
        bool countsRuns = grid[row, column].Text == "1" && grid[row + 1, column].Text == "2";
        return !holdsHeadings && (isNamed || countsRuns || roles.IsWording(grid[row, column]));
    }

    /// <summary>Titles and constants above or below a table on its side have fewer than two cells among its runs.</summary>
    private Table WithoutLinesAround(int row, int column, int left, int right)
    {
        bool IsLine(int each) =>
            (Enumerable.Range(row, 4).Count(run => CellRoles.IsOwn(grid[run, each]) && roles.Of(grid[run, each]) != CellRole.Unit && !CellRoles.IsStatement(grid[run, each])) < 2
                && !(grid[row, each].IsText && grid[row + 1, each].IsMergedCopy && !grid[row - 1, each].Text.Equals(grid[row, each].Text, StringComparison.Ordinal) && CellRoles.IsOwn(grid[row, each])))
            || (grid[row, each].IsValue && roles.IsWording(grid[row + 1, each]));

        while (left < column && IsLine(left))
        {
            left++;
        }

        while (right > column && IsLine(right))
        {
            right--;
        }

        return IsLine(column) && left == column ? new Table(grid, column, column) : new Table(grid, left, right);
    }

    /// <summary>Two names with units, one under the other, each with a value and no heading over the values.</summary>
    private bool StartsSideBlock(int row, int column)
    {
        bool IsNamedValue(int each) =>
            roles.Of(grid[each, column]) == CellRole.Text && grid[each, column + 1].IsValue
            && (HasUnit(grid[each, column]) || roles.Of(grid[each, column + 2]) == CellRole.Unit || grid[each, column + 1].UnitText != "");
        return IsNamedValue(row) && (IsNamedValue(row - 1) || IsNamedValue(row + 1)) && !HasUnit(grid[row - 1, column + 1]);
    }

    private bool HasUnit(Cell cell) => roles.Of(cell) == CellRole.Text && roles.Labels.Read(cell.Text).HasUnit && !CellRoles.IsStatement(cell);

    /// <summary>Headings with a scratch number among them, the 1, 2, 3 under a shared heading, or sizes over bare numbers.</summary>
    private bool IsHeaderWithNumbers(Table table, int row)
    {
        int[] columns = [.. Enumerable.Range(table.Left, table.Right - table.Left + 1)];
        int[] values = [.. columns.Where(column => CellRoles.IsOwn(grid[row, column]) && roles.Of(grid[row, column]) == CellRole.Value)];
        if (values.Length == 0 || !columns.Any(column => grid[row + 1, column].IsValue))
        {
            return values.Length == 0 && table.OwnCellsOf(row).Count(roles.IsLabel) > 1;
        }

        int headings = columns.Count(column => roles.IsLabel(grid[row, column]) && grid[row + 1, column].IsValue);
        bool areSizes = values.Length > 1 && values.All(column => grid[row, column].UnitText != "" && grid[row + 1, column] is { IsValue: true, UnitText: "" });
        return (headings > 1 && headings >= values.Length) || (areSizes && !grid.IsTransposed) || NumbersLikeColumns(table, row, values);
    }

    private bool NumbersLikeColumns(Table table, int row, int[] values)
    {
        // Each group may count from 1 again.
        bool Counts(int column) =>
            grid[row, column].Text == "1" || (int.TryParse(grid[row, column].Text, out int number) && grid[row, column - 1].Text == $"{number - 1}");
        bool IsUnderGroup(int column) => grid[row - 1, column] is { IsEmpty: true } or { IsMergedCopy: true, IsText: true };
        bool isLoneGroup = values[0] > table.Left && !grid[row, values[0] - 1].IsValue && values.Length > 2 && !grid.IsTransposed;
        bool hasGroupAbove = values.Any(column => grid[row, column].Text == "1" && roles.IsWording(grid[row - 1, column]));
        bool numbersAllColumns = values.Length == table.Right - table.Left + 1 && values.Count(IsUnderGroup) < values.Length - 1 && grid[row, table.Right].Text == $"{values.Length}";
        return values.Length > 1 && values.All(Counts) && !numbersAllColumns
            && values.Any(column => grid[row, column].Text == "2" && IsUnderGroup(column) && (hasGroupAbove || (isLoneGroup && HasUnitLeft(table, row, values[0]))));
    }

    private bool HasUnitLeft(Table table, int row, int column) => Enumerable.Range(table.Left, column - table.Left).Any(each => HasUnit(grid[row, each]));

    /// <param name="table">Gets its header, and the captions and failed runs between that and the first value.</param>
    /// <param name="firstRow">The first row of data.</param>
    /// <param name="seedRow">Rows from here to the first of data are known to be headings.</param>
    private void AddHeader(Table table, int firstRow, int seedRow)
    {
        List<int> header = [.. Enumerable.Range(seedRow, firstRow - seedRow)], captions = [], failed = [];
        int passed = 0;
        for (int row = seedRow - 1; row >= 0 && header.Count < MostHeaderRows; row--)
        {
            List<Cell> own = table.OwnCellsOf(row);
            bool isBlank = table.CellsOf(row).All(cell => cell.IsEmpty);
            if (header.Count == 0 && passed++ < 3 && (isBlank || IsLine(table, row) || own.TrueForAll(cell => roles.Of(cell) == CellRole.Gap)))
            {
                if (!isBlank)
                {
                    (IsLine(table, row) ? captions : failed).Insert(0, row);
                }

                continue;
            }

            if (isBlank && grid.IsTransposed && header.Count == 1 && table.CellsOf(header[0]).Any(cell => roles.Of(cell) == CellRole.Unit))
            {
                continue;
            }

            if (isBlank || !IsHeading(table, row, header))
            {
                break;
            }

            header.Insert(0, row);
        }

        table.HeaderRows.AddRange(header);
        if (header.Count > 0)
        {
            table.RemarkRows.AddRange(captions);
            table.DataRows.AddRange(failed);
        }
    }

    /// <summary>One text that starts at the table's left edge or spans it, as a title or a caption does.</summary>
    private bool IsLine(Table table, int row)
    {
        ArraySegment<Cell> cells = table.CellsOf(row);
        bool isOneText = cells.Count > 0 && cells[0].IsText && cells.All(cell => cell.IsEmpty || cell.Text == cells[0].Text) && table.OwnCellsOf(row).Count <= 1;
        bool isMergedDown = isOneText && cells[0].IsMergedCopy && grid[row - 1, table.Left].Text == cells[0].Text;
        return isOneText && table.Right > table.Left && !isMergedDown;
    }

    private bool IsHeading(Table table, int row, List<int> below)
    {
        List<Cell> own = table.OwnCellsOf(row);
        if (own.Exists(cell => roles.Of(cell) == CellRole.Value && cell.Text != "1") || (own.Count > 0 && own.TrueForAll(CellRoles.IsStatement)))
        {
            return below.Count > 0 && own.Count > 1 && HeadsGroups(table, row, below[0]);
        }

        if (below.Count == 0)
        {
            return table.CellsOf(row).Any(roles.IsWording);
        }

        if (IsLine(table, row))
        {
            // A lone heading may stand over the first column, or be merged over them all.
            bool headsAll = HasUnit(grid[row, table.Left]) && !table.OwnCellsOf(below[0]).Exists(HasUnit) && grid[row, table.Left].Text.Length < 40;
            bool isPower = roles.Labels.Read(grid[row, table.Left].Text) is { Power: not 0, Words.Count: 0 };
            return grid[below[0], table.Left].IsEmpty || headsAll || isPower;
        }

        bool isComplete = table.OwnCellsOf(below[0]).Exists(HasUnit);
        bool isPair = own.Count == 2 && CellRoles.IsOwn(grid[row, table.Left]) && CellRoles.IsOwn(grid[row, table.Left + 1])
            && !grid[row, table.Left + 2].IsMergedCopy && CellRoles.IsOwn(grid[below[0], table.Left]);
        bool isParticulars = own.Exists(cell => cell.Text.Contains(':', StringComparison.Ordinal));
        bool isTitle = CellRoles.IsOwn(grid[row, table.Left]) && !roles.IsLabel(grid[row, table.Left]) && grid[row, table.Left + 1].IsEmpty
            && table.CellsOf(below[0]).All(CellRoles.IsOwn) && !HasUnit(grid[below[0], table.Left]) && !own.Exists(roles.IsLabel);
        return !(isComplete && (isPair || isParticulars || isTitle) && !HeadsGroups(table, row, below[0]));
    }

    /// <summary>Each of its texts starts over the same heading, as the captions of blocks side by side do.</summary>
    private bool HeadsGroups(Table table, int row, int below)
    {
        List<string> under =
        [
            .. Enumerable.Range(table.Left, table.Right - table.Left + 1)
                .Where(column => CellRoles.IsOwn(grid[row, column]))
                .Select(column => grid[below, column].Text),
        ];
        return under.Count > 1 && under[0] != "" && under.TrueForAll(text => text == under[0]);
    }
}
