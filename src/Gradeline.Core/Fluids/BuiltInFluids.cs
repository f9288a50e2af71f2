using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Units;
using static Gradeline.Core.Fluids.Fluid;
using static Gradeline.Core.Formulas.Expr;

namespace Gradeline.Core.Fluids;

/// <summary>What <c>fluid=</c> can name.</summary>
internal static class BuiltInFluids
{
    private static readonly Expr KilogramPerCubicMetre = Quantity(1, "kg/m3");
    private static readonly Expr MillipascalSecond = Quantity(1, "mPa*s");
    private static readonly Expr AirConstant = Quantity(287.05, "J/(kg*K)");
    private static readonly Expr Centistokes = Quantity(1, "cSt");

    /// <summary>Dry air at p_atm: an ideal gas with Sutherland's viscosity. At 20 °C: 1.204 kg/m³, 18.1 µPa·s.</summary>
    public static readonly Fluid Air = new(
        "air",
        "sutherland",
        CelsiusRange(-50, 200),
        Quantities.p_atm / (AirConstant * Quantities.temp),
        MillipascalSecond * 1.458e-3 * Kelvins.Pow(1.5) / (Kelvins + 110.4))
    { GasConstant = AirConstant };

    /// <summary>Pure glycerol, by Cheng (Ind. Eng. Chem. Res. 47, 2008). At 20 °C: 1261 kg/m³, 1.41 Pa·s.</summary>
    public static readonly Fluid Glycerol = new(
        "glycerol",
        "cheng",
        CelsiusRange(0, 100),
        KilogramPerCubicMetre * (1273.3 - (0.6121 * Celsius)),
        MillipascalSecond * 12_100 * Exp((Celsius - 1233) * Celsius / (9900 + (70 * Celsius))))
    { Stiffness = Stiff(4.35) };

    /// <summary>Viscosity by Assael and others (J. Phys. Chem. Ref. Data 41, 2012). At 20 °C: 13 546 kg/m³, 1.57 mPa·s.</summary>
    public static readonly Fluid Mercury = new(
        "mercury",
        "assael",
        CelsiusRange(-20, 100),
        Expanded(13_595.1, 1.818e-4, from: 0),
        MillipascalSecond * ((Expr)10).Pow((132.29 / Kelvins) - 0.2561))
    { Stiffness = Stiff(28.5) };

    public static readonly Fluid Kerosene =
        Fuel("kerosene", density: 804, expansion: 9.5e-4, millipascalSeconds: 1.92, thinning: 5.56) with { Stiffness = Stiff(1.41) };

    public static readonly Fluid Petrol =
        Fuel("petrol", density: 680, expansion: 1.2e-3, millipascalSeconds: 0.292, thinning: 3.68) with { Stiffness = Stiff(1.3) };

    public static readonly IReadOnlyList<Fluid> All =
    [
        Water.Fresh, Water.Sea, Air, Glycerol, Kerosene, Petrol, Mercury,
        Oil(10, 2.7, 850), Oil(15, 3.4, 858), Oil(22, 4.3, 865), Oil(32, 5.4, 872), Oil(46, 6.8, 878), Oil(68, 8.7, 883),
        Oil(100, 11.3, 887), Oil(150, 14.8, 891), Oil(220, 19.1, 895), Oil(320, 24.5, 899), Oil(460, 31.0, 902),
    ];

    /// <summary>Values at 20 °C, with the viscosity-temperature law of White, Fluid Mechanics, table A.3 (good to 6 %).</summary>
    private static Fluid Fuel(string id, double density, double expansion, double millipascalSeconds, double thinning) => new(
        id,
        "typical",
        CelsiusRange(0, 60),
        Expanded(density, expansion, from: 20),
        MillipascalSecond * millipascalSeconds * Exp(thinning * (((UnitTable.IcePoint + 20) / Kelvins) - 1)))
    { IsTypical = true };

    /// <summary>
    /// A mineral oil whose ISO 3448 grade is its viscosity in cSt at 40 °C. Its viscosity at 100 °C and density at 15 °C are
    /// typical of a viscosity index near 100, and Walther's line (ASTM D341) joins the two viscosities.
    /// </summary>
    private static Fluid Oil(int grade, double centistokesAt100, double densityAt15)
    {
        const double Shift = Viscometry.WaltherShift, Cool = UnitTable.IcePoint + 40, Hot = UnitTable.IcePoint + 100;
        double coolLog = Math.Log(grade + Shift), hotLog = Math.Log(centistokesAt100 + Shift);
        Expr kinematic = Exp(coolLog * (Kelvins / Cool).Pow(Math.Log(hotLog / coolLog) / Math.Log(Hot / Cool))) - Shift;
        Expr density = Expanded(densityAt15, 7.2e-4, from: 15);
        return new($"vg{grade}", "walther", CelsiusRange(0, 100), density, density * Centistokes * kinematic)
        {
            IsTypical = true,
            Grade = grade,
            Stiffness = Stiff(1.5),
        };
    }

    private static Expr Expanded(double density, double expansion, double from) =>
        Swollen(KilogramPerCubicMetre * density, expansion * (Celsius - from));
}
