using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;
using Gradeline.Reports.Languages;

namespace Gradeline;

/// <summary>
/// A pipe system, in SI. It never changes: each <c>Add</c> and <c>With</c> returns a new one, so variants may be solved in parallel.
/// </summary>
public sealed partial class PipeSystem
{
    /// <summary>All but the nodes and the links.</summary>
    private readonly Network _frame;
    private readonly Elements<Node> _nodes;
    private readonly Elements<Link> _links;

    private PipeSystem(Network frame, Elements<Node> nodes, Elements<Link> links) => (_frame, _nodes, _links) = (frame, nodes, links);

    private PipeSystem(Network network)
        : this(
            network with { Nodes = [], Links = [] },
            new("node", network.Nodes, node => node.Id),
            new("link", network.Links, link => link.Id))
    {
    }

    /// <summary>The ids of its junctions, reservoirs, tanks and outlets.</summary>
    public IReadOnlyList<string> Nodes => _nodes.Ids;

    /// <summary>The ids of its pipes, orifices, pumps and valves.</summary>
    public IReadOnlyList<string> Links => _links.Ids;

    /// <summary>What the <c>?</c> of its file came to, before any rounding to a size. Null if there was none, and after a change.</summary>
    public double? Found { get; private init; }

    /// <summary>A system with nothing in it yet.</summary>
    /// <param name="liquid">By default water at 20 °C.</param>
    /// <param name="method">One of <see cref="FrictionFactor.Methods"/>.</param>
    /// <exception cref="CalculationException">There is no such method.</exception>
    public static PipeSystem Create(FluidState? liquid = null, string method = "colebrook")
    {
        liquid ??= FluidState.Of("water", UnitTable.IcePoint + 20);
        return new(new Network([], [], new Liquid(liquid.Density, liquid.KinematicViscosity, liquid.VapourPressure))
        {
            Method = Guard(() => SolveSystem.Catalogues.Method(method)),
            CountsVelocityHeads = true,
        });
    }

    /// <summary>Reads a system file or an EPANET file. A <c>?</c> in it is answered now.</summary>
    /// <param name="path">The file.</param>
    /// <param name="encoding">Such as <c>windows-1251</c>. By default it is told from the text.</param>
    /// <exception cref="CalculationException">With every fault that the file has; or no value meets its target.</exception>
    public static PipeSystem Load(string path, string? encoding = null) =>
        Guard(() => Of(NetworkFile.Load(path, encoding, SolveSystem.Catalogues)));

    /// <summary>The same as <see cref="Load"/>, from the file's text.</summary>
    public static PipeSystem Parse(string text) => Guard(() => Of(NetworkFile.Read(text, new Place(null), SolveSystem.Catalogues).Sound()));

    /// <summary>The ids of the nodes that a link joins. Flow from the first counts as positive.</summary>
    public (string From, string To) Ends(string link) => (_nodes.Items[_links[link].From].Id, _nodes.Items[_links[link].To].Id);

    /// <summary>A junction's or an outlet's level, a tank's floor, or a reservoir's surface.</summary>
    public double Elevation(string node) => _nodes[node].Elevation;

    /// <summary>The sum of a node's demands, before their patterns. Zero where it is no junction.</summary>
    public double Demand(string node) => (_nodes[node] as Junction)?.Demands.Sum(demand => demand.Flow) ?? 0;

    /// <summary>Zero where the link is no pipe.</summary>
    public double Length(string link) => (_links[link] as Pipe)?.Length ?? 0;

    /// <summary>Zero for a pump.</summary>
    public double Diameter(string link) => (_links[link] as Conduit)?.Diameter ?? 0;

    /// <summary>Finds the flows and the heads.</summary>
    /// <param name="times">In seconds from the start. By default the file's report times, or else just 0.</param>
    /// <param name="cancellation">Stops the run between two time steps.</param>
    /// <exception cref="CalculationException">The system is impossible as it stands, or its equations cannot be balanced.</exception>
    public SystemResults Solve(IEnumerable<long>? times = null, CancellationToken cancellation = default)
    {
        long[]? wanted = times is null ? null : [.. times.Distinct().Order()];
        if (wanted is [] or [< 0, ..] or [.., > Clock.Longest])
        {
            throw new ArgumentOutOfRangeException(nameof(times), "Give one time or more, each from zero to ten years.");
        }

        SolvedSystem solved = Guard(() => new SolvedSystem(new(Checked()), wanted, _ => cancellation.ThrowIfCancellationRequested()));
        return new SystemResults(solved, _nodes, _links);
    }

    internal static Phrasebook Words() => new(Language.English, SolveSystem.Subject);

    private static T Guard<T>(Func<T> work) => CalculationException.Guard(Words(), work);

    private static PipeSystem Of(NetworkFile file) =>
        file.Unknown?.Find() is { } answer ? new(answer.Network) { Found = answer.Exact } : new(file.Network);

    private Network Checked()
    {
        Network network = _frame with { Nodes = _nodes.Items.ToArray(), Links = _links.Items.ToArray() };
        Message[] faults =
        [
            .. network.Nodes.OfType<Tank>().Select(NetworkChecks.Of).OfType<Message>(),
            .. NetworkChecks.Of(network).Select(each => each.Fault),
        ];
        return faults.Length == 0 ? network : throw new InputException(faults);
    }
}
