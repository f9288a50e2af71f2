using Gradeline.Core.Formulas;
using Gradeline.Core.Units;

namespace Gradeline.Core.Hydraulics;

/// <summary>The symbols that the laws share. They keep a handbook's names, so that a formula reads like its line there.</summary>
internal static class Quantities
{
    public static readonly Symbol g = new("g", Kind.Acceleration);
    public static readonly Symbol p_atm = new("p_atm", Kind.Pressure);

    // The fluid
    public static readonly Symbol temp = new("temp", Kind.Temperature);
    public static readonly Symbol rho = new("rho", Kind.Density);
    public static readonly Symbol mu = new("mu", Kind.DynamicViscosity);
    public static readonly Symbol nu = new("nu", Kind.KinematicViscosity);
    public static readonly Symbol p_vapour = new("p_vapour", Kind.Pressure, Domain.NotNegative);

    // The pipe
    public static readonly Symbol d = new("d", Kind.Length);
    public static readonly Symbol L = new("L", Kind.Length) { ExampleUnit = "m" };
    public static readonly Symbol A = new("A", Kind.Area);
    public static readonly Symbol k = new("k", Kind.Length, Domain.NotNegative);
    public static readonly Symbol k_rel = new("k_rel", Kind.Number, Domain.NotNegative);

    // Two sections, upstream and downstream
    public static readonly Symbol d1 = new("d1", Kind.Length);
    public static readonly Symbol d2 = new("d2", Kind.Length);
    public static readonly Symbol A1 = new("A1", Kind.Area);
    public static readonly Symbol A2 = new("A2", Kind.Area);
    public static readonly Symbol v1 = new("v1", Kind.Velocity, Domain.NotNegative);
    public static readonly Symbol v2 = new("v2", Kind.Velocity, Domain.NotNegative);
    public static readonly Symbol p1_abs = new("p1_abs", Kind.Pressure);
    public static readonly Symbol p2_abs = new("p2_abs", Kind.Pressure);
    public static readonly Symbol area_ratio = new("area_ratio", Kind.Number);
    public static readonly Symbol angle = new("angle", Kind.Angle);

    // Position, pressure and head
    public static readonly Symbol x = new("x", Kind.Length, Domain.Signed);
    public static readonly Symbol y_wall = new("y_wall", Kind.Length, Domain.NotNegative);
    public static readonly Symbol z = new("z", Kind.Length, Domain.Signed);
    public static readonly Symbol p = new("p", Kind.Pressure, Domain.Signed);
    public static readonly Symbol h = new("h", Kind.Length, Domain.Signed);
    public static readonly Symbol H = new("H", Kind.Length) { ExampleUnit = "m" };
    public static readonly Symbol h_velocity = new("h_velocity", Kind.Length);

    // The flow
    public static readonly Symbol alpha = new("alpha", Kind.Number);
    public static readonly Symbol Q_ideal = new("Q_ideal", Kind.Flow);
    public static readonly Symbol Cd = new("Cd", Kind.Number);
    public static readonly Symbol Cc = new("Cc", Kind.Number);
    public static readonly Symbol Q = new("Q", Kind.Flow, Domain.NotNegative);
    public static readonly Symbol v = new("v", Kind.Velocity);
    public static readonly Symbol Re = new("Re", Kind.Number);
    public static readonly Symbol L_entry = new("L_entry", Kind.Length);

    // Losses
    public static readonly Symbol dh = new("dh", Kind.Length, Domain.Signed);
    public static readonly Symbol h_loss = new("h_loss", Kind.Length);
    public static readonly Symbol h_local = new("h_local", Kind.Length, Domain.NotNegative);
    public static readonly Symbol zeta = new("zeta", Kind.Number, Domain.NotNegative);
    public static readonly Symbol lambda = new("lambda", Kind.Number);
    public static readonly Symbol lambda_theory = new("lambda_theory", Kind.Number);
}
