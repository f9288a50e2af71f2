using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>A block that gives further columns to the runs of another.</summary>
/// <param name="Block">The block.</param>
/// <param name="Runs">Its run for each of the other's, where it has one.</param>
internal sealed record Join(Block Block, IReadOnlyList<RunRows?> Runs);

/// <summary>
/// How a workbook's blocks go together, given the one that holds the readings. Another may hold more runs, or more columns of the same
/// runs, or constants.
/// </summary>
internal sealed class Arrangement
{
    private readonly Experiment _experiment;
    private readonly Workbook _workbook;

    /// <param name="experiment">What was done.</param>
    /// <param name="workbook">The file.</param>
    /// <param name="main">Null for a sheet of constants alone.</param>
    /// <param name="blocks">All of them, in the order in which they are read.</param>
    /// <param name="mayHoldRuns">Whether a block is among those that the user chose.</param>
    public Arrangement(Experiment experiment, Workbook workbook, Block? main, IReadOnlyList<Block> blocks, Func<Block, bool> mayHoldRuns)
    {
        (_experiment, _workbook, Main) = (experiment, workbook, main);
        foreach (Block block in blocks.Where(block => main is not null && mayHoldRuns(block)))
        {
            if (block == main || (HoldsMoreRuns(block) && !Stacked.Append(main!).Any(other => other.Table != block.Table && IsCopy(block, other))))
            {
                Stacked.Add(block);
            }
        }

        Stacked.ForEach(block => Joins[block] = []);
        List<Block> rest = [.. blocks.Except(Stacked)];
        Others = [.. rest.Where(block => main is null || !TryJoin(block, blocks))];
    }

    public Block? Main { get; }

    /// <summary>The blocks of runs, one after another.</summary>
    public List<Block> Stacked { get; } = [];

    public Dictionary<Block, List<Join>> Joins { get; } = [];

    /// <summary>The blocks that are neither. They may hold constants.</summary>
    public List<Block> Others { get; }

    /// <summary>Whether two columns hold the same readings, in any unit, or with the factor of a unit lost.</summary>
    public static bool HaveSameValues(IEnumerable<Reading?> first, IEnumerable<Reading?> second)
    {
        List<bool> agree = [.. first.Zip(second, (a, b) => a is null || b is null ? (bool?)null : AreSame(a, b)).OfType<bool>()];
        return agree.Count > 0 && agree.Count(same => same) > 0.6 * agree.Count;
    }

    public IEnumerable<Reading?> ValuesOf(BlockColumn column, IEnumerable<RunRows?> runs)
    {
        EntryReader reader = new(column.Meanings[0].Heading, _workbook.StyleOf(column.Column.Table.Grid));
        return runs.Take(20).Select(run => run is null ? null : reader.Read(column.Column[run.ParentRow ?? run.Rows[0]], null, () => null)?.Reading);
    }

    private static bool AreSame(Reading a, Reading b) =>
        Math.Abs(a.Value - b.Value) <= (0.003 * Math.Abs(a.Value)) + (0.51 * (Math.Abs(a.Unit.Factor / b.Unit.Factor - 1) < 1e-9 ? Math.Max(a.LastDigit, b.LastDigit) : b.LastDigit));

    private IEnumerable<BlockColumn> Readings(Block block) =>
        block.Columns.Where(column => column.IsQuantity && _experiment.InputOf(column.Likeliest) is { } input
            && (!input.IsFixed || (_experiment.RowsAreStations && !Bench.FlowInputs.Any(flow => flow.Symbol == input.Symbol)) || input.Symbol.Name is "H" or "H1"));

    /// <summary>It has the main block's headings, or the same measurement of flow beside another instrument.</summary>
    private bool HoldsMoreRuns(Block block)
    {
        List<Symbol> own = [.. Readings(block).Select(column => column.Likeliest!).Distinct()];
        List<Symbol> wanted = [.. Readings(Main!).Select(column => column.Likeliest!).Distinct()];
        if (block.Runs.Count == 0 || (block.Table == Main!.Table && block.Group is not null))
        {
            return block.Runs.Count > 0;
        }

        List<Symbol> raw = wanted.Exists(symbol => !_experiment.Results.Contains(symbol)) ? wanted.FindAll(symbol => !_experiment.Results.Contains(symbol)) : wanted;
        bool hasAllReadings = raw.Count > 0 && raw.TrueForAll(own.Contains) && own.Count >= Math.Min(2, wanted.Count);
        bool hasOtherInstrument = block.Runs.Count > 1 && own.Exists(symbol => wanted.Contains(symbol) && (symbol.Kind == Kind.Time || symbol.Kind == Kind.Flow))
            && own.Exists(symbol => !wanted.Contains(symbol) && IsHeadReading(symbol)) && wanted.Exists(symbol => !own.Contains(symbol) && IsHeadReading(symbol))
            && own.Exists(symbol => !_experiment.Results.Contains(symbol));
        return HasSameHeadings(block, Main) || hasAllReadings || hasOtherInstrument;
    }

    private static bool IsHeadReading(Symbol symbol) => Bench.HeadInputs.Any(input => input.Symbol == symbol);

    private static bool HasSameHeadings(Block block, Block other)
    {
        static IEnumerable<string> Keys(Block each) => each.Columns.Where(column => column.IsQuantity && column.Label.Text != "").Select(column => column.Label.Key);
        return Keys(other).Any() && Keys(block).SequenceEqual(Keys(other));
    }

    /// <summary>A table of results often repeats some readings, and a draft repeats them all.</summary>
    private bool IsCopy(Block block, Block of)
    {
        List<bool> same =
        [
            .. from own in Readings(block)
               where own.Column.Sample.Select(cell => cell.Text).Distinct().Count() > 1 && own.Meanings[0].Heading.Symbol is not null
               let twin = Readings(of).FirstOrDefault(column => column.Meanings[0].Heading.Symbol == own.Likeliest)
               where twin is not null && !(_experiment.RowsAreStations && _experiment.InputOf(own.Likeliest) is { IsFixed: true } or { Symbol.Name: "x" or "r" or "y_wall" })
               select HaveSameValues(ValuesOf(twin, of.Runs), ValuesOf(own, block.Runs)),
        ];
        int copied = same.Count(each => each);
        bool addsResults = block.Columns.Exists(column => column.Likeliest is { } symbol && _experiment.InputOf(symbol) is null && !of.Columns.Exists(other => other.Likeliest == symbol));
        return 2 * copied > same.Count || (copied > 0 && addsResults);
    }

    private bool TryJoin(Block block, IReadOnlyList<Block> inOrder)
    {
        if (!IsAboutRuns(block))
        {
            return false;
        }

        // A table of results follows its own readings, or else those of all the blocks together.
        int position = inOrder.TakeWhile(other => other != block).Count();
        bool IsOpen(Block other) => !Joins[other].Exists(join => HasSameHeadings(join.Block, block));
        List<Block> before = [.. inOrder.Take(position).Where(Stacked.Contains)];
        IEnumerable<Block> owners = before.Count == Stacked.Count && Stacked.TrueForAll(IsOpen) ? Stacked : [.. Enumerable.Reverse(before), .. Stacked.Except(before)];
        foreach (Block owner in owners.Where(owner => IsOpen(owner) && !HasSameHeadings(owner, block)))
        {
            if (Paired(owner, block) is { } runs)
            {
                Joins[owner].Add(new Join(block, runs));
                return true;
            }
        }

        if (Stacked.Count < 2 || block.Runs.Count != Stacked.Sum(owner => owner.Runs.Count))
        {
            return false;
        }

        int start = 0;
        foreach (Block owner in Stacked)
        {
            Joins[owner].Add(new Join(block, block.Runs.GetRange(start, owner.Runs.Count)));
            start += owner.Runs.Count;
        }

        return true;
    }

    /// <summary>A handbook's table, or the sizes of a bench's sections, may have as many rows as the runs by chance.</summary>
    private bool IsAboutRuns(Block block)
    {
        List<Symbol> symbols = [.. block.Columns.Select(column => column.Likeliest).OfType<Symbol>()];
        bool mainIsWide = Main!.Columns.Count(column => column.Likeliest?.Family?.Name is "h" or "p") > 1;
        bool holdsFlows = Stacked.Count > 1 && block.Runs.Count == Stacked.Count && symbols.Exists(symbol => Bench.FlowInputs.Any(input => input.Symbol == symbol));
        if (block.Runs.Count == 0 || (block.Runs.Count == 1 && Main.Runs.Count > 1) || (_experiment.RowsAreStations && holdsFlows))
        {
            return false;
        }

        if (mainIsWide && symbols.Exists(symbol => symbol.Name is "d" or "A" or "x"))
        {
            return false;
        }

        return Readings(block).Any() || symbols.Exists(symbol => _experiment.InputOf(symbol) is null)
            || (block.Table.Grid == Main.Table.Grid && block.Table.DataRows.SequenceEqual(Main.Table.DataRows));
    }

    /// <summary>By position where the counts agree, and else by the runs' labels.</summary>
    private static List<RunRows?>? Paired(Block owner, Block block)
    {
        bool labelsPair = owner.Labels is not null && block.Labels is not null && owner.Runs.Count <= 1000
            && owner.Runs.DistinctBy(run => run.Label).Count() == owner.Runs.Count && block.Runs.DistinctBy(run => run.Label).Count() == block.Runs.Count
            && block.Runs.TrueForAll(run => owner.Runs.Exists(other => other.Label == run.Label));
        if (labelsPair && (block.Runs.Count == owner.Runs.Count || (block.Runs.Count + 1 == owner.Runs.Count && owner.Runs[0].Label == "0")))
        {
            return owner.Runs.ConvertAll(run => block.Runs.Find(other => other.Label == run.Label));
        }

        return block.Runs.Count == owner.Runs.Count ? [.. block.Runs] : null;
    }
}
