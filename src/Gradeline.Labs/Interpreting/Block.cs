using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Runs with one set of columns: a table, or one of the groups of columns in it.</summary>
internal sealed class Block
{
    /// <summary>What a column adds to the weight, by what it most likely is.</summary>
    private const double OfChosen = 20, OfReading = 8, OfGivenResult = 6, OfFixedInput = 4, OfDoubtful = 3, OfResult = 1, OfUnknown = 0.2;

    private static readonly string[] Repeated = Profile.Table.List("repeated");

    public Block(Table table, List<BlockColumn> columns, IReadOnlyList<int> rows, Experiment experiment, CellRoles roles)
    {
        Table = table;
        Columns = columns;
        Labels = columns.Find(column => column.Word == Heading.RunLabel)?.Column;
        List<BlockColumn> readings = columns.FindAll(column => column.IsQuantity);
        bool isTimed = readings.Exists(column => column.Likeliest?.Kind == Kind.Time);
        RunGrouper grouper = new(rows, Labels, readings.ConvertAll(column => column.Column), roles)
        {
            HasSubRows = !experiment.RowsAreStations,
            Repeatable = isTimed ? [.. readings.Where(column => IsRepeatable(column, experiment)).Select(column => column.Column)] : [],
        };
        Runs = readings.Count > 0 || Labels is not null ? grouper.Group() : [];
        SummaryRows = grouper.SummaryRows;

        // A quantity counts once, however many columns give it.
        double weight = readings.DistinctBy(column => (object?)column.Likeliest ?? column).Sum(column => WeightOf(column, experiment));
        Weight = weight * Math.Min(Runs.Count, 2);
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

    private static bool IsRepeatable(BlockColumn column, Experiment experiment)
    {
        if (column.Likeliest is not { } symbol)
        {
            return false;
        }

        bool isDifference = symbol == HeadMeasurement.dp || symbol == Quantities.dh;
        return experiment.InputOf(symbol) is null || (Repeated.Contains(symbol.Name) && !isDifference);
    }

    private static double WeightOf(BlockColumn column, Experiment experiment)
    {
        if (column.Meanings is [{ Evidence: Evidence.Chosen }, ..])
        {
            return OfChosen;
        }

        if (column.Likeliest is not { } symbol)
        {
            return column.Meanings.Count > 0 ? OfDoubtful : OfUnknown;
        }

        double weight = experiment.InputOf(symbol) switch
        {
            null => OfResult,
            { IsFixed: true } when !experiment.RowsAreStations => OfFixedInput,
            _ when experiment.Results.Contains(symbol) => OfGivenResult,
            _ => OfReading,
        };
        return column.Meanings[0].Score >= Meaning.LeastSure ? weight : weight / 2;
    }
}
