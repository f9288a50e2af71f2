using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Fluids;

/// <summary>Measuring an oil's viscosity, and how it varies with temperature.</summary>
internal static class Viscometry
{
    /// <summary>In cSt (ASTM D341). It holds from 2 cSt up.</summary>
    public const double WaltherShift = 0.7;

    public static readonly Symbol engler = new("engler", Kind.Number);
    public static readonly Symbol rho50 = new("rho50", Kind.Density);
    public static readonly Symbol beta = new("beta", Kind.ThermalExpansion, Domain.NotNegative);
    public static readonly Symbol walther_a = new("walther_a", Kind.Number, Domain.Signed);
    public static readonly Symbol walther_b = new("walther_b", Kind.Number, Domain.Signed);

    /// <summary>The grades of ISO 3448, each a viscosity in cSt at 40 °C, give or take a tenth.</summary>
    public static readonly IReadOnlyList<int> IsoGrades = [2, 3, 5, 7, 10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500];

    /// <summary>Ubbelohde's conversion of Engler degrees, from 1 °E up. 5 °E is 35.29 cSt.</summary>
    public static readonly Formula Ubbelohde = nu.Is(((0.0731 * engler) - (0.0631 / engler)) * Quantity(1, "St")).Named("ubbelohde");

    public static readonly Formula Expansion = rho.Is(Fluid.Swollen(rho50, beta * (temp - Quantity(50, "degC"))));

    /// <summary>Walther's line is straight on these two axes.</summary>
    public static Expr WaltherOrdinate => Lg(Lg((nu / Quantity(1, "cSt")) + WaltherShift));

    /// <inheritdoc cref="WaltherOrdinate"/>
    public static Expr WaltherAbscissa => Lg(Fluid.Kelvins);

    /// <summary>The viscosity on Walther's line at so many kelvins.</summary>
    public static Formula Walther(Symbol viscosity, Expr kelvins) =>
        viscosity.Is((((Expr)10).Pow(((Expr)10).Pow(walther_a + (walther_b * Lg(kelvins)))) - WaltherShift) * Quantity(1, "cSt"))
            .Named("walther-line");
}
