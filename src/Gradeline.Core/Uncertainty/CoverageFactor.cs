using MathNet.Numerics.Distributions;

namespace Gradeline.Core.Uncertainty;

/// <summary>Student's t for a two-sided 95 % interval.</summary>
internal static class CoverageFactor
{
    public const double Probability = 0.95;

    private const double Upper = (1 + Probability) / 2;

    /// <summary>From here the series is good to eight digits. Below, each factor takes a search, and so is kept.</summary>
    private const int SeriesFrom = 30;

    private static readonly double Z = Normal.InvCDF(0, 1, Upper);

    private static readonly double[] Few = FewDegrees();

    /// <summary>The degrees of freedom are rounded down, as GUM G.4.1 advises.</summary>
    public static double For(double degreesOfFreedom)
    {
        const double RoundingNoise = 1e-9;
        double whole = Math.Max(1, Math.Floor(degreesOfFreedom + RoundingNoise));
        if (whole < SeriesFrom)
        {
            return Few[(int)whole];
        }

        // Abramowitz and Stegun, 26.7.5.
        double s = Z * Z, x = 1 / whole;
        double first = (s + 1) / 4, second = ((((5 * s) + 16) * s) + 3) / 96, third = ((((((3 * s) + 19) * s) + 17) * s) - 15) / 384;
        double fourth = ((((((((79 * s) + 776) * s) + 1482) * s) - 1920) * s) - 945) / 92_160;
        return Z * (1 + (x * (first + (x * (second + (x * (third + (x * fourth))))))));
    }

    private static double[] FewDegrees()
    {
        double[] factors = new double[SeriesFrom];
        for (int freedom = 1; freedom < SeriesFrom; freedom++)
        {
            factors[freedom] = StudentT.InvCDF(0, 1, freedom, Upper);
        }

        return factors;
    }
}
