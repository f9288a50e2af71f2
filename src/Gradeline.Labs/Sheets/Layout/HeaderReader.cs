using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Puts together each column's heading from a header of several rows: groups, names, symbols and units, in any order.</summary>
internal sealed class HeaderReader(Table table, CellRoles roles)
{
    /// <summary>A row is one of units if at least this share of its texts are units.</summary>
    private const double LeastShareOfUnits = 0.6;

    private readonly Grid _grid = table.Grid;
    private readonly List<int> _rows =
        table.HeaderRows.FindAll(row => table.HeaderRows.Count == 1 || !Numbering.IsBracketed(table.OwnCellsOf(row)));

    public IEnumerable<Column> Read()
    {
        int? unitRow = FindUnitRow();
        for (int column = table.Left; column <= table.Right; column++)
        {
            yield return new Column(table, column, PartsOf(column, unitRow));
        }
    }

    /// <summary>A row of units is told by the whole row, since L alone is as much a name as a unit.</summary>
    private int? FindUnitRow()
    {
        if (_rows.Count <= 1)
        {
            return null;
        }

        int likeliest = _rows.OrderBy(ShareOfUnits).ThenBy(row => row).Last();
        return ShareOfUnits(likeliest) >= LeastShareOfUnits ? likeliest : null;
    }

    private List<LabelPart> PartsOf(int column, int? unitRow)
    {
        List<LabelPart> parts = [];
        foreach (int row in _rows)
        {
            int origin = OriginOf(row, column);
            Cell cell = _grid[row, origin];
            if (cell.IsEmpty || roles.Of(cell) == CellRole.Gap || parts.Exists(part => part.Text == cell.Text))
            {
                continue;
            }

            bool isUnit = (row == unitRow || IsLoneUnit(cell, parts)) && roles.Of(cell) == CellRole.Unit;
            string text = isUnit ? cell.Text.Trim('[', ']', ' ') : cell.Text;
            parts.Add(new LabelPart(text) { IsUnit = isUnit, IsFar = HeadsUnlikeColumns(row, origin, column) });
        }

        return parts;
    }

    /// <summary>A small letter is a unit under a name that has none yet.</summary>
    private bool IsLoneUnit(Cell cell, List<LabelPart> above) =>
        above.Count > 0 && cell.Text is "s" or "с" or "m" or "м" or "л" && !above.Exists(part => roles.Labels.Read(part.Text).HasUnit);

    private double ShareOfUnits(int row)
    {
        // Beside gauge M1, M2 is another gauge and no square metre.
        List<Cell> own = table.OwnCellsOf(row).FindAll(roles.IsWording);
        bool IsNumbered(string text) => text is [var letter, >= '1' and <= '9'] && own.Exists(cell => cell.Text == $"{letter}1");
        int units = own.Count(cell => roles.Of(cell) == CellRole.Unit && !IsNumbered(cell.Text));
        bool hasSmallUnit = own.Exists(cell => roles.Of(cell) == CellRole.Unit && cell.Text is not ([>= 'A' and <= 'Z'] or "t" or "h"));
        return own.Count == 0 || (!hasSmallUnit && own.Count > 1) ? 0 : (double)units / own.Count;
    }

    /// <summary>Saving as text leaves a group's heading in its first column only. It carries on while the row below is filled.</summary>
    private int OriginOf(int row, int column)
    {
        if (row == _rows[^1])
        {
            return _grid[row, column].IsEmpty && _rows.Count == 1 && RepeatsLeft(column) ? OriginOf(row, column - 1) : column;
        }

        int below = _rows[_rows.IndexOf(row) + 1];
        int origin = column;
        bool IsHeaded(int each) => !_grid[below, each].IsEmpty || (below != _rows[^1] && !_grid[_rows[^1], each].IsEmpty);
        bool StartsGroupAbove(int each) => _rows.TakeWhile(above => above < row).Any(above => CellRoles.IsOwn(_grid[above, each]));
        while (origin > table.Left && _grid[row, origin].IsEmpty && IsHeaded(origin) && IsHeaded(origin - 1) && !StartsGroupAbove(origin))
        {
            origin--;
        }

        // A merged heading says where it ends.
        return _grid[row, origin].IsMergedCopy && origin != column ? column : origin;
    }

    /// <summary>A column with no heading whose values are those of its neighbour, give or take, is a repeat of it.</summary>
    private bool RepeatsLeft(int column)
    {
        const double Closeness = 0.1;
        const int RowsCompared = 10;
        if (column <= table.Left || table.DataRows.Count <= 1 || _grid.IsTransposed)
        {
            return false;
        }

        double ValueAt(int row, int each) => _grid[row, each].Read(NumberStyle.Unknown)?.Number.Value ?? double.NaN;
        bool IsClose(int row) => Math.Abs((ValueAt(row, column) / ValueAt(row, column - 1)) - 1) < Closeness;
        if (!table.DataRows.Take(RowsCompared).All(IsClose))
        {
            return false;
        }

        Cell heading = _grid[_rows[0], OriginOf(_rows[0], column - 1)];
        return Kind.Time.Read(roles.Labels.Read(heading.Text).Unit) is not null;
    }

    /// <summary>"Measured values" stands over columns of several units, while "Piezometers" stands over those of one.</summary>
    private bool HeadsUnlikeColumns(int row, int origin, int column)
    {
        if (row == _rows[^1])
        {
            return false;
        }

        string text = _grid[row, origin].Text;
        bool IsUnder(int each) => _grid[row, OriginOf(row, each)].Text == text;
        int first = column, last = column;
        while (first > table.Left && IsUnder(first - 1))
        {
            first--;
        }

        while (last < table.Right && IsUnder(last + 1))
        {
            last++;
        }

        return first < last && Enumerable.Range(first, last - first + 1).Select(each => UnitBelow(row, each)).Distinct().Count() > 1
            && (UnitBelow(row, column) != "" || !roles.Labels.Read(text).HasUnit);
    }

    private string UnitBelow(int row, int column) =>
        _rows.Where(below => below > row && _grid[below, column].Text != _grid[row, column].Text)
            .Select(below => roles.Labels.Read(_grid[below, column].Text))
            .LastOrDefault(label => label.HasUnit)?.Unit ?? "";
}
