using Gradeline.Core.Friction;

namespace Gradeline.Networks.Model;

/// <summary>How pipes lose head along their length, and so what a pipe's roughness means.</summary>
internal enum LossFormula
{
    /// <summary>Darcy and Weisbach's, with the friction factor of a <see cref="FrictionMethod"/>.</summary>
    Darcy,

    /// <summary>The same with EPANET's friction factor: Swamee and Jain's, and a cubic from Re = 2000 to 4000.</summary>
    EpanetDarcy,
    HazenWilliams,
    Manning,
}

/// <summary>A pipe system, in SI. It never changes, so any number of solvers may share it.</summary>
/// <param name="Nodes">Links refer to them by position.</param>
/// <param name="Links">Controls and rules refer to them by position.</param>
/// <param name="Liquid">What flows.</param>
internal sealed record Network(IReadOnlyList<Node> Nodes, IReadOnlyList<Link> Links, Liquid Liquid)
{
    public string Title { get; init; } = "";

    public LossFormula Formula { get; init; }

    public FrictionMethod Method { get; init; } = FrictionMethods.Colebrook;

    public IReadOnlyList<Control> Controls { get; init; } = [];

    public IReadOnlyList<OperatingRule> Rules { get; init; } = [];

    public IReadOnlyList<Protection> Protections { get; init; } = [];

    public Schedule Schedule { get; init; } = new();

    /// <summary>Null where demands are met whatever the pressure.</summary>
    public PressureDrivenDemand? PressureDriven { get; init; }

    public double EmitterExponent { get; init; } = 0.5;

    /// <summary>Whether an emitter under a vacuum draws liquid in, as EPANET's do unless told otherwise.</summary>
    public bool EmittersTakeIn { get; init; }

    /// <summary>Whether a node's pressure is less the velocity head of its fastest pipe. Its head is always the total one.</summary>
    public bool CountsVelocityHeads { get; init; }

    public Accuracy Accuracy { get; init; } = Accuracy.Exact;

    /// <summary>Those that anything follows.</summary>
    public IEnumerable<Pattern> Patterns =>
        Nodes.SelectMany(
            node => node is Junction junction ? junction.Demands.Select(demand => demand.Pattern) : [(node as Reservoir)?.Pattern])
            .Concat(Links.Select(link => (link as Pump)?.Pattern ?? (link as Valve)?.Pattern))
            .OfType<Pattern>()
            .DistinctBy(pattern => pattern.Id);

    /// <summary>Whether either of its ends is an outlet.</summary>
    public bool RunsToAir(Link link) => Nodes[link.To] is Reservoir { IsOutlet: true } || Nodes[link.From] is Reservoir { IsOutlet: true };

    /// <summary>Such a control is obeyed while the heads are being found, and any other between solutions.</summary>
    public bool WatchesJunction(Control control) => control.Node is { } node && Nodes[node] is Junction;
}

/// <summary>A demand is nothing at the first pressure head, and whole from the second on.</summary>
internal sealed record PressureDrivenDemand(double Least, double Required, double Exponent);
