using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Metering;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Jets.TankDraining;

namespace Gradeline.Labs.Experiments.Jets;

/// <summary>A tank's level against time: which rows belong to the draining, the coefficient that fits them, and the curves.</summary>
internal static class DrainingLog
{
    /// <summary>A logger runs while the tank fills, and on after the head has become too low for the law of a small opening.</summary>
    public static IEnumerable<LeftOut> Screen(IReadOnlyList<Run> runs)
    {
        // A level below the outlet has no head.
        double[] heads = [.. runs.Select(run => run.Has(H2) ? run[H2] : 0)];
        double highest = heads.Max(), lowest = Math.Max(heads.Min(), Math.Min(SmallOpening * runs[0][d], highest / 10));
        int start = Array.LastIndexOf(heads, highest), low = Array.FindIndex(heads, start, head => head <= lowest);
        int end = low < 0 ? heads.Length - 1 : runs[low].Has(H2) ? low : low - 1;
        Message filling = new("draining.filling"), emptied = new("draining.emptied");
        return runs.Take(start).Select(run => new LeftOut(run, filling) { IsExpected = true })
            .Concat(runs.Skip(end + 1).Select(run => new LeftOut(run, emptied) { IsExpected = true }));
    }

    /// <summary>The line is not held to the origin, since the moment at which the outflow began is seldom logged.</summary>
    public static void Analyse(Analysis analysis)
    {
        if (Statistic.Line(time_ideal, elapsed, analysis.With(elapsed)) is not (var intercept, { Value.Value: > 0 } slope))
        {
            throw new InputException(new Message("draining.no-fall"));
        }

        SummaryValue fitted = analysis.Summarise(Discharge.Cd_fit, slope);
        Run last = analysis.Runs[^1];
        Conclude(analysis, fitted, analysis.Parts[0]);
        if (TheoryCheck.Surpasses(fitted.Value, 1))
        {
            analysis.Warn(new Message("discharge.above-one", Analysis.LabelsOf(analysis.Runs)));
        }
        else if ((last.Has(Discharge.Cd_theory) ? last[Discharge.Cd_theory] : Nozzle.All[0].Discharge) is var usual
            && Math.Abs((slope.Value.Value / usual) - 1) > 2 * Discharge.AccuracyOfHandbook && (last.Has(Discharge.Cd_theory) || slope.Value.Value < usual))
        {
            analysis.Warn(new Message("draining.unlikely", fitted.Amount, usual, new Amount(last[d] * Math.Sqrt(slope.Value.Value / usual), d.Kind)));
        }

        analysis.Plots = new(() =>
        [
            Chart.FromZero("plot.draining", elapsed, H2,
            [
                Curve(last, SeriesRole.Fit, "plot.fitted", slope.Value.Value, intercept.Value.Value),
                .. last.Has(Discharge.Cd_theory) ? [Curve(last, SeriesRole.Theory, "plot.handbook", last[Discharge.Cd_theory])] : Array.Empty<Series>(),
                Chart.Measured(analysis.Runs, elapsed, H2),
            ]),
        ]);
    }

    public static void Conclude(Analysis analysis, SummaryValue fitted, Part part) =>
        analysis.Conclusions.Add(part.Runs[0].Has(Discharge.Cd_theory)
            ? new("discharge.against-handbook", part.Name, fitted.Amount, part.Runs[0][Discharge.Cd_theory])
            : new("discharge.measured", part.Name, fitted.Amount));

    /// <summary>Each timed fall as its end point, on the curve that the handbook's coefficient gives.</summary>
    public static Plot DrawIntervals(Analysis analysis) =>
        Chart.Linear("plot.draining-intervals", clock, H2, Analysis.Thinned(analysis.Runs, 8).SelectMany((run, variant) => new[]
        {
            Curve(run, SeriesRole.Theory, "plot.handbook", run.Has(Discharge.Cd_theory) ? run[Discharge.Cd_theory] : run[Cd]) with { Variant = variant, IsInLegend = false },
            Chart.Measured([run], clock, H2) with { Label = new Message("plot.run", run.Label), Variant = variant },
        }));

    private static Series Curve(Run run, SeriesRole role, string label, double coefficient, double lag = 0)
    {
        Rule ideal = run.Working.Steps.First(step => step.Target == time_ideal);
        IEnumerable<PlotPoint> points = Chart.Sweep(new Interval(run[H1], run[H2]))
            .Select(head => new PlotPoint((ideal.Evaluate(new Values(run.Estimates) { [H2] = Math.Max(0, head) }) - lag) / coefficient, head));
        return new Series(role, new Message(label), [.. points.Where(point => point.X >= 0)]);
    }
}
