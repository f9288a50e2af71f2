using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Core.Pneumatics.GasFlow;

namespace Gradeline.Core.Pneumatics;

/// <summary>How fast a quantity changes with time.</summary>
internal sealed record Rate(Symbol Of, Expr Is);

/// <summary>The equations of one drive while its piston moves, with only the terms that it has.</summary>
internal sealed class CylinderEquations(Drive drive)
{
    public static readonly Formula DrivingVolume = V1.Is(dead_volume + (A1 * x));
    public static readonly Formula EmptyingVolume = V2.Is(dead_volume + (A2 * (stroke - x)));

    private static readonly Expr OffCentre = x - (stroke / 2);

    private bool IsThermal => drive.Options.IsThermal;

    private bool IsLever => drive.Options.Axis == AxisKind.Lever;

    /// <summary>The pressures' push, less all that opposes it apart from friction.</summary>
    public Formula NetForce => force_net.Is(Less(
        ((P1 - p_atm) * A1) - ((P2 - p_atm) * A2) - drive.Resistance,
        drive.Has(spring) ? spring * x : null,
        drive.Options.IsRotary ? torque / Arm : null));

    /// <summary>What follows from the state at an instant, each after those that it needs.</summary>
    public IReadOnlyList<Formula> Auxiliaries =>
    [
        .. IsLever ? [lever_arm.Is(Sqrt(radius.Pow(2) - OffCentre.Pow(2)))] : Array.Empty<Formula>(),
        NetForce,
        .. Sides.Select(side => side.Volume),
        .. Sides.Where(_ => IsThermal).Select(Heat),
    ];

    public IReadOnlyList<Rate> Rates =>
    [
        new(x, velocity),
        new(velocity, Acceleration(friction * Sign(velocity))),
        .. Sides.Select(Pressure),
        .. Sides.Where(_ => IsThermal).Select(Temperature),
    ];

    /// <summary>The laws of the throttles, from an upstream pressure and temperature to a downstream pressure.</summary>
    public IReadOnlyList<Rule> Flows
    {
        get
        {
            IEnumerable<Rule> holes = [PipeFlow.Area, .. IsThermal ? Isentropic : Simple, MassFlow];
            return
            [
                Ratio,
                Choking,
                .. drive.Uses(Cd) ? holes : [],
                .. drive.Has(C_in) || drive.Has(C_out) ? [ByConductance] : Array.Empty<Rule>(),
            ];
        }
    }

    private Symbol Arm => IsLever ? lever_arm : radius;

    /// <summary>A chamber that is open to the room has no equations.</summary>
    private IEnumerable<Side> Sides
    {
        get
        {
            bool leaks = drive.Has(d_leak);
            (Expr cap, Expr annulus) = (Pi * bore, Pi * (bore + rod));
            if (drive.HasInlet)
            {
                yield return new Side(P1, T1, DrivingVolume, A1, heat1, drive.Options.Retracts ? annulus : cap)
                {
                    Gain = leaks ? G_in - G_leak : G_in,
                    Carried = Less(G_in * T_in, leaks ? G_leak * T_leak : null),
                };
            }

            if (drive.HasOutlet)
            {
                yield return new Side(P2, T2, EmptyingVolume, A2, heat2, drive.Options.Retracts ? cap : annulus)
                {
                    Gain = leaks ? G_out - G_leak : G_out,
                    Carried = Less(G_out * T_out, leaks ? G_leak * T_leak : null),
                };
            }
        }
    }

    /// <summary>Newton's law. A lever's changing arm adds the term in v² of Lagrange's equation.</summary>
    public Expr Acceleration(Expr dryFriction) =>
        Less(force_net, damping * velocity, dryFriction, IsLever ? drive.TurningInertia * OffCentre * velocity.Pow(2) / Arm.Pow(4) : null)
        / (drive.Options.IsRotary ? drive.MovingMass + (drive.TurningInertia / Arm.Pow(2)) : drive.MovingMass);

    private static Expr Less(Expr from, params Expr?[] terms) => terms.OfType<Expr>().Aggregate(from, (rest, term) => rest - term);

    /// <summary>Through both ends and the barrel, with the dead volume taken as more barrel.</summary>
    private static Formula Heat(Side side) =>
        side.Heat.Is(heat_transfer * ((2 * side.Area) + (side.Perimeter * (side.Volume.Target / side.Area))) * (temp - side.Temperature));

    /// <summary>The gas law, differentiated.</summary>
    private static Rate Temperature(Side side) => new(
        side.Temperature,
        side.Temperature / (side.Pressure * side.Volume.Target) * (side.EnergyBalance - side.MassBalance(side.Temperature)));

    /// <summary>The balance of energy; at a constant temperature, that of mass.</summary>
    private Rate Pressure(Side side) => new(side.Pressure, (IsThermal ? side.EnergyBalance : side.MassBalance(temp)) / side.Volume.Target);

    /// <summary>One chamber's symbols.</summary>
    private sealed record Side(Symbol Pressure, Symbol Temperature, Formula Volume, Symbol Area, Symbol Heat, Expr Perimeter)
    {
        /// <summary>The net flow in the direction of the stroke: into chamber 1, and out of chamber 2.</summary>
        public required Expr Gain { get; init; }

        /// <summary>The same, with each flow times the temperature that it comes from.</summary>
        public required Expr Carried { get; init; }

        /// <summary>Its volume times the rise of its pressure, by the first law.</summary>
        public Expr EnergyBalance => (kappa * Compression(R_gas * Carried)) + ((kappa - 1) * Heat);

        /// <summary>The same if its air kept this temperature.</summary>
        public Expr MassBalance(Symbol temperature) => Compression(Gain * R_gas * temperature);

        private Expr Compression(Expr flow) => Pressure == P1 ? flow - (Pressure * Area * velocity) : (Pressure * Area * velocity) - flow;
    }
}
