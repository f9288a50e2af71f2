using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>A column or a constant, with every meaning that it could have. A reading of the sheet chooses one, or none.</summary>
internal abstract class Clue(Label label, List<Meaning> meanings)
{
    public Label Label => label;

    /// <summary>The likeliest first.</summary>
    public List<Meaning> Meanings => meanings;

    /// <summary>The sections that it is about.</summary>
    public HashSet<Section> Sections { get; } = [];

    public abstract Place Place { get; }

    public abstract Grid Grid { get; }

    /// <summary>Its first values.</summary>
    public abstract IReadOnlyList<Cell> Sample { get; }
}

/// <summary>A column's cells for the runs of one block. A run that its table lacks has none.</summary>
internal sealed record Placement(Column Column, IReadOnlyList<RunRows?> Runs)
{
    /// <summary>The column after it, where that holds its limits.</summary>
    public Column? Limits { get; init; }

    /// <summary>The column after it, where that holds the seconds that go with its minutes.</summary>
    public Column? Seconds { get; init; }
}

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

/// <summary>A name with one value.</summary>
internal sealed class ConstantClue(Statement statement, List<Meaning> meanings) : Clue(statement.Label, meanings)
{
    public Statement Statement => statement;

    /// <summary>It names its sections, or stands in their caption, and so says nothing of those that follow.</summary>
    public bool IsLocal { get; init; }

    /// <summary>The sheet does not state it, but its words imply it.</summary>
    public bool IsImplied { get; init; }

    /// <summary>The option that it names, if its value is none of that option's words.</summary>
    public Option? UnknownWordOf { get; init; }

    public override Place Place => statement.Place;

    public override Grid Grid => statement.Grid;

    public override IReadOnlyList<Cell> Sample => [statement.Value];
}
