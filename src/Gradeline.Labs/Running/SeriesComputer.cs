using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>A run that could not be used, with whatever of it could be computed.</summary>
internal sealed record LeftOut(Run Run, Message Reason)
{
    /// <summary>Nothing is wrong with it, as with the rows that a logger wrote before the test began.</summary>
    public bool IsExpected { get; init; }
}

/// <summary>Computes a sheet's runs: each group by its own formulas, and then what runs take from each other.</summary>
internal sealed class SeriesComputer(Experiment experiment, Sheet sheet, RigSetup rig, RunReader reader)
{
    private readonly List<(Model Model, RunComputer Computer)> _groups = [];

    public List<Run> Runs { get; } = [];

    public List<LeftOut> LeftOut { get; } = [];

    public bool ReadingsWereSwapped => _groups.Exists(group => group.Computer.ReadingsWereSwapped);

    public void Compute(IEnumerable<RunGroup> groups, Givens givens)
    {
        InputException? refusal = null;
        foreach (RunGroup group in groups)
        {
            try
            {
                Model model = rig.AddTo(experiment.Model(group.Settings), givens);
                RunComputer computer = new(model, Plan.Make(experiment, model, givens, group, sheet), sheet, reader);
                computer.Compute(group, Runs, LeftOut);
                _groups.Add((model, computer));
            }
            catch (InputException lack) when (lack.Problems.All(MissingInputs.Describes))
            {
                // What some runs lack costs only those runs.
                refusal ??= lack;
                LeaveOut(group, lack.Problems[0]);
            }
        }

        if (_groups.Count == 0)
        {
            throw refusal!;
        }

        Runs.Sort((a, b) => a.Index.CompareTo(b.Index));
        Screen();
        LeftOut.Sort((a, b) => a.Run.Index.CompareTo(b.Run.Index));
        Link();
        Trim();
    }

    private void LeaveOut(RunGroup group, Message lack)
    {
        Message reason =
            lack.Arguments.OfType<Symbol>().FirstOrDefault(group.Blank.Contains) is { } blank ? new("run.no-reading", blank) : lack;
        Procedure none = new([], new([]), new([]));
        LeftOut.AddRange(
            group.Runs.Select(index => new LeftOut(new Run(sheet.Runs[index].Label, index, none), reason.At(sheet.Runs[index].Place))));
    }

    private void Screen()
    {
        if (Runs.Count > 0 && _groups[0].Model.Screen is { } screen)
        {
            LeftOut[] idle = [.. screen(Runs)];
            LeftOut.AddRange(idle);
            Runs.RemoveAll(idle.Select(each => each.Run).ToHashSet().Contains);
        }
    }

    private void Link()
    {
        Link[] links = [.. _groups.SelectMany(group => group.Computer.Links).Distinct()];
        foreach (Run[] series in links.Length == 0 ? [] : Runs.GroupBy(run => run.Slot?.Series, (_, same) => same.ToArray()))
        {
            foreach (Link link in links)
            {
                Link(link, [.. series.Where(run => run.Working.Steps.Contains(link.Step))]);
            }

            foreach (Run run in series)
            {
                _groups.Find(group => group.Computer.Procedure.Working == run.Working).Computer.Finish(run);
            }
        }
    }

    private static void Link(Link link, Run[] series)
    {
        Func<int, IReadOnlyList<Run>> pick = link.Pick(series);
        Statistic? source = null;
        for (int at = 0; at < series.Length; at++)
        {
            if (pick(at) is { Count: > 0 } others)
            {
                source = source?.Runs == others ? source : Statistic.Mean(link.Source, others);
                series[at].Link(link.Target, source);
            }
            else if (link.Otherwise is not null)
            {
                series[at].Estimates[link.Target] = series[at].Estimates.Evaluate(link.Step);
            }
        }
    }

    /// <summary>A run's working must not show the steps that gave it no value.</summary>
    private void Trim()
    {
        Dictionary<(Calculation, string), Procedure> trimmed = [];
        foreach (Run run in Runs.Where(run => !run.Working.Steps.All(step => run.Has(step.Target))))
        {
            (Calculation, string) key = (run.Working, string.Join(' ', run.Working.Steps.Select(step => step.Target).Where(run.Has)));
            run.Procedure = trimmed.GetValueOrDefault(key) ?? (trimmed[key] = run.Procedure.Trimmed(run));
        }
    }
}
