using Gradeline.Core.Integration;

namespace Gradeline.Core.Pneumatics;

/// <summary>The laws of <see cref="CylinderEquations"/> on plain numbers, within one phase of a stroke. A test ties the two.</summary>
internal sealed class CylinderOde(Cylinder cylinder) : IOde
{
    /// <summary>Places in the state. The isothermal model does without the last two.</summary>
    public const int X = 0, V = 1, P1 = 2, P2 = 3, Air = 4, T1 = 5, T2 = 6;

    /// <summary>The guards. At rest the first two are a start forwards and a start backwards.</summary>
    public const int Halts = 0, MeetsStop = 1, CrossesCushion = 2;

    /// <summary>A start needs a trace more than friction holds, or rounding would start and stop the piston for ever.</summary>
    private readonly double _grip = cylinder.StaticFriction + (1e-9 * cylinder.Atmosphere * cylinder.Driving.Area);

    /// <summary>1 forwards, −1 backwards, 0 at rest.</summary>
    public int Direction { get; set; }

    /// <summary>Where the piston last came to rest. The state has that too, but for the rounding of implicit steps.</summary>
    public double RestingPlace { get; set; }

    public bool IsInCushion { get; set; }

    public int Guards => Direction != 0 && cylinder.Cushion is not null ? 3 : 2;

    public double CushionStart => cylinder.Stroke - (cylinder.Cushion?.Length ?? 0);

    /// <summary>Which way a piston with no speed goes next.</summary>
    public int DirectionFromRest(ReadOnlySpan<double> state) => Hold(1, state) < 0 ? 1 : Hold(-1, state) < 0 ? -1 : 0;

    public double Guard(int index, ReadOnlySpan<double> state) => index switch
    {
        _ when Direction == 0 => Hold(index == 0 ? 1 : -1, state),
        Halts => Direction * state[V],
        MeetsStop => Direction > 0 ? cylinder.Stroke - state[X] : state[X],
        _ => IsInCushion == Direction > 0 ? 1 : Direction * (CushionStart - state[X]),
    };

    public void Slope(ReadOnlySpan<double> state, Span<double> slope)
    {
        (Chamber one, Chamber two, double room) = (cylinder.Driving, cylinder.Emptying, cylinder.Temperature);
        (double x, double v, double p1, double p2) = (state[X], state[V], state[P1], state[P2]);
        (double t1, double t2) = cylinder.Kappa is null ? (room, room) : (state[T1], state[T2]);
        Throttle? outlet = IsInCushion ? cylinder.Cushion!.Outlet : two.Port;
        double inflow = one.Port?.Flow(one.Outside, room, p1, t1) ?? 0, outflow = outlet?.Flow(p2, t2, two.Outside, room) ?? 0;
        double leak = cylinder.Leak?.Flow(p1, t1, p2, t2) ?? 0, leaked = leak * (leak > 0 ? t1 : t2);

        (slope[X], slope[V], slope[Air]) = (Direction == 0 ? 0 : v, Direction == 0 ? 0 : Acceleration(x, v, p1, p2), inflow);
        Gas driving = new(p1, t1, cylinder.DeadVolume + (one.Area * x), one.Area * slope[X]);
        Gas emptying = new(p2, t2, cylinder.DeadVolume + (two.Area * (cylinder.Stroke - x)), -two.Area * slope[X]);
        (slope[P1], double warming1) = Balance(one, driving, inflow - leak, (inflow * (inflow > 0 ? room : t1)) - leaked);
        (slope[P2], double warming2) = Balance(two, emptying, leak - outflow, leaked - (outflow * (outflow > 0 ? t2 : room)));
        if (cylinder.Kappa is not null)
        {
            (slope[T1], slope[T2]) = (warming1, warming2);
        }
    }

    /// <summary>How much more force it would take to start the piston that way.</summary>
    private double Hold(int way, ReadOnlySpan<double> state) =>
        way < 0 && (RestingPlace <= 0 || cylinder.IsOneWay) ? 1 : _grip - (way * cylinder.NetForce(RestingPlace, state[P1], state[P2]));

    private double Acceleration(double x, double v, double p1, double p2)
    {
        double damping = cylinder.Damping + (IsInCushion && Direction > 0 ? cylinder.Cushion!.Damper : 0);
        double force = cylinder.NetForce(x, p1, p2) - (damping * v) - (Direction * cylinder.Friction);
        if (cylinder.Shaft is { IsLever: true, Inertia: var inertia })
        {
            double squared = cylinder.TurnRate(x) * cylinder.TurnRate(x);
            force -= inertia * squared * squared * (x - (cylinder.Stroke / 2)) * v * v;
        }

        return force / cylinder.MassAt(x);
    }

    /// <summary>How fast a chamber's pressure and temperature rise.</summary>
    /// <param name="chamber">Which one.</param>
    /// <param name="gas">What is in it.</param>
    /// <param name="gain">The net mass flow into it.</param>
    /// <param name="carried">The same, with each flow times its temperature.</param>
    private (double Pressure, double Temperature) Balance(Chamber chamber, Gas gas, double gain, double carried)
    {
        if (chamber.Port is null)
        {
            return (0, 0);
        }

        // A trial step past the stop may turn the chamber inside out, and must then fail.
        double perVolume = gas.Volume > 0 ? 1 / gas.Volume : double.NaN;
        double isothermal = ((cylinder.GasConstant * carried) - (gas.Pressure * gas.Growth)) * perVolume;
        if (cylinder.Kappa is not { } kappa)
        {
            return (isothermal, 0);
        }

        double walls = (2 * chamber.Area) + (chamber.Perimeter * gas.Volume / chamber.Area);
        double rise = (kappa * isothermal)
            + ((kappa - 1) * cylinder.HeatTransfer * walls * (cylinder.Temperature - gas.Temperature) * perVolume);
        double compression = (gain * cylinder.GasConstant * gas.Temperature) - (gas.Pressure * gas.Growth);
        return (rise, gas.Temperature / gas.Pressure * (rise - (compression * perVolume)));
    }

    private readonly record struct Gas(double Pressure, double Temperature, double Volume, double Growth);
}
