using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Compares the headings and the values of two blocks, to tell further runs from a copy of the same ones.</summary>
internal sealed class BlockComparer(Experiment experiment, Workbook workbook)
{
    private const int RunsCompared = 20;

    /// <summary>A copy may have slips, so only more than this share of its values must agree.</summary>
    private const double LeastAgreement = 0.6;

    /// <summary>A copied value may be off by this share of itself, and by a little over half of its last digit.</summary>
    private const double RelativeTolerance = 0.003, DigitTolerance = 0.51;

    public static bool HaveSameHeadings(Block block, Block other)
    {
        static IEnumerable<string> Keys(Block each) =>
            each.Columns.Where(column => column.IsQuantity && column.Label.Text != "").Select(column => column.Label.Key);
        return Keys(other).Any() && Keys(block).SequenceEqual(Keys(other));
    }

    /// <summary>Whether two columns hold the same readings, in any unit, or with the factor of a unit lost.</summary>
    public bool HaveSameValues(BlockColumn first, IEnumerable<RunRows?> firstRuns, BlockColumn second, IEnumerable<RunRows?> secondRuns)
    {
        int compared = 0, agreeing = 0;
        foreach ((Reading? a, Reading? b) in ValuesOf(first, firstRuns).Zip(ValuesOf(second, secondRuns)))
        {
            if (a is not null && b is not null)
            {
                compared++;
                agreeing += AreSame(a, b) ? 1 : 0;
            }
        }

        return agreeing > LeastAgreement * compared;
    }

    /// <summary>The columns of inputs that may change from row to row.</summary>
    public IEnumerable<BlockColumn> Readings(Block block) =>
        block.Columns.Where(column => column.IsQuantity && experiment.InputOf(column.Likeliest) is { } input && MayVary(input));

    /// <summary>It has the main block's headings, or the same measurement of flow beside another instrument.</summary>
    public bool HoldsMoreRuns(Block block, Block main)
    {
        if (block.Runs.Count == 0)
        {
            return false;
        }

        bool isSiblingGroup = block.Table == main.Table && block.Group is not null;
        if (isSiblingGroup || HaveSameHeadings(block, main))
        {
            return true;
        }

        List<Symbol> own = SymbolsRead(block);
        List<Symbol> wanted = SymbolsRead(main);
        return HasAllReadings(own, wanted) || (block.Runs.Count > 1 && HasOtherInstrument(own, wanted));
    }

    /// <summary>A table of results often repeats some readings, and a draft repeats them all.</summary>
    public bool IsCopy(Block block, Block of)
    {
        int compared = 0, copied = 0;
        foreach (BlockColumn own in Readings(block).Where(CanShowCopy))
        {
            if (Readings(of).FirstOrDefault(column => column.Meanings[0].Heading.Symbol == own.Likeliest) is { } twin)
            {
                compared++;
                copied += HaveSameValues(twin, of.Runs, own, block.Runs) ? 1 : 0;
            }
        }

        bool IsNewResult(BlockColumn column) =>
            column.Likeliest is { } symbol && experiment.InputOf(symbol) is null && !of.Columns.Exists(other => other.Likeliest == symbol);
        return 2 * copied > compared || (copied > 0 && block.Columns.Exists(IsNewResult));
    }

    private static bool AreSame(Reading a, Reading b)
    {
        bool haveSameUnit = Math.Abs((a.Unit.Factor / b.Unit.Factor) - 1) < 1e-9;
        double lastDigit = haveSameUnit ? Math.Max(a.LastDigit, b.LastDigit) : b.LastDigit;
        return Math.Abs(a.Value - b.Value) <= (RelativeTolerance * Math.Abs(a.Value)) + (DigitTolerance * lastDigit);
    }

    private IEnumerable<Reading?> ValuesOf(BlockColumn column, IEnumerable<RunRows?> runs)
    {
        EntryReader reader = new(column.Meanings[0].Heading, workbook.StyleOf(column.Column.Table.Grid));
        Reading? ValueOf(RunRows run) => reader.Read(column.Column[run.ParentRow ?? run.Rows[0]], null, () => null)?.Reading;
        return runs.Take(RunsCompared).Select(run => run is null ? null : ValueOf(run));
    }

    private bool MayVary(Input input) =>
        !input.IsFixed || (experiment.RowsAreStations && !BenchInputs.IsOfFlow(input.Symbol)) || input.Symbol.Name is "H" or "H1";

    private List<Symbol> SymbolsRead(Block block) => [.. Readings(block).Select(column => column.Likeliest!).Distinct()];

    /// <summary>Whether the quantity can only be measured, and is not also a result.</summary>
    private bool IsRaw(Symbol symbol) => !experiment.Results.Contains(symbol);

    private bool HasAllReadings(List<Symbol> own, List<Symbol> wanted)
    {
        List<Symbol> needed = wanted.Exists(IsRaw) ? wanted.FindAll(IsRaw) : wanted;
        return needed.Count > 0 && needed.TrueForAll(own.Contains) && own.Count >= Math.Min(2, wanted.Count);
    }

    private bool HasOtherInstrument(List<Symbol> own, List<Symbol> wanted)
    {
        bool sharesFlow = own.Intersect(wanted).Any(symbol => symbol.Kind == Kind.Time || symbol.Kind == Kind.Flow);
        bool addsHead = own.Except(wanted).Any(BenchInputs.IsOfHead);
        bool lacksHead = wanted.Except(own).Any(BenchInputs.IsOfHead);
        return sharesFlow && addsHead && lacksHead && own.Exists(IsRaw);
    }

    /// <summary>A column of one value, and the sizes and places of stations, may be the same in tables of different runs.</summary>
    private bool CanShowCopy(BlockColumn column)
    {
        bool isOfStation = experiment.RowsAreStations
            && experiment.InputOf(column.Likeliest) is { IsFixed: true } or { Symbol.Name: "x" or "r" or "y_wall" };
        return !isOfStation && column.Varies && column.Meanings[0].Heading.Symbol is not null;
    }
}
