namespace Gradeline.Networks.Solving;

/// <summary>
/// The unknowns of a skeleton, and the conditions that they are found for. Each part of the solver reads and writes its share.
/// </summary>
internal sealed class HydraulicState
{
    public HydraulicState(Network network, Skeleton skeleton)
    {
        (Network, Skeleton) = (network, skeleton);
        int vertices = skeleton.Nodes.Length;
        (Heads, Demands, Flows) = (new double[vertices], new double[vertices], new double[skeleton.From.Length]);
        (IsCutOff, IsFull, IsEmpty) = (new bool[vertices], new bool[vertices], new bool[vertices]);
        Switches = [.. skeleton.Switches.Select(
            (link, i) => new Switch(network.Links[link], link, skeleton.Chains + i) { OneWay = OneWay(network.Links[link]) })];
        SwitchOf = Switches.ToDictionary(each => each.Index);
        List<int> sources = [];
        for (int vertex = 0; vertex < vertices; vertex++)
        {
            if (NodeAt(vertex) is not Junction)
            {
                sources.Add(vertex);
            }
        }

        Sources = [.. sources];
    }

    public Network Network { get; }

    public Skeleton Skeleton { get; }

    /// <summary>By vertex. One that is cut off has a stand-in, which tells its valves and pumps whether to open.</summary>
    public double[] Heads { get; }

    /// <summary>By vertex, with those of its trees and half those of its chains.</summary>
    public double[] Demands { get; }

    /// <summary>By edge. A chain's is the mean of what enters it and what leaves it.</summary>
    public double[] Flows { get; }

    public bool[] IsCutOff { get; }

    /// <summary>By vertex: a tank that can take no more.</summary>
    public bool[] IsFull { get; }

    public bool[] IsEmpty { get; }

    /// <summary>The vertices whose heads are given.</summary>
    public int[] Sources { get; }

    public Switch[] Switches { get; }

    /// <summary>By the link's position in the network.</summary>
    public Dictionary<int, Switch> SwitchOf { get; }

    public Node NodeAt(int vertex) => Network.Nodes[Skeleton.Nodes[vertex]];

    public double HeadOf(int node) => Heads[Skeleton.VertexOf[node]];

    /// <summary>How far its head stands above its elevation.</summary>
    public double PressureHeadOf(int node) => HeadOf(node) - Network.Nodes[node].Elevation;

    private int OneWay(Link link) =>
        link is Pipe { HasCheckValve: true } or Orifice { Fall: > 0 } ? 1
        : link is not (Pipe or Orifice) ? 0
        : Network.Nodes[link.To] is Reservoir { IsOutlet: true } ? 1
        : Network.Nodes[link.From] is Reservoir { IsOutlet: true } ? -1
        : 0;
}
