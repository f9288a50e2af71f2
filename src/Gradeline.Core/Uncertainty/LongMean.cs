using System.Runtime.InteropServices;
using Gradeline.Core.Formulas;

namespace Gradeline.Core.Uncertainty;

/// <summary>
/// The mean of a logger's thousands of runs. The errors that each run has for itself are pooled into one source for each
/// instrument, with the same variance and degrees of freedom. Only their correlation with single runs is lost.
/// </summary>
internal static class LongMean
{
    /// <summary>Up to this many runs, a mean keeps every source apart.</summary>
    public const int From = 2000;

    public static Uncertain Of(Uncertain[] values)
    {
        Dictionary<Source, double> shared = [];
        Dictionary<(Symbol? Quantity, Basis Basis), (double Variance, double Spread)> pools = [];
        foreach (Uncertain value in values)
        {
            Source? previous = null;
            double soFar = 0;
            foreach ((Source source, double size) in value.Components)
            {
                if (source.IsShared)
                {
                    CollectionsMarshal.GetValueRefOrAddDefault(shared, source, out _) += size / values.Length;
                    continue;
                }

                // Welch-Satterthwaite sums the squares of whole sources' variances, and the parts of one stand together.
                double before = source.Whole == previous ? soFar : 0, variance = size / values.Length * (size / values.Length);
                (previous, soFar) = (source.Whole, before + variance);
                ref (double Variance, double Spread) pool = ref CollectionsMarshal.GetValueRefOrAddDefault(pools, source.Line, out _);
                pool = (pool.Variance + variance, pool.Spread + (((soFar * soFar) - (before * before)) / source.DegreesOfFreedom));
            }
        }

        IEnumerable<Source> pooled = pools.Select(pool =>
            new Source(
                pool.Key.Quantity, pool.Key.Basis, Math.Sqrt(pool.Value.Variance), Math.Pow(pool.Value.Variance, 2) / pool.Value.Spread));
        return new Uncertain(
            values.Average(value => value.Value),
            [
                .. shared.Select(each => new Component(each.Key, each.Value)),
                .. pooled.Select(source => new Component(source, source.StandardUncertainty)),
            ]);
    }
}
