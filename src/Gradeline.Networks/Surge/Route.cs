using Gradeline.Networks.Results;
using Gradeline.Networks.Solving;
using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Surge;

/// <summary>The way along which the envelope is drawn.</summary>
internal static class Route
{
    /// <summary>The scenario's path; or through its first event, up the largest flow to a source and down the largest to an end.</summary>
    public static List<Hop> Of(Outset outset)
    {
        (IReadOnlyList<Link> links, Readings flows) = (outset.Network.Links, outset.Opened);
        Graph graph = outset.Graph;
        Hop Leaving(int node, int link) => new(link, node, graph.Across(link, node), links[link].From == node ? 1 : -1);
        IEnumerable<Hop> Ways(int node) => graph.EdgesAt(node).ToArray().Select(link => Leaving(node, link));
        if (outset.Scenario.Path is [_, _, ..] path)
        {
            return [.. path.Zip(path.Skip(1)).SelectMany(pair => Ways(pair.First).Where(hop => hop.To == pair.Second).Take(1))];
        }

        SurgeEvent? first = outset.Scenario.Events is [var only, ..] ? only : null;
        Hop? through = first is { IsOfNode: false, Element: var link }
            ? Leaving(flows.Flow(link) < 0 ? links[link].To : links[link].From, link)
            : null;
        int start = through?.From ?? first?.Element ?? Enumerable.Range(0, graph.Vertices).MinBy(flows.Outflow);
        HashSet<int> seen = [start, through?.To ?? start];
        List<Hop> Follow(int node, int way)
        {
            List<Hop> hops = [];
            double Carried(Hop hop) => way * hop.Sign * flows.Flow(hop.Link);
            while ((hops.Count == 0 && through is null) || outset.Network.Nodes[node] is Junction)
            {
                if (Ways(node).Where(hop => Carried(hop) >= 0 && !seen.Contains(hop.To)).ToList() is not [_, ..] onward)
                {
                    break;
                }

                hops.Add(onward.MaxBy(Carried));
                seen.Add(node = hops[^1].To);
            }

            return hops;
        }

        IEnumerable<Hop> upstream = Follow(start, -1).Select(hop => Leaving(hop.To, hop.Link)).Reverse();
        return [.. upstream, .. through is { } middle ? [middle] : Array.Empty<Hop>(), .. Follow(through?.To ?? start, 1)];
    }
}
