namespace Gradeline.Labs.Sheets.Files;

/// <summary>Collects a file's cells worksheet by worksheet, and refuses the file as soon as it passes a limit.</summary>
internal sealed class GridBuilder(Place file)
{
    private readonly List<Grid> _grids = [];
    private readonly HiddenRanges _hiddenRows = new(SheetLimits.Rows);
    private readonly HiddenRanges _hiddenColumns = new(SheetLimits.Columns);
    private List<Cell[]> _rows = [];
    private long _cells;
    private long _mergedCells;

    /// <summary>The finished worksheets. A place names its worksheet only where there are several.</summary>
    public IReadOnlyList<Grid> Grids => _grids.Count == 1 ? _grids : [.. _grids.Select(grid => grid.At(file with { Sheet = grid.Name }))];

    public void Set(long row, long column, Cell cell)
    {
        if (row >= SheetLimits.Rows || column >= SheetLimits.Columns)
        {
            throw SheetLimits.TooManyCells(file);
        }

        while (_rows.Count <= row)
        {
            _rows.Add([]);
        }

        Cell[] cells = _rows[(int)row];
        if (cells.Length <= column)
        {
            int length = cells.Length;
            Count(column + 1 - length);
            Array.Resize(ref cells, (int)column + 1);
            Array.Fill(cells, Cell.Empty, length, cells.Length - length);
            _rows[(int)row] = cells;
        }

        cells[column] = cell;
    }

    /// <summary>A merged heading or value holds for every row and column that it covers.</summary>
    public void Merge(int top, int left, int height, int width)
    {
        if (top >= _rows.Count || left >= _rows[top].Length || _rows[top][left].IsEmpty)
        {
            return;
        }

        Cell copy = _rows[top][left] with { IsMergedCopy = true };
        int right = left + Math.Clamp(width, 1, SheetLimits.Columns - left);
        for (int row = top; row < Math.Min((long)top + height, _rows.Count); row++)
        {
            // Ranges may overlap in a damaged file, so the work has a limit of its own.
            _mergedCells += right - left;
            if (_mergedCells > SheetLimits.Cells)
            {
                throw SheetLimits.TooManyCells(file);
            }

            for (int column = right - 1; column >= (row == top ? left + 1 : left); column--)
            {
                Set(row, column, copy);
            }
        }
    }

    public void HideRows(long first, long count) => _hiddenRows.Add(first, count);

    public void HideColumns(long first, long count) => _hiddenColumns.Add(first, count);

    public void EndWorksheet(string name = "", bool hidden = false, char? separator = null)
    {
        int width = _rows.Count == 0 ? 0 : _rows.Max(row => row.Length);
        Add(new Grid(file, _rows)
        {
            Name = name,
            IsHidden = hidden,
            Separator = separator,
            HiddenRows = _hiddenRows.Take(_rows.Count),
            HiddenColumns = _hiddenColumns.Take(width),
        });
    }

    /// <param name="positions">Where each row came from.</param>
    public void EndDocument(IReadOnlyList<DocumentPosition?> positions) =>
        Add(new Grid(file, _rows) { IsDocument = true, Positions = positions });

    private void Add(Grid grid)
    {
        _grids.Add(grid);
        _rows = [];
        if (_grids.Count > SheetLimits.Worksheets)
        {
            throw SheetLimits.TooManyCells(file);
        }
    }

    private void Count(long cells)
    {
        if ((_cells += cells) > SheetLimits.Cells)
        {
            throw SheetLimits.TooManyCells(file);
        }
    }
}
