using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Networks.Surge;

/// <summary>
/// A slight blurring of the waves, once the liquid has boiled. Each of many small cavities collapses in a spike one step long, and
/// those spikes breed more: left alone, they move a peak by a tenth when an input moves by a thousandth. A real liquid damps them with
/// the gas that it has given off. The blur shrinks with the reach, so a finer grid converges.
/// </summary>
internal sealed class Smoothing
{
    /// <summary>The share of each neighbour that an inner point takes at a step.</summary>
    private const double Share = 0.02;

    private readonly Grid _grid;
    private readonly double[] _shares, _copy;

    public Smoothing(Grid grid)
    {
        (_grid, _shares, _copy) = (grid, new double[grid.Size], new double[grid.Size + 2]);
        Array.ForEach(grid.Lines, line => _shares.AsSpan(line.First + 1, line.Reaches - 1).Fill(Share));
    }

    public void Apply()
    {
        Blur(_grid.Forward);
        Blur(_grid.Backward);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Blur(Span<double> waves)
    {
        waves.CopyTo(_copy.AsSpan(1));
        for (int i = 0; i < waves.Length; i += Vector<double>.Count)
        {
            Vector<double> own = new(_copy, i + 1), bend = new Vector<double>(_copy, i) + new Vector<double>(_copy, i + 2) - own - own;
            (own + (new Vector<double>(_shares, i) * bend)).CopyTo(waves[i..]);
        }
    }
}
