using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using Gradeline.Networks.Solving;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Jobs.Systems;

/// <summary>Grade lines, pumps' operating points, and what changes over time.</summary>
internal sealed class SystemPlots(SolvedSystem solved)
{
    private const int MostOfAKind = 3, MostNamed = 9, SystemCurvePoints = 24;

    private readonly Network _network = solved.Network;

    public IEnumerable<Plot> All(Readings moment) =>
    [
        .. solved.IsSmall || solved.File.Path.Count > 1 ? Grades(moment) : [],
        .. solved.LinksOf<Pump>().Where(link => solved.IsSmall && new PumpDuty(moment, link).IsRunning)
        .Take(MostOfAKind).Select(link => Duty(moment, link)),
        .. solved.Moments.Count > 2 ? OverTime() : [],
    ];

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
        List<string> ids = lines.Nodes.ConvertAll(each => _network.Nodes[each.Node].Id);
        ids = ids.Count <= MostNamed ? ids : [.. ids[..4], "…", .. ids[^4..]];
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
        return [plot with
        {
            Caption = new Message("system.plot-grades", string.Join(" → ", ids)),
            Y = plot.Y with { Unit = SolvedSystem.Metres }
        }];
    }

    private Plot Duty(Readings moment, int link)
    {
        PumpDuty duty = new(moment, link);
        (PumpCurve curve, double speed) = (duty.Pump.Curve, duty.Speed);
        Interval flows =
            new(curve is ConstantPowerCurve ? duty.Flow / 2 : 0, Math.Max(1.5 * duty.Flow, speed * (curve.Points?.X[^1] ?? 0)));
        PlotPoint[] own = [.. Chart.Curve(flows, flow => curve.At(flow, speed).Head).Where(point => point.Y >= 0)];
        PlotPoint[] listed = curve.Points is { } points
            ? [.. points.X.Zip(points.Y, (flow, head) => new PlotPoint(flow * speed, head * speed * speed))]
            : [];
        double highest = 1.3 * Math.Max(duty.Head, own.Select(point => point.Y).DefaultIfEmpty().Max());
        PlotPoint[] needed = moment.Time == 0 ? [.. SystemCurve(link, flows.High).Where(point => point.Y <= highest)] : [];
        Series[] series =
        [
            new(SeriesRole.Theory, new Message("system.pump-curve"), own) { Variant = 0 },
            .. Only.If(listed.Length > 1, Chart.Measured(new Message("system.pump-points"), 0, listed)),
            .. Only.If(needed.Length > 1, new Series(SeriesRole.Theory, new Message("system.system-curve"), needed) { Variant = 1 }),
            new(SeriesRole.Found, new Message("system.operating-point"), [new(duty.Flow, duty.Head)]),
        ];
        Plot plot = Chart.FromZero("system.plot-duty", Q, H, series);
        return plot with { Caption = new Message("system.plot-duty", duty.Pump.Id), X = plot.X with { Unit = solved.FlowUnit } };
    }

    /// <summary>
    /// The head that the rest of the system needs at each flow, found by drawing that flow at the inlet and feeding it at the outlet.
    /// </summary>
    private IEnumerable<PlotPoint> SystemCurve(int link, double mostFlow)
    {
        var pump = (Pump)_network.Links[link];
        Network without = _network with
        {
            Links = [.. _network.Links.Select((each, i) => i == link ? pump with { State = LinkState.Closed, Pattern = null } : each)],
            Controls = [.. _network.Controls.Where(control => control.Command.Link != link)],
        };
        for (int i = 0; i <= SystemCurvePoints && _network.PressureDriven is null; i++)
        {
            double flow = mostFlow * i / SystemCurvePoints;
            Node Fed(Node node, int at) => node is Junction junction && (at == pump.From || at == pump.To)
                ? junction with { Demands = [.. junction.Demands, new Demand(at == pump.From ? flow : -flow, null)] }
                : node;
            if (HeadsOf(without with { Nodes = [.. _network.Nodes.Select(Fed)] }) is { } heads
                && double.IsFinite(heads[pump.To] - heads[pump.From]))
            {
                yield return new PlotPoint(flow, heads[pump.To] - heads[pump.From]);
            }
        }
    }

    private static double[]? HeadsOf(Network network)
    {
        try
        {
            return Simulation.Run(network, [0]).Snapshots[0].Heads;
        }
        catch (NoSolutionException)
        {
            return null;
        }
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
            Line(Quoted(_network.Nodes[tank].Id), variant, moment => moment.PressureHead(tank) - ((Tank)_network.Nodes[tank]).GasHead);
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
