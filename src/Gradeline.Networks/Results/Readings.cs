using Gradeline.Networks.Solving;

namespace Gradeline.Networks.Results;

/// <summary>What gauges would show in a solved network at one time. At a node that is cut off, they show not a number.</summary>
internal sealed class Readings(Network network, Snapshot snapshot)
{
    public Network Network => network;

    public long Time => snapshot.Time;

    /// <summary>The nodes that have no open path to a source.</summary>
    public IEnumerable<int> CutOff => Enumerable.Range(0, network.Nodes.Count).Where(node => double.IsNaN(Head(node)));

    /// <summary>By node: that of the fastest pipe that meets it, where the network counts them.</summary>
    private double[] VelocityHeads => field ??= FastestPipes();

    /// <summary>The total head.</summary>
    public double Head(int node) => snapshot.Heads[node];

    /// <summary>At a tank, that on its floor; at a reservoir, that above its surface.</summary>
    public double PressureHead(int node) => network.Nodes[node] switch
    {
        Reservoir reservoir => reservoir.GasHead,
        Junction junction when network.CountsVelocityHeads => Head(node) - junction.Elevation - VelocityHeads[node],
        var other => Head(node) - other.Elevation,
    };

    /// <summary>Of the liquid above a tank's floor, or that it would rise to above any other node.</summary>
    public double Level(int node) => Head(node) - network.Nodes[node].Elevation - ((network.Nodes[node] as Tank)?.GasHead ?? 0);

    /// <summary>Above the atmosphere's.</summary>
    public double Pressure(int node) => PressureHead(node) * network.Liquid.Weight;

    /// <summary>What leaves the system there, or goes into a tank or a reservoir.</summary>
    public double Outflow(int node) => snapshot.Outflows[node];

    /// <summary>The demand that the patterns give it now, whether it is met or not.</summary>
    public double Asked(int node) =>
        (network.Nodes[node] as Junction)?.Demands.Sum(demand => demand.Flow * (demand.Pattern?.At(network.Schedule.PeriodAt(Time)) ?? 1))
            ?? 0;

    public double Flow(int link) => snapshot.Flows[link];

    /// <summary>Whichever way it flows. A pump has no bore, and so none.</summary>
    public double Velocity(int link) => network.Links[link] is Conduit conduit ? Math.Abs(Flow(link)) / conduit.Area : 0;

    public double VelocityHead(int link) => Velocity(link) * Velocity(link) / (2 * network.Liquid.Gravity);

    /// <summary>The head at its first node less that at its second.</summary>
    public double HeadLoss(int link) => Head(network.Links[link].From) - Head(network.Links[link].To);

    public LinkState State(int link) => StateAndSetting(link).State;

    /// <inheritdoc cref="Switch.Setting"/>
    public double Setting(int link) => StateAndSetting(link).Setting;

    private (LinkState State, double Setting) StateAndSetting(int link) =>
        snapshot.Switched.GetValueOrDefault(link, (network.Links[link].State, Switch.FirstSetting(network.Links[link])));

    private double[] FastestPipes()
    {
        double[] heads = new double[network.Nodes.Count];
        for (int i = 0; i < network.Links.Count; i++)
        {
            if (network.Links[i] is (Pipe or Valve) and var link)
            {
                (heads[link.From], heads[link.To]) =
                    (Math.Max(heads[link.From], VelocityHead(i)), Math.Max(heads[link.To], VelocityHead(i)));
            }
        }

        return heads;
    }
}
