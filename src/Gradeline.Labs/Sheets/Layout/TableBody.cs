using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Follows a table down, past blank rows, captions and a repeated header, until something else begins.</summary>
internal sealed class TableBody(Table table, CellRoles roles)
{
    /// <summary>So many blank rows and lines of text may part the runs of one table.</summary>
    private const int LongestBreak = 4;

    private readonly Grid _grid = table.Grid;

    /// <summary>Which columns have held a value so far.</summary>
    private readonly bool[] _isNumeric = new bool[table.Right - table.Left + 1];

    private int _mostValues;

    public void AddRows(int first)
    {
        List<int> remarks = [];
        int passed = 0;
        bool followsGap = false;
        for (int row = first; row < _grid.Height && passed <= LongestBreak; row++)
        {
            int values = CountValues(row);
            if (values == 0 && table.OwnCellsOf(row) is { Count: <= 1 } own && (own.Count == 0 || IsRemark(own[0])))
            {
                if (EndsAtBreak(own))
                {
                    return;
                }

                remarks.AddRange(own.Select(_ => row));
                followsGap |= own.Count == 0;
                passed++;
            }
            else if (values == 0 && RepeatsHeader(row))
            {
                row += table.HeaderRows.Count - 1;
                followsGap = false;
            }
            else if (IsData(row, values, followsGap))
            {
                Add(row, values, remarks);
                (passed, followsGap) = (0, false);
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>A document's table has its own edges. On its side, a gutter parts a table from its neighbour.</summary>
    private bool EndsAtBreak(List<Cell> own) => own.Count == 0 && table.DataRows.Count > 0 && (_grid.IsDocument || _grid.IsTransposed);

    private bool IsRemark(Cell only) => roles.IsWording(only) && (table.Right > table.Left || table.DataRows.Count > 0);

    private void Add(int row, int values, List<int> remarks)
    {
        table.DataRows.Add(row);
        table.RemarkRows.AddRange(remarks);
        remarks.Clear();
        _mostValues = Math.Max(_mostValues, values);
        ArraySegment<Cell> cells = table.CellsOf(row);
        for (int i = 0; i < cells.Count; i++)
        {
            _isNumeric[i] |= cells[i].IsValue;
        }
    }

    private int CountValues(int row)
    {
        int count = 0;
        foreach (Cell cell in table.CellsOf(row))
        {
            count += cell.IsValue && roles.Of(cell) == CellRole.Value ? 1 : 0;
        }

        return count;
    }

    private bool RepeatsHeader(int row) =>
        table.HeaderRows.Count > 0 && !_grid.IsTransposed && table.HeaderRows.Select((heading, down) => AreSame(heading, row + down)).All(same => same);

    private bool AreSame(int row, int other) =>
        table.OwnCellsOf(row).Select(cell => cell.Text).SequenceEqual(table.OwnCellsOf(other).Select(cell => cell.Text), StringComparer.OrdinalIgnoreCase);

    private bool IsData(int row, int values, bool followsGap)
    {
        if (table.DataRows.Count == 0 || (values >= _mostValues && values > 2))
        {
            return true;
        }

        List<Cell> own = table.OwnCellsOf(row);
        if (own.Count > 0 && own.Find(cell => cell.IsText) is { } text && roles.IsSummary(text) && !own.Exists(cell => roles.Of(cell) == CellRole.Unit))
        {
            return !followsGap;
        }

        // Words where numbers were: the next header, a constant's name or unit, or only a remark on a run that failed.
        List<Cell> intruders = [.. table.CellsOf(row).Where((cell, i) => _isNumeric[i] && !cell.IsMergedCopy && roles.IsWording(cell))];
        if (values == 0)
        {
            return !followsGap && !intruders.Exists(roles.IsLabel) && (intruders.Count == 0 || table.HeaderRows.Count > 0) && !own.Exists(CellRoles.IsStatement);
        }

        bool isSparse = 2 * values <= _mostValues;
        if (followsGap && (isSparse || intruders.Count > 0) && !StartsWithLabel(row))
        {
            return false;
        }

        return !IsConstant(row, own, intruders, values);
    }

    /// <summary>A run's repeats 2a, 2b may follow a blank row, with few of the readings.</summary>
    private bool StartsWithLabel(int row) => _grid[row, table.Left].Text is [>= '0' and <= '9', ..] && table.HeaderRows.Count > 0 && !_grid[row, table.Left + 1].IsText;

    /// <summary>A name, a value and perhaps a unit, under the last run.</summary>
    private bool IsConstant(int row, List<Cell> own, List<Cell> intruders, int values)
    {
        if (own is not [{ IsText: true } name, ..] || name.Text.TrimStart() is ['±', ..] or ['+', '/', ..] || roles.Of(name) == CellRole.Gap)
        {
            return false;
        }

        bool hasUnit = roles.Labels.Read(name.Text).HasUnit || own.Skip(1).Any(cell => roles.Of(cell) == CellRole.Unit && intruders.Contains(cell));
        bool isLimits = roles.Labels.Read(name.Text).Says("error") || (roles.Of(name) == CellRole.Unit && values > 1);
        bool isOutOfPlace = intruders.Contains(name) && roles.IsLabel(name);
        bool hasOwnUnit = (values == 1 || values < _mostValues) && own.Exists(cell => cell.IsValue && cell.UnitText != "") && table.CellsOf(table.DataRows[0]).All(cell => cell.UnitText == "");
        bool isLikeAbove = values == _mostValues && roles.Labels.Read(_grid[table.DataRows[0], table.Left].Text).HasUnit && row > 0;
        return !isLimits && !isLikeAbove && (hasUnit || (values <= 2 && (isOutOfPlace || hasOwnUnit || name.Text.EndsWith('=') || name.Text.EndsWith(':'))));
    }
}
