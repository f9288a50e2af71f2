using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>
/// How a workbook's blocks go together, given the one that holds the readings. Another may hold more runs, or more columns of the same
/// runs, or constants.
/// </summary>
internal sealed class Arrangement
{
    /// <summary>Pairing by labels takes time as the square of the runs.</summary>
    private const int MostRunsPairedByLabel = 1000;

    private readonly Experiment _experiment;
    private readonly BlockComparer _comparer;

    /// <param name="experiment">What was done.</param>
    /// <param name="workbook">The file.</param>
    /// <param name="main">Null for a sheet of constants alone.</param>
    /// <param name="blocks">All of them, in the order in which they are read.</param>
    /// <param name="mayHoldRuns">Whether a block is among those that the user chose.</param>
    public Arrangement(Experiment experiment, Workbook workbook, Block? main, IReadOnlyList<Block> blocks, Func<Block, bool> mayHoldRuns)
    {
        _experiment = experiment;
        _comparer = new BlockComparer(experiment, workbook);
        Main = main;
        if (main is null)
        {
            Others.AddRange(blocks);
            return;
        }

        foreach (Block block in blocks.Where(mayHoldRuns))
        {
            if (block == main || (_comparer.HoldsMoreRuns(block, main) && !IsCopyOfStacked(block)))
            {
                Stacked.Add(block);
                Joins[block] = [];
            }
        }

        foreach (Block block in blocks.Except(Stacked))
        {
            bool isJoined = IsAboutRuns(block) && (TryJoinOne(block, blocks) || TryJoinAll(block));
            if (!isJoined)
            {
                Others.Add(block);
            }
        }
    }

    public Block? Main { get; }

    /// <summary>The blocks of runs, one after another.</summary>
    public List<Block> Stacked { get; } = [];

    public Dictionary<Block, List<Join>> Joins { get; } = [];

    /// <summary>The blocks that are neither. They may hold constants.</summary>
    public List<Block> Others { get; } = [];

    /// <summary>Whether two columns hold the same readings for the given runs.</summary>
    public bool HaveSameValues(BlockColumn first, IEnumerable<RunRows?> firstRuns, BlockColumn second, IEnumerable<RunRows?> secondRuns) =>
        _comparer.HaveSameValues(first, firstRuns, second, secondRuns);

    /// <summary>The block's run for each of the owner's: by their labels where those pair, or else by position.</summary>
    private static List<RunRows?>? Paired(Block owner, Block block)
    {
        bool countsAgree = block.Runs.Count == owner.Runs.Count;
        bool lacksZeroRun = block.Runs.Count + 1 == owner.Runs.Count && owner.Runs[0].Label == "0";
        if ((countsAgree || lacksZeroRun) && LabelsPair(owner, block))
        {
            return owner.Runs.ConvertAll(run => block.Runs.Find(other => other.Label == run.Label));
        }

        return countsAgree ? [.. block.Runs] : null;
    }

    /// <summary>Whether each of the block's labels names exactly one of the owner's runs.</summary>
    private static bool LabelsPair(Block owner, Block block)
    {
        if (owner.Labels is null || block.Labels is null || owner.Runs.Count > MostRunsPairedByLabel)
        {
            return false;
        }

        static bool HasDistinctLabels(Block each) => each.Runs.DistinctBy(run => run.Label).Count() == each.Runs.Count;
        return HasDistinctLabels(owner) && HasDistinctLabels(block)
            && block.Runs.TrueForAll(run => owner.Runs.Exists(other => other.Label == run.Label));
    }

    private bool IsCopyOfStacked(Block block) =>
        Stacked.Append(Main!).Any(other => other.Table != block.Table && _comparer.IsCopy(block, other));

    /// <summary>Joins a table of results to its own readings, which are most likely the nearest above it.</summary>
    private bool TryJoinOne(Block block, IReadOnlyList<Block> inOrder)
    {
        bool IsOpen(Block other) => !Joins[other].Exists(join => BlockComparer.HaveSameHeadings(join.Block, block));
        List<Block> before = [.. inOrder.TakeWhile(other => other != block).Where(Stacked.Contains)];

        // Tables of results that follow all the readings come in the same order as those.
        bool followsAll = before.Count == Stacked.Count && Stacked.TrueForAll(IsOpen);
        IEnumerable<Block> owners = followsAll ? Stacked : [.. Enumerable.Reverse(before), .. Stacked.Except(before)];
        foreach (Block owner in owners.Where(owner => IsOpen(owner) && !BlockComparer.HaveSameHeadings(owner, block)))
        {
            if (Paired(owner, block) is { } runs)
            {
                Joins[owner].Add(new Join(block, runs));
                return true;
            }
        }

        return false;
    }

    /// <summary>Joins one table of results to the runs of all the blocks together.</summary>
    private bool TryJoinAll(Block block)
    {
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
        if (block.Runs.Count == 0 || (block.Runs.Count == 1 && Main!.Runs.Count > 1))
        {
            return false;
        }

        List<Symbol> symbols = [.. block.Columns.Select(column => column.Likeliest).OfType<Symbol>()];
        bool hasRowForEachBlock = Stacked.Count > 1 && block.Runs.Count == Stacked.Count;
        if (_experiment.RowsAreStations && hasRowForEachBlock && symbols.Exists(BenchInputs.IsOfFlow))
        {
            return false;
        }

        bool mainIsWide = Main!.Columns.Count(column => column.Likeliest?.Family?.Name is "h" or "p") > 1;
        if (mainIsWide && symbols.Exists(symbol => symbol.Name is "d" or "A" or "x"))
        {
            return false;
        }

        return _comparer.Readings(block).Any()
            || symbols.Exists(symbol => _experiment.InputOf(symbol) is null)
            || (block.Table.Grid == Main.Table.Grid && block.Table.DataRows.SequenceEqual(Main.Table.DataRows));
    }
}
