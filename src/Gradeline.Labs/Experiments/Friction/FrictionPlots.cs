using Gradeline.Core.Friction;
using Gradeline.Core.Plots;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Declaring.Bench;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>The runs on a Moody chart, and the loss against the velocity.</summary>
internal sealed class FrictionPlots(Analysis analysis, FrictionMethod method)
{
    private const int MostWalls = 6;
    private const int CurvePoints = 240;

    private static readonly double[] GuideRoughnesses = [0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05];

    private readonly List<Run> _shown = Analysis.Thinned(analysis.Runs, Chart.MostPoints);
    private readonly Decision<FrictionLaw> _laws = method.Laws;

    private Message TheoryLabel => new("plot.theory", Bench.MethodOption.NameOf(method.Id));

    private bool HasLosses => analysis.Has(v) && analysis.Has(h_loss);

    private IEnumerable<Part> ShownPipes => analysis.Parts.Take(Chart.MostVariants);

    public IReadOnlyList<Plot> Draw(IReadOnlyList<PowerLaw> powerLaws) =>
        HasLosses ? [Moody(), LossAgainstVelocity(powerLaws)] : [Moody()];

    /// <summary>The same plots for several pipes, each in a colour of its own.</summary>
    public IReadOnlyList<Plot> DrawPipes(IReadOnlyDictionary<Part, IReadOnlyList<PowerLaw>> powerLaws)
    {
        if (!HasLosses)
        {
            return [Moody()];
        }

        Series Line(PowerLaw law, int variant) => new Series(SeriesRole.Fit, new Message("plot.fitted"), Ends(law)).Beside(variant);
        IEnumerable<Series> fits = ShownPipes.SelectMany((pipe, variant) => powerLaws[pipe].Select(law => Line(law, variant)));
        return [Moody(), Chart.Logarithmic("plot.loss", v, h_loss, [.. fits, .. Points(v, h_loss)])];
    }

    private static PlotPoint[] Ends(PowerLaw law)
    {
        Interval span = Chart.Span(law.Runs, v);
        PlotPoint At(double speed) => new(speed, Math.Exp(law.Fit.Intercept.Value + (law.Fit.Slope.Value * Math.Log(speed))));
        return [At(span.Low / 1.1), At(span.High * 1.1)];
    }

    private Plot Moody()
    {
        var x = PlotAxis.Logarithmic(Re, [800, 8e4, .. _shown.Select(run => run[Re])], room: 1.5);
        Interval turbulent = x.Range with { Low = PipeFlow.TurbulentFrom };
        Piecewise rule = method.Rule;
        IEnumerable<Series> guides = GuideRoughnesses.Select(roughness => new Series(
            SeriesRole.Guide,
            roughness == 0
                ? new Message("plot.smooth")
                : new Message(roughness == GuideRoughnesses[^1] ? "plot.roughness-named" : "plot.roughness", roughness),
            [.. Sweep(turbulent).Select(reynolds => new PlotPoint(reynolds, FrictionLaws.ColebrookWhite.At(reynolds, roughness)))]));
        IEnumerable<Series> TheoryOf(Run run) => TheoryCurves(
            x.Range, lambda_theory, reynolds => new Calculation([rule]).Evaluate(new Values(run.Estimates) { [Re] = reynolds }));
        IEnumerable<Series> theory = analysis.Parts.Count > 1 && !analysis.IsSteady(k_rel)
            ? ShownPipes.SelectMany((pipe, variant) => TheoryOf(pipe.Runs[0]).Select(curve => curve.Beside(variant)))
            : _shown.DistinctBy(run => run[k_rel]).Take(MostWalls).SelectMany(TheoryOf);
        double[] ends =
        [
            0.08,
            FrictionLaws.ColebrookWhite.At(x.Range.High, 0),
            .. _shown.SelectMany(run => new[] { run[lambda], run[lambda_theory] }),
        ];
        return new Plot(new Message("plot.moody"), x, PlotAxis.Logarithmic(lambda, ends), [.. guides, .. theory, .. Points(Re, lambda)])
        {
            Band = new Band(new Interval(method.CriticalReynolds, PipeFlow.TurbulentFrom), new Message("plot.transition")),
        };
    }

    private Plot LossAgainstVelocity(IReadOnlyList<PowerLaw> powerLaws)
    {
        var x = PlotAxis.Logarithmic(v, _shown.Select(run => run[v]));
        bool onePipe = analysis.IsSteady(d) && analysis.IsSteady(L) && analysis.IsSteady(k_rel) && analysis.IsComputed(Re);
        Calculation following = analysis.Calculation.Following(v);
        IEnumerable<Series> theory = onePipe
            ? TheoryCurves(x.Range, h_theory, speed => following.Evaluate(new Values(analysis.WorkedRun.Estimates) { [v] = speed }))
            : [];
        Message slopes = new("plot.fit", powerLaws.Select(law => (object)law.Fit.Slope.Value).ToList());
        IEnumerable<Series> fits = powerLaws.Select(law => new Series(SeriesRole.Fit, slopes, Ends(law)));
        var y = PlotAxis.Logarithmic(
            h_loss,
            _shown.SelectMany(run => new[] { run[h_loss], onePipe ? run[h_theory] : run[h_loss] }),
            room: 1.5);
        return new Plot(new Message("plot.loss"), x, y, [.. theory, .. fits, .. Points(v, h_loss)]);
    }

    /// <summary>A curve for each law, so that the jumps between zones show as gaps.</summary>
    private IEnumerable<Series> TheoryCurves(Interval range, Symbol result, Func<double, Values> at) => Sweep(range)
        .Select(x => (X: x, Values: at(x)))
        .GroupBy(point => _laws.Decide(point.Values), point => new PlotPoint(point.X, point.Values[result]))
        .Select(points => new Series(SeriesRole.Theory, TheoryLabel, [.. points]));

    private IEnumerable<Series> Points(Symbol x, Symbol y) =>
        analysis.Parts.Count > 1
            ? Chart.ByPart(analysis, x, y, _ => null)
            : Chart.Judged(_shown, x, y).Where(series => series.Points.Count > 0);

    private static IEnumerable<double> Sweep(Interval range) =>
        Enumerable.Range(0, CurvePoints + 1).Select(i => range.Low * Math.Pow(range.High / range.Low, (double)i / CurvePoints));
}
