using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Declaring;

/// <summary>What experiments build their plots from.</summary>
internal static class Chart
{
    private const int MostPoints = 300;
    private const int MostParts = 8;
    private const int CurvePoints = 80;

    /// <summary>The runs that have both quantities, with their error bars.</summary>
    public static IReadOnlyList<PlotPoint> Points(IReadOnlyList<Run> runs, Symbol x, Symbol y) =>
        Analysis.Thinned([.. runs.Where(run => run.Has(x) && run.Has(y))], MostPoints).ConvertAll(run =>
            new PlotPoint(run[x], run[y], run.Estimates[x].Margin, run.Estimates[y].Margin)
            {
                Run = run.Index,
                Quantity = y,
                OwnMarginY = run.Estimates[y].Own().Margin,
            });

    public static Series Measured(IReadOnlyList<Run> runs, Symbol x, Symbol y) =>
        new(SeriesRole.Measured, new Message("plot.measured"), Points(runs, x, y));

    /// <summary>The runs that miss the theory stand out.</summary>
    public static IEnumerable<Series> Judged(IReadOnlyList<Run> runs, Symbol x, Symbol y) =>
        [
            Measured([.. runs.Where(run => !TheoryCheck.IsOff(run))], x, y),
            new(SeriesRole.Flagged, new Message("plot.flagged"), Points([.. runs.Where(TheoryCheck.IsOff)], x, y)),
        ];

    /// <summary>Each part's points in a colour of its own, with a curve in the same colour where it has one.</summary>
    public static IEnumerable<Series> ByPart(Analysis analysis, Symbol x, Symbol y, Func<Part, Series?>? curve = null) =>
        analysis.Parts.Take(MostParts).SelectMany((part, variant) => new[]
        {
            curve?.Invoke(part) is { } line ? line with { Variant = variant, IsInLegend = analysis.Parts.Count == 1 } : null,
            new Series(SeriesRole.Measured, part.Name, Points(part.Runs, x, y)) { Variant = variant },
        }).OfType<Series>();

    /// <summary>A computed quantity of each run, joined in the order of x.</summary>
    public static Series Theory(IReadOnlyList<Run> runs, Symbol x, Symbol y) =>
        new(SeriesRole.Theory, new Message("plot.handbook"), [.. Points(runs, x, y).Select(point => new PlotPoint(point.X, point.Y)).OrderBy(point => point.X)]);

    /// <summary>A part's handbook value across the whole plot, where that is one number, and else run by run.</summary>
    public static Series? Handbook(Analysis analysis, Part part, Symbol x, Symbol y) =>
        Theory(part.Runs, x, y) is not { Points: [var first, ..] } line ? null
        : line.Points.All(point => point.Y == first.Y) && Span(analysis.With(x), x) is var across
            ? line with { Points = [new(across.Low / 1.1, first.Y), new(across.High * 1.1, first.Y)] }
        : line;

    public static Series Fit(Interval range, Func<double, double> at) => Curve(SeriesRole.Fit, new Message("plot.fitted"), range, at);

    public static Series Curve(SeriesRole role, Message label, Interval range, Func<double, double> at) =>
        new(role, label, [.. Sweep(range).Select(x => new PlotPoint(x, at(x))).Where(point => double.IsFinite(point.Y))]);

    public static IEnumerable<double> Sweep(Interval range) =>
        Enumerable.Range(0, CurvePoints + 1).Select(i => range.Low + ((range.High - range.Low) * i / CurvePoints));

    public static Interval Span(IEnumerable<Run> runs, Symbol symbol) => Interval.Around(runs.Select(run => run[symbol]));

    /// <summary>Linear axes around all the series.</summary>
    public static Plot Linear(string caption, Symbol x, Symbol y, params IEnumerable<Series> series) => Frame(caption, x, y, series, []);

    /// <summary>The same with the origin in view.</summary>
    public static Plot FromZero(string caption, Symbol x, Symbol y, params IEnumerable<Series> series) => Frame(caption, x, y, series, [0]);

    public static Plot Logarithmic(string caption, Symbol x, Symbol y, params IEnumerable<Series> series)
    {
        Plot plot = Linear(caption, x, y, series);
        PlotPoint[] all = [.. plot.Series.SelectMany(each => each.Points)];
        return plot with { X = PlotAxis.Logarithmic(x, all.Select(point => point.X)), Y = PlotAxis.Logarithmic(y, all.Select(point => point.Y)) };
    }

    private static Plot Frame(string caption, Symbol x, Symbol y, IEnumerable<Series> series, double[] shown)
    {
        Series[] drawn = [.. series.Where(each => each.Points.Count > 0)];
        PlotPoint[] all = [.. drawn.SelectMany(each => each.Points)];
        return new Plot(new Message(caption), Axis(x, point => (point.X, point.MarginX)), Axis(y, point => (point.Y, point.MarginY)), drawn);

        // A bar widens the frame by at most a tenth of its value, so that one poor run cannot flatten the rest.
        PlotAxis Axis(Symbol quantity, Func<PlotPoint, (double Value, double Margin)> of) =>
            PlotAxis.Linear(quantity, all.Select(of)
                .SelectMany(_ => (int[])[-1, 1], (each, side) => each.Value + (side * Math.Min(each.Margin, Math.Abs(each.Value) / 10)))
                .Concat(shown));
    }
}
