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
        Sampler sampler = new();
        double[] samples = new double[draws];
        int count = 0;
        for (int done = 0; done < draws; done += BlockSize)
        {
            DrawBlock block = new(Math.Min(BlockSize, draws - done));
            sampler.Fill(block, needed.Steps.Count == 0 ? [result] : needed.Inputs, estimates);
            block.Evaluate(needed);
            foreach (double sample in block[result])
            {
                samples[count] = sample;
                count += double.IsFinite(sample) ? 1 : 0;
            }
        }

        Array.Resize(ref samples, count);
        (double mean, double deviation) = ArrayStatistics.MeanStandardDeviation(samples);
        const double Tail = (1 - CoverageFactor.Probability) / 2;
        Interval interval = new(ArrayStatistics.QuantileInplace(samples, Tail), ArrayStatistics.QuantileInplace(samples, 1 - Tail));
        return new Sampled(estimates[result], mean, deviation, interval);
    }
}
