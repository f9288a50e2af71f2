using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A rectangle of an upright worksheet. Both ends of each side are inside it.</summary>
internal sealed record Extent(int Top, int Left, int Bottom, int Right)
{
    public bool Holds(int row, int column) => row >= Top && row <= Bottom && column >= Left && column <= Right;

    public bool SharesColumns(Extent other) => Left <= other.Right && other.Left <= Right;

    public bool Overlaps(Extent other) => SharesColumns(other) && Top <= other.Bottom && other.Top <= Bottom;
}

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

/// <summary>One quantity of a table: a column, or a row where the runs go across.</summary>
/// <param name="table">Whose.</param>
/// <param name="index">Its position in the table's grid.</param>
/// <param name="parts">The cells of its heading, top to bottom.</param>
internal sealed class Column(Table table, int index, IReadOnlyList<LabelPart> parts)
{
    /// <summary>Enough of a long column to judge it by.</summary>
    private const int SampleSize = 40;

    public Table Table => table;

    public int Index => index;

    public IReadOnlyList<LabelPart> Parts => parts;

    public Label Label { get => field ??= ReadLabel(parts); set; }

    public Place Place => table.Grid.PlaceOf(null, index);

    /// <summary>Its filled cells, or of a long column some that are evenly spread.</summary>
    public IReadOnlyList<Cell> Sample => field ??= TakeSample();

    public bool IsNumeric => Sample.Any(cell => cell.IsValue) && 2 * Sample.Count(cell => cell.IsValue) >= Sample.Count(IsWord);

    public Cell this[int row] => table.Grid[row, index];

    /// <summary>Its label with some cells of the heading left out. Without a unit of its own, it borrows the one in its cells.</summary>
    public Label ReadLabel(IReadOnlyList<LabelPart> kept)
    {
        Label label = LabelReader.Read(kept) with { Text = string.Join(' ', parts.Select(part => part.Text)) };
        string? inCells = label.HasUnit ? null : Sample.Where(cell => cell.IsValue).Select(cell => cell.UnitText).FirstOrDefault(UnitParser.IsUnit);
        return inCells is null ? label : label with { Unit = inCells, Mark = UnitMark.Sure, HasBorrowedUnit = true };
    }

    private static bool IsWord(Cell cell) => cell.IsText && !EntryReader.IsPlaceholder(cell);

    private List<Cell> TakeSample()
    {
        int step = Math.Max(1, table.DataRows.Count / SampleSize);
        return [.. table.DataRows.Where((_, at) => at % step == 0).Select(row => this[row]).Where(cell => !cell.IsEmpty)];
    }
}
