using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>A column, or the columns that have one heading in several blocks.</summary>
internal sealed class ColumnClue(Label label, List<Meaning> meanings, Column first) : Clue(label, meanings)
{
    public Column First => first;

    public Dictionary<Block, Placement> Placements { get; } = [];

    /// <summary>An earlier column that has the same values, in this unit or another.</summary>
    public ColumnClue? Original { get; set; }

    /// <summary>Whether each run has a value in one of the two, as where a second gauge takes over from the first.</summary>
    public bool Complements(ColumnClue other)
    {
        const int RowsCompared = 200;
        return first.Table == other.First.Table && first.IsNumeric && other.First.IsNumeric
            && !first.Table.DataRows.Take(RowsCompared).Any(row => first[row].IsValue && other.First[row].IsValue);
    }

    public override Place Place => first.Place;

    public override Grid Grid => first.Table.Grid;

    public override IReadOnlyList<Cell> Sample => first.Sample;
}
