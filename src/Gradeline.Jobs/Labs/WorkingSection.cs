using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Jobs.Labs;

/// <summary>One run worked in full, then whatever other runs do differently, then the results of the series.</summary>
internal sealed class WorkingSection(LabResult result, Phrasebook words)
{
    /// <summary>More terms than this are too many to write out.</summary>
    private const int MostTerms = 8;

    private const int MostOtherRuns = 12;

    private readonly Typesetter _letters = new(words);

    public Section Build()
    {
        Run worked = result.Analysis.WorkedRun;
        List<Block> blocks =
        [
            new Paragraph(words["working.intro"]),
            new WorkingBlock([.. Means(worked), .. worked.Working.Steps.Select(step => Show(worked, step))]),
        ];
        HashSet<string> shown = [.. worked.Working.Steps.Select(step => InLetters(worked, step))];
        foreach (Run run in result.Analysis.Samples.Take(MostOtherRuns))
        {
            IEnumerable<Rule> formulas = run.Working.Steps.Where(step => step.Choose(run.Estimates).Right is not Constant);
            if (formulas.Where(step => shown.Add(InLetters(run, step))).Select(step => Show(run, step)).ToList() is [_, ..] differing)
            {
                blocks.AddRange([new Paragraph(words["working.other-run", run.Label]), new WorkingBlock(differing)]);
            }
        }

        foreach (ComputedTable table in result.Analysis.ComputedTables)
        {
            Run row = table.Rows[table.Rows.Count / 2];
            blocks.Add(new Paragraph(words["working.computed-row", table.Layout.Caption, row.Label]));
            blocks.Add(new WorkingBlock([.. row.Working.Steps.Select(step => Show(row, step))]));
        }

        if (result.Analysis.Summary.Select(Show).OfType<WorkedStep>().ToList() is [_, ..] totals)
        {
            blocks.AddRange([new Paragraph(words["working.series"]), new WorkingBlock(totals)]);
        }

        return new Section(words["section.working", worked.Label], [.. blocks.Select(block => block with { IsDetail = true })]);
    }

    private static Expr MeanOf(IReadOnlyCollection<double> values) =>
        values.Count is > 1 and <= MostTerms ? Expr.Sum(values.Select(value => (Expr)value)) / values.Count : values.Average();

    /// <summary>The lines of one calibration table count as one formula.</summary>
    private string InLetters(Run run, Rule step)
    {
        bool isCalibration = step.Inputs.Contains(FlowMeasurement.reading);
        return step.Target + "=" + (isCalibration ? "" : PlainMath.Write(_letters.Set(step.Choose(run.Estimates).Right)));
    }

    private IEnumerable<WorkedStep> Means(Run run) =>
        from repeats in run.Repeats
        where repeats.Count <= MostTerms
        let step = new Working(words, run.Estimates).Show(repeats.Quantity!.Is(MeanOf(repeats.Observations)))
        select step with { Title = words["working.mean", repeats.Quantity!] };

    private WorkedStep Show(Run run, Rule step) =>
        run.Links.TryGetValue(step.Target, out Statistic? source)
            ? Show(step.Target, source)!
            : new Working(words, run.Estimates).Show(step);

    private WorkedStep? Show(SummaryValue value) =>
        value is { Formula: { } formula, Arguments: { } arguments }
            ? new Working(words, arguments).Show(formula) with { Title = ResultsSection.Name(value, words) }
        : value is { Statistic: { Kind: StatisticKind.Sum } sum } ? Show(value.Symbol, sum)
        : null;

    /// <summary>A sum or a mean over some runs, term by term where they are few.</summary>
    private WorkedStep Show(Symbol target, Statistic statistic)
    {
        Working working = new(words, new Values { [target] = statistic.Value.Value });
        Labels runs = Analysis.LabelsOf(statistic.Runs);
        if (statistic.Kind == StatisticKind.Mean)
        {
            Expr mean = MeanOf([.. statistic.Runs.Select(run => statistic.Y.Evaluate(run.Estimates))]);
            return working.Show(target.Is(mean)) with { Title = words["working.from-runs", target, runs] };
        }

        return working.ShowSum(
            target, statistic.Y, statistic.Runs.Count <= MostTerms ? [.. statistic.Runs.Select(run => run.Estimates)] : []);
    }
}
