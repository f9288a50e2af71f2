using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Hydraulics;

/// <summary>Flow out of a tank through a small opening, and the jet that it makes.</summary>
internal static class Outflow
{
    /// <summary>An opening is small while the head over it is this many diameters.</summary>
    public const double SmallOpening = 10;

    public static readonly Symbol v_ideal = new("v_ideal", Kind.Velocity);
    public static readonly Symbol Cv = new("Cv", Kind.Number);
    public static readonly Symbol y = new("y", Kind.Length, Domain.Signed);
    public static readonly Symbol H1 = new("H1", Kind.Length) { ExampleUnit = "m" };
    public static readonly Symbol H2 = new("H2", Kind.Length, Domain.NotNegative) { ExampleUnit = "m" };
    public static readonly Symbol force = new("force", Kind.Force);
    public static readonly Symbol momentum = new("momentum", Kind.Force);

    public static readonly Formula IdealVelocity = v_ideal.Is(Torricelli(H)).Named("torricelli");

    public static readonly Formula IdealFlow = Q_ideal.Is(A * v_ideal);
    public static readonly Formula VelocityCoefficient = Cv.Is(v / v_ideal);
    public static readonly Formula Contraction = Cc.Is(Cd / Cv);

    /// <summary>A level jet that has fallen y by x, with no air drag. A fall of 49 mm in 500 mm is 5 m/s.</summary>
    public static readonly Formula Trajectory = v.Is(x * Sqrt(g / (2 * y)));

    public static readonly Formula MomentumFlux = momentum.Is(rho * Q * v);

    /// <summary>A fixed vane that turns the jet by an angle, with no friction: the momentum flux on a plate, twice it in a cup.</summary>
    public static readonly Formula VaneForce = force.Is(momentum * (1 - Cos(angle)));

    /// <summary>The speed of a fall through a head: 4.429 m/s for a metre.</summary>
    public static Expr Torricelli(Expr head) => Sqrt(2 * g * head);

    /// <summary>The velocity coefficient where the head goes to the jet's kinetic energy and to losses: 0.816 for 1 + 0.5.</summary>
    public static Formula Resisted(Expr velocityHeads) => Cv.Is(1 / Sqrt(velocityHeads));

    /// <summary>
    /// The time in which the head falls from H1 to H2. With no losses, a tank of 0.28 m² falls from 0.95 m to 0.8 m through a
    /// 10 mm hole in 129.2 s.
    /// </summary>
    /// <param name="opening">The effective area of the opening.</param>
    /// <param name="area">Of the tank, level with the opening.</param>
    /// <param name="flare">The area that it gains for each metre of height; null for upright walls.</param>
    /// <param name="curvature">The area that it gains for each metre of height squared, as a cone does.</param>
    public static Expr DrainingTime(Expr opening, Expr area, Expr? flare = null, Expr? curvature = null)
    {
        Expr swept = 2 * area * (Sqrt(H1) - Sqrt(H2));
        swept = flare is null ? swept : swept + (Fraction(2, 3) * flare * (H1.Pow(1.5) - H2.Pow(1.5)));
        swept = curvature is null ? swept : swept + (Fraction(2, 5) * curvature * (H1.Pow(2.5) - H2.Pow(2.5)));
        return swept / (opening * Sqrt(2 * g));
    }
}
