using Gradeline.Networks.Results;
using Gradeline.Networks.Solving;
using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Surge;

/// <summary>
/// The steady state from which a transient starts, and the one that it would have with its valves opened and its pumps run.
/// </summary>
internal sealed class Outset
{
    private readonly ILookup<int, SurgeEvent> _ofLinks;

    /// <exception cref="NoSolutionException">The steady state cannot be found.</exception>
    public Outset(Network network, Scenario scenario)
    {
        (Network, Scenario) = (network, scenario);
        _ofLinks = scenario.Events.Where(each => !each.IsOfNode).OrderBy(each => each.Start).ToLookup(each => each.Element);
        NetworkRun run = Solve(network);
        (Steady, Warnings) = (new Readings(network, run.Snapshots[0]), run.Warnings);
        HashSet<int> opening = [.. _ofLinks.Select(events => events.Key).Where(IsShut)];
        Opened = opening.Count > 0 && Solve(With(opening)) is var opened ? new Readings(opened.Network, opened.Snapshots[0]) : Steady;
        (Opening, Heads) = (opening, new double[network.Nodes.Count]);
        for (int node = 0; node < Heads.Length; node++)
        {
            Heads[node] = Steady.Head(node);
        }

        if (Array.Exists(Heads, double.IsNaN))
        {
            FillDryParts();
        }
    }

    public Network Network { get; }

    public Scenario Scenario { get; }

    public Readings Steady { get; }

    public Readings Opened { get; }

    public IReadOnlyList<Message> Warnings { get; }

    /// <summary>The links that are shut at first, and that an event opens.</summary>
    public IReadOnlySet<int> Opening { get; }

    /// <summary>By node. Not a number for one that takes no part.</summary>
    public double[] Heads { get; }

    /// <summary>Of the links that take part.</summary>
    public Graph Graph => field ??= new(
        Heads.Length, [.. Network.Links.Select((link, i) => TakesPart(i) ? link.From : -1)], [.. Network.Links.Select(link => link.To)]);

    /// <summary>In the order of their starts.</summary>
    public IEnumerable<SurgeEvent> EventsOf(int link) => _ofLinks[link];

    public bool IsOperated(int link) => _ofLinks.Contains(link);

    /// <summary>The state in which a link shows what it is like when open.</summary>
    public Readings Showing(int link) => Opening.Contains(link) || double.IsNaN(Steady.HeadLoss(link)) ? Opened : Steady;

    /// <summary>A link that is closed stays so and is left out, unless it closed by itself and may open again.</summary>
    public bool TakesPart(int link)
    {
        Link each = Network.Links[link];
        LinkState state = Showing(link).State(link);
        if (!double.IsFinite(Heads[each.From] + Heads[each.To]))
        {
            return false;
        }

        if (each is Pump pump)
        {
            bool mayPump = state == LinkState.Open || (state == LinkState.NoLift && pump.Curve is not ConstantPowerCurve);
            return mayPump && Showing(link).Setting(link) > 0;
        }

        bool isOneWay = each is Pipe { HasCheckValve: true } or Orifice { Fall: > 0 } || Network.RunsToAir(each);
        return state > LinkState.Closed || (state == LinkState.Closed && each.State != LinkState.Closed && isOneWay);
    }

    /// <summary>As exactly as it will go, since every residual would start a wave.</summary>
    private static NetworkRun Solve(Network network)
    {
        try
        {
            return Simulation.Run(network with { Accuracy = network.Accuracy with { Head = 1e-9, FlowShare = 1e-9 } }, [0]);
        }
        catch (NoSolutionException)
        {
            return Simulation.Run(network, [0]);
        }
    }

    /// <summary>A pipe whose check valve has closed is open for all that.</summary>
    private bool IsShut(int link) => Network.Links[link] switch
    {
        Pipe { HasCheckValve: true, State: not LinkState.Closed } => false,
        Pump when Steady.Setting(link) == 0 => true,
        _ => Steady.State(link) == LinkState.Closed,
    };

    private Network With(HashSet<int> opened) => Network with
    {
        Controls = [.. Network.Controls.Where(control => !opened.Contains(control.Command.Link))],
        Links = [.. Network.Links.Select((link, i) => !opened.Contains(i) ? link : link switch
        {
            Pump pump => pump with { State = LinkState.Open, Speed = pump.Speed > 0 ? pump.Speed : 1, Pattern = null },
            Valve { Kind: ValveKind.Throttle or ValveKind.Positional } => link with { State = LinkState.Active },
            _ => link with { State = LinkState.Open },
        })],
    };

    /// <summary>
    /// A part that an opening will feed is taken as full and at rest, with no pressure at its highest node. One that is trapped between
    /// check valves has the head that would just open the first.
    /// </summary>
    private void FillDryParts()
    {
        bool IsDry(int node) => double.IsNaN(Steady.Head(node));
        DisjointSets parts = new(Heads.Length);
        foreach ((int i, Link link) in Network.Links.Index())
        {
            if (IsDry(link.From) && IsDry(link.To) && !Opening.Contains(i) && Opened.State(i) > LinkState.Closed)
            {
                parts.Join(link.From, link.To);
            }
        }

        double Pressing(Link link, int i) => Steady.Head(link.From) + link switch
        {
            Pipe { HasCheckValve: true, State: not LinkState.Closed } => 0,
            Pump pump when Steady.State(i) == LinkState.NoLift => Steady.Setting(i) * Steady.Setting(i) * pump.Curve.Shutoff,
            _ => double.NaN,
        };
        ILookup<int, double> pressing = Network.Links.Select((link, i) => (Part: parts.RootOf(link.To), Head: Pressing(link, i)))
            .Where(each => double.IsFinite(each.Head)).ToLookup(each => each.Part, each => each.Head);
        foreach (IGrouping<int, int> part in Enumerable.Range(0, Heads.Length).Where(IsDry).GroupBy(parts.RootOf))
        {
            double head = double.IsFinite(Opened.Head(part.Key))
                ? part.Max(node => Network.Nodes[node].Elevation)
                : pressing[part.Key].DefaultIfEmpty(double.NaN).Max();
            foreach (int node in part)
            {
                Heads[node] = head;
            }
        }
    }
}
