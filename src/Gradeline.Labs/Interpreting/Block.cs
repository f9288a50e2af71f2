using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>A column as one block sees it: under a group's caption, its label has only its own words.</summary>
internal sealed record BlockColumn(Column Column, Label Label, List<Meaning> Meanings)
{
    /// <summary>The quantity that it most likely is, if anything speaks for one.</summary>
    public Symbol? Likeliest => Meanings is [{ Score: > 0, Heading.Candidates: [var symbol, ..] }, ..] ? symbol : null;

    public string? Word => Meanings.FirstOrDefault()?.Heading.Word;

    public bool IsQuantity => Word is null && (Column.IsNumeric || Likeliest is not null);
}

/// <summary>Runs with one set of columns: a table, or one of the groups of columns in it.</summary>
internal sealed class Block
{
    private static readonly string[] Repeated = Profile.Table.List("repeated");

    public Block(Table table, List<BlockColumn> columns, IReadOnlyList<int> rows, Experiment experiment, CellRoles roles)
    {
        (Table, Columns) = (table, columns);
        Labels = columns.Find(column => column.Word == Heading.RunLabel)?.Column;
        List<BlockColumn> readings = columns.FindAll(column => column.IsQuantity);
        bool IsRepeatable(BlockColumn column) =>
            column.Likeliest is { } symbol && (experiment.InputOf(symbol) is null || (Repeated.Contains(symbol.Name) && symbol != HeadMeasurement.dp && symbol != Quantities.dh));
        RunGrouper grouper = new(rows, Labels, readings.ConvertAll(column => column.Column), roles)
        {
            HasSubRows = !experiment.RowsAreStations,
            Repeatable = readings.Exists(column => column.Likeliest?.Kind == Kind.Time) ? [.. readings.Where(IsRepeatable).Select(column => column.Column)] : [],
        };
        Runs = readings.Count > 0 || Labels is not null ? grouper.Group() : [];
        SummaryRows = grouper.SummaryRows;
        Weight = readings.DistinctBy(column => (object?)column.Likeliest ?? column).Sum(column => WeightOf(column, experiment)) * (Runs.Count > 1 ? 2 : Runs.Count);
    }

    public Table Table { get; }

    public List<BlockColumn> Columns { get; }

    /// <summary>The column that labels its runs.</summary>
    public Column? Labels { get; }

    public List<RunRows> Runs { get; }

    public List<int> SummaryRows { get; }

    /// <summary>The heading over its group of columns, where its table has several groups.</summary>
    public string? Group { get; init; }

    /// <summary>Where its own columns begin, for a group.</summary>
    public Extent Extent { get => field ?? Table.Extent; init; }

    /// <summary>How much it looks like the readings, as against results or anything else.</summary>
    public double Weight { get; }

    /// <summary>The texts that say what a run is about: its label, and its other words before the first number.</summary>
    public IEnumerable<string> NamesOf(RunRows run) =>
        Columns.TakeWhile(column => !column.IsQuantity).Where(column => column.Word is not (Heading.Note or Heading.Limit))
            .Select(column => column.Column[run.Rows[0]].Text).Where(text => text != "");

    private static double WeightOf(BlockColumn column, Experiment experiment)
    {
        if (column.Meanings is [{ Evidence: Evidence.Chosen }, ..])
        {
            return 20;
        }

        if (column.Likeliest is not { } symbol)
        {
            return column.Meanings.Count > 0 ? 3 : 0.2;
        }

        Input? input = experiment.InputOf(symbol);
        double weight = input is null ? 1 : input.IsFixed && !experiment.RowsAreStations ? 4 : experiment.Results.Contains(symbol) ? 6 : 8;
        return column.Meanings[0].Score >= 3 ? weight : weight / 2;
    }
}

/// <summary>Runs of a block that follow each other and share a caption or a name, and so may have constants of their own.</summary>
/// <param name="block">Whose.</param>
/// <param name="first">The position of the first among the block's runs.</param>
/// <param name="count">How many.</param>
internal sealed class Section(Block block, int first, int count)
{
    public Block Block => block;

    public int First => first;

    public int Count => count;

    /// <summary>The line or the group heading over it. Empty if it has none.</summary>
    public string Caption { get; init; } = "";

    /// <summary>What its runs are called in the table, such as "Pipe A".</summary>
    public string Name { get; init; } = "";

    public required Extent Extent { get; init; }
}
