using Gradeline.Core.Formulas;

namespace Gradeline.Networks.Model;

/// <summary>What a link is doing. The first three carry no flow.</summary>
internal enum LinkState : byte
{
    /// <summary>A pump that cannot give the head that is asked of it.</summary>
    NoLift,

    /// <summary>Shut because it would fill a full tank or drain an empty one.</summary>
    HeldByTank,
    Closed,
    Open,

    /// <summary>A valve that holds its setting.</summary>
    Active,

    /// <summary>A valve that stands open because it cannot hold its setting.</summary>
    Unable,
}

/// <param name="Id">Its name.</param>
/// <param name="From">Flow from this node counts as positive.</param>
/// <param name="To">The other node.</param>
internal abstract record Link(string Id, int From, int To)
{
    /// <summary>At the start: open, closed or active.</summary>
    public LinkState State { get; init; } = LinkState.Open;

    /// <summary>Its bends on a map.</summary>
    public IReadOnlyList<MapPoint> Vertices { get; init; } = [];

    public bool Joins(int one, int other) => (From, To) == (one, other) || (From, To) == (other, one);
}

/// <summary>A link with a bore.</summary>
internal abstract record Conduit(string Id, int From, int To, double Diameter) : Link(Id, From, To)
{
    public double Area => Math.PI * Diameter * Diameter / 4;

    /// <summary>A loss coefficient on its own velocity, besides any that are named.</summary>
    public double Zeta { get; init; }

    /// <summary>The head that a loss coefficient costs it, over the square of the flow.</summary>
    public double Resistance(double zeta, Liquid liquid) => zeta / (2 * liquid.Gravity * Area * Area);

    public double Reynolds(double flow, Liquid liquid) => Math.Abs(flow) * Diameter / (Area * liquid.Viscosity);
}

/// <summary>Its roughness is a length, or the coefficient of the network's formula.</summary>
internal sealed record Pipe(string Id, int From, int To, double Length, double Diameter, double Roughness) : Conduit(Id, From, To, Diameter)
{
    public bool HasCheckValve { get; init; }

    /// <summary>A friction factor that is given, and replaces the formula.</summary>
    public double? Lambda { get; init; }

    public IReadOnlyList<Fitting> Fittings { get; init; } = [];

    public Leakage? Leakage { get; init; }

    public double? WaveSpeed { get; init; }

    /// <summary>The highest pressure head that it may bear.</summary>
    public double? Rating { get; init; }
}

/// <summary>A named local loss.</summary>
/// <param name="Name">As the handbook has it.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Rule">Gives its coefficient, perhaps from the pipe's bore and friction factor.</param>
/// <param name="Shape">What else that needs, such as an angle.</param>
internal sealed record Fitting(string Name, int Count, Rule Rule, IReadOnlyDictionary<Symbol, double> Shape);

/// <summary>The cracks in a metre of pipe: their area, and how much that grows with each metre of head.</summary>
internal sealed record Leakage(double Area, double Expansion);

/// <summary>A hole or a nozzle, which passes Cd·A·√(2g·Δh).</summary>
internal sealed record Orifice(string Id, int From, int To, double Diameter, double Discharge) : Conduit(Id, From, To, Diameter)
{
    /// <summary>The handbook's name for its shape, if that is known.</summary>
    public string? Type { get; init; }

    /// <summary>How far its jet falls through the air to the liquid beyond. With a fall, nothing flows back.</summary>
    public double Fall { get; init; }
}

internal sealed record Pump(string Id, int From, int To, PumpCurve Curve) : Link(Id, From, To)
{
    /// <summary>As a share of the speed that its curve is for.</summary>
    public double Speed { get; init; } = 1;

    /// <summary>Gives its speed in each period.</summary>
    public Pattern? Pattern { get; init; }

    /// <summary>The net positive suction head that it needs.</summary>
    public double? Npsh { get; init; }

    public double? Efficiency { get; init; }

    /// <summary>Of all that turns with it, the motor too.</summary>
    public double? Inertia { get; init; }

    /// <summary>In rad/s: that which its curve is for.</summary>
    public double? RatedSpeed { get; init; }

    /// <summary>Without one, a transient may drive the flow back through it.</summary>
    public bool HasCheckValve { get; init; } = true;
}

/// <summary>Each is named for what its setting is.</summary>
internal enum ValveKind
{
    /// <summary>The highest pressure head after it.</summary>
    Reducing,

    /// <summary>The lowest pressure head before it.</summary>
    Sustaining,

    /// <summary>The head that it takes away.</summary>
    Breaker,

    /// <summary>The highest flow.</summary>
    Flow,

    /// <summary>Its loss coefficient.</summary>
    Throttle,

    /// <summary>It has none: its curve gives the loss at each flow.</summary>
    General,

    /// <summary>How far it is open, from 0 to 1. Its curve gives the share of the full flow coefficient.</summary>
    Positional,
}

/// <summary>Wide open, it loses its <see cref="Conduit.Zeta"/>.</summary>
internal sealed record Valve(string Id, int From, int To, double Diameter, ValveKind Kind, double Setting) : Conduit(Id, From, To, Diameter)
{
    public Curve? Curve { get; init; }

    /// <summary>Multiplies its setting.</summary>
    public Pattern? Pattern { get; init; }

    /// <summary>The node whose head it holds, if it is of such a kind.</summary>
    public int? Guarded => Kind switch { ValveKind.Reducing => To, ValveKind.Sustaining => From, _ => null };

    /// <summary>Whether, when active, it sets a head or a flow instead of obeying a law of loss.</summary>
    public bool Regulates => Kind is ValveKind.Reducing or ValveKind.Sustaining or ValveKind.Flow;
}
