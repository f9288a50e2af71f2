using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Hydraulics;

/// <summary>
/// Loss coefficients in turbulent flow, on the faster velocity. The area ratio is the smaller over the larger, and each worked
/// value is for a ratio of 0.25 and a friction factor of 0.02.
/// </summary>
internal static class Fittings
{
    /// <summary>Below this Reynolds number viscosity adds to every coefficient.</summary>
    public const double QuadraticFrom = 1e4;

    public static readonly Symbol zeta_theory = new("zeta_theory", Kind.Number);
    public static readonly Symbol r_bend = new("r_bend", Kind.Length);
    public static readonly Symbol d_hole = new("d_hole", Kind.Length);
    public static readonly Symbol opening = new("opening", Kind.Percentage);

    /// <summary>Borda and Carnot: 0.5625.</summary>
    public static readonly Formula Expansion = zeta_theory.Is((1 - area_ratio).Pow(2)).Named("borda");

    /// <summary>How far a jet narrows past a sharp edge: 0.6206.</summary>
    public static readonly Formula JetContraction = Cc.Is(0.57 + (0.043 / (1.1 - area_ratio))).Named("altshul");

    /// <summary>Idelchik's line for a strong contraction: 0.375.</summary>
    public static readonly Formula StrongContraction = zeta_theory.Is(0.5 * (1 - area_ratio)).Named("idelchik");

    /// <summary>Borda's loss after the contracted jet: 0.3738.</summary>
    public static readonly Formula MildContraction = zeta_theory.Is(((1 / Cc) - 1).Pow(2)).Named("altshul");

    public static readonly Piecewise Contraction = ContractionBy(MildContraction.Using(JetContraction));

    /// <summary>A thin plate in a pipe of one bore, on the pipe's velocity: 29.65.</summary>
    public static readonly Formula PlateAfterJet = zeta_theory.Is(((1 / (area_ratio * Cc)) - 1).Pow(2)).Named("altshul");

    public static readonly Formula OrificePlate = PlateAfterJet.Using(JetContraction);

    /// <summary>A cone of this full angle, by Crane's Technical Paper 410: 0.0523 at 10°.</summary>
    public static readonly Piecewise Confuser =
        Cone(0.8 * Sin(angle / 2) * (1 - area_ratio), 0.5 * Sqrt(Sin(angle / 2)) * (1 - area_ratio));

    /// <summary>The same for a widening, which past 45° loses as much as a sudden one: 0.1275 at 10°.</summary>
    public static readonly Piecewise Diffuser = Cone(2.6 * Sin(angle / 2) * Expansion.Right, Expansion.Right);

    /// <summary>Weisbach's sharp turn: 0.9855 at a right angle.</summary>
    public static readonly Formula Mitre =
        zeta_theory.Is((0.946 * Sin(angle / 2).Pow(2)) + (2.05 * Sin(angle / 2).Pow(4))).Named("weisbach");

    /// <summary>
    /// Idelchik's smooth bend, with the friction along its arc: 0.2113 for a right angle of radius 2 d. Altshul's formula has the
    /// eighth power of the friction factor, and at a bench's 0.026 gives five times what is measured.
    /// </summary>
    public static readonly Piecewise Bend = new(new(r_bend >= d, SmoothBend(0.5), SmoothBend(2.5)));

    /// <summary>Altshul's smooth bend, up to a right angle: 0.3224 for one of radius 2 d.</summary>
    public static readonly Formula AltshulBend = zeta_theory.Is(AltshulRightBend(lambda_theory) * Sin(angle)).Named("altshul");

    private static readonly Dictionary<string, double[]> Table =
        DataFile.Entries(typeof(Fittings), "fittings.txt").ToDictionary(row => row.Key, row => row.Numbers);

    public static IEnumerable<string> Names => Table.Keys;

    public static Expr AltshulRightBend(Symbol friction) => (0.2 + (0.001 * (100 * friction).Pow(8))) * Sqrt(d / r_bend);

    public static Piecewise ContractionBy(Formula mild) => new(new(area_ratio < 0.25, StrongContraction, mild));

    /// <summary>The handbook's figure; a gate valve's depends on its opening.</summary>
    public static Rule Typical(string fitting) => Table[fitting] switch
    {
        [var only] => zeta_theory.Is(only).Named("handbook"),
        var byOpening => new Piecewise(ByQuarters(byOpening, 0)),
    };

    /// <summary>The coefficient changes tenfold in a quarter of the travel, so it is interpolated in its logarithm.</summary>
    private static Decision<Formula> ByQuarters(double[] table, int at)
    {
        Formula here = zeta_theory.Is(table[at] * ((Expr)table[at + 1] / table[at]).Pow((4 * opening) - (at + 1))).Named("handbook");
        return at + 2 == table.Length ? here : new Decision<Formula>(opening < (at + 2) / 4.0, here, ByQuarters(table, at + 1));
    }

    private static Piecewise Cone(Expr gentle, Expr steep) =>
        new(new Decision<Formula>(angle <= Pi / 4, zeta_theory.Is(gentle).Named("crane"), zeta_theory.Is(steep).Named("crane")));

    private static Decision<Formula> SmoothBend(double power)
    {
        Formula Turning(Expr share) =>
            zeta_theory.Is((0.21 * share * (d / r_bend).Pow(power)) + (lambda_theory * angle * (r_bend / d))).Named("idelchik");
        return new(angle <= RightAngle, Turning(Sin(angle)), Turning(0.7 + (0.35 * (angle / RightAngle))));
    }
}
