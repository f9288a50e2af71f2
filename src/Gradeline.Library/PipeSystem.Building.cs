using System.Runtime.CompilerServices;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;

namespace Gradeline;

public sealed partial class PipeSystem
{
    /// <summary>Adds a surface that keeps its level, perhaps under a gauge pressure in Pa.</summary>
    public PipeSystem AddReservoir(string id, double level, double pressure = 0) =>
        Add(new Reservoir(id, Any(level)) { GasHead = Any(pressure) / _frame.Liquid.Weight });

    /// <summary>Adds an upright round tank. Its levels count from its floor, which lies at its elevation.</summary>
    public PipeSystem AddTank(string id, double elevation, double level, double maxLevel, double diameter) =>
        Add(new Tank(id, Any(elevation), NotNegative(level), 0, NotNegative(maxLevel), Positive(diameter)));

    /// <summary>Adds a node at which a flow leaves the system, or enters it if negative.</summary>
    public PipeSystem AddJunction(string id, double elevation, double demand = 0) =>
        Add(new Junction(id, Any(elevation), new Demand(Any(demand), null)));

    /// <summary>Adds the open air. A jet leaves into it with its velocity head.</summary>
    public PipeSystem AddOutlet(string id, double elevation) => Add(new Reservoir(id, Any(elevation)) { IsOutlet = true });

    /// <summary>Adds a pipe, with the sum of its local loss coefficients. Its roughness is as in <see cref="WithRoughness"/>.</summary>
    public PipeSystem AddPipe(string id, string from, string to, double length, double diameter, double roughness, double zeta = 0) =>
        Add(new Pipe(id, At(from), At(to), NotNegative(length), Positive(diameter), Rough(roughness)) { Zeta = NotNegative(zeta) });

    /// <summary>Adds an orifice or a nozzle, with its discharge coefficient.</summary>
    public PipeSystem AddOrifice(string id, string from, string to, double diameter, double discharge) =>
        Add(new Orifice(id, At(from), At(to), Positive(diameter), Within(Bounds.Share, discharge, nameof(discharge))));

    /// <summary>Adds a pump, by one duty point or by points of its curve from left to right.</summary>
    public PipeSystem AddPump(string id, string from, string to, params IReadOnlyList<(double Flow, double Head)> curve)
    {
        Curve points = new([.. curve.Select(point => NotNegative(point.Flow))], [.. curve.Select(point => NotNegative(point.Head))]);
        return Add(new Pump(id, At(from), At(to), (points.Count > 0 && Curve.Rises(points.X) ? PumpCurve.Through(points) : null)
            ?? throw new ArgumentException("A pump's head must be above zero, and fall as its flow grows.", nameof(curve))));
    }

    /// <summary>Adds a valve, which loses nothing when it is wide open.</summary>
    public PipeSystem AddValve(string id, string from, string to, double diameter, ValveType type, double setting)
    {
        ValveKind kind = Enum.IsDefined(type) ? (ValveKind)type : throw new ArgumentOutOfRangeException(nameof(type));
        return Add(new Valve(id, At(from), At(to), Positive(diameter), kind, 0)).WithSetting(id, setting);
    }

    /// <summary>With another liquid. Pressures that were given stay as heads.</summary>
    /// <param name="density">In kg/m³.</param>
    /// <param name="viscosity">Kinematic.</param>
    public PipeSystem WithLiquid(double density, double viscosity) => new(
        _frame with { Liquid = _frame.Liquid with { Density = Positive(density), Viscosity = Positive(viscosity), VapourPressure = null } },
        _nodes,
        _links);

    /// <summary>With another sum of demands at a junction. They keep their patterns and their shares.</summary>
    public PipeSystem WithDemand(string node, double flow)
    {
        double sum = Demand(node);
        Demand[] Shared(Demand[] old) => sum == 0
            ? [new(Any(flow), old.FirstOrDefault().Pattern)]
            : Array.ConvertAll(old, demand => demand with { Flow = demand.Flow / sum * Any(flow) });
        return ChangeNode(node, "demand", old => old is Junction junction ? junction with { Demands = Shared(junction.Demands) } : null);
    }

    /// <summary>With another level in a reservoir, or another starting level above a tank's floor.</summary>
    public PipeSystem WithLevel(string node, double level) => ChangeNode(node, "level", old => old switch
    {
        Tank tank => tank with { Level = NotNegative(level) },
        Reservoir reservoir => reservoir with { Elevation = Any(level) },
        _ => null,
    });

    /// <summary>With another length of a pipe.</summary>
    public PipeSystem WithLength(string link, double length) =>
        ChangeLink(link, "length", old => old is Pipe pipe ? pipe with { Length = NotNegative(length) } : null);

    /// <summary>With another bore of a pipe, an orifice or a valve. A contraction or an expansion keeps its ratio of areas.</summary>
    public PipeSystem WithDiameter(string link, double diameter) =>
        ChangeLink(link, "diameter", old => old is Conduit conduit ? conduit with { Diameter = Positive(diameter) } : null);

    /// <summary>With another roughness of a pipe: in metres, or Hazen and Williams's C or Manning's n where a file chose those.</summary>
    public PipeSystem WithRoughness(string link, double roughness) =>
        ChangeLink(link, "roughness", old => old is Pipe pipe ? pipe with { Roughness = Rough(roughness), Lambda = null } : null);

    /// <summary>
    /// With another relative speed of a pump, or another setting of a valve, which then runs or regulates from the start.
    /// </summary>
    public PipeSystem WithSetting(string link, double setting) => ChangeLink(link, "setting", old => old switch
    {
        Pump pump => pump with { Speed = NotNegative(setting), State = LinkState.Open },
        Valve { Kind: not ValveKind.General } valve => valve with
        {
            Setting = Within(valve.Kind == ValveKind.Positional ? Bounds.ShareOrNone : Bounds.NotNegative, setting, nameof(setting)),
            State = LinkState.Active,
        },
        _ => null,
    });

    /// <summary>With a link closed or wide open at the start. Controls may change that later.</summary>
    public PipeSystem WithOpen(string link, bool isOpen) => ChangeLink(link, "state", old => old switch
    {
        Pump { Speed: 0 } pump when isOpen => pump with { Speed = 1, State = LinkState.Open },
        _ => old with { State = isOpen ? LinkState.Open : LinkState.Closed },
    });

    private static double Any(double value, [CallerArgumentExpression(nameof(value))] string name = "") => Within(Bounds.Any, value, name);

    private static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Within(Bounds.Positive, value, name);

    private static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Within(Bounds.NotNegative, value, name);

    private static double Within(Bounds bounds, double value, string name) =>
        bounds.Admit(value) ? value : throw new ArgumentOutOfRangeException(name, value, $"It must be {Words().Plain(bounds.Describe())}.");

    private double Rough(double roughness) =>
        _frame.Formula is LossFormula.Darcy or LossFormula.EpanetDarcy ? NotNegative(roughness) : Positive(roughness);

    private int At(string node) => _nodes.PositionOf(node);

    private PipeSystem Add(Node node) => new(_frame, _nodes.Add(node), _links);

    private PipeSystem Add(Link link) => new(_frame, _nodes, _links.Add(link));

    private PipeSystem ChangeNode(string id, string what, Func<Node, Node?> change) => new(_frame, _nodes.Change(id, what, change), _links);

    private PipeSystem ChangeLink(string id, string what, Func<Link, Link?> change) => new(_frame, _nodes, _links.Change(id, what, change));
}
