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

/// <summary>The operating point of one pump, or of several side by side or one after another, with their joint curve.</summary>
internal sealed class PumpPlot
{
    private const int SystemCurvePoints = 24;

    private readonly Readings _moment;
    private readonly PumpDuty[] _pumps;
    private readonly bool _isInSeries;
    private readonly int _inlet, _outlet;

    private PumpPlot(Readings moment, PumpDuty[] pumps)
    {
        (_moment, _pumps, _inlet, _outlet) = (moment, pumps, pumps[0].Pump.From, pumps[^1].Pump.To);
        _isInSeries = pumps[0].Pump.To != _outlet;
    }

    private double Flow => _isInSeries ? _pumps[0].Flow : _pumps.Sum(pump => pump.Flow);

    private double Head => _moment.Head(_outlet) - _moment.Head(_inlet);

    public static IEnumerable<Plot> Of(SolvedSystem solved, Readings moment)
    {
        List<PumpDuty> running = [.. solved.LinksOf<Pump>().Select(link => new PumpDuty(moment, link)).Where(duty => duty.IsRunning)];
        PumpDuty? After(PumpDuty duty) =>
            moment.Outflow(duty.Pump.To) == 0
                && solved.Network.Links.Count(link => link.From == duty.Pump.To || link.To == duty.Pump.To) == 2
                ? running.Find(next => next.Pump.From == duty.Pump.To)
                : null;
        foreach (var side in running.Except(running.Select(After).OfType<PumpDuty>()).GroupBy(duty => (duty.Pump.From, duty.Pump.To)))
        {
            List<PumpDuty> group = [.. side];
            while (After(group[^1]) is { } next)
            {
                group.Add(next);
            }

            yield return new PumpPlot(moment, [.. group]).Draw(solved.FlowUnit, isAlone: group.Count == running.Count);
        }
    }

    private static Interval FlowsOf(PumpDuty duty)
    {
        double least = duty.Pump.Curve is ConstantPowerCurve ? duty.Flow / 2 : 0;
        double lastListed = duty.Speed * (duty.Pump.Curve.Points?.X[^1] ?? 0);
        return new(least, Math.Max(1.5 * duty.Flow, lastListed));
    }

    private static double HeadOf(PumpDuty duty, double flow) =>
        duty.Pump.Curve.At(flow, duty.Speed).Head;

    /// <summary>The flow at which it gives a head, or the nearest that its range allows.</summary>
    private static double FlowOf(PumpDuty duty, double head) =>
        Search.Minimum(flow => Math.Abs(HeadOf(duty, flow) - head), 0, 4 * FlowsOf(duty).High);

    private static PlotPoint[] Points(Interval flows, Func<double, double> head) =>
        [.. Chart.Curve(flows, head).Where(point => point.Y >= 0)];

    private Plot Draw(Unit flowUnit, bool isAlone)
    {
        List<Series> series = [];
        foreach ((int i, PumpDuty duty) in _pumps.Index())
        {
            Message name = _pumps.Length == 1 ? new("system.pump-curve") : new("report.quote", duty.Pump.Id);
            series.Add(new(SeriesRole.Theory, name, Points(FlowsOf(duty), flow => HeadOf(duty, flow))) { Variant = i == 0 ? 0 : i + 2 });
        }

        if (_pumps is [{ Pump.Curve.Points: { Count: > 1 } points, Speed: var speed }])
        {
            PlotPoint[] listed = [.. points.X.Zip(points.Y, (flow, head) => new PlotPoint(flow * speed, head * speed * speed))];
            series.Add(Chart.Measured(new Message("system.pump-points"), 0, listed));
        }

        series.AddRange(
            Only.If(_pumps.Length > 1, new Series(SeriesRole.Theory, new Message("system.joint-curve"), Joint()) { Variant = 2 }));
        PlotPoint[] drawn = [.. series.SelectMany(each => each.Points), new(Flow, Head)];
        double highest = 1.3 * drawn.Max(point => point.Y);
        PlotPoint[] needed = _moment.Time == 0 ? [.. SystemCurve(drawn.Max(point => point.X)).Where(point => point.Y <= highest)] : [];
        Message system = new(isAlone ? "system.system-curve" : "system.rest-curve");
        series.AddRange(Only.If(needed.Length > 1, new Series(SeriesRole.Theory, system, needed) { Variant = 1 }));
        series.Add(new(SeriesRole.Found, new Message("system.operating-point"), [new(Flow, Head)]));
        Plot plot = Chart.FromZero("system.plot-duty", Q, SystemSymbols.H_given, series);
        Message caption = new("system.plot-duty", new Labels(_pumps.Select(duty => duty.Pump.Id)));
        return plot with { Caption = caption, X = plot.X with { Unit = flowUnit } };
    }

    /// <summary>Heads add up one after another, and flows side by side.</summary>
    private PlotPoint[] Joint()
    {
        if (_isInSeries)
        {
            return Points(FlowsOf(_pumps[0]), flow => _pumps.Sum(duty => HeadOf(duty, flow)));
        }

        Interval heads = new(0.6 * Head, _pumps.Max(duty => HeadOf(duty, FlowsOf(duty).Low)));
        return [.. Chart.Curve(heads, head => _pumps.Sum(duty => FlowOf(duty, head))).Select(point => new PlotPoint(point.Y, point.X))];
    }

    /// <summary>
    /// The head that the rest of the system needs at each flow, found by drawing that flow at the inlet and feeding it at the outlet.
    /// </summary>
    private IEnumerable<PlotPoint> SystemCurve(double mostFlow)
    {
        Network network = _moment.Network;
        bool IsOurs(string link) => Array.Exists(_pumps, duty => duty.Pump.Id == link);
        Network without = network with
        {
            Links =
                [.. network.Links.Select(link => IsOurs(link.Id) ? (Pump)link with { State = LinkState.Closed, Pattern = null } : link)],
            Controls = [.. network.Controls.Where(control => !IsOurs(network.Links[control.Command.Link].Id))],
        };
        for (int i = 0; i <= SystemCurvePoints && network.PressureDriven is null; i++)
        {
            double flow = mostFlow * i / SystemCurvePoints;
            Node Fed(Node node, int at) => node is Junction junction && (at == _inlet || at == _outlet)
                ? junction with { Demands = [.. junction.Demands, new Demand(at == _inlet ? flow : -flow, null)] }
                : node;
            if (Lift(without with { Nodes = [.. network.Nodes.Select(Fed)] }) is var head && double.IsFinite(head))
            {
                yield return new PlotPoint(flow, head);
            }
        }
    }

    private double Lift(Network network)
    {
        try
        {
            double[] heads = Simulation.Run(network, [0]).Snapshots[0].Heads;
            return heads[_outlet] - heads[_inlet];
        }
        catch (NoSolutionException)
        {
            return double.NaN;
        }
    }
}
