using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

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

                if (own.Count == 0)
                {
                    followsGap = true;
                }
                else
                {
                    remarks.Add(row);
                }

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
                passed = 0;
                followsGap = false;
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
        table.HeaderRows.Count > 0
        && !_grid.IsTransposed
        && table.HeaderRows.Index().All(heading => AreSame(heading.Item, row + heading.Index));

    private bool AreSame(int row, int other) => TextsOf(row).SequenceEqual(TextsOf(other), StringComparer.OrdinalIgnoreCase);

    private IEnumerable<string> TextsOf(int row) => table.OwnCellsOf(row).Select(cell => cell.Text);

    private bool IsData(int row, int values, bool followsGap)
    {
        if (table.DataRows.Count == 0 || (values >= _mostValues && values > 2))
        {
            return true;
        }

        List<Cell> own = table.OwnCellsOf(row);
        if (own.Find(cell => cell.IsText) is { } text && roles.IsSummary(text) && !own.Exists(cell => roles.Of(cell) == CellRole.Unit))
        {
            return !followsGap;
        }

        // Words where numbers were: the next header, a constant's name or unit, or only a remark on a run that failed.
        List<Cell> intruders = [.. table.CellsOf(row).Where((cell, i) => _isNumeric[i] && !cell.IsMergedCopy && roles.IsWording(cell))];
        if (values == 0)
        {
            bool mayHoldWords = intruders.Count == 0 || table.HeaderRows.Count > 0;
            return !followsGap && mayHoldWords && !intruders.Exists(roles.IsLabel) && !own.Exists(CellRoles.IsStatement);
        }

        bool isSparse = 2 * values <= _mostValues;
        if (followsGap && (isSparse || intruders.Count > 0) && !StartsWithLabel(row))
        {
            return false;
        }

        return !IsConstant(row, own, intruders, values);
    }

    /// <summary>A run's repeats 2a, 2b may follow a blank row, with few of the readings.</summary>
    private bool StartsWithLabel(int row) =>
        _grid[row, table.Left].Text is [>= '0' and <= '9', ..] && table.HeaderRows.Count > 0 && !_grid[row, table.Left + 1].IsText;

    /// <summary>A name, a value and perhaps a unit, under the last run.</summary>
    private bool IsConstant(int row, List<Cell> own, List<Cell> intruders, int values)
    {
        if (own is not [{ IsText: true } name, ..] || roles.Of(name) == CellRole.Gap)
        {
            return false;
        }

        Label label = roles.Labels.Read(name.Text);
        bool startsWithSign = name.Text.TrimStart() is ['±', ..] or ['+', '/', ..];
        bool isLimits = startsWithSign || label.Says("error") || (roles.Of(name) == CellRole.Unit && values > 1);
        bool isLikeAbove = values == _mostValues && roles.Labels.Read(_grid[table.DataRows[0], table.Left].Text).HasUnit && row > 0;
        if (isLimits || isLikeAbove)
        {
            return false;
        }

        if (label.HasUnit || own.Skip(1).Any(cell => roles.Of(cell) == CellRole.Unit && intruders.Contains(cell)))
        {
            return true;
        }

        bool isOutOfPlace = intruders.Contains(name) && roles.IsLabel(name);
        return values <= 2 && (isOutOfPlace || name.Text is [.., '=' or ':'] || HasOwnUnit(own, values));
    }

    /// <summary>A value is typed with its unit, where those of the first run are bare.</summary>
    private bool HasOwnUnit(List<Cell> own, int values) =>
        (values == 1 || values < _mostValues)
        && own.Exists(cell => cell.IsValue && cell.UnitText != "")
        && table.CellsOf(table.DataRows[0]).All(cell => cell.UnitText == "");
}
