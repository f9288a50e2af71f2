namespace Gradeline.Core.Uncertainty;

/// <summary>One value from several estimates of it.</summary>
internal static class WeightedMean
{
    /// <summary>
    /// Carries the estimates' uncertainties through. Where they scatter by more than their own errors explain, the excess
    /// is added as a Type A source, as <see cref="LineFit"/> does.
    /// </summary>
    public static Uncertain Of(Uncertain[] estimates, double[] weights)
    {
        double total = weights.Sum();
        double[] shares = Array.ConvertAll(weights, weight => weight / total);
        double value = 0, scatter = 0;
        for (int i = 0; i < estimates.Length; i++)
        {
            value += shares[i] * estimates[i].Value;
        }

        for (int i = 0; i < estimates.Length; i++)
        {
            scatter += shares[i] * Math.Pow(estimates[i].Value - value, 2);
        }

        var mean = Uncertain.Linear(value, estimates, shares);
        int freedom = estimates.Length - 1;
        return freedom > 0 && (scatter / freedom) - Math.Pow(mean.Own().StandardUncertainty, 2) is > 0 and double excess
            ? mean + Uncertain.From(0, new Source(null, Basis.Scatter, Math.Sqrt(excess), freedom))
            : mean;
    }
}
