using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Results;

/// <summary>A place along a path.</summary>
/// <param name="Distance">From the path's start.</param>
/// <param name="Energy">The total head.</param>
/// <param name="Hydraulic">The same, less the velocity head.</param>
internal readonly record struct Station(double Distance, double Energy, double Hydraulic);

/// <summary>The energy and the hydraulic grade line along a path through a solved network.</summary>
internal sealed class GradeLines
{
    /// <param name="readings">The solution.</param>
    /// <param name="path">Neighbouring nodes. With none, the path is the one that the largest flow takes.</param>
    public GradeLines(Readings readings, IReadOnlyList<int> path)
    {
        IReadOnlyList<Link> links = readings.Network.Links;
        Graph graph = new(readings.Network.Nodes.Count, [.. links.Select(link => link.From)], [.. links.Select(link => link.To)]);
        path = path.Count > 1 ? path : MainStream(readings, graph);
        double distance = 0;
        foreach ((int before, int node) in path.Prepend(-1).Zip(path))
        {
            if (before >= 0)
            {
                int link = graph.EdgesAt(before).ToArray().Where(each => links[each].Joins(before, node))
                    .MaxBy(each => Math.Abs(readings.Flow(each)));
                distance = Walk(readings, link, before, node, distance);
            }

            Nodes.Add((node, distance));
            if (readings.Network.Nodes[node] is Tank or Reservoir { IsOutlet: false })
            {
                Stations.Add(new Station(distance, readings.Head(node), readings.Head(node)));
            }
        }

        Stations.RemoveAll(station => double.IsNaN(station.Energy));
    }

    public List<(int Node, double Distance)> Nodes { get; } = [];

    public List<Station> Stations { get; } = [];

    /// <summary>From the node that gives most, always along the largest flow.</summary>
    private static List<int> MainStream(Readings readings, Graph graph)
    {
        List<int> path = [Enumerable.Range(0, graph.Vertices).MinBy(readings.Outflow)];
        HashSet<int> seen = [path[0]];
        while (true)
        {
            int here = path[^1];
            double Leaving(int link) => readings.Network.Links[link].From == here ? readings.Flow(link) : -readings.Flow(link);
            int[] onward = [.. graph.EdgesAt(here).ToArray().Where(link => Leaving(link) > 0 && !seen.Contains(graph.Across(link, here)))];
            if (onward.Length == 0)
            {
                return path;
            }

            path.Add(graph.Across(onward.MaxBy(Leaving), here));
            seen.Add(path[^1]);
        }
    }

    /// <summary>An entrance or a contraction is drawn at the inlet, and other fittings at the outlet. A jet keeps its energy.</summary>
    private double Walk(Readings readings, int link, int from, int to, double distance)
    {
        PipeLosses? pipe = readings.Network.Links[link] is Pipe ? new(readings, link) : null;
        (double start, double end, double velocityHead) = (readings.Head(from), readings.Head(to), readings.VelocityHead(link));
        void Add(double at, double energy, double kinetic) => Stations.Add(new Station(at, energy, energy - kinetic));
        if (pipe is null)
        {
            Add(distance, start, Stations is [.., var last] ? last.Energy - last.Hydraulic : 0);
            return distance;
        }

        bool isDownstream = start >= end;
        double first = pipe.Locals.Where(each => each.IsAtInlet == isDownstream).Sum(each => each.Loss) * (isDownstream ? 1 : -1);
        double reached = distance + pipe.Pipe.Length, jet = pipe.Locals.Where(each => each.Name == "jet").Sum(each => each.Loss);
        Add(distance, start, Stations is [.., var before] && before.Energy == start ? before.Energy - before.Hydraulic : velocityHead);
        Add(distance, start - first, velocityHead);
        Add(reached, start - first - (isDownstream ? pipe.Friction : -pipe.Friction), velocityHead);
        bool comesToRest = readings.Network.Nodes[to] is Tank or Reservoir { IsOutlet: false };
        Add(reached, end + (isDownstream ? jet : 0), comesToRest ? 0 : velocityHead);
        return reached;
    }
}
