using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Finds the rows of a table's header, at and above its first value.</summary>
internal sealed class HeaderFinder(Table table, CellRoles roles)
{
    public const int MostRows = 5;

    private const int MostRowsWithNumbers = 2;

    /// <summary>So many blank rows, captions and failed runs may part the header from the first value.</summary>
    private const int LongestBreak = 3;

    /// <summary>A text this long over the whole table is a title, even if it has a unit.</summary>
    private const int ShortestTitle = 40;

    private readonly Grid _grid = table.Grid;

    private int Width => table.Right - table.Left + 1;

    private IEnumerable<int> Columns => Enumerable.Range(table.Left, Width);

    /// <summary>Gives the table its header, and the captions and failed runs under it. Returns the first row of values.</summary>
    /// <param name="seedRow">The row of the value that the table grew from, which may turn out to be a heading.</param>
    public int AddHeader(int seedRow)
    {
        List<int> header = [];
        while (header.Count < MostRowsWithNumbers && IsHeaderWithNumbers(seedRow + header.Count))
        {
            header.Add(seedRow + header.Count);
        }

        int firstRow = seedRow + header.Count;
        AddRowsAbove(seedRow, header);
        return firstRow;
    }

    private void AddRowsAbove(int seedRow, List<int> header)
    {
        List<int> captions = [], failed = [];
        for (int row = seedRow - 1; row >= 0 && header.Count < MostRows; row--)
        {
            bool mayBeBreak = header.Count == 0 && seedRow - row <= LongestBreak;
            if (table.CellsOf(row).All(cell => cell.IsEmpty))
            {
                if (!mayBeBreak && !IsUnitsAloneAcross(header))
                {
                    break;
                }
            }
            else if (mayBeBreak && IsLine(row))
            {
                captions.Insert(0, row);
            }
            else if (mayBeBreak && table.OwnCellsOf(row).TrueForAll(cell => roles.Of(cell) == CellRole.Gap))
            {
                failed.Insert(0, row);
            }
            else if (IsHeading(row, header))
            {
                header.Insert(0, row);
            }
            else
            {
                break;
            }
        }

        table.HeaderRows.AddRange(header);
        if (header.Count > 0)
        {
            table.RemarkRows.AddRange(captions);
            table.DataRows.AddRange(failed);
        }
    }

    /// <summary>On its side, a table's names may run on over empty cells before their units.</summary>
    private bool IsUnitsAloneAcross(List<int> header) =>
        _grid.IsTransposed && header is [var only] && table.CellsOf(only).Any(cell => roles.Of(cell) == CellRole.Unit);

    /// <summary>Headings with a scratch number among them, the 1, 2, 3 under a shared heading, or sizes over bare numbers.</summary>
    private bool IsHeaderWithNumbers(int row)
    {
        int[] values = [.. Columns.Where(column => CellRoles.IsOwn(_grid[row, column]) && roles.Of(_grid[row, column]) == CellRole.Value)];
        if (values.Length == 0)
        {
            return table.OwnCellsOf(row).Count(roles.IsLabel) > 1;
        }

        if (!Columns.Any(column => _grid[row + 1, column].IsValue))
        {
            return false;
        }

        bool IsSize(int column) => _grid[row, column].UnitText != "" && _grid[row + 1, column] is { IsValue: true, UnitText: "" };
        int headings = Columns.Count(column => roles.IsLabel(_grid[row, column]) && _grid[row + 1, column].IsValue);
        bool areSizes = !_grid.IsTransposed && values.Length > 1 && values.All(IsSize);
        return (headings > 1 && headings >= values.Length) || areSizes || NumbersLikeColumns(row, values);
    }

    private bool NumbersLikeColumns(int row, int[] values)
    {
        if (values.Length < 2 || !values.All(column => CountsOn(row, column)))
        {
            return false;
        }

        bool IsUnderGroup(int column) => _grid[row - 1, column] is { IsEmpty: true } or { IsMergedCopy: true, IsText: true };
        bool countsToEdge = values.Length == Width && _grid[row, table.Right].Text == $"{values.Length}";
        bool numbersAllColumns = countsToEdge && values.Count(IsUnderGroup) < values.Length - 1;
        if (numbersAllColumns || !values.Any(column => _grid[row, column].Text == "2" && IsUnderGroup(column)))
        {
            return false;
        }

        bool hasGroupAbove = values.Any(column => _grid[row, column].Text == "1" && roles.IsWording(_grid[row - 1, column]));
        bool isLoneGroup = values[0] > table.Left && !_grid[row, values[0] - 1].IsValue && values.Length > 2 && !_grid.IsTransposed;
        return hasGroupAbove || (isLoneGroup && HasUnitLeft(row, values[0]));
    }

    /// <summary>The number is one more than that to its left. Each group may count from 1 again.</summary>
    private bool CountsOn(int row, int column)
    {
        string text = _grid[row, column].Text;
        return text == "1" || (int.TryParse(text, out int number) && _grid[row, column - 1].Text == $"{number - 1}");
    }

    private bool HasUnitLeft(int row, int column) =>
        Enumerable.Range(table.Left, column - table.Left).Any(each => roles.IsNameWithUnit(_grid[row, each]));

    /// <summary>One text that starts at the table's left edge or spans it, as a title or a caption does.</summary>
    private bool IsLine(int row)
    {
        ArraySegment<Cell> cells = table.CellsOf(row);
        if (table.Right <= table.Left || cells.Count == 0 || !cells[0].IsText)
        {
            return false;
        }

        bool isOneText = cells.All(cell => cell.IsEmpty || cell.Text == cells[0].Text) && table.OwnCellsOf(row).Count <= 1;
        bool isMergedDown = cells[0].IsMergedCopy && _grid[row - 1, table.Left].Text == cells[0].Text;
        return isOneText && !isMergedDown;
    }

    private bool IsHeading(int row, List<int> below)
    {
        List<Cell> own = table.OwnCellsOf(row);
        bool hasValues = own.Exists(cell => roles.Of(cell) == CellRole.Value && cell.Text != "1");
        if (hasValues || (own.Count > 0 && own.TrueForAll(CellRoles.IsStatement)))
        {
            return below.Count > 0 && own.Count > 1 && HeadsGroups(row, below[0]);
        }

        if (below.Count == 0)
        {
            return table.CellsOf(row).Any(roles.IsWording);
        }

        bool isComplete = table.OwnCellsOf(below[0]).Exists(roles.IsNameWithUnit);
        if (IsLine(row))
        {
            // A lone heading may stand over the first column, or be merged over them all.
            Cell line = _grid[row, table.Left];
            bool headsAll = !isComplete && roles.IsNameWithUnit(line) && line.Text.Length < ShortestTitle;
            bool isPower = roles.Labels.Read(line.Text) is { Power: not 0, Words.Count: 0 };
            return _grid[below[0], table.Left].IsEmpty || headsAll || isPower;
        }

        return !isComplete || !IsOfTitleBlock(row, own, below[0]) || HeadsGroups(row, below[0]);
    }

    /// <summary>A name and its entry, texts with colons, or a title.</summary>
    private bool IsOfTitleBlock(int row, List<Cell> own, int below)
    {
        Cell first = _grid[row, table.Left];
        Cell second = _grid[row, table.Left + 1];
        Cell under = _grid[below, table.Left];
        bool isPair = own.Count == 2 && CellRoles.IsOwn(first) && CellRoles.IsOwn(second)
            && !_grid[row, table.Left + 2].IsMergedCopy && CellRoles.IsOwn(under);
        bool isParticulars = own.Exists(cell => cell.Text.Contains(':', StringComparison.Ordinal));
        bool isTitle = CellRoles.IsOwn(first) && !roles.IsLabel(first) && second.IsEmpty
            && table.CellsOf(below).All(CellRoles.IsOwn) && !roles.IsNameWithUnit(under) && !own.Exists(roles.IsLabel);
        return isPair || isParticulars || isTitle;
    }

    /// <summary>Each of its texts starts over the same heading, as the captions of blocks side by side do.</summary>
    private bool HeadsGroups(int row, int below)
    {
        List<string> under = [.. Columns.Where(column => CellRoles.IsOwn(_grid[row, column])).Select(column => _grid[below, column].Text)];
        return under.Count > 1 && under[0] != "" && under.TrueForAll(text => text == under[0]);
    }
}
