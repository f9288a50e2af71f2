using Gradeline.Core.Formulas;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Hydraulics;

/// <summary>Steady flow that fills a round pipe.</summary>
internal static class PipeFlow
{
    /// <summary>Below this Reynolds number turbulence dies out in any pipe; between it and the next, either regime may be met.</summary>
    public const double SurelyLaminarBelow = 2000;

    public const double TurbulentFrom = 4000;

    /// <summary>Where most books take laminar flow to end.</summary>
    public const double UsualCriticalReynolds = 2300;

    public static readonly Formula Area = A.Is(Pi * d.Pow(2) / 4);

    public static readonly Formula MeanVelocity = v.Is(Q / A);

    public static readonly Formula Reynolds = Re.Is(v * d / nu);

    public static readonly Formula RelativeRoughness = k_rel.Is(k / d);

    /// <summary>Darcy-Weisbach, for developed flow. λ = 0.02, L = 100 m, d = 0.1 m and v = 2 m/s lose 4.079 m.</summary>
    public static readonly Formula DarcyWeisbach = h_loss.Is(lambda * (L / d) * VelocityHead).Named("darcy-weisbach");

    /// <summary>Weisbach's loss in a fitting.</summary>
    public static readonly Formula LocalLoss = h_local.Is(zeta * VelocityHead);

    /// <summary>The areas of two sections, then the velocities in them.</summary>
    public static readonly IReadOnlyList<Formula> Areas = [Area.With((A, A1), (d, d1)), Area.With((A, A2), (d, d2))];

    /// <inheritdoc cref="Areas"/>
    public static readonly IReadOnlyList<Formula> Velocities = [MeanVelocity.With((v, v1), (A, A1)), MeanVelocity.With((v, v2), (A, A2))];

    public static Expr VelocityHead => v.Pow(2) / (2 * g);

    /// <summary>The velocity head that the flow gains between two speeds.</summary>
    public static Expr VelocityHeadGain(Expr from, Expr to) => (to.Pow(2) - from.Pow(2)) / (2 * g);

    public static Decision<string> Regime(double criticalReynolds) =>
        new(Re < criticalReynolds, "laminar", new(Re < TurbulentFrom, "transitional", "turbulent"));

    /// <summary>How far from the inlet the velocity profile settles: 65 d at Re = 1000 (Boussinesq), 32.5 d at Re = 10⁴.</summary>
    public static Piecewise EntryLength(double criticalReynolds) =>
        new(new(Re < criticalReynolds, L_entry.Is(0.065 * Re * d), L_entry.Is(3.25 * Re.Pow(0.25) * d)));
}
