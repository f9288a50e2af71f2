using Gradeline.Core.Plots;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Jets;

/// <summary>A free jet's velocity from points on its path, with y measured down from the opening.</summary>
internal static class JetPath
{
    private const int MostPoints = 9;

    private static readonly (Symbol X, Symbol Y)[] Numbered = [.. x.Numbered(1, MostPoints).Zip(y.Numbered(1, MostPoints))];

    // The sums of the normal equations for y = a·x + b·x²
    private static readonly Symbol sum_x2 = new("sum_x2", new Kind("m2"));
    private static readonly Symbol sum_x3 = new("sum_x3", new Kind("m3"), Domain.Signed);
    private static readonly Symbol sum_x4 = new("sum_x4", new Kind("m4"));
    private static readonly Symbol sum_xy = new("sum_xy", new Kind("m2"), Domain.Signed);
    private static readonly Symbol sum_x2y = new("sum_x2y", new Kind("m3"), Domain.Signed);

    public static IEnumerable<Input> Inputs =>
        Points.SelectMany(point => new[] { Input.Fixed(point.X) with { IsOptional = true, MayBeBlank = true }, Input.Optional(point.Y) });

    public static IEnumerable<(Symbol X, Symbol Y)> Points => Numbered.Prepend((x, y));

    public static IEnumerable<PlotPoint> Of(Run run) =>
        Points.Where(point => run.Has(point.X) && run.Has(point.Y))
            .Select(point => new PlotPoint(run[point.X], run[point.Y], run.Estimates[point.X].Margin, run.Estimates[point.Y].Margin));

    /// <summary>One point takes the jet to leave level. Two or more also allow for a tilt.</summary>
    public static Formula[] Velocity(Settings settings) =>
        Points.Where(point => settings.HasAny(point.X) && settings.HasAny(point.Y)).ToArray() switch
        {
            [] => [],
            [var only] => [Trajectory.With((x, only.X), (y, only.Y))],
            [var (x1, y1), var (x2, y2)] => [v.Is(Sqrt(g * x1 * x2 * (x2 - x1) / (2 * ((x1 * y2) - (x2 * y1)))))],
            var many =>
            [
                sum_x2.Is(Sum(many.Select(point => point.X.Pow(2)))),
                sum_x3.Is(Sum(many.Select(point => point.X.Pow(3)))),
                sum_x4.Is(Sum(many.Select(point => point.X.Pow(4)))),
                sum_xy.Is(Sum(many.Select(point => point.X * point.Y))),
                sum_x2y.Is(Sum(many.Select(point => point.X.Pow(2) * point.Y))),
                v.Is(Sqrt(g * ((sum_x2 * sum_x4) - sum_x3.Pow(2)) / (2 * ((sum_x2 * sum_x2y) - (sum_x3 * sum_xy))))).Named("least-squares"),
            ],
        };

    /// <summary>The middle run of each nozzle, with the parabola that its velocity and tilt give.</summary>
    public static Plot Draw(Analysis analysis)
    {
        List<Series> series = [];
        foreach ((int variant, Part part) in analysis.Parts.Take(Chart.MostVariants).Index())
        {
            List<Run> traced = part.With(v).FindAll(run => Of(run).Any());
            if (traced.Count > 0)
            {
                Run run = traced[traced.Count / 2];
                PlotPoint[] points = [.. Of(run)];
                Formula fall = Trajectory.For(y);
                double Level(double reach) => reach == 0 ? 0 : fall.Solve(new Values(run.Estimates) { [x] = reach });
                double tilt = points.Sum(point => point.X * (point.Y - Level(point.X))) / points.Sum(point => point.X * point.X);
                Interval flight = new(0, 1.05 * points.Max(point => point.X));
                series.Add(Chart.Fit(flight, reach => Level(reach) + (tilt * reach)).Beside(variant));
                series.Add(Chart.Measured(new Message("plot.under-head", part.Name, run.Amount(H)), variant, points));
            }
        }

        Plot plot = Chart.FromZero("plot.jets", x, y, series);
        return plot with { Y = plot.Y with { IsReversed = true } };
    }
}
