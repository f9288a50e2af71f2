using Gradeline.Core.Hydraulics;

namespace Gradeline.Networks.Surge;

/// <summary>
/// How much a past acceleration still adds to the wall's shear, against τ = 4νt/d², as a sum of exponentials: Zielke's function in
/// laminar flow, and Vardy and Brown's for a smooth pipe in turbulent flow.
/// </summary>
/// <remarks>
/// Both are ∫ exp(−(B + s²)τ) ds/π over some range of s. A term for each doubling of s keeps within a few per cent of that, whatever
/// the time step.
/// </remarks>
internal static class ShearWeights
{
    private const double LaminarUpTo = PipeFlow.UsualCriticalReynolds;

    /// <summary>The first zeros of the Bessel function J₂, and the middle between the last of them and the next.</summary>
    private static readonly double[] Zeros = [5.135622, 8.417244, 11.619841, 14.795952];
    private const double AfterZeros = 16.38;

    /// <summary>
    /// For each term, the share of it that outlasts a step, and what a unit change of velocity over that step adds to it.
    /// </summary>
    /// <param name="reynolds">Of the steady flow.</param>
    /// <param name="step">Of τ.</param>
    public static List<(double Kept, double Gain)> Of(double reynolds, double step)
    {
        List<(double, double)> terms = [];
        void Add(double weight, double rate) => terms.Add((Math.Exp(-rate * step), weight * (1 - Math.Exp(-rate * step)) / (rate * step)));
        double decay = reynolds < LaminarUpTo ? 0 : Math.Pow(reynolds, Math.Log10(15.29 / Math.Pow(reynolds, 0.0567))) / 12.86;
        double s = decay == 0 ? AfterZeros : Math.Sqrt(decay) / 4;
        if (decay == 0)
        {
            Array.ForEach(Zeros, zero => Add(1, zero * zero));
        }
        else
        {
            Add(s / Math.PI, decay + (s * s / 3));
        }

        for (; s * s * step < 4; s *= 2)
        {
            Add(Math.Log(2) * Math.Sqrt(2) * s / Math.PI, decay + (2 * s * s));
        }

        // All the quicker terms die within the step.
        terms.Add((0, (decay == 0 ? 1 / s : Math.Atan(Math.Sqrt(decay) / s) / Math.Sqrt(decay)) / (Math.PI * step)));
        return terms;
    }
}
