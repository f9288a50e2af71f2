using System.Runtime.CompilerServices;
using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using MathNet.Numerics.Statistics;

namespace Gradeline.Core.Uncertainty;

/// <summary>What sampling says of a result, beside what the first-order law says.</summary>
/// <param name="Linear">The first-order result.</param>
/// <param name="Mean">The mean of the draws.</param>
/// <param name="StandardUncertainty">Their standard deviation.</param>
/// <param name="Interval">The probabilistically symmetric 95 % interval (JCGM 101, 7.7).</param>
internal sealed record Sampled(Uncertain Linear, double Mean, double StandardUncertainty, Interval Interval)
{
    public Interval LinearInterval => new(Linear.Value - Linear.Margin, Linear.Value + Linear.Margin);

    /// <summary>
    /// The comparison of ends of JCGM 101, 8.2. Its tolerance, half a unit in the uncertainty's first digit, swings tenfold
    /// between 0.9 and 1.0, so a tenth of the margin stands in for it.
    /// </summary>
    public bool ConfirmsLinear =>
        Math.Max(Math.Abs(LinearInterval.Low - Interval.Low), Math.Abs(LinearInterval.High - Interval.High))
        <= (Linear.Margin / 10) + (1e-12 * Math.Abs(Linear.Value));
}

/// <summary>The propagation of distributions of JCGM 101, a block of draws at a time.</summary>
internal static class MonteCarlo
{
    /// <summary>Small enough that a block's intermediate arrays stay in cache.</summary>
    private const int BlockSize = 1024;

    /// <summary>Samples one result. The same arguments always give the same answer.</summary>
    /// <param name="calculation">The steps that lead to the result.</param>
    /// <param name="estimates">The inputs, and the first-order result.</param>
    /// <param name="result">The symbol to sample.</param>
    /// <param name="draws">How many. Those for which the formulas have no value are left out.</param>
    public static Sampled Sample(Calculation calculation, Estimates estimates, Symbol result, int draws)
    {
        Calculation needed = calculation.LeadingTo(result);
        (Sampler sampler, DrawBlock block) = (new(), new(BlockSize));
        double[] samples = GC.AllocateUninitializedArray<double>(draws);
        int count = 0;
        for (int done = 0; done < draws; done += BlockSize)
        {
            block.Restart();
            sampler.Fill(block, needed.Steps.Count == 0 ? [result] : needed.Inputs, estimates);
            block.Evaluate(needed);
            foreach (double sample in block[result].AsSpan(0, Math.Min(BlockSize, draws - done)))
            {
                samples[count] = sample;
                count += double.IsFinite(sample) ? 1 : 0;
            }
        }

        Array.Resize(ref samples, count);
        (double mean, double deviation) = MeanAndDeviation(samples);
        const double Tail = (1 - CoverageFactor.Probability) / 2;
        Interval interval = new(Quantile(samples, Tail, mean - deviation), Quantile(samples, 1 - Tail, mean + deviation));
        return new Sampled(estimates[result], mean, deviation, interval);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Mean, double Deviation) MeanAndDeviation(double[] samples)
    {
        (double mean, double squares) = (samples.Sum() / samples.Length, 0);
        foreach (double sample in samples)
        {
            squares += (sample - mean) * (sample - mean);
        }

        return (mean, Math.Sqrt(squares / (samples.Length - 1)));
    }

    /// <summary>It is nearly always among the few samples beyond a cut, and then only those need be put in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Quantile(double[] samples, double share, double cut)
    {
        (bool isLow, int rank) = (share < 0.5, Math.Max(1, (int)Math.Round(share * samples.Length)));
        double[] tail = Array.FindAll(samples, sample => isLow ? sample < cut : sample > cut);
        int inTail = isLow ? rank : rank - (samples.Length - tail.Length);
        return inTail >= 1 && inTail <= tail.Length
            ? ArrayStatistics.OrderStatisticInplace(tail, inTail)
            : ArrayStatistics.OrderStatisticInplace(samples, rank);
    }
}
