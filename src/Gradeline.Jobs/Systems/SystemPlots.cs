using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Jobs.Systems;

/// <summary>Grade lines, pumps' operating points, and what changes over time.</summary>
internal sealed class SystemPlots(SolvedSystem solved)
{
    private const int MostOfAKind = 3, MostNamed = 9;

    private readonly Network _network = solved.Network;

    public IEnumerable<Plot> All(Readings moment) =>
    [
        .. solved.IsSmall || solved.File.Path.Count > 1 ? Grades(moment) : [],
        .. solved.IsSmall ? PumpPlot.Of(solved, moment).Take(MostOfAKind) : [],
        .. solved.Moments.Count > 2 ? OverTime() : [],
    ];

    /// <summary>Nodes in a row, with the middle of a long one left out.</summary>
    public static string Way(string[] ids) => string.Join(" → ", ids.Length <= MostNamed ? ids : [.. ids[..4], "…", .. ids[^4..]]);

    private static Message Quoted(string id) => new("report.quote", id);

    private IEnumerable<Plot> Grades(Readings moment)
    {
        GradeLines lines = new(moment, solved.File.Path);
        if (lines.Nodes[^1].Distance == 0 || lines.Stations.Count < 2)
        {
            return [];
        }

        // A reservoir's elevation is its surface, which says nothing of where the pipe lies.
        List<PlotPoint> laid =
        [
            .. lines.Nodes.Where(each => _network.Nodes[each.Node] is not Reservoir { IsOutlet: false })
                .Select(each => new PlotPoint(each.Distance, _network.Nodes[each.Node].Elevation)),
        ];
        string[] ids = [.. lines.Nodes.Select(each => _network.Nodes[each.Node].Id)];
        Series Line(string label, int variant, Func<Station, double> head) =>
            new(SeriesRole.Theory, new Message(label), lines.Stations.ConvertAll(each => new PlotPoint(each.Distance, head(each))))
            {
                Variant = variant
            };
        Series[] series =
        [
            Line("system.energy-line", 0, each => each.Energy),
            Line("system.hydraulic-line", 1, each => each.Hydraulic),
            .. Only.If(laid.Exists(point => point.Y != 0), Chart.Joined("system.elevations", 2, laid)),
        ];
        Plot plot = Chart.Linear("system.plot-grades", x, H, series);

        // A pump or an entrance at the start would hide in the axis.
        PlotAxis along = plot.X with { Range = new(-0.03 * plot.X.Range.High, plot.X.Range.High) };
        Message caption = new("system.plot-grades", Way(ids));
        return [plot with { Caption = caption, X = along, Y = plot.Y with { Unit = SolvedSystem.Metres } }];
    }

    private IEnumerable<Plot> OverTime()
    {
        List<int> junctions = solved.NodesOf<Junction>();
        Series Line(Message label, int variant, Func<Readings, double> value) =>
            new(SeriesRole.Theory, label, [.. solved.Moments.Select(moment => new PlotPoint(moment.Time, value(moment)))])
            {
                Variant = variant
            };
        Series Level(int tank, int variant) =>
            Line(Quoted(_network.Nodes[tank].Id), variant, moment => moment.Level(tank));
        IEnumerable<Plot> levels = solved.NodesOf<Tank>().Chunk(6).Take(MostOfAKind)
            .Select(tanks => Timed("system.plot-levels", h, SolvedSystem.Metres, tanks.Select(Level)));
        Series demand = Line(new Message("system.total-demand"), 0, moment => junctions.Sum(node => Math.Max(0, moment.Outflow(node))));
        return levels.Concat(Only.If(demand.Points.Any(point => point.Y > 0), Timed("system.plot-demand", Q, solved.FlowUnit, [demand])));
    }

    private Plot Timed(string caption, Symbol quantity, Unit unit, IEnumerable<Series> series)
    {
        Plot plot = Chart.FromZero(caption, FlowMeasurement.time, quantity, series);
        long last = solved.Moments[^1].Time;
        Unit clock = Unit.Of(last >= 3 * Schedule.Hour ? "h" : last >= 300 ? "min" : "s");
        return plot with { X = plot.X with { Range = new(solved.Moments[0].Time, last), Unit = clock }, Y = plot.Y with { Unit = unit } };
    }
}
