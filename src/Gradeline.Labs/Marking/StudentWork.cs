using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Marking;

/// <summary>A sheet's computed cells, and what each follows from.</summary>
internal sealed class StudentWork
{
    private readonly Dictionary<(Run, Symbol), Reading> _cells = [];

    /// <summary>What each cell that has been looked at should have been, and whether it was.</summary>
    private readonly Dictionary<(Run, Symbol), (double Expected, bool IsRight)> _verdicts = [];
    private readonly bool _hasFluid;

    public StudentWork(LabResult result)
    {
        _hasFluid = result.Experiment.Options.Contains(Bench.FluidOption);
        foreach (Field field in result.Fields.Where(use => use.Use == Use.Answer).Select(use => use.Field))
        {
            // Where a row holds several runs, its one cell is the answer to whichever it is nearest.
            Symbol symbol = field.Heading.Symbol!;
            IEnumerable<Run> runs =
                result.Analysis.With(symbol).Where(run => StepTo(run, symbol) is not null && !_cells.ContainsKey((run, symbol)));
            foreach (IGrouping<int, Run> row in runs.GroupBy(run => field.Entries.Count == 1 ? 0 : run.Row))
            {
                if (field.For(row.Key) is [var entry, ..] && (entry.Reading ?? entry.Impossible) is { } cell)
                {
                    Run[] owners = field.Entries.Count == 1 && row.All(run => run[symbol] == row.First()[symbol])
                        ? [.. row]
                        : [row.MinBy(run => Math.Abs(run[symbol] - cell.Value))!];
                    Array.ForEach(owners, run => _cells[(run, symbol)] = cell);
                }
            }
        }
    }

    public Reading? CellOf(Run run, Symbol symbol) => _cells.GetValueOrDefault((run, symbol));

    public void Note(Run run, Symbol symbol, double expected, bool isRight) => _verdicts[(run, symbol)] = (expected, isRight);

    /// <summary>
    /// The ways in which a cell may rightly have been got, from their own cells first. A wrong cell may have been carried on, or it may
    /// be a slip of the pen beside a right number in the calculator.
    /// </summary>
    public List<Derivation> WaysTo(Run run, Symbol target)
    {
        const int MostWrong = 4;
        (List<Rule> steps, Dictionary<Symbol, Premise> premises, List<(Symbol, double)> others) = ([], [], []);
        void Reach(Symbol symbol)
        {
            if (premises.ContainsKey(symbol) || steps.Exists(step => step.Target == symbol))
            {
                return;
            }

            if (symbol != target && (CellOf(run, symbol) is not null || StepTo(run, symbol) is null))
            {
                (premises[symbol], double? other) = PremiseOf(run, symbol);
                if (other is { } value)
                {
                    others.Add((symbol, value));
                }

                return;
            }

            Rule step = StepTo(run, symbol)!;
            step.Inputs.ToList().ForEach(Reach);
            steps.Add(step);
        }

        Reach(target);
        List<Derivation> ways = [new(steps, premises)];
        foreach ((Symbol symbol, double value) in others.Take(MostWrong))
        {
            ways.AddRange(ways.ConvertAll(way => way.With(symbol, value)));
        }

        return ways;
    }

    /// <summary>None for a reading, for what is taken from other runs, and for what comes from a handbook or a simulation.</summary>
    private Rule? StepTo(Run run, Symbol symbol) =>
        run.Links.ContainsKey(symbol) || (_hasFluid && HandbookShare(symbol) > 0)
            ? null
            : run.Working.Steps.FirstOrDefault(step => step.Target == symbol && step is not Formula { IsSimulated: true });

    /// <summary>How far a table, read at the nearest degree, may be from the fluid's formulas. Water may be taken as 1000 kg/m³.</summary>
    private static double HandbookShare(Symbol symbol) =>
        symbol == nu || symbol == mu ? 0.025 : symbol == rho ? 0.005 : symbol == p_vapour ? 0.05 : 0;

    /// <summary>A g of 9.8, and an atmosphere of 100 kPa where the sheet gives none, are no mistakes.</summary>
    private static double DefaultShare(Symbol symbol) => symbol == g ? 0.001 : symbol == p_atm ? 0.014 : 0;

    /// <summary>The value that the student had, and the right one too if theirs may be wrong.</summary>
    private (Premise Premise, double? Other) PremiseOf(Run run, Symbol symbol)
    {
        if (CellOf(run, symbol) is { } cell)
        {
            (double expected, bool isRight) = _verdicts.GetValueOrDefault((run, symbol), (run[symbol], false));
            double rounding = Math.Max(Rounding.StepOf(cell) / 2, Rounding.OfThreeFigures(cell.Value));
            double gap = Math.Min(Math.Abs(cell.Value - expected), 2 * rounding);
            return (new(cell.Value, Math.Max(rounding, gap)), isRight ? null : expected);
        }

        if (run.Links.GetValueOrDefault(symbol) is { Y: Symbol source } link && link.Runs.Any(other => CellOf(other, source) is not null))
        {
            double theirs = link.Runs.Average(other => CellOf(other, source)?.Value ?? other[source]);
            return (new(theirs, 2 * Rounding.OfThreeFigures(theirs)), run[symbol]);
        }

        Given? given = run.GivenOf(symbol);
        double share = given is null ? HandbookShare(symbol) : given.Origin == Origin.Default ? DefaultShare(symbol) : 0;
        bool isWorkedOut = given is null || run.Repeats.Exists(each => each.Quantity == symbol) || !IsMetric(given.Unit);
        return (new(run[symbol], (share * Math.Abs(run[symbol])) + (isWorkedOut ? Rounding.OfThreeFigures(run[symbol]) : 0)), null);
    }

    /// <summary>Any other unit is converted by a factor that is rounded.</summary>
    private static bool IsMetric(Unit unit) => Math.Abs(Math.IEEERemainder(Math.Log10(unit.Factor), 1)) < 1e-9;
}
