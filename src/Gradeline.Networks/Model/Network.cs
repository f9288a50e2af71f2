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
}

/// <summary>The liquid, with the gravity and the atmosphere around it.</summary>
/// <param name="Density">In kg/m³.</param>
/// <param name="Viscosity">Kinematic.</param>
/// <param name="VapourPressure">Absolute, where it is known.</param>
internal sealed record Liquid(double Density, double Viscosity, double? VapourPressure)
{
    public double Gravity { get; init; } = UnitTable.StandardGravity;

    public double Atmosphere { get; init; } = UnitTable.StandardAtmosphere;

    /// <summary>Adiabatic, where it is known.</summary>
    public double? BulkModulus { get; init; }

    /// <summary>The pressure of a metre of head.</summary>
    public double Weight => Density * Gravity;

    /// <summary>The gauge pressure at which it boils, as a head. With no vapour pressure, that of a full vacuum.</summary>
    public double BoilingHead => ((VapourPressure ?? 0) - Atmosphere) / Weight;
}

/// <summary>The clock of a run, in whole seconds.</summary>
internal sealed record Schedule
{
    public const long Hour = 3600, Day = 24 * Hour;

    public long Duration { get; init; }

    public long Step { get; init; } = Hour;

    public long PatternStep { get; init; } = Hour;

    /// <summary>How far into its patterns the run starts.</summary>
    public long PatternStart { get; init; }

    public long ReportStep { get; init; } = Hour;

    public long ReportStart { get; init; }

    /// <summary>How often rules are tested. Zero means ten times in a step.</summary>
    public long RuleStep { get; init; }

    /// <summary>The time of day at the start.</summary>
    public long Clock { get; init; }

    public IEnumerable<long> ReportTimes
    {
        get
        {
            for (long time = ReportStart <= Duration ? ReportStart : 0; time <= Duration; time += ReportStep)
            {
                yield return time;
            }
        }
    }

    /// <summary>How many pattern steps have passed.</summary>
    public long PeriodAt(long time) => (time + PatternStart) / PatternStep;
}

/// <summary>A demand is nothing at the first pressure head, and whole from the second on.</summary>
internal sealed record PressureDrivenDemand(double Least, double Required, double Exponent);

/// <summary>When a solution is accepted, and how far past a threshold a link must be to change its state.</summary>
/// <param name="Head">The energy residual allowed in any link, in metres.</param>
/// <param name="FlowShare">The error of flow allowed at any node or in any link, as a share of the largest flow.</param>
/// <param name="SwitchingHead">In metres.</param>
/// <param name="SwitchingFlow">In m³/s.</param>
internal sealed record Accuracy(double Head, double FlowShare, double SwitchingHead, double SwitchingFlow)
{
    public static readonly Accuracy Exact = new(1e-8, 1e-8, 1e-7, 1e-10);

    /// <summary>With EPANET's own thresholds, 0.0005 ft and 0.0001 ft³/s, so that the same valves open.</summary>
    public static readonly Accuracy Municipal = new(1e-4, 2e-5, 1.524e-4, 2.8317e-6) { TakesEpanetsPath = true };

    /// <summary>
    /// Within those thresholds a check valve may be either open or closed, and so may a pump of constant power with the valve after it.
    /// Which it is depends on the first iterations. With this they are EPANET's.
    /// </summary>
    public bool TakesEpanetsPath { get; private init; }
}
