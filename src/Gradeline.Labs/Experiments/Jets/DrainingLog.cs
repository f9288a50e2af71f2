using Gradeline.Core.Plots;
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

    public static void Analyse(Analysis analysis)
    {
        if (analysis.Parts is [var only])
        {
            Series[] curves = Fit(analysis, only);
            analysis.Draw(() => [Chart.FromZero("plot.draining", elapsed, H2, [.. curves, Chart.Measured(analysis.Runs, elapsed, H2)])]);
            return;
        }

        var fits = analysis.Parts.ToDictionary(part => part, part => Fit(analysis, part)[0]);
        analysis.Draw(() => [Chart.FromZero("plot.draining", elapsed, H2, Chart.ByPart(analysis, elapsed, H2, part => fits[part]))]);
    }

    /// <summary>Each timed fall as its end point, on the curve that the handbook's coefficient gives.</summary>
    public static Plot DrawIntervals(Analysis analysis) =>
        Chart.Linear("plot.draining-intervals", clock, H2, Analysis.Thinned(analysis.Runs, Chart.MostVariants).SelectMany(Timed));

    /// <summary>
    /// Summarises one opening's log, and returns its fitted curve and the handbook's. The line is not held to the origin, since the
    /// moment at which the outflow began is seldom logged.
    /// </summary>
    private static Series[] Fit(Analysis analysis, Part part)
    {
        if (Statistic.Line(time_ideal, elapsed, part.With(elapsed)) is not (var intercept, { Value.Value: > 0 } slope))
        {
            throw new InputException(new Message("draining.no-fall"));
        }

        SummaryValue fitted = analysis.Summarise(Discharge.Cd_fit, slope, analysis.Parts.Count > 1 ? part : null);
        Discharge.Conclude(analysis, fitted, part);
        Check(analysis, part, fitted);
        Run last = part.Runs[^1];
        Series fit = new(SeriesRole.Fit, new Message("plot.fitted"), Fall(last, slope.Value.Value, intercept.Value.Value));
        return [fit, Chart.Theory(last.Has(Discharge.Cd_theory) ? Fall(last, last[Discharge.Cd_theory]) : [])];
    }

    private static Series[] Timed(Run run, int variant) =>
    [
        Chart.Theory(run.Has(Discharge.Cd_theory) ? Fall(run, run[Discharge.Cd_theory]) : []).Beside(variant),
        Chart.Measured(new Message("plot.run", run.Label), variant, Chart.Points([run], clock, H2)),
    ];

    /// <summary>An opening of unknown kind is suspect only if it passes less than a bare orifice would.</summary>
    private static void Check(Analysis analysis, Part part, SummaryValue fitted)
    {
        Run any = part.Runs[0];
        bool known = any.Has(Discharge.Cd_theory);
        double usual = known ? any[Discharge.Cd_theory] : Nozzle.All[0].Discharge, ratio = fitted.Value.Value / usual;
        if (TheoryCheck.Surpasses(fitted.Value, 1))
        {
            analysis.Warn(new Message("discharge.above-one", Analysis.LabelsOf(part.Runs)));
        }
        else if (Math.Abs(ratio - 1) > 2 * Discharge.AccuracyOfHandbook && (known || ratio < 1))
        {
            analysis.Warn(new Message("draining.unlikely", fitted.Amount, usual, new Amount(any[d] * Math.Sqrt(ratio), d.Kind)));
        }
    }

    /// <summary>The head against time, from a run's first head to its last.</summary>
    private static PlotPoint[] Fall(Run run, double coefficient, double lag = 0)
    {
        if (run.Working.Steps.FirstOrDefault(step => step.Target == time_ideal) is not { } ideal)
        {
            return [];
        }

        double TimeTo(double head) => (ideal.Evaluate(new Values(run.Estimates) { [H2] = Math.Max(0, head) }) - lag) / coefficient;
        return [.. Chart.Sweep(new(run[H1], run[H2])).Select(head => new PlotPoint(TimeTo(head), head)).Where(point => point.X >= 0)];
    }
}
