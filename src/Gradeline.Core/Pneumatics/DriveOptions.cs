namespace Gradeline.Core.Pneumatics;

internal enum AxisKind
{
    Horizontal,

    /// <summary>Extending lifts the mass.</summary>
    Vertical,
    Rack,
    Lever,
}

/// <summary>The choices that shape a drive's equations.</summary>
internal sealed record DriveOptions
{
    public bool IsThermal { get; init; } = true;

    public bool Retracts { get; init; }

    public AxisKind Axis { get; init; }

    /// <summary>Only the cap end gets air. The rod end is open to the room, and a spring or the weight brings the piston back.</summary>
    public bool IsSingleActing { get; init; }

    /// <summary>Whether chamber 2 starts at the supply pressure, as it does after a stroke the other way.</summary>
    public bool IsBackCharged { get; init; } = true;

    public bool IsRotary => Axis is AxisKind.Rack or AxisKind.Lever;

    /// <summary>Whether the supply drives this stroke.</summary>
    public bool IsPowered => !(IsSingleActing && Retracts);
}
