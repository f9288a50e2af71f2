using System.Numerics;
using System.Runtime.CompilerServices;
using Gradeline.Core.Numbers;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Gradeline.Core.Uncertainty;

/// <summary>
/// Fills and returns arrays of random numbers, whose length is a multiple of 16. That is several times as fast as Math.NET's one to a call.
/// </summary>
internal sealed class Variates(int seed)
{
    /// <summary>Up to so many degrees of freedom, χ² is drawn as a sum.</summary>
    private const int MostSummed = 20;

    private readonly Xoshiro256StarStar _library = new(seed, threadSafe: false);
    private ulong _state = (ulong)seed;

    /// <summary>Above 0 and below 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Even(double[] draws)
    {
        ulong state = _state;
        for (int i = 0; i < draws.Length; i++, state += SplitMix.Stride)
        {
            draws[i] = ((long)(SplitMix.Next(state) >> 12) + 0.5) * (1.0 / (1L << 52));
        }

        _state = state;
        return draws;
    }

    /// <summary>Standard, by Box and Muller's method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Normal(double[] draws)
    {
        int lanes = Vector<double>.Count, half = Even(draws).Length / 2;
        for (int i = 0; i < half; i += lanes)
        {
            var radius = Vector.SquareRoot(-2 * Vector.Log(new Vector<double>(draws, i)));
            (Vector<double> sine, Vector<double> cosine) = Vector.SinCos(Math.Tau * new Vector<double>(draws, half + i));
            (radius * sine).CopyTo(draws, i);
            (radius * cosine).CopyTo(draws, half + i);
        }

        return draws;
    }

    /// <summary>
    /// Each two degrees of freedom are −2·ln of an even draw, and an odd one is a normal draw's square. The sums start at zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ChiSquared(double[] sums, double[] spare, double freedom)
    {
        if (freedom > MostSummed || !double.IsInteger(freedom))
        {
            Gamma.Samples(_library, sums, shape: freedom / 2, rate: 0.5);
            return sums;
        }

        for (int left = (int)freedom; left > 0; left -= 2)
        {
            double[] draws = left == 1 ? Normal(spare) : Even(spare);
            for (int i = 0; i < sums.Length; i += Vector<double>.Count)
            {
                Vector<double> draw = new(draws, i);
                (new Vector<double>(sums, i) + (left == 1 ? draw * draw : -2 * Vector.Log(draw))).CopyTo(sums, i);
            }
        }

        return sums;
    }
}
