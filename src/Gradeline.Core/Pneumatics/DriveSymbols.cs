using Gradeline.Core.Formulas;
using Gradeline.Core.Units;

namespace Gradeline.Core.Pneumatics;

/// <summary>The quantities of a pneumatic drive. Chamber 1 drives the piston and chamber 2 is emptied, whichever way it goes.</summary>
internal static class DriveSymbols
{
    // The cylinder
    public static readonly Symbol bore = new("bore", Kind.Length);
    public static readonly Symbol rod = new("rod", Kind.Length, Domain.NotNegative);
    public static readonly Symbol stroke = new("stroke", Kind.Length);
    public static readonly Symbol dead_volume = new("dead_volume", Kind.Volume) { ExampleUnit = "cm3" };
    public static readonly Symbol heat_transfer = new("heat_transfer", Kind.HeatTransfer, Domain.NotNegative);

    // The air's way in and out
    public static readonly Symbol p_supply = new("p_supply", Kind.Pressure) { ExampleUnit = "MPa" };
    public static readonly Symbol d_in = new("d_in", Kind.Length);
    public static readonly Symbol d_out = new("d_out", Kind.Length);
    public static readonly Symbol C_in = new("C_in", Kind.Conductance);
    public static readonly Symbol C_out = new("C_out", Kind.Conductance);
    public static readonly Symbol b_in = new("b_in", Kind.Number, Domain.NotNegative);
    public static readonly Symbol b_out = new("b_out", Kind.Number, Domain.NotNegative);
    public static readonly Symbol d_leak = new("d_leak", Kind.Length, Domain.NotNegative);

    // What it moves, and what resists
    public static readonly Symbol mass = new("mass", Kind.Mass) { ExampleUnit = "kg" };
    public static readonly Symbol load = new("load", Kind.Mass, Domain.NotNegative) { ExampleUnit = "kg" };
    public static readonly Symbol force = new("force", Kind.Force, Domain.Signed);
    public static readonly Symbol friction = new("friction", Kind.Force, Domain.NotNegative);
    public static readonly Symbol friction_static = new("friction_static", Kind.Force, Domain.NotNegative);
    public static readonly Symbol damping = new("damping", Kind.Damping, Domain.NotNegative);
    public static readonly Symbol spring = new("spring", Kind.Stiffness, Domain.NotNegative);
    public static readonly Symbol preload = new("preload", Kind.Force, Domain.NotNegative);
    public static readonly Symbol incline = new("incline", Kind.Angle, Domain.Signed);

    // A rotary axis
    public static readonly Symbol radius = new("radius", Kind.Length);
    public static readonly Symbol inertia = new("inertia", Kind.Inertia, Domain.NotNegative);
    public static readonly Symbol reach = new("reach", Kind.Length, Domain.NotNegative);
    public static readonly Symbol torque = new("torque", Kind.Torque, Domain.Signed);

    // The end of the stroke
    public static readonly Symbol cushion = new("cushion", Kind.Length);
    public static readonly Symbol d_cushion = new("d_cushion", Kind.Length);
    public static readonly Symbol damper = new("damper", Kind.Damping, Domain.NotNegative);

    // What follows from those
    public static readonly Symbol P_supply = new("p_supply_abs", Kind.Pressure);
    public static readonly Symbol mass_total = new("mass_total", Kind.Mass);
    public static readonly Symbol inertia_total = new("inertia_total", Kind.Inertia, Domain.NotNegative);
    public static readonly Symbol force_start = new("force_start", Kind.Force, Domain.Signed);

    // What changes during a stroke
    public static readonly Symbol time = new("time", Kind.Time, Domain.NotNegative);
    public static readonly Symbol velocity = new("v", Kind.Velocity, Domain.Signed);
    public static readonly Symbol P1 = new("P1", Kind.Pressure);
    public static readonly Symbol P2 = new("P2", Kind.Pressure);
    public static readonly Symbol T1 = new("T1", Kind.Temperature);
    public static readonly Symbol T2 = new("T2", Kind.Temperature);
    public static readonly Symbol P_chamber = new("P_chamber", Kind.Pressure);
    public static readonly Symbol T_chamber = new("T_chamber", Kind.Temperature);
    public static readonly Symbol G_in = new("G_in", Kind.MassFlow, Domain.Signed);
    public static readonly Symbol G_out = new("G_out", Kind.MassFlow, Domain.Signed);
    public static readonly Symbol G_leak = new("G_leak", Kind.MassFlow, Domain.Signed);
    public static readonly Symbol T_in = new("T_in", Kind.Temperature);
    public static readonly Symbol T_out = new("T_out", Kind.Temperature);
    public static readonly Symbol T_leak = new("T_leak", Kind.Temperature);
    public static readonly Symbol V1 = new("V1", Kind.Volume);
    public static readonly Symbol V2 = new("V2", Kind.Volume);
    public static readonly Symbol heat1 = new("heat1", Kind.Power, Domain.Signed);
    public static readonly Symbol heat2 = new("heat2", Kind.Power, Domain.Signed);
    public static readonly Symbol force_net = new("force_net", Kind.Force, Domain.Signed);
    public static readonly Symbol lever_arm = new("lever_arm", Kind.Length);

    // The results
    public static readonly Symbol time_start = new("time_start", Kind.Time, Domain.NotNegative);
    public static readonly Symbol time_stroke = new("time_stroke", Kind.Time);
    public static readonly Symbol time_cushion = new("time_cushion", Kind.Time, Domain.NotNegative);
    public static readonly Symbol v_mean = new("v_mean", Kind.Velocity);
    public static readonly Symbol v_max = new("v_max", Kind.Velocity, Domain.NotNegative);
    public static readonly Symbol v_cushion = new("v_cushion", Kind.Velocity, Domain.NotNegative);
    public static readonly Symbol v_impact = new("v_impact", Kind.Velocity, Domain.NotNegative);
    public static readonly Symbol omega_mean = new("omega_mean", Kind.AngularSpeed);
    public static readonly Symbol omega_impact = new("omega_impact", Kind.AngularSpeed, Domain.NotNegative);
    public static readonly Symbol energy_impact = new("energy_impact", Kind.Energy, Domain.NotNegative);
    public static readonly Symbol air_used = new("air_used", Kind.Mass, Domain.Signed);
    public static readonly Symbol air_filled = new("air_filled", Kind.Mass);
    public static readonly Symbol air_free = new("air_free", Kind.Volume);
    public static readonly Symbol p_peak = new("p_peak", Kind.Pressure, Domain.Signed);
    public static readonly Symbol p_needed = new("p_needed", Kind.Pressure, Domain.NotNegative);
    public static readonly Symbol preload_needed = new("preload_needed", Kind.Force, Domain.NotNegative);
    public static readonly Symbol x_end = new("x_end", Kind.Length, Domain.NotNegative);
}
