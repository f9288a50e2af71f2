using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A region of a worksheet that could be a table. Its grid is on its side where the runs go across the columns.</summary>
internal sealed class Table(Grid grid, int left, int right)
{
    public Grid Grid => grid;

    /// <summary>The worksheet as its author sees it.</summary>
    public Grid Upright { get => field ?? grid; set; }

    public int Left => left;

    public int Right => right;

    /// <summary>Top to bottom; none for bare numbers.</summary>
    public List<int> HeaderRows { get; } = [];

    public List<int> DataRows { get; } = [];

    /// <summary>Rows among the data that hold one text: a caption of the rows below, or a remark.</summary>
    public List<int> RemarkRows { get; } = [];

    public List<Column> Columns { get; } = [];

    /// <summary>The lines of text that stand over it, the nearest first.</summary>
    public List<string> Captions { get; } = [];

    /// <summary>How many values it explains, each counted by how much its heading looks like a quantity's.</summary>
    public double Merit { get; set; }

    public int FirstRow => HeaderRows.Count > 0 ? HeaderRows[0] : DataRows[0];

    public Extent Extent => grid.IsTransposed ? new(left, FirstRow, right, DataRows[^1]) : new(FirstRow, left, DataRows[^1], right);

    /// <summary>The row's cells within the table.</summary>
    public ArraySegment<Cell> CellsOf(int row)
    {
        Cell[] cells = row >= 0 && row < grid.Height ? grid.Row(row) : [];
        return left < cells.Length ? new(cells, left, Math.Min(right + 1, cells.Length) - left) : ArraySegment<Cell>.Empty;
    }

    public List<Cell> OwnCellsOf(int row) => [.. CellsOf(row).Where(CellRoles.IsOwn)];
}
