using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Pneumatics;

/// <summary>The mass flow of a gas through a restriction. The pressures are absolute, and the temperature is that upstream.</summary>
internal static class GasFlow
{
    /// <summary>As the course's manual has them. The gas constant is 0.03 % above that of dry air in the fluids' tables.</summary>
    public const double AirConstant = 287.14, AirKappa = 1.4;

    /// <summary>The standard reference atmosphere of ISO 8778, to which conductances and volumes of free air refer.</summary>
    public const double FreeAirDensity = 1.185, FreeAirTemperature = 293.15;

    public static readonly Symbol m_dot = new("m_dot", Kind.MassFlow, Domain.NotNegative);
    public static readonly Symbol R_gas = new("R_gas", Kind.GasConstant);
    public static readonly Symbol kappa = new("kappa", Kind.Number);
    public static readonly Symbol ratio = new("ratio", Kind.Number, Domain.NotNegative);
    public static readonly Symbol ratio_eff = new("ratio_eff", Kind.Number);
    public static readonly Symbol ratio_crit = new("ratio_crit", Kind.Number);
    public static readonly Symbol psi = new("psi", Kind.Number, Domain.NotNegative);
    public static readonly Symbol conductance = new("conductance", Kind.Conductance);

    public static readonly Formula Ratio = ratio.Is(p2_abs / p1_abs);

    /// <summary>Once the throat is sonic, a lower pressure downstream changes nothing in it.</summary>
    public static readonly Piecewise Choking = new(new(ratio <= ratio_crit, ratio_eff.Is(ratio_crit).Named("choked"), ratio_eff.Is(ratio)));

    public static readonly Formula MassFlow = m_dot.Is(Cd * A * p1_abs * psi / Sqrt(R_gas * temp));

    /// <summary>Saint-Venant and Wantzel's nozzle. Air chokes at a ratio of 0.528, where ψ is 0.685.</summary>
    public static readonly IReadOnlyList<Formula> Isentropic =
    [
        ratio_crit.Is((2 / (kappa + 1)).Pow(kappa / (kappa - 1))),
        psi.Is(Sqrt(2 * kappa / (kappa - 1) * (ratio_eff.Pow(2 / kappa) - ratio_eff.Pow((kappa + 1) / kappa)))),
    ];

    /// <summary>The textbooks' approximation, at most 3.3 % above the isentropic nozzle.</summary>
    public static readonly IReadOnlyList<Formula> Simple = [ratio_crit.Is(0.5), psi.Is(Sqrt(2 * ratio_eff * (1 - ratio_eff)))];

    /// <summary>ISO 6358, for a valve known by its sonic conductance and its critical ratio.</summary>
    public static readonly Formula ByConductance = m_dot.Is(
        conductance * Quantity(FreeAirDensity, "kg/m3") * p1_abs * Sqrt(Quantity(FreeAirTemperature, "K") / temp)
        * Sqrt(1 - ((ratio_eff - ratio_crit) / (1 - ratio_crit)).Pow(2))).Named("iso-conductance");
}
