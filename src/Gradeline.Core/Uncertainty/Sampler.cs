using System.Runtime.CompilerServices;
using Gradeline.Core.Formulas;

namespace Gradeline.Core.Uncertainty;

/// <summary>Draws inputs from the distributions that JCGM 101, 6.4 assigns to their sources.</summary>
internal sealed class Sampler
{
    private const int Seed = 101;

    private readonly Variates _random = new(Seed);

    /// <summary>A source that several inputs hold is drawn once, which keeps their correlation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(DrawBlock block, IEnumerable<Symbol> inputs, Estimates estimates)
    {
        Dictionary<Source, double[]> errors = [];
        Dictionary<Source, double[]> stretches = [];
        foreach (Symbol input in inputs)
        {
            double[] draws = block[input] = block.Filled(estimates[input].Value);
            foreach ((Source source, double size) in estimates[input].Components)
            {
                if (!errors.TryGetValue(source, out double[]? error))
                {
                    errors[source] = error = source.IsLimit ? Rectangular(block) : Bell(block, source.Whole, stretches);
                }

                for (int i = 0; i < draws.Length; i++)
                {
                    draws[i] += size * error[i];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Rectangular(DrawBlock block)
    {
        double halfWidth = Source.LimitOf(1);
        double[] errors = _random.Even(block.Spare());
        for (int i = 0; i < errors.Length; i++)
        {
            errors[i] = halfWidth * ((2 * errors[i]) - 1);
        }

        return errors;
    }

    /// <summary>Normal, or Student's t where the degrees of freedom are finite. The parts of one source share its χ².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Bell(DrawBlock block, Source source, Dictionary<Source, double[]> stretches)
    {
        double[] errors = _random.Normal(block.Spare());
        if (double.IsFinite(source.DegreesOfFreedom))
        {
            if (!stretches.TryGetValue(source, out double[]? chiSquared))
            {
                stretches[source] = chiSquared = _random.ChiSquared(block.Filled(0), block.Spare(), source.DegreesOfFreedom);
            }

            for (int i = 0; i < errors.Length; i++)
            {
                errors[i] *= Math.Sqrt(source.DegreesOfFreedom / chiSquared[i]);
            }
        }

        return errors;
    }
}
