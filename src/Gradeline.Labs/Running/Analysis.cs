using Gradeline.Core.Plots;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Running;

/// <summary>The computed runs, and a place for what an experiment makes of them.</summary>
/// <param name="experiment">What was done.</param>
/// <param name="settings">The options that all the runs share.</param>
/// <param name="runs">At least one.</param>
/// <param name="leftOut">The others.</param>
internal sealed class Analysis(Experiment experiment, Settings settings, IReadOnlyList<Run> runs, IReadOnlyList<LeftOut> leftOut)
{
    public Settings Settings => settings;

    public IReadOnlyList<Run> Runs => runs;

    public IReadOnlyList<LeftOut> LeftOut => leftOut;

    /// <summary>For each procedure its middle run, as the ends are the least typical.</summary>
    public IReadOnlyList<Run> Samples { get; } =
        [.. runs.GroupBy(run => run.Working, (_, same) => same.ToArray()).Select(same => same[same.Length / 2])];

    /// <summary>The run that the report works in full: one with the most to show.</summary>
    public Run WorkedRun => field ??= Samples.MaxBy(sample =>
        (sample.Working.Steps.Count + sample.Procedure.Givens.Count, runs.Count(run => run.Working == sample.Working)))!;

    /// <summary>What any of the runs start from, in the order of the declaration.</summary>
    public IReadOnlyList<Given> Givens => field ??=
        [
            .. Samples.SelectMany(run => run.Procedure.Givens)
                .GroupBy(given => given.Symbol, (_, same) => same.MinBy(given => given.Origin)!)
                .OrderBy(given => experiment.PositionOf(given.Symbol)),
        ];

    public Calculation Calculation => WorkedRun.Procedure.Calculation;

    /// <summary>The result that the experiment is done for.</summary>
    public Symbol MainResult => experiment.Budgeted.Last(WorkedRun.Has);

    public IReadOnlyList<Part> Parts => field ??= experiment.PartsOf(runs);

    public List<SummaryValue> Summary { get; } = [];

    /// <summary>The results of the series to show first; by default, the first of them.</summary>
    public IReadOnlyList<Symbol> Headlines { get; set; } = [];

    public List<ResultTable> Tables { get; } = [.. experiment.Tables];

    public List<ComputedTable> ComputedTables { get; } = [];

    public List<Finding> Findings { get; } = [];

    public List<Message> Conclusions { get; } = [];

    /// <summary>Worked out only for a writer that draws them.</summary>
    public Lazy<IReadOnlyList<Plot>>? Plots { get; private set; }

    public static Labels LabelsOf(IEnumerable<Run> some) => new(some.Select(run => run.Label));

    /// <summary>At most so many, evenly spread, for work that a logger's thousands of rows would only slow down.</summary>
    public static List<T> Thinned<T>(IReadOnlyList<T> all, int most) =>
        all.Count <= most ? [.. all] : [.. Enumerable.Range(0, most).Select(i => all[(int)((long)i * (all.Count - 1) / (most - 1))])];

    /// <summary>Whether every run has it.</summary>
    public bool Has(Symbol symbol) => Samples.All(run => run.Has(symbol));

    public bool HasAnywhere(Symbol symbol) => Samples.Any(run => run.Has(symbol));

    public bool IsComputed(Symbol symbol) => Samples.Any(run => run.Working.Steps.Any(step => step.Target == symbol));

    /// <summary>Whether the quantity is known, and the same in every run.</summary>
    public bool IsSteady(Symbol symbol) => Has(symbol) && runs.All(run => run[symbol] == runs[0][symbol]);

    public List<Run> With(Symbol symbol) => [.. runs.Where(run => run.Has(symbol))];

    public Labels Where(Func<Run, bool> test) => LabelsOf(runs.Where(test));

    public void Warn(Message message) => Findings.Add(Finding.Warning(message));

    public void Note(Message message) => Findings.Add(Finding.Note(message));

    /// <summary>Warns of the runs that pass the test, if any do. Their labels are the message's first value.</summary>
    public void WarnOf(Func<Run, bool> test, string key, params object[] others) => Report(test, key, others, isWarning: true);

    /// <inheritdoc cref="WarnOf"/>
    public void NoteOf(Func<Run, bool> test, string key, params object[] others) => Report(test, key, others, isWarning: false);

    /// <summary>Sets the plots. One that has nothing measured to show is left out.</summary>
    public void Draw(Func<IEnumerable<Plot>> plots) =>
        Plots = new(() =>
            [
                .. plots().Where(plot =>
                    plot.Series.Any(series => series.Role is SeriesRole.Measured or SeriesRole.Flagged or SeriesRole.Joined)),
            ]);

    public void Conclude(string key, params object[] arguments) => Conclusions.Add(new Message(key, arguments));

    public SummaryValue Summarise(Symbol symbol, Uncertain value, Part? part = null) => Add(new SummaryValue(symbol, value), part);

    public SummaryValue Summarise(Symbol symbol, Statistic statistic, Part? part = null) =>
        Add(new SummaryValue(symbol, statistic.Value) { Statistic = statistic }, part);

    /// <summary>From earlier results of the series, or of this part of it, and else from the worked run.</summary>
    public SummaryValue Summarise(Formula formula, Part? part = null)
    {
        Estimates arguments = new();
        foreach (Symbol input in formula.Inputs)
        {
            arguments[input] = Earlier(input, part)?.Value ?? WorkedRun.Estimates[input];
        }

        arguments[formula.Target] = arguments.Evaluate(formula);
        return Add(new SummaryValue(formula.Target, arguments[formula.Target]) { Formula = formula, Arguments = arguments }, part);
    }

    public SummaryValue? Earlier(Symbol symbol, Part? part) =>
        Summary.Find(value => value.Symbol == symbol && value.Part == part) ?? Summary.Find(value => value.Symbol == symbol);

    /// <summary>Analyses one part as if it were the whole sheet, and takes over what that gives under the part's name.</summary>
    public T Separately<T>(Part part, Func<Analysis, T> analyse)
    {
        Analysis own = new(experiment, settings, part.Runs, []);
        T result = analyse(own);
        Summary.AddRange(own.Summary.Select(value => value with { Part = part }));
        Conclusions.AddRange(own.Conclusions.Select(part.Captioned));
        foreach (Finding finding in own.Findings)
        {
            AddOfPart(finding, part);
        }

        return result;
    }

    /// <summary>A finding without values is the same for every part, and is said once.</summary>
    private void AddOfPart(Finding finding, Part part)
    {
        if (finding.Message.Arguments.Length > 0)
        {
            Message about = new("part.concerned", part.Name) { Sequel = finding.Message.Sequel };
            Findings.Add(finding with { Message = finding.Message with { Sequel = about } });
        }
        else if (!Findings.Exists(earlier => earlier.Message.Key == finding.Message.Key))
        {
            Findings.Add(finding);
        }
    }

    private SummaryValue Add(SummaryValue value, Part? part)
    {
        Summary.Add(value with { Part = part is { Id: not "" } ? part : null });
        return Summary[^1];
    }

    private void Report(Func<Run, bool> test, string key, object[] others, bool isWarning)
    {
        if (Where(test) is { Count: > 0 } some)
        {
            Findings.Add(new Finding(new Message(key, [some, .. others]), isWarning));
        }
    }
}
