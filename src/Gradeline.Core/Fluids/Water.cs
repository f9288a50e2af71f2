using Gradeline.Core.Formulas;
using static Gradeline.Core.Fluids.Fluid;
using static Gradeline.Core.Formulas.Expr;

namespace Gradeline.Core.Fluids;

/// <summary>Liquid water near atmospheric pressure. At 20 °C: 998.21 kg/m³, 1.0016 mPa·s, 2339 Pa.</summary>
internal static class Water
{
    /// <summary>IAPWS SR6-08 (liquid water at 0.1 MPa), the equation for specific volume.</summary>
    private static readonly Expr Density = Quantity(1, "kg/m3") * 1e5 / (461.51805 * 10) / (1.93763157e-2
        + Series(10 / (593 - Kelvins), (6.74458446e3, 4), (-2.22521604e5, 5), (1.00231247e8, 7), (-1.63552118e9, 8), (8.32299658e9, 9))
        + Series(
            10 / (Kelvins - 232),
            (5.78545292e-3, 1), (-1.53195665e-2, 2), (3.11337859e-2, 3), (-4.23546241e-2, 4), (3.38713507e-2, 5), (-1.19946761e-2, 6)));

    /// <summary>IAPWS SR6-08, the equation for viscosity.</summary>
    private static readonly Expr Viscosity =
        Quantity(1, "uPa*s") * Series(Kelvins / 300, (280.68, -1.9), (511.45, -7.7), (61.131, -19.6), (0.45903, -40));

    /// <summary>IAPWS SR1-86 (Wagner and Pruss), in terms of the critical point.</summary>
    private static readonly Expr VapourPressure = Quantity(22.064, "MPa") * Exp(CriticalTemperature / Kelvins * Series(
        1 - (Kelvins / CriticalTemperature),
        (-7.85951783, 1), (1.84408259, 1.5), (-11.7866497, 3), (22.6807411, 3.5), (-15.9618719, 4), (1.80122502, 7.5)));

    /// <summary>By Marczak (J. Acoust. Soc. Am. 102, 1997): 1482.4 m/s at 20 °C.</summary>
    private static readonly Expr SpeedOfSound =
        Quantity(1, "m/s") * Polynomial(Celsius, 1402.385, 5.038813, -5.799136e-2, 3.287156e-4, -1.398845e-6, 2.787860e-9);

    private const double CriticalTemperature = 647.096;
    private const double OceanSalinity = 0.035;

    public static Fluid Fresh { get; } = new("water", "iapws", CelsiusRange(0, 100), Density, Viscosity, VapourPressure)
    {
        Stiffness = (Density * SpeedOfSound.Pow(2), "marczak"),
    };

    /// <summary>
    /// At 35 g/kg, by Sharqawy, Lienhard and Zubair (Desalination and Water Treatment 16, 2010; good to 0.1 %), and Raoult's law for the
    /// vapour. At 20 °C: 1024.9 kg/m³, 1.077 mPa·s.
    /// </summary>
    public static Fluid Sea { get; } = new(
        "sea-water",
        "sharqawy",
        CelsiusRange(0, 100),
        Density + (Quantity(OceanSalinity, "kg/m3") * Polynomial(Celsius, 802.0, -2.001, 1.677e-2, -3.06e-5)),
        Viscosity * (1
            + (OceanSalinity * Polynomial(Celsius, 1.541, 1.998e-2, -9.52e-5))
            + (OceanSalinity * OceanSalinity * Polynomial(Celsius, 7.974, -7.561e-2, 4.724e-4))),
        VapourPressure / (1 + (0.57357 * OceanSalinity / (1 - OceanSalinity))))
    { Stiffness = Stiff(2.37) };

    private static Expr Series(Expr x, params ReadOnlySpan<(double Coefficient, double Power)> terms)
    {
        Expr first = terms[0].Coefficient * x.Pow(terms[0].Power);
        return terms.Length == 1 ? first : first + Series(x, terms[1..]);
    }
}
