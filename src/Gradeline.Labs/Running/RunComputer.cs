using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>A run that could not be used, with whatever of it could be computed.</summary>
internal sealed record LeftOut(Run Run, Message Reason);

/// <summary>Computes the runs of a sheet, and sets aside those with a missing or impossible reading.</summary>
internal sealed class RunComputer(Experiment experiment, Model model, Plan plan, Sheet sheet, Limits limits)
{
    public List<Run> Runs { get; } = [];

    public List<LeftOut> LeftOut { get; } = [];

    /// <summary>The steps as a report shows them.</summary>
    public Calculation Working { get; private set; } = plan.Calculation;

    /// <summary>The same with the corrections for limits on computed quantities.</summary>
    public Calculation Calculation { get; private set; } = plan.Calculation;

    public bool ReadingsWereSwapped => Working != plan.Calculation;

    public void Compute(IReadOnlyList<int> chosen)
    {
        RunReader reader = new(experiment, plan, limits);
        List<Run> runs = [.. chosen.Select(index => reader.Read(sheet.Runs[index].Label, index))];
        if (model.Drop is { } drop && IsAlwaysNegative(drop, runs))
        {
            Working = new Calculation([.. Working.Steps.Select(step => step is Formula formula && formula.Inputs.Contains(drop)
                ? formula.Target.Is(formula.Right.Replace(drop, Expr.Abs(drop)))
                : step)]);
        }

        List<Correction> corrections = Corrections();
        Calculation = new Calculation([
            .. Working.Steps.SelectMany(step =>
                corrections.Select(each => each.Step).Where(each => each.Target == step.Target).Prepend(step)),
        ]);
        foreach (Run run in runs)
        {
            corrections.ForEach(correction => correction.AddTo(run));
            Propagate(Calculation, run, corrections.Count == 0 ? Runs.LastOrDefault() : null);
            if (Problem(run) is { } problem)
            {
                LeftOut.Add(new LeftOut(run, problem.Place is null ? problem.At(sheet.Runs[run.Index].Place) : problem));
                continue;
            }

            foreach ((string name, Decision<string> word) in model.Words)
            {
                run.Words[name] = word.Decide(run.Estimates);
            }

            Runs.Add(run);
        }
    }

    /// <summary>A step whose inputs are the very ones of the run before, as for the flow area, keeps that run's result.</summary>
    private static void Propagate(Calculation calculation, Run run, Run? before = null)
    {
        Estimates values = run.Estimates;
        Func<Symbol, bool> known = values.Has, unchanged = input => before?.Estimates[input] == values[input];
        foreach (Rule step in calculation.Steps.Where(step => step.Inputs.All(known)))
        {
            values[step.Target] = step.Inputs.All(unchanged) ? before!.Estimates[step.Target] : values.Evaluate(step);
        }
    }

    private bool IsAlwaysNegative(Symbol drop, List<Run> runs)
    {
        Calculation toDrop = plan.Calculation.LeadingTo(drop);
        bool negative = false;
        foreach (Run run in runs)
        {
            Propagate(toDrop, run);
            if (run.Estimates.Has(drop) && run[drop] > 0)
            {
                return false;
            }

            negative |= run.Estimates.Has(drop) && run[drop] < 0;
        }

        return negative;
    }

    private List<Correction> Corrections()
    {
        Calculation varying = Working.Following([.. plan.Givens.Where(given => !given.IsConstant).Select(given => given.Symbol)]);
        return
        [
            .. Working.Steps.Where(step => limits.Named.ContainsKey(step.Target))
                .Select(step => new Correction(step.Target, limits.Named[step.Target], isShared: !varying.Steps.Contains(step))),
        ];
    }

    private Message? Problem(Run run)
    {
        Estimates values = run.Estimates;
        Given? unread = plan.Givens.FirstOrDefault(given => !values.Has(given.Symbol));
        return sheet.Runs[run.Index].Problem
            ?? plan.Givens.SelectMany(given => given.For(run.Index)).FirstOrDefault(entry => entry.Problem is not null)?.Problem
            ?? (unread is null ? null : new Message("run.no-reading", unread.Symbol).At(CellOf(unread, run)))
            ?? model
                .Requirements.Where(rule =>
                    values.Has(rule.Quantity) && double.IsFinite(run[rule.Quantity]) && !rule.Range.Contains(run[rule.Quantity]))
                .Select(rule => rule.Problem(run[rule.Quantity]))
                .FirstOrDefault()
            ?? Calculation.Steps.Select(step => Impossible(step.Target, run)).FirstOrDefault(problem => problem is not null);
    }

    private Place CellOf(Given given, Run run)
    {
        Place row = sheet.Runs[run.Index].Place, column = given.Fields[0].Place!;
        return row with { Row = row.Row ?? column.Row, Column = row.Column ?? column.Column };
    }

    private static Message? Impossible(Symbol result, Run run) =>
        !double.IsFinite(run[result]) || !double.IsFinite(run.Estimates[result].StandardUncertainty) ? new Message("run.not-finite", result)
        : result.Admits(run[result]) ? null
        : run[result] == 0 ? new Message("run.zero", result)
        : new Message("run.negative", result, new Amount(run[result], result.Kind));
}
