using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Systems;
using Gradeline.Labs.Declaring;
using Gradeline.Networks.Surge;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Jobs.Surges.SurgeSymbols;

namespace Gradeline.Jobs.Surges;

/// <summary>The envelope along the route, and the watched heads and operated flows against time.</summary>
internal sealed class SurgePlots(SurgeOutcome outcome)
{
    private const int InOnePlot = 4, MostPlots = 4, MostColumns = 600;

    private readonly Transient _run = outcome.Run;

    public IEnumerable<Plot> All() =>
    [
        .. Envelope(),
        .. Timed(
            "surge.plot-heads",
            H_piezometric,
            SolvedSystem.Metres,
            _run.Heads.Select(each => (outcome.Network.Nodes[each.Key].Id, each.Value))),
        .. Timed("surge.plot-flows", Q, outcome.FlowUnit, _run.Flows.Select(each => (outcome.Network.Links[each.Key].Id, each.Value))),
    ];

    private IEnumerable<Plot> Envelope()
    {
        if (_run.Profile.Posts.ToList() is not [_, .., { Distance: > 0 }] posts)
        {
            return [];
        }

        Series Line(string label, int variant, Func<Post, double> head) =>
            new(SeriesRole.Theory, new Message(label), posts.ConvertAll(post => new PlotPoint(post.Distance, head(post))))
            {
                Variant = variant,
            };
        double boiling = JointBuilder.BoilingHead(outcome.Network.Liquid);
        Series[] series =
        [
            Line("surge.highest-line", 1, post => post.Highest),
            Line("surge.steady-line", 2, post => post.Steady),
            Line("surge.lowest-line", 0, post => post.Lowest),
            Line("surge.pipe-line", 0, post => post.Elevation) with { Role = SeriesRole.Wall },
            Line("surge.vapour-line", 3, post => post.Elevation + boiling),
            .. Only.If(
                posts.TrueForAll(post => post.Rating is not null),
                Line("surge.rating-line", 4, post => post.Elevation + (post.Rating ?? 0))),
        ];
        Plot plot = Chart.Linear("surge.plot-envelope", x, H_piezometric, series);
        string[] ids = [.. _run.Route.Select(hop => hop.To).Prepend(_run.Route[0].From).Select(node => outcome.Network.Nodes[node].Id)];
        Frame Shot((double Time, double[] Heads) frame) => new(
            new Message("surge.frame", new Amount(frame.Time, Kind.Time)),
            [.. posts.Select((post, i) => new PlotPoint(post.Distance, frame.Heads[i]))]);
        return
        [
            plot with
            {
                Caption = new Message("surge.plot-envelope", SystemPlots.Way(ids)),
                X = plot.X with { Range = new(0, posts[^1].Distance) },
                Y = plot.Y with { Unit = SolvedSystem.Metres },
                Frames = _run.Scenario.Events.Count > 0 ? _run.Profile.Frames.ConvertAll(Shot) : [],
            },
        ];
    }

    private IEnumerable<Plot> Timed(string caption, Symbol quantity, Unit unit, IEnumerable<(string Id, double[] Values)> all) =>
        all.Chunk(InOnePlot).Take(MostPlots).Select(some =>
        {
            int last = Until(some.Select(each => each.Values));
            IEnumerable<Series> series = some.Select((each, i) =>
                new Series(SeriesRole.Trace, new Message("report.quote", each.Id), Thinned(each.Values[..(last + 1)])) { Variant = i });
            Plot plot = Chart.Linear(caption, FlowMeasurement.time, quantity, series);
            return plot with { X = plot.X with { Range = new(0, _run.Times[last]) }, Y = plot.Y with { Unit = unit } };
        });

    /// <summary>Half as long again as anything changes, so that a quick closure is not squeezed against the axis.</summary>
    private int Until(IEnumerable<double[]> all) =>
        all.Max(values => Array.FindLastIndex(values, value => value != values[^1])) is >= 0 and int last
            ? Math.Min(_run.Times.Length - 1, (3 * last / 2) + 2)
            : _run.Times.Length - 1;

    /// <summary>The highest and the lowest point of each column of the plot, so that no spike is lost.</summary>
    private List<PlotPoint> Thinned(double[] values) =>
    [
        .. Enumerable.Range(0, values.Length).Chunk((values.Length / MostColumns) + 1)
            .SelectMany(column => new[] { column.MinBy(i => values[i]), column.MaxBy(i => values[i]) }.Distinct().Order())
            .Select(i => new PlotPoint(_run.Times[i], values[i])),
    ];
}
