namespace Gradeline.Core.Friction;

/// <summary>The solver behind <see cref="FrictionLaws.ColebrookWhite"/>.</summary>
internal static class Colebrook
{
    public const double RoughnessDivisor = 3.7;
    public const double ViscousFactor = 2.51;

    private const int MostSteps = 60;

    /// <summary>Darcy's friction factor to machine precision, for any positive Re and a relative roughness below 3.7.</summary>
    public static double Solve(double reynolds, double relativeRoughness)
    {
        if (relativeRoughness >= RoughnessDivisor)
        {
            return double.NaN;
        }

        // With w the logarithm's value, the equation is exp(w) + b·w = a. Its left side rises and is convex, so Newton's
        // method converges from any start, at any Reynolds number.
        double scale = 2 / Math.Log(10);
        double a = relativeRoughness / RoughnessDivisor, b = scale * ViscousFactor / reynolds;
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

        return 1 / (scale * scale * w * w);
    }
}
