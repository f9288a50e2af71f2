using Gradeline.Networks.Solving;
using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Surge;

/// <summary>A system followed through its events. Its memory is that of its grid and of the series that it watches.</summary>
internal sealed class Transient
{
    /// <summary>In m/s, for a pipe that gives none.</summary>
    private const double UsualWaveSpeed = 1000;

    /// <summary>A longer series keeps every second step, or every third. The extremes are those of every step.</summary>
    private const int MostTimes = 200_000;

    /// <summary>With no more nodes than this, all are watched unless some are chosen.</summary>
    private const int FewNodes = 8;

    /// <exception cref="InputException">The events do not fit the steady state, or the run could not finish.</exception>
    /// <exception cref="NoSolutionException">The steady state cannot be found.</exception>
    public Transient(Network network, Scenario scenario)
    {
        Link Timed(Link link) => link is Pipe { WaveSpeed: null } pipe ? pipe with { WaveSpeed = UsualWaveSpeed } : link;
        Outset = new Outset(network with { Links = [.. network.Links.Select(Timed)] }, scenario);
        ScenarioChecks.Refuse(Outset);
        Route = Surge.Route.Of(Outset);
        int[] pipes = [.. Enumerable.Range(0, network.Links.Count).Where(link => network.Links[link] is Pipe && Outset.TakesPart(link))];
        Pace = Pace.Of(scenario, Array.ConvertAll(pipes, Crossing), scenario.Until ?? UsualEnd());
        Layout = new Layout(Outset, pipes, Pace);
        foreach (int link in pipes)
        {
            Layout.Warnings.Name("surge.speed-assumed", network.Links[link].Id, network.Links[link] is Pipe { WaveSpeed: null });
        }

        Profile = new Profile(Network, Layout, Route);
    }

    public Outset Outset { get; }

    public Network Network => Outset.Network;

    public Scenario Scenario => Outset.Scenario;

    public IReadOnlyList<Hop> Route { get; }

    public Pace Pace { get; }

    public Layout Layout { get; }

    public Profile Profile { get; }

    public double[] Times { get; private set; } = [];

    /// <summary>By node, for those that are watched.</summary>
    public OrderedDictionary<int, double[]> Heads { get; } = [];

    /// <summary>By link, for those that are operated.</summary>
    public OrderedDictionary<int, double[]> Flows { get; } = [];

    public IReadOnlyList<PipeOutcome> Pipes { get; private set; } = [];

    public int Points => Layout.Grid.Lines.Sum(line => line.Reaches + 1);

    /// <summary>Whether any pipe has a rating, or the scenario a lowest pressure.</summary>
    public bool HasLimits => Scenario.LeastPressure is not null || Network.Links.Any(link => link is Pipe { Rating: not null });

    public bool KeepsLimits => Pipes.All(Keeps);

    /// <summary>False once a tank or a vessel has run empty, or the liquid would have boiled with cavitation off.</summary>
    public bool IsPhysical => !Layout.Devices.Any(device => device.HasDrained) && (Scenario.Cavitates || !HasBoiled);

    /// <summary>The time in which a wave runs along the route and back.</summary>
    public double RoundTrip => 2 * Route.Sum(hop => Crossing(hop.Link));

    private bool HasBoiled => Layout.Joints.Any(joint => joint.Cavity is not null) || Pipes.Any(pipe => pipe.Cavity is not null);

    private bool Swings => Network.Protections.Any(each => each is Accumulator);

    public bool Keeps(PipeOutcome pipe) => !pipe.IsOverloaded && !(pipe.Lowest.Head < Scenario.LeastPressure);

    /// <param name="progress">Is told the share that is done, and may throw to stop the run.</param>
    /// <exception cref="NoSolutionException">At some time a device or a joint cannot be balanced.</exception>
    public Transient Run(Action<double>? progress = null)
    {
        (double step, long steps) = Pace;
        long perTime = (steps + MostTimes - 1) / MostTimes;
        Times = new double[(steps / perTime) + 1];
        (Joint Joint, double[] Series)[] heads =
            [.. Watched().Select(node => (Layout.Nodes[node]!, Heads[node] = new double[Times.Length]))];
        (Branch Branch, double[] Series)[] flows =
        [
            .. Layout.Operable.Where(each => Outset.IsOperated(each.Key))
                .Select(each => (each.Value, Flows[each.Key] = new double[Times.Length])),
        ];

        // The film shows the event and a few swings after it.
        double start = Scenario.Events.Select(each => each.Start).DefaultIfEmpty().Min();
        double end = Swings ? Pace.Until : Math.Min(Pace.Until, Scenario.End + (6 * RoundTrip));
        long nextFrame = (long)(start / step), perFrame = Math.Max(1, (long)Math.Ceiling((end - start) / step / (Profile.MostFrames - 1)));
        long perReport = 1 + (10_000_000 / (Layout.Grid.Size + (50 * Layout.Joints.Count))), nextReport = perReport;
        Stepper stepper = new(Outset, Layout, step);
        for (long done = 0, nextTime = 0, kept = 0; done <= steps; done++)
        {
            if (done > 0)
            {
                stepper.Advance(done * step);
            }

            if (done == nextTime)
            {
                Keep(heads, flows, kept);
                (Times[kept++], nextTime) = (done * step, done + perTime);
            }

            if (done == nextFrame && Profile.Frames.Count < Profile.MostFrames)
            {
                Profile.Shoot(done * step);
                nextFrame += perFrame;
            }

            if (done == nextReport)
            {
                progress?.Invoke((double)done / steps);
                nextReport += perReport;
            }
        }

        Pipes = [.. Layout.Pipes.Keys.Select(link => new PipeOutcome(Network, Layout, link, step))];
        return this;
    }

    private static void Keep((Joint, double[])[] heads, (Branch, double[])[] flows, long at)
    {
        foreach ((Joint joint, double[] series) in heads)
        {
            series[at] = joint.Head;
        }

        foreach ((Branch branch, double[] series) in flows)
        {
            series[at] = branch.Flow;
        }
    }

    private double Crossing(int link) => Network.Links[link] is Pipe pipe ? pipe.Length / pipe.WaveSpeed!.Value : 0;

    private int[] NodesOf(SurgeEvent change) =>
        change.IsOfNode ? [change.Element] : [Network.Links[change.Element].From, Network.Links[change.Element].To];

    private IEnumerable<int> Watched()
    {
        IEnumerable<int> near = Scenario.Events.SelectMany(NodesOf).Concat(Network.Protections.Select(each => each.Node));
        IEnumerable<int> usual = near.Concat(Enumerable.Range(0, Network.Nodes.Count <= FewNodes ? Network.Nodes.Count : 0))
            .Where(node => Layout.Nodes[node] is { IsFixed: false });
        return (Scenario.Watched.Count > 0 ? Scenario.Watched : usual).Distinct().Where(node => Layout.Nodes[node] is not null);
    }

    /// <summary>The time in which a wave from the first event reaches the last node that it can, by Dijkstra's method.</summary>
    private double Farthest()
    {
        Graph graph = Outset.Graph;
        PriorityQueue<int, double> front = new(Scenario.Events.Take(1).SelectMany(NodesOf).Select(node => (node, 0.0)));
        (HashSet<int> reached, double latest) = ([], 0);
        while (front.TryDequeue(out int node, out double time))
        {
            if (reached.Add(node))
            {
                latest = time;
                front.EnqueueRange(graph.EdgesAt(node).ToArray().Select(link => (graph.Across(link, node), time + Crossing(link))));
            }
        }

        return latest;
    }

    /// <summary>
    /// After the last event: ten round trips of the route, three to the farthest node, or two swings of the route's liquid against its
    /// tanks and vessels.
    /// </summary>
    private double UsualEnd()
    {
        Liquid liquid = Network.Liquid;
        double inertia = Route.Sum(hop => Network.Links[hop.Link] is Pipe pipe ? pipe.Length / (liquid.Gravity * pipe.Area) : 0);
        double AbsoluteHead(int node) => Outset.Heads[node] - Network.Nodes[node].Elevation + (liquid.Atmosphere / liquid.Weight);
        double give = Network.Protections.Sum(protection => protection switch
        {
            SurgeTank tank => tank.Area,
            AirVessel vessel => vessel.Gas / (vessel.Exponent * AbsoluteHead(vessel.Node)),
            _ => 0,
        });
        double end = Scenario.End + Math.Max(Math.Max(10 * RoundTrip, 6 * Farthest()), 4 * Math.PI * Math.Sqrt(inertia * give));
        end = Math.Max(Scenario.AtLeast, end > Scenario.End ? end : Math.Max(1, 2 * end));
        return Rounded.Up(end, digits: 2, slack: 1e-9);
    }
}
