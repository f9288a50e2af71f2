using Gradeline.Core.Formulas;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Running;

/// <summary>A result of the whole series.</summary>
internal sealed record SummaryValue(Symbol Symbol, Uncertain Value, bool IsUpperBound = false);

/// <summary>The computed runs, and a place for what an experiment makes of them.</summary>
/// <param name="settings">The options.</param>
/// <param name="givens">What the runs start from.</param>
/// <param name="calculation">The steps from there.</param>
/// <param name="runs">At least one.</param>
/// <param name="leftOut">The others.</param>
internal sealed class Analysis(
    Settings settings, IReadOnlyList<Given> givens, Calculation calculation, IReadOnlyList<Run> runs, IReadOnlyList<LeftOut> leftOut)
{
    public Settings Settings => settings;

    public IReadOnlyList<Given> Givens => givens;

    public Calculation Calculation => calculation;

    public IReadOnlyList<Run> Runs => runs;

    public IReadOnlyList<LeftOut> LeftOut => leftOut;

    /// <summary>The run that the report works in full: the middle one, as the ends are the least typical.</summary>
    public Run WorkedRun => runs[runs.Count / 2];

    public List<SummaryValue> Summary { get; } = [];

    public List<Finding> Findings { get; } = [];

    public List<Message> Conclusions { get; } = [];

    /// <summary>Worked out only for a writer that draws them.</summary>
    public Lazy<IReadOnlyList<Plot>> Plots { get; set; } = new([]);

    public static Labels LabelsOf(IEnumerable<Run> some) => new(some.Select(run => run.Label));

    /// <summary>At most so many, evenly spread, for work that a logger's thousands of rows would only slow down.</summary>
    public static List<T> Thinned<T>(IReadOnlyList<T> all, int most) =>
        all.Count <= most ? [.. all] : [.. Enumerable.Range(0, most).Select(i => all[(int)((long)i * (all.Count - 1) / (most - 1))])];

    public bool Has(Symbol symbol) => runs[0].Estimates.Has(symbol);

    public bool IsComputed(Symbol symbol) => calculation.Steps.Any(step => step.Target == symbol);

    /// <summary>Whether the quantity is known, and the same in every run.</summary>
    public bool IsSteady(Symbol symbol) => Has(symbol) && runs.All(run => run[symbol] == runs[0][symbol]);

    public Labels Where(Func<Run, bool> test) => LabelsOf(runs.Where(test));

    public Uncertain Mean(Symbol symbol) => Uncertain.Mean(runs.Select(run => run.Estimates[symbol]));

    public void Warn(Message message) => Findings.Add(Finding.Warning(message));

    public void Note(Message message) => Findings.Add(Finding.Note(message));
}
