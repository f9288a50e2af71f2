using Gradeline.Networks.Laws;
using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Solving;

/// <summary>A link walked from one node to the next. Its sign is 1 if that is the link's own direction.</summary>
internal readonly record struct Hop(int Link, int From, int To, int Sign);

/// <summary>
/// What is left of a network for Newton's method. Dead-end trees are cut off, since their flows follow from their demands. Pipes in
/// series become one edge with one unknown flow. The vertices that remain are numbered in their order of elimination.
/// </summary>
internal sealed class Skeleton
{
    private readonly Network _network;
    private readonly bool[] _isKept, _isSwitch, _isBanked;

    /// <param name="network">The whole of it.</param>
    /// <param name="kept">Nodes whose outflow depends on their pressure.</param>
    public Skeleton(Network network, IEnumerable<int> kept)
    {
        int nodes = network.Nodes.Count, links = network.Links.Count;
        (_network, _isKept, _isSwitch, _isBanked) = (network, new bool[nodes], new bool[links], new bool[links]);
        (int[] from, int[] to) = Classify(kept);
        Graph plain = new(nodes, from, to);
        bool[] isTaken = new bool[links];
        Twigs = CutTrees(plain, from, isTaken, out int[] degrees);

        List<Hop> hops = [];
        List<int> starts = [0];
        WalkChains(plain, from, isTaken, degrees, hops, starts);
        Chains = starts.Count - 1;
        for (int link = 0; link < links; link++)
        {
            if (_isSwitch[link] && _isBanked[link])
            {
                hops.Add(new Hop(link, network.Links[link].From, network.Links[link].To, 1));
                starts.Add(hops.Count);
            }
        }

        (Hops, HopStarts) = ([.. hops], [.. starts]);
        EdgeOfHop = new int[hops.Count];
        for (int edge = 0; edge + 1 < starts.Count; edge++)
        {
            EdgeOfHop.AsSpan(starts[edge], starts[edge + 1] - starts[edge]).Fill(edge);
        }

        Switches =
        [
            .. hops.Skip(starts[Chains]).Select(hop => hop.Link),
            .. Enumerable.Range(0, links).Where(link => _isSwitch[link] && !_isBanked[link])
        ];
        (From, To, VertexOf) = (new int[Chains + Switches.Length], new int[Chains + Switches.Length], new int[nodes]);
        Nodes = Number();
    }

    /// <summary>The links of the trees, from the leaves inwards. Each goes from its parent.</summary>
    public Hop[] Twigs { get; }

    /// <summary>The links whose laws are evaluated together, edge after edge.</summary>
    public Hop[] Hops { get; }

    public int[] HopStarts { get; }

    public int[] EdgeOfHop { get; }

    /// <summary>The first so many edges are made of <see cref="Hops"/>.</summary>
    public int BankedEdges => HopStarts.Length - 1;

    /// <summary>The first so many edges are chains, which are always open.</summary>
    public int Chains { get; }

    /// <summary>
    /// The link of each further edge: all that may close, or that has a law of its own. Those in <see cref="Hops"/> come first.
    /// </summary>
    public int[] Switches { get; }

    public int[] From { get; }

    public int[] To { get; }

    /// <summary>The node of each vertex.</summary>
    public int[] Nodes { get; }

    /// <summary>The vertex of each node, or −1.</summary>
    public int[] VertexOf { get; }

    /// <summary>The link that an edge is, or with which its chain starts.</summary>
    public int FirstLinkOf(int edge) => edge < Chains ? Hops[HopStarts[edge]].Link : Switches[edge - Chains];

    /// <summary>The ends of the links that are always open, with −1 for the others.</summary>
    private (int[] From, int[] To) Classify(IEnumerable<int> kept)
    {
        bool[] isCommanded = new bool[_isSwitch.Length];
        Premise[] premises = [.. _network.Rules.SelectMany(rule => rule.If)];
        foreach (Command command in _network.Controls.Select(each => each.Command)
            .Concat(_network.Rules.SelectMany(rule => rule.Then.Concat(rule.Else))))
        {
            isCommanded[command.Link] = true;
        }

        foreach (Premise premise in premises)
        {
            if (premise.IsOfNode)
            {
                _isKept[premise.Element] = true;
            }
            else if (premise.IsOfLink)
            {
                _isSwitch[premise.Element] = true;
            }
        }

        foreach (int node in kept.Concat(_network.Controls.Select(control => control.Node).OfType<int>()))
        {
            _isKept[node] = true;
        }

        bool[] mayShut = new bool[_isKept.Length];
        for (int node = 0; node < _isKept.Length; node++)
        {
            mayShut[node] = _network.Nodes[node] is Tank or Reservoir { IsOutlet: true };
            _isKept[node] |= _network.Nodes[node] is not Junction;
        }

        int[] from = new int[_isSwitch.Length], to = new int[_isSwitch.Length];
        for (int i = 0; i < from.Length; i++)
        {
            Link link = _network.Links[i];
            bool isShut = link.State == LinkState.Closed && !isCommanded[i]
                && link is not (Pump { Pattern: not null } or Valve { Pattern: not null });
            _isBanked[i] = PipeBank.Takes(link, _network) && !(isCommanded[i] && link is Valve);
            _isSwitch[i] |= !isShut
                && (!_isBanked[i] || isCommanded[i] || link is Pipe { HasCheckValve: true } || mayShut[link.From] || mayShut[link.To]);
            (from[i], to[i]) = (_isSwitch[i] || isShut ? -1 : link.From, link.To);
            _isKept[link.From] |= _isSwitch[i];
            _isKept[link.To] |= _isSwitch[i];
        }

        return (from, to);
    }

    private Hop[] CutTrees(Graph plain, int[] from, bool[] isTaken, out int[] degrees)
    {
        degrees = new int[plain.Vertices];
        for (int node = 0; node < degrees.Length; node++)
        {
            degrees[node] = plain.EdgesAt(node).Length;
            _isKept[node] |= degrees[node] == 0;
        }

        List<Hop> twigs = [];
        for (int start = 0; start < degrees.Length; start++)
        {
            for (int leaf = start; degrees[leaf] == 1 && !_isKept[leaf];)
            {
                Hop inwards = Leave(plain, from, isTaken, leaf)!.Value;
                twigs.Add(new Hop(inwards.Link, inwards.To, leaf, -inwards.Sign));
                (degrees[leaf], leaf) = (0, inwards.To);
                _isKept[leaf] |= --degrees[leaf] == 0;
            }
        }

        return [.. twigs];
    }

    /// <summary>A ring that touches nothing else has no end, so in the second round one of its nodes is made one.</summary>
    private void WalkChains(Graph plain, int[] from, bool[] isTaken, int[] degrees, List<Hop> hops, List<int> starts)
    {
        for (int node = 0; node < degrees.Length; node++)
        {
            _isKept[node] |= degrees[node] > 2;
        }

        for (int at = 0; at < 2 * degrees.Length; at++)
        {
            int node = at % degrees.Length;
            while ((_isKept[node] || at > node) && Leave(plain, from, isTaken, node) is { } first)
            {
                _isKept[node] = true;
                for (hops.Add(first); !_isKept[hops[^1].To];)
                {
                    hops.Add(Leave(plain, from, isTaken, hops[^1].To)!.Value);
                }

                starts.Add(hops.Count);
            }
        }
    }

    /// <summary>Takes a link from the node that has not been taken yet.</summary>
    private static Hop? Leave(Graph plain, int[] from, bool[] isTaken, int node)
    {
        foreach (int link in plain.EdgesAt(node))
        {
            if (!isTaken[link])
            {
                isTaken[link] = true;
                return new Hop(link, node, plain.Across(link, node), from[link] == node ? 1 : -1);
            }
        }

        return null;
    }

    private int[] Number()
    {
        int count = 0;
        for (int node = 0; node < VertexOf.Length; node++)
        {
            VertexOf[node] = _isKept[node] ? count++ : -1;
        }

        for (int edge = 0; edge < From.Length; edge++)
        {
            Link? link = edge < Chains ? null : _network.Links[Switches[edge - Chains]];
            (From[edge], To[edge]) =
                (VertexOf[link?.From ?? Hops[HopStarts[edge]].From], VertexOf[link?.To ?? Hops[HopStarts[edge + 1] - 1].To]);
        }

        int[] ranks = MinimumDegree.Ranks(new Graph(count, From, To)), nodes = new int[count];
        for (int edge = 0; edge < From.Length; edge++)
        {
            (From[edge], To[edge]) = (ranks[From[edge]], ranks[To[edge]]);
        }

        for (int node = 0; node < VertexOf.Length; node++)
        {
            if (_isKept[node])
            {
                nodes[VertexOf[node] = ranks[VertexOf[node]]] = node;
            }
        }

        return nodes;
    }
}
