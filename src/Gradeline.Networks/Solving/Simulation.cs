namespace Gradeline.Networks.Solving;

/// <summary>A network, solved.</summary>
/// <param name="Network">What was solved.</param>
/// <param name="Snapshots">One for each time that was asked for.</param>
/// <param name="Warnings">What went amiss on the way.</param>
/// <param name="Steps">At how many times it was solved.</param>
/// <param name="Iterations">Of Newton's method, in all.</param>
internal sealed record NetworkRun(
    Network Network, IReadOnlyList<Snapshot> Snapshots, IReadOnlyList<Message> Warnings, int Steps, int Iterations);

/// <summary>Solves a network at one time after another. A run shares nothing that changes with any other.</summary>
internal static class Simulation
{
    /// <summary>Each takes about twelve bytes.</summary>
    public const int MostResults = 100_000_000;

    public const int MostSteps = 5_000_000;

    /// <param name="network">What to solve.</param>
    /// <param name="times">The times to report, rising; by default those of its schedule. The run ends at the last.</param>
    /// <param name="progress">Is told the share that is done, and may throw to stop the run.</param>
    /// <exception cref="InputException">The results would not fit in memory.</exception>
    /// <exception cref="NoSolutionException">At some time the equations cannot be balanced.</exception>
    public static NetworkRun Run(Network network, IEnumerable<long>? times = null, Action<double>? progress = null)
    {
        int mostTimes = Math.Max(1, MostResults / (network.Nodes.Count + network.Links.Count + 100));
        long[] wanted = [.. (times ?? network.Schedule.ReportTimes).Take(mostTimes + 1)];
        if (wanted is [.., var end] && end / network.Schedule.Step > MostSteps)
        {
            throw new InputException(new Message("network.step-too-short", MostSteps));
        }

        if (wanted.Length > mostTimes)
        {
            throw new InputException(new Message("network.too-many-results", mostTimes));
        }

        List<Outflow> outflows = Outflow.Of(network);
        HydraulicState state = new(network, new Skeleton(network, outflows.Select(outflow => outflow.Node)));
        Demands demands = new(state);
        Balancer balancer = new(state, demands, outflows);
        Operation operation = new(state, demands, balancer);
        Camera camera = new(state, demands, balancer);
        Incidents incidents = new(state, demands, balancer, camera, operation.Tanks.Values);
        List<Snapshot> snapshots = [];
        for (int steps = 1; steps <= MostSteps; steps++)
        {
            operation.Prepare();
            if (!balancer.Balance())
            {
                throw new NoSolutionException(Failure(state, balancer, operation.Time));
            }

            incidents.Watch(operation.Time);
            if (operation.Time == wanted[snapshots.Count])
            {
                snapshots.Add(camera.Take(operation.Time));
            }

            if (snapshots.Count == wanted.Length)
            {
                return new NetworkRun(network, snapshots, [.. incidents.Warnings], steps, balancer.Iterations);
            }

            progress?.Invoke((double)operation.Time / wanted[^1]);
            operation.Advance(wanted[snapshots.Count]);
        }

        throw new NoSolutionException(new Message("network.too-many-steps", MostSteps, Clock.Text(operation.Time)));
    }

    private static Message Failure(HydraulicState state, Balancer balancer, long time)
    {
        Newton newton = balancer.Newton;
        ((int edge, double residual), (int vertex, double surplus)) = (newton.WorstEdge, newton.WorstSurplus());
        Message worst = balancer.Restless is { } restless ? new Message("network.restless", restless.Link.Id)
            : residual <= state.Network.Accuracy.Head
                ? new Message("network.worst-node", state.NodeAt(vertex).Id, new Amount(surplus, Kind.Flow))
            : new Message("network.worst-link", state.Network.Links[state.Skeleton.FirstLinkOf(edge)].Id);
        return new Message("network.no-convergence", Clock.Text(time)) { Sequel = worst };
    }
}
