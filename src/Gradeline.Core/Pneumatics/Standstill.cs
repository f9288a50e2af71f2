using Gradeline.Core.Numbers;

namespace Gradeline.Core.Pneumatics;

/// <summary>What a piston at rest can overcome once its chambers have settled.</summary>
internal static class Standstill
{
    /// <summary>In pascals. Past this, no pressure is said to help.</summary>
    private const double Highest = 1e8;

    /// <summary>The force that is lacking, at the worst place in the stroke, with these absolute pressures.</summary>
    public static double Shortfall(Cylinder cylinder, double driving, double emptying) =>
        cylinder.StaticFriction - Math.Min(cylinder.NetForce(0, driving, emptying), cylinder.NetForce(cylinder.Stroke, driving, emptying));

    /// <summary>
    /// The lowest gauge pressure that starts the piston anywhere in its stroke. Null where a leak defeats every pressure.
    /// </summary>
    public static double? PressureNeeded(Cylinder cylinder)
    {
        double room = cylinder.Atmosphere, tight = Math.Max(0, Shortfall(cylinder, room, room) / cylinder.Driving.Area);
        if (cylinder.Leak is not { } leak || tight == 0)
        {
            return tight;
        }

        // One flow passes the inlet, the leak and the outlet in turn. Near the stop the outlet is the cushion's.
        Throttle? outlet = cylinder.Cushion?.Outlet ?? cylinder.Emptying.Port;
        double Flow(Throttle through, double from, double to) => through.Flow(from, cylinder.Temperature, to, cylinder.Temperature);
        double Behind(double driving) =>
            outlet is null ? room : Rising(behind => Flow(outlet, behind, room) - Flow(leak, driving, behind), room) ?? room;

        return Rising(driving => -Shortfall(cylinder, driving, Behind(driving)), room) is { } enough
            ? Rising(supply => Flow(cylinder.Driving.Port!, supply, enough) - Flow(leak, enough, Behind(enough)), enough) - room
            : null;
    }

    /// <summary>The first pressure above this one at which the function is no longer negative.</summary>
    private static double? Rising(Func<double, double> function, double from)
    {
        for (Sample low = new(from, function(from)); low.X < Highest;)
        {
            Sample high = new(1.5 * low.X, function(1.5 * low.X));
            if (low.Y >= 0 || high.Y >= 0)
            {
                return low.Y >= 0 ? low.X : Bracket.Root(function, low, high, precision: 1e-12);
            }

            low = high;
        }

        return null;
    }
}
