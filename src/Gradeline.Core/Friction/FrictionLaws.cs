using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Numbers;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Friction;

/// <summary>The laws of pipe friction. Each comment's worked value is at Re = 10⁵ and k/d = 0.01, and is a test.</summary>
internal static class FrictionLaws
{
    public const double RoundPipeLaminarConstant = 64;

    /// <summary>The wall is smooth up to this Re·k/d, and fully rough from the next (Altshul).</summary>
    public const double SmoothUpTo = 10;

    public const double RoughFrom = 500;

    private static readonly Interval Turbulent = new(PipeFlow.TurbulentFrom, 1e8);
    private static readonly Interval MoodyChart = new(0, 0.05);
    private static readonly Interval SmoothWall = new(0, SmoothUpTo);
    private static readonly Interval RoughWall = new(RoughFrom, double.PositiveInfinity);

    /// <summary>Colebrook and White (1939), the reference for commercial pipes: 0.03850.</summary>
    public static readonly FrictionLaw ColebrookWhite = new(
        Formula.Implicit(
            lambda_theory,
            1 / Sqrt(lambda_theory),
            -2 * Lg((k_rel / Colebrook.RoughnessDivisor) + (Colebrook.ViscousFactor / (Re * Sqrt(lambda_theory)))),
            values => Colebrook.Solve(values[Re], values[k_rel])).Named("colebrook"),
        Turbulent,
        MoodyChart);

    /// <summary>Blasius (1913): 0.01779.</summary>
    public static readonly FrictionLaw Blasius =
        new(Law("blasius", 0.3164 / Re.Pow(0.25)), Turbulent with { High = 1e5 }, RoughnessReynolds: SmoothWall);

    /// <summary>Nikuradse (1932), which carries on from Blasius: 0.01763.</summary>
    public static readonly FrictionLaw Nikuradse =
        new(Law("nikuradse", 0.0032 + (0.221 / Re.Pow(0.237))), new(1e5, 1e7), RoughnessReynolds: SmoothWall);

    /// <summary>Konakov (1946): 0.01778.</summary>
    public static readonly FrictionLaw Konakov =
        new(Law("konakov", 1 / ((1.8 * Lg(Re)) - 1.5).Pow(2)), Turbulent with { High = 3e6 }, RoughnessReynolds: SmoothWall);

    /// <summary>Altshul (1952): 0.03536. Courses use it for any turbulent flow, but past Re = 10⁶ or k/d = 0.01 it runs well low.</summary>
    public static readonly FrictionLaw Altshul = new(Law("altshul", 0.11 * (k_rel + (68 / Re)).Pow(0.25)), Turbulent, MoodyChart);

    /// <summary>Shifrinson, the limit of Altshul's law: 0.03479.</summary>
    public static readonly FrictionLaw Shifrinson = new(Law("shifrinson", 0.11 * k_rel.Pow(0.25)), Turbulent, MoodyChart, RoughWall);

    /// <summary>Frenkel (1956): 0.03873.</summary>
    public static readonly FrictionLaw Frenkel =
        new(Law("frenkel", 1 / (-2 * Lg((k_rel / 3.7) + (6.81 / Re).Pow(0.9))).Pow(2)), Turbulent, MoodyChart);

    /// <summary>Prandtl's rough-wall law, the limit of Colebrook's and Frenkel's: 0.03790.</summary>
    public static readonly FrictionLaw Prandtl = new(Law("prandtl", 0.25 / Lg(3.7 / k_rel).Pow(2)), Turbulent, MoodyChart, RoughWall);

    /// <summary>The same with Nikuradse's constant (1933): 0.03785.</summary>
    public static readonly FrictionLaw PrandtlNikuradse =
        new(Law("prandtl-nikuradse", 1 / ((2 * Lg(1 / k_rel)) + 1.14).Pow(2)), Turbulent, MoodyChart, RoughWall);

    /// <summary>Haaland (J. Fluids Eng. 105, 1983): 0.03854.</summary>
    public static readonly FrictionLaw Haaland =
        new(Law("haaland", 1 / (-1.8 * Lg((k_rel / 3.7).Pow(1.11) + (6.9 / Re))).Pow(2)), Turbulent, MoodyChart);

    /// <summary>Swamee and Jain (J. Hydraul. Div. 102, 1976): 0.03875.</summary>
    public static readonly FrictionLaw SwameeJain =
        new(Law("swamee-jain", 0.25 / Lg((k_rel / 3.7) + (5.74 / Re.Pow(0.9))).Pow(2)), Turbulent with { Low = 5000 }, MoodyChart);

    /// <summary>Churchill (Chem. Eng. 84, 1977), one formula for every regime: 0.03873.</summary>
    public static readonly FrictionLaw Churchill = new(
        Law("churchill", 8 * ((8 / Re).Pow(12) + (1 / (ChurchillTurbulent.Pow(16) + (37_530 / Re).Pow(16)).Pow(1.5))).Pow(Fraction(1, 12))),
        Turbulent with { Low = 0 },
        MoodyChart);

    public static readonly IReadOnlyList<FrictionLaw> All =
    [
        ColebrookWhite,
        Blasius,
        Nikuradse,
        Konakov,
        Altshul,
        Shifrinson,
        Frenkel,
        Prandtl,
        PrandtlNikuradse,
        Haaland,
        SwameeJain,
        Churchill,
    ];

    private static Expr ChurchillTurbulent => 2.457 * Ln(1 / ((7 / Re).Pow(0.9) + (0.27 * k_rel)));

    /// <summary>Hagen-Poiseuille. Oil lines are designed with 75 for the 64, to allow for bends and cooling at the wall.</summary>
    public static FrictionLaw Laminar(double constant, double criticalReynolds) =>
        new(Law("poiseuille", constant / Re), new(0, criticalReynolds));

    private static Formula Law(string id, Expr factor) => lambda_theory.Is(factor).Named(id);
}
