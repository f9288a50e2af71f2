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

    // The flow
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
