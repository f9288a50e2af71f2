using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>Computes the runs of one group, and sets aside those with a missing or impossible reading.</summary>
internal sealed class RunComputer(Model model, Plan plan, Sheet sheet, RunReader reader)
{
    /// <summary>The steps that have to wait for other runs.</summary>
    private Calculation _linked = new([]);

    public Procedure Procedure { get; private set; } = new(plan.Givens, plan.Calculation, plan.Calculation) { Words = model.Words };

    public IReadOnlyList<Link> Links { get; } = [.. model.Links.Where(link => plan.Calculation.Steps.Contains(link.Step))];

    public bool ReadingsWereSwapped => Procedure.Working != plan.Calculation;

    public void Compute(RunGroup group, List<Run> sound, List<LeftOut> leftOut)
    {
        List<Run> runs = group.Runs.ConvertAll(index =>
            reader.Read(new Run(sheet.Runs[index].Label, index, Procedure) { Slot = sheet.Runs[index].Slot }));
        Calculation working = model.Drop is { } drop && IsAlwaysNegative(drop, runs) ? WithSizeOf(drop) : plan.Calculation;
        List<Correction> corrections = Corrections(working);
        Calculation all = new(
        [
            .. working.Steps.Except(Links.Select(link => link.Step))
                .SelectMany(step => corrections.Select(each => each.Step).Where(each => each.Target == step.Target).Prepend(step)),
        ]);
        Procedure = Procedure with { Working = working, Calculation = all };
        _linked = all.Following([.. Links.Select(link => link.Target)]);
        Setting[] words = [.. group.Settings.All.Where(setting => setting.Option.IsPerRun || setting.VariesByRun)];
        Run? before = null;
        foreach (Run run in runs)
        {
            run.Procedure = Procedure;
            corrections.ForEach(correction => correction.AddTo(run));
            Propagate(all, run, model.Dispensable.Contains, corrections.Count == 0 ? before : null);
            if (Problem(run) is { } problem)
            {
                leftOut.Add(new LeftOut(run, problem.Place is null ? problem.At(sheet.Runs[run.Index].Place) : problem));
                continue;
            }

            Array.ForEach(words, word => run.Words[word.Option.Name] = (string)word.Value);
            foreach ((string name, Decision<string> word) in model.Words)
            {
                run.Words[name] = word.Decide(run.Estimates);
            }

            sound.Add(before = run);
        }
    }

    /// <summary>Once the run has what it takes from others.</summary>
    public void Finish(Run run) => Propagate(_linked, run, isDispensable: _ => true);

    /// <summary>A step whose inputs are the very ones of the run before, as for the flow area, keeps that run's result.</summary>
    private static void Propagate(Calculation calculation, Run run, Func<Symbol, bool> isDispensable, Run? before = null)
    {
        Estimates values = run.Estimates;
        Func<Symbol, bool> known = values.Has;
        Func<Symbol, bool> unchanged = input => before!.Has(input) && before.Estimates[input] == values[input];
        foreach (Rule step in calculation.Steps.Where(step => step.Inputs.All(known)))
        {
            bool same = before is not null && before.Has(step.Target) && step.Inputs.All(unchanged);
            values[step.Target] = same ? before!.Estimates[step.Target] : values.Evaluate(step);
            if (isDispensable(step.Target) && Impossible(step.Target, run) is not null)
            {
                values.Forget(step.Target);
            }
        }
    }

    private static Message? Impossible(Symbol result, Run run) =>
        !run.Has(result) ? null
        : !double.IsFinite(run[result]) || !double.IsFinite(run.Estimates[result].StandardUncertainty)
            ? new Message("run.not-finite", result)
        : result.Admits(run[result]) ? null
        : run[result] == 0 ? new Message("run.zero", result)
        : new Message("run.negative", result, new Amount(run[result], result.Kind));

    private bool IsAlwaysNegative(Symbol drop, List<Run> runs)
    {
        Calculation toDrop = plan.Calculation.LeadingTo(drop);
        bool negative = false;
        foreach (Run run in runs)
        {
            Propagate(toDrop, run, isDispensable: _ => false);
            if (run.Has(drop) && run[drop] > 0)
            {
                return false;
            }

            negative |= run.Has(drop) && run[drop] < 0;
        }

        return negative;
    }

    private Calculation WithSizeOf(Symbol drop) =>
        new(
        [
            .. plan.Calculation.Steps.Select(step =>
                step is Formula formula && formula.Inputs.Contains(drop)
                    ? formula.Target.Is(formula.Right.Replace(drop, Expr.Abs(drop)))
                    : step),
        ]);

    private List<Correction> Corrections(Calculation working)
    {
        Calculation varying = working.Following([.. plan.Givens.Where(given => !given.IsConstant).Select(given => given.Symbol)]);
        return
        [
            .. from step in working.Steps
               let limit = reader.Limits.OfResult(step)
               where limit is not null
               select new Correction(step.Target, limit, isShared: !varying.Steps.Contains(step)),
        ];
    }

    private Message? Problem(Run run)
    {
        Given? unread = plan.Givens.FirstOrDefault(given => !run.Has(given.Symbol));
        return sheet.Runs[run.Index].Problem
            ?? plan.Givens.SelectMany(given => given.For(run.Index)).FirstOrDefault(entry => entry.Problem is not null)?.Problem
            ?? (unread is null ? null : new Message("run.no-reading", unread.Symbol).At(CellOf(unread, run)))
            ?? model.Requirements.FirstOrDefault(rule => rule.IsBrokenBy(run))?.Describe(run)
            ?? Procedure.Calculation.Steps.Select(step => Impossible(step.Target, run)).FirstOrDefault(problem => problem is not null);
    }

    private Place CellOf(Given given, Run run)
    {
        Place row = sheet.Runs[run.Index].Place;
        return given.Fields is [{ Origin: Origin.Column, Sources: [{ Place: { } column }] }, ..]
            ? row with { Row = row.Row ?? column.Row, Column = row.Column ?? column.Column }
            : row;
    }
}
