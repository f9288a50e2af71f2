using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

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

    /// <summary>The number in a row, read without knowing the sheet's decimal mark. It serves only to compare rows.</summary>
    public TypedNumber? RoughNumberAt(int row) => this[row].IsValue ? this[row].Read(NumberStyle.Unknown)?.Number : null;

    /// <summary>The same as a double: NaN where the row has no number.</summary>
    public double RoughValueAt(int row) => RoughNumberAt(row)?.Value ?? double.NaN;

    /// <summary>Its label with some cells of the heading left out. Without a unit of its own, it borrows the one in its cells.</summary>
    public Label ReadLabel(IReadOnlyList<LabelPart> kept)
    {
        Label label = LabelReader.Read(kept) with { Text = string.Join(' ', parts.Select(part => part.Text)) };
        if (label.HasUnit)
        {
            return label;
        }

        string? inCells = Sample.Where(cell => cell.IsValue).Select(cell => cell.UnitText).FirstOrDefault(UnitParser.IsUnit);
        return inCells is null ? label : label with { Unit = inCells, Mark = UnitMark.Sure, HasBorrowedUnit = true };
    }

    private static bool IsWord(Cell cell) => cell.IsText && !EntryReader.IsPlaceholder(cell);

    private List<Cell> TakeSample()
    {
        int step = Math.Max(1, table.DataRows.Count / SampleSize);
        return [.. table.DataRows.Where((_, at) => at % step == 0).Select(row => this[row]).Where(cell => !cell.IsEmpty)];
    }
}
