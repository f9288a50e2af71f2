namespace Gradeline.Core.Pneumatics;

/// <summary>One side of the piston.</summary>
/// <param name="Area">On which its pressure acts.</param>
/// <param name="Perimeter">Of its walls, the rod's included.</param>
/// <param name="Port">Null for one so wide that the chamber keeps the pressure outside.</param>
/// <param name="Outside">The absolute pressure beyond the port.</param>
/// <param name="Start">Its absolute pressure when the valve opens.</param>
internal sealed record Chamber(double Area, double Perimeter, Throttle? Port, double Outside, double Start);

/// <summary>The last part of the stroke, in which the piston is braked.</summary>
/// <param name="Length">Before the stop.</param>
/// <param name="Outlet">What the air then leaves through.</param>
/// <param name="Damper">Resists forward motion only.</param>
internal sealed record Cushion(double Length, Throttle? Outlet, double Damper);

/// <summary>A shaft that the rod turns.</summary>
/// <param name="Radius">Of the pinion or the lever.</param>
/// <param name="IsLever">A lever swings evenly about the square to the rod, and has a shorter arm at both ends.</param>
/// <param name="Inertia">Of all that turns.</param>
/// <param name="Torque">Constant, against the motion.</param>
internal sealed record Shaft(double Radius, bool IsLever, double Inertia, double Torque);

/// <summary>One stroke of one cylinder, as plain SI numbers. Positions and forces count in the direction of that stroke.</summary>
/// <param name="Driving">Chamber 1.</param>
/// <param name="Emptying">Chamber 2.</param>
/// <param name="Stroke">From stop to stop.</param>
/// <param name="DeadVolume">Of each chamber.</param>
/// <param name="Mass">Of all that moves with the rod.</param>
internal sealed record Cylinder(Chamber Driving, Chamber Emptying, double Stroke, double DeadVolume, double Mass)
{
    public required double Atmosphere { get; init; }

    /// <summary>Of the walls, the supply and the room.</summary>
    public required double Temperature { get; init; }

    public required double GasConstant { get; init; }

    /// <summary>The ratio of specific heats. Null keeps the air at the temperature of the walls.</summary>
    public double? Kappa { get; init; }

    public double HeatTransfer { get; init; }

    public double Friction { get; init; }

    public double StaticFriction { get; init; }

    public double Damping { get; init; }

    /// <summary>All that opposes at the start, apart from friction and a shaft.</summary>
    public double Load { get; init; }

    /// <summary>By how much that grows with each metre.</summary>
    public double Spring { get; init; }

    public Throttle? Leak { get; init; }

    public Cushion? Cushion { get; init; }

    public Shaft? Shaft { get; init; }

    /// <summary>Whether the piston is kept from ever moving back, as in the hand method.</summary>
    public bool IsOneWay { get; init; }

    /// <summary>The shaft's turn for each metre of the rod.</summary>
    public double TurnRate(double x) => Shaft switch
    {
        null => 0,
        { IsLever: true, Radius: var radius } => 1 / Math.Sqrt((radius * radius) - ((x - (Stroke / 2)) * (x - (Stroke / 2)))),
        _ => 1 / Shaft.Radius,
    };

    /// <summary>With the shaft's inertia, as the rod feels it.</summary>
    public double MassAt(double x) => Shaft is null ? Mass : Mass + (Shaft.Inertia * TurnRate(x) * TurnRate(x));

    /// <summary>The force that friction must hold if the piston is to rest.</summary>
    public double NetForce(double x, double driving, double emptying) =>
        ((driving - Atmosphere) * Driving.Area) - ((emptying - Atmosphere) * Emptying.Area) - Load - (Spring * x)
        - (Shaft is null ? 0 : Shaft.Torque * TurnRate(x));
}
