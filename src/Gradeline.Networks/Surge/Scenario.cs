using Gradeline.Core.Hydraulics;

namespace Gradeline.Networks.Surge;

internal enum FrictionModel
{
    /// <summary>Each pipe keeps the friction factor of its steady flow.</summary>
    Steady,

    /// <summary>Each point loses what a steady flow of its present velocity would.</summary>
    QuasiSteady,

    /// <summary>The same, and what the history of its acceleration adds.</summary>
    Unsteady,
}

internal enum Act
{
    Close,

    /// <summary>Opens a valve, or starts a pump.</summary>
    Open,

    /// <summary>A valve's opening, or a pump's speed, follows a law.</summary>
    Follow,
    Trip,
    Demand,
    Burst,
}

/// <summary>Something that happens to a link or at a junction.</summary>
/// <param name="Act">What.</param>
/// <param name="Element">The link's or the node's position.</param>
/// <param name="Start">When it begins.</param>
/// <param name="Over">How long it takes. With none it is instant, but a pump that trips runs down by its inertia.</param>
internal sealed record SurgeEvent(Act Act, int Element, double Start = 0, double? Over = null)
{
    /// <summary>The new demand, or the bore of a burst.</summary>
    public double Size { get; init; }

    /// <summary>Against the time from its start.</summary>
    public Curve? Law { get; init; }

    /// <summary>With none, a valve's effective area follows its opening.</summary>
    public ValveTrim? Trim { get; init; }

    /// <summary>Whether <see cref="Over"/> is to be found.</summary>
    public bool IsSought { get; init; }

    public bool IsOfNode => Act >= Act.Demand;

    public double End => Start + (Law?.X[^1] ?? Over ?? 0);
}

/// <summary>What happens to a system, and how it is to be followed.</summary>
internal sealed record Scenario
{
    public IReadOnlyList<SurgeEvent> Events { get; init; } = [];

    public double? Until { get; init; }

    /// <summary>With no <see cref="Until"/>, the run lasts at least so long.</summary>
    public double AtLeast { get; init; }

    public double? Step { get; init; }

    public FrictionModel Friction { get; init; }

    public bool Cavitates { get; init; } = true;

    /// <summary>The nodes whose heads are kept at every step.</summary>
    public IReadOnlyList<int> Watched { get; init; } = [];

    /// <summary>Neighbouring nodes, along which the envelope is drawn.</summary>
    public IReadOnlyList<int> Path { get; init; } = [];

    /// <summary>The lowest pressure head that any pipe may have.</summary>
    public double? LeastPressure { get; init; }

    /// <summary>The air vessel whose gas is to be found, by its position among the protections.</summary>
    public int? SoughtVessel { get; init; }

    public double End => Events.Count == 0 ? 0 : Events.Max(each => each.End);
}
