using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Units;

namespace Gradeline.Core.Relations;

/// <summary>The symbols that only the calculator's relations use.</summary>
internal static class Variables
{
    // Fluids
    public static readonly Symbol W = new("W", Kind.Force, Domain.NotNegative);
    public static readonly Symbol gamma = new("gamma", Kind.SpecificWeight);
    public static readonly Symbol rho1 = new("rho1", Kind.Density);
    public static readonly Symbol rho2 = new("rho2", Kind.Density);
    public static readonly Symbol rho3 = new("rho3", Kind.Density, Domain.NotNegative);
    public static readonly Symbol vol_frac = new("vol_frac", Kind.Number, Domain.NotNegative);
    public static readonly Symbol mass_frac = new("mass_frac", Kind.Number, Domain.NotNegative);
    public static readonly Symbol volume1 = new("volume1", Kind.Volume, Domain.NotNegative);
    public static readonly Symbol volume2 = new("volume2", Kind.Volume, Domain.NotNegative);
    public static readonly Symbol volume_change = new("volume_change", Kind.Volume, Domain.Signed);
    public static readonly Symbol strain = new("strain", Kind.Number, Domain.Signed);
    public static readonly Symbol rho_change = new("rho_change", Kind.Number, Domain.Signed);
    public static readonly Symbol K_bulk = new("K_bulk", Kind.Modulus);
    public static readonly Symbol beta_p = new("beta_p", Kind.Compressibility);
    public static readonly Symbol beta_t = new("beta_t", Kind.ThermalExpansion, Domain.Signed);
    public static readonly Symbol temp1 = new("temp1", Kind.Temperature);
    public static readonly Symbol temp2 = new("temp2", Kind.Temperature);
    public static readonly Symbol Z_gas = new("Z_gas", Kind.Number);
    public static readonly Symbol nu0 = new("nu0", Kind.KinematicViscosity);
    public static readonly Symbol mu0 = new("mu0", Kind.DynamicViscosity);
    public static readonly Symbol mu_slope = new("mu_slope", Kind.ViscositySlope, Domain.Signed);
    public static readonly Symbol c1 = new("c1", Kind.ThermalExpansion, Domain.NotNegative);
    public static readonly Symbol c2 = new("c2", Kind.PerSquareKelvin, Domain.NotNegative);
    public static readonly Symbol tau = new("tau", Kind.Pressure, Domain.NotNegative);
    public static readonly Symbol gap = new("gap", Kind.Length);

    // Sizes and places
    public static readonly Symbol b = new("b", Kind.Length) { ExampleUnit = "m" };
    public static readonly Symbol height = new("height", Kind.Length) { ExampleUnit = "m" };
    public static readonly Symbol r = new("r", Kind.Length, Domain.NotNegative);
    public static readonly Symbol r1 = new("r1", Kind.Length, Domain.NotNegative);
    public static readonly Symbol r2 = new("r2", Kind.Length, Domain.NotNegative);
    public static readonly Symbol z1 = new("z1", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol z2 = new("z2", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol dz = new("dz", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol drop = new("drop", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol depth0 = new("depth0", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol depth1 = new("depth1", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol depth2 = new("depth2", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol fill = new("fill", Kind.Number, Domain.NotNegative);
    public static readonly Symbol perim = new("perim", Kind.Length) { ExampleUnit = "m" };
    public static readonly Symbol R_h = new("R_h", Kind.Length);
    public static readonly Symbol d_h = new("d_h", Kind.Length);

    // Pressures and gauges
    public static readonly Symbol p0 = new("p0", Kind.Pressure, Domain.Signed);
    public static readonly Symbol p0_abs = new("p0_abs", Kind.Pressure, Domain.NotNegative);
    public static readonly Symbol p_form = new("p_form", Kind.Pressure, Domain.NotNegative);
    public static readonly Symbol safety = new("safety", Kind.Number);
    public static readonly Symbol h_piezo = new("h_piezo", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol h_cap = new("h_cap", Kind.Length, Domain.Signed);
    public static readonly Symbol col1 = new("col1", Kind.Length, Domain.NotNegative);
    public static readonly Symbol col2 = new("col2", Kind.Length, Domain.NotNegative);
    public static readonly Symbol col3 = new("col3", Kind.Length, Domain.NotNegative);
    public static readonly Symbol z_mid = new("z_mid", Kind.Length, Domain.Signed) { ExampleUnit = "m" };

    // Walls and gates
    public static readonly Symbol F = new("F", Kind.Force, Domain.Signed);
    public static readonly Symbol F1 = new("F1", Kind.Force, Domain.NotNegative);
    public static readonly Symbol F2 = new("F2", Kind.Force, Domain.NotNegative);
    public static readonly Symbol Fx = new("Fx", Kind.Force, Domain.Signed);
    public static readonly Symbol Fy = new("Fy", Kind.Force, Domain.Signed);
    public static readonly Symbol Fz = new("Fz", Kind.Force, Domain.Signed);
    public static readonly Symbol F_lift = new("F_lift", Kind.Force, Domain.NotNegative);
    public static readonly Symbol F_pull = new("F_pull", Kind.Force, Domain.Signed);
    public static readonly Symbol f_slide = new("f_slide", Kind.Number, Domain.NotNegative);
    public static readonly Symbol arm1 = new("arm1", Kind.Length);
    public static readonly Symbol arm2 = new("arm2", Kind.Length);
    public static readonly Symbol depth_top = new("depth_top", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol depth_c = new("depth_c", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol depth_p = new("depth_p", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol depth_x = new("depth_x", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol depth_y = new("depth_y", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol depth_axis = new("depth_axis", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol s_c = new("s_c", Kind.Length) { ExampleUnit = "m" };
    public static readonly Symbol s_p = new("s_p", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol I_c = new("I_c", Kind.SecondMoment);
    public static readonly Symbol z_hinge = new("z_hinge", Kind.Length) { ExampleUnit = "m" };
    public static readonly Symbol Ax = new("Ax", Kind.Area, Domain.NotNegative);
    public static readonly Symbol Ay = new("Ay", Kind.Area, Domain.NotNegative);
    public static readonly Symbol Az = new("Az", Kind.Area, Domain.NotNegative);
    public static readonly Symbol angle1 = new("angle1", Kind.Angle, Domain.Signed);
    public static readonly Symbol angle2 = new("angle2", Kind.Angle, Domain.Signed);
    public static readonly Symbol angle_f = new("angle_f", Kind.Angle, Domain.Signed);
    public static readonly Symbol p_axis = new("p_axis", Kind.Pressure, Domain.Signed);

    // Floating bodies and moving vessels
    public static readonly Symbol F_buoy = new("F_buoy", Kind.Force, Domain.NotNegative);
    public static readonly Symbol F_load = new("F_load", Kind.Force, Domain.Signed);
    public static readonly Symbol W_app = new("W_app", Kind.Force, Domain.Signed);
    public static readonly Symbol rho_body = new("rho_body", Kind.Density);
    public static readonly Symbol volume_sub = new("volume_sub", Kind.Volume, Domain.NotNegative);
    public static readonly Symbol draft = new("draft", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol sinkage = new("sinkage", Kind.Length, Domain.Signed);
    public static readonly Symbol accel = new("accel", Kind.Acceleration, Domain.Signed);
    public static readonly Symbol omega = new("omega", Kind.AngularSpeed, Domain.NotNegative);
    public static readonly Symbol z_surf = new("z_surf", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol z_wall = new("z_wall", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol z_vertex = new("z_vertex", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol h_par = new("h_par", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol volume_par = new("volume_par", Kind.Volume, Domain.NotNegative);
    public static readonly Symbol wall1 = new("wall1", Kind.Length, Domain.NotNegative);
    public static readonly Symbol wall2 = new("wall2", Kind.Length, Domain.NotNegative);

    // Machines
    public static readonly Symbol F_hand = new("F_hand", Kind.Force, Domain.NotNegative);
    public static readonly Symbol eta1 = new("eta1", Kind.Percentage);
    public static readonly Symbol eta2 = new("eta2", Kind.Percentage);
    public static readonly Symbol d_drum = new("d_drum", Kind.Length);
    public static readonly Symbol d_rod = new("d_rod", Kind.Length, Domain.NotNegative);

    // Flow
    public static readonly Symbol Q1 = new("Q1", Kind.Flow, Domain.NotNegative);
    public static readonly Symbol Q2 = new("Q2", Kind.Flow, Domain.NotNegative);
    public static readonly Symbol Q_total = new("Q_total", Kind.Flow, Domain.NotNegative);
    public static readonly Symbol count = new("count", Kind.Number);
    public static readonly Symbol alpha1 = new("alpha1", Kind.Number);
    public static readonly Symbol alpha2 = new("alpha2", Kind.Number);
    public static readonly Symbol slope = new("slope", Kind.Number, Domain.NotNegative);
    public static readonly Symbol slope_piezo = new("slope_piezo", Kind.Number, Domain.Signed);
    public static readonly Symbol slope_geo = new("slope_geo", Kind.Number, Domain.Signed);
    public static readonly Symbol v_max = new("v_max", Kind.Velocity, Domain.NotNegative);
    public static readonly Symbol n_pow = new("n_pow", Kind.Number);

    // Losses and pipelines
    public static readonly Symbol A_visc = new("A_visc", Kind.Number, Domain.NotNegative);
    public static readonly Symbol zeta_sq = new("zeta_sq", Kind.Number, Domain.NotNegative);
    public static readonly Symbol zeta1 = new("zeta1", Kind.Number, Domain.NotNegative);
    public static readonly Symbol zeta2 = new("zeta2", Kind.Number, Domain.NotNegative);
    public static readonly Symbol zeta_valve = new("zeta_valve", Kind.Number);
    public static readonly Symbol zeta90 = new("zeta90", Kind.Number);
    public static readonly Symbol L_eq = new("L_eq", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol h_rise = new("h_rise", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol h_fric = new("h_fric", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol p_drive = new("p_drive", Kind.Pressure, Domain.Signed);
    public static readonly Symbol resist = new("resist", Kind.Resistance, Domain.NotNegative);
    public static readonly Symbol resist1 = new("resist1", Kind.Resistance, Domain.NotNegative);
    public static readonly Symbol resist2 = new("resist2", Kind.Resistance, Domain.NotNegative);
    public static readonly Symbol resist3 = new("resist3", Kind.Resistance, Domain.NotNegative);
    public static readonly Symbol h_vac = new("h_vac", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol npsh = new("npsh", Kind.Length, Domain.Signed) { ExampleUnit = "m" };

    // Unsteady flow
    public static readonly Symbol h_inert = new("h_inert", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol v_end = new("v_end", Kind.Velocity);
    public static readonly Symbol c = new("c", Kind.Velocity);
    public static readonly Symbol E_wall = new("E_wall", Kind.Modulus);
    public static readonly Symbol wall = new("wall", Kind.Length);
    public static readonly Symbol t_phase = new("t_phase", Kind.Time);
    public static readonly Symbol t_close = new("t_close", Kind.Time, Domain.NotNegative);
    public static readonly Symbol dp_direct = new("dp_direct", Kind.Pressure, Domain.Signed);

    // Openings and jets
    public static readonly Symbol d_jet = new("d_jet", Kind.Length);
    public static readonly Symbol Re_ideal = new("Re_ideal", Kind.Number);
    public static readonly Symbol dp_total = new("dp_total", Kind.Pressure, Domain.Signed);
    public static readonly Symbol stages = new("stages", Kind.Number);
    public static readonly Symbol h_jet = new("h_jet", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol d_top = new("d_top", Kind.Length, Domain.NotNegative);
    public static readonly Symbol d_bot = new("d_bot", Kind.Length, Domain.NotNegative);
    public static readonly Symbol taper = new("taper", Kind.Number, Domain.Signed);
    public static readonly Symbol F_jet = new("F_jet", Kind.Force, Domain.NotNegative);

    // Signed, unlike the shared symbols that go by the same names
    public static readonly Symbol H_drive = new("H", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol H1_total = new("H1", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol H2_total = new("H2", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol tilt = new("angle", Kind.Angle, Domain.Signed);

    public static readonly IReadOnlyList<(Symbol Symbol, double Value)> Standard =
        [(Quantities.g, UnitTable.StandardGravity), (Quantities.p_atm, UnitTable.StandardAtmosphere)];

    /// <summary>A reading of zero for one of these is a slip, but a problem may well have still liquid or no loss.</summary>
    public static readonly IReadOnlyList<Symbol> MayBeZero =
    [
        Quantities.v, Quantities.Re, Quantities.h_loss, Quantities.L, Quantities.lambda, Quantities.angle, Quantities.H,
        Quantities.p2_abs, FlowMeasurement.time, Pumps.torque,
    ];
}
