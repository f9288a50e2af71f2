using Gradeline.Core.Plots;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Declaring;

/// <summary>What experiments build their plots from. A series with no points is left out of its plot.</summary>
internal static class Chart
{
    public const int MostPoints = 300;

    /// <summary>As many as a reader can tell apart by colour and shape.</summary>
    public const int MostVariants = 8;

    private const int CurvePoints = 80;

    /// <summary>The runs that have both quantities, with their error bars.</summary>
    public static IReadOnlyList<PlotPoint> Points(IEnumerable<Run> runs, Symbol x, Symbol y) =>
        Analysis.Thinned([.. runs.Where(run => run.Has(x) && run.Has(y))], MostPoints).ConvertAll(run =>
            new PlotPoint(run[x], run[y], run.Estimates[x].Margin, run.Estimates[y].Margin)
            {
                Run = run.Index,
                Quantity = y,
                OwnMarginY = run.Estimates[y].Own().Margin,
            });

    public static Series Measured(IEnumerable<Run> runs, Symbol x, Symbol y) =>
        new(SeriesRole.Measured, new Message("plot.measured"), Points(runs, x, y));

    public static Series Measured(Message label, int variant, IReadOnlyList<PlotPoint> points) =>
        new(SeriesRole.Measured, label, points) { Variant = variant };

    public static Series Joined(string label, int variant, IReadOnlyList<PlotPoint> points) =>
        new(SeriesRole.Joined, new Message(label), points) { Variant = variant };

    /// <summary>A part's points, joined from left to right.</summary>
    public static Series Joined(Part part, int variant, Symbol x, Symbol y) =>
        new(SeriesRole.Joined, part.Name, [.. Points(part.Runs, x, y).OrderBy(point => point.X)]) { Variant = variant };

    public static Series Theory(IReadOnlyList<PlotPoint> points) => new(SeriesRole.Theory, new Message("plot.handbook"), points);

    public static Series Fit(Interval range, Func<double, double> at) => new(SeriesRole.Fit, new Message("plot.fitted"), Curve(range, at));

    /// <summary>A curve in the colour of the points that the legend names.</summary>
    public static Series Beside(this Series curve, int variant) => curve with { Variant = variant, IsInLegend = false };

    /// <summary>The runs that miss the theory stand out.</summary>
    public static IEnumerable<Series> Judged(IReadOnlyList<Run> runs, Symbol x, Symbol y) =>
    [
        Measured(runs.Where(run => !TheoryCheck.IsOff(run)), x, y),
        new(SeriesRole.Flagged, new Message("plot.flagged"), Points(runs.Where(TheoryCheck.IsOff), x, y)),
    ];

    /// <summary>Each part's points in a colour of its own, with a curve in the same colour where it has one.</summary>
    public static IEnumerable<Series> ByPart(Analysis analysis, Symbol x, Symbol y, Func<Part, Series?> curve) =>
        analysis.Parts.Take(MostVariants).SelectMany((part, variant) => new[]
        {
            analysis.Parts.Count == 1 ? curve(part) : curve(part)?.Beside(variant),
            Measured(part.Name, variant, Points(part.Runs, x, y)),
        }).OfType<Series>();

    /// <summary>The same with each part's handbook value: across the whole plot where it is one number, and else run by run.</summary>
    public static IEnumerable<Series> AgainstHandbook(Analysis analysis, Symbol x, Symbol y, Symbol handbook) =>
        ByPart(analysis, x, y, part =>
        {
            PlotPoint[] points =
                [.. Points(part.Runs, x, handbook).Select(point => new PlotPoint(point.X, point.Y)).OrderBy(point => point.X)];
            Interval across = Span(analysis.With(x), x);
            return Theory(points is [var first, ..] && Array.TrueForAll(points, point => point.Y == first.Y)
                ? [new(across.Low / 1.1, first.Y), new(across.High * 1.1, first.Y)]
                : points);
        });

    public static IReadOnlyList<PlotPoint> Curve(Interval range, Func<double, double> at) =>
        [.. Sweep(range).Select(x => new PlotPoint(x, at(x))).Where(point => double.IsFinite(point.Y))];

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
        return plot with
        {
            X = PlotAxis.Logarithmic(x, all.Select(point => point.X)),
            Y = PlotAxis.Logarithmic(y, all.Select(point => point.Y)),
        };
    }

    private static Plot Frame(string caption, Symbol x, Symbol y, IEnumerable<Series> series, double[] shown)
    {
        Series[] drawn = [.. series.Where(each => each.Points.Count > 0)];
        PlotPoint[] all = [.. drawn.SelectMany(each => each.Points)];
        return new Plot(
            new Message(caption),
            PlotAxis.Linear(x, all.SelectMany(point => Ends(point.X, point.MarginX)).Concat(shown)),
            PlotAxis.Linear(y, all.SelectMany(point => Ends(point.Y, point.MarginY)).Concat(shown)),
            drawn);
    }

    /// <summary>A bar widens the frame by at most a tenth of its value, so that one poor run cannot flatten the rest.</summary>
    private static double[] Ends(double value, double margin)
    {
        double bar = Math.Min(margin, Math.Abs(value) / 10);
        return [value - bar, value + bar];
    }
}
