using System.Numerics;
using System.Runtime.CompilerServices;
using Gradeline.Core.Numbers;

namespace Gradeline.Core.Friction;

/// <summary>The solver behind <see cref="FrictionLaws.ColebrookWhite"/>.</summary>
internal static class Colebrook
{
    public const double RoughnessDivisor = 3.7;
    public const double ViscousFactor = 2.51;

    private const int MostSteps = 60;

    /// <summary>2/ln 10, which turns the equation's common logarithm into a natural one.</summary>
    private const double Scale = 0.8685889638065036;

    /// <summary>Darcy's friction factor to machine precision, for any positive Re and a relative roughness below 3.7.</summary>
    public static double Solve(double reynolds, double relativeRoughness)
    {
        if (relativeRoughness >= RoughnessDivisor)
        {
            return double.NaN;
        }

        // With w the logarithm's value, the equation is exp(w) + b·w = a. Its left side rises and is convex, so Newton's
        // method converges from any start, at any Reynolds number.
        double a = relativeRoughness / RoughnessDivisor, b = Scale * ViscousFactor / reynolds;
        double w = Math.Min(0, Math.Log(a + (6 * b)));
        for (int i = 0; i < MostSteps; i++)
        {
            double power = Math.Exp(w);
            double step = (power + (b * w) - a) / (power + b);
            w -= step;

            // The error after a step is about half its square.
            if (!(Math.Abs(step) > 1e-9 * Math.Abs(w)))
            {
                break;
            }
        }

        return 1 / (Scale * Scale * w * w);
    }

    /// <summary>
    /// The same for several turbulent flows at once, within 1e-14. With x = −w the equation is x + ln(a + b·x) = 0, and two steps of
    /// the fourth order (Clamond, Ind. Eng. Chem. Res. 48, 2009) solve it with one logarithm each and no test.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector<double> SolveTurbulent(Vector<double> reynolds, Vector<double> relativeRoughness)
    {
        // Only the last logarithm needs all its figures.
        Vector<double> a = relativeRoughness * (1 / RoughnessDivisor), b = new Vector<double>(Scale * ViscousFactor) / reynolds;
        Vector<double> x = -BaseTwo.Ln2 * BaseTwo.RoughLog(a + (6 * b));
        x = Improved(x, a + (b * x), b, BaseTwo.Ln2 * BaseTwo.Log(a + (b * x)));
        x = Improved(x, a + (b * x), b, Vector.Log(a + (b * x)));
        return Vector<double>.One / (Scale * Scale * x * x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Improved(Vector<double> x, Vector<double> y, Vector<double> b, Vector<double> logOfY)
    {
        Vector<double> slope = y + b, newton = (x + logOfY) / slope, e = newton * b;
        return x - (newton * y * (slope + (0.5 * e * b)) / (slope + (e * b * (Vector<double>.One + (e * (1.0 / 3))))));
    }
}
