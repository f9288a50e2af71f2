using Gradeline.Core.Formulas;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>The laws of water hammer that the calculator and the transient solver share.</summary>
internal static class PressureWaves
{
    /// <summary>For a thin wall that is free to stretch. Water in a steel pipe of 200 × 6 mm carries a wave at about 1270 m/s.</summary>
    public static readonly Formula Korteweg = c.Is(Sqrt(K_bulk / rho) / Sqrt(1 + (K_bulk * d / (E_wall * wall)))).Named("korteweg");

    public static readonly Formula Joukowsky = dp_direct.Is(rho * c * (v1 - v2)).Named("joukowsky");
}
