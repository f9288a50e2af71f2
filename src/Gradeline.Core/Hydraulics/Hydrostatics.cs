using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Hydraulics;

/// <summary>Pressure in a liquid at rest, and the ways of stating one.</summary>
internal static class Hydrostatics
{
    public static readonly Symbol p_abs = new("p_abs", Kind.Pressure, Domain.NotNegative);
    public static readonly Symbol p_vac = new("p_vac", Kind.Pressure, Domain.Signed);
    public static readonly Symbol depth = new("depth", Kind.Length, Domain.Signed) { ExampleUnit = "m" };

    public static readonly Formula Absolute = p_abs.Is(p + p_atm);

    public static readonly Formula Vacuum = p.Is(-p_vac);

    /// <summary>The pressure under a column of the fluid: 9789 Pa for a metre of water at 20 °C.</summary>
    public static Expr Column(Expr height) => rho * g * height;

    /// <summary>The column that a pressure holds up.</summary>
    public static Expr Head(Expr pressure) => pressure / (rho * g);
}
