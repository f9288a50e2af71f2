using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Networks.Surge;

/// <summary>The friction of one line, where that follows each point's velocity, and perhaps its history too.</summary>
internal sealed class VaryingFriction
{
    /// <summary>Keeps a memory that has died away out of the subnormal numbers, which are slow.</summary>
    private const double Trace = 1e-100;

    private readonly Line _line;
    private readonly (double Kept, double Gain)[] _terms = [];
    private readonly double[] _before = [], _memories = [];

    /// <param name="line">Already started in its grid.</param>
    /// <param name="outset">Where it starts.</param>
    /// <param name="step">In seconds.</param>
    public VaryingFriction(Line line, Outset outset, double step)
    {
        _line = line;
        if (outset.Scenario.Friction == FrictionModel.Unsteady)
        {
            // A pipe that an opening will set flowing takes the weights of that flow.
            (double bore, double viscosity) = (((Pipe)outset.Network.Links[line.Link]).Diameter, outset.Network.Liquid.Viscosity);
            double reynolds = Math.Max(outset.Steady.Velocity(line.Link), outset.Opened.Velocity(line.Link)) * bore / viscosity;

            // A reach loses 16νΔx/gd² for each unit of weighted velocity, which is 2Δτ for each of the waves' difference.
            double scaled = 4 * viscosity * step / (bore * bore);
            _terms = [.. ShearWeights.Of(reynolds, scaled).Select(term => (term.Kept, 2 * scaled * term.Gain))];
            (_before, _memories) = (new double[Grid.Room(line)], new double[_terms.Length * Grid.Room(line)]);
            _before.AsSpan().Fill(2 * line.Impedance * outset.Steady.Flow(line.Link));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Grid grid)
    {
        Span<double> forward = grid.Forward.Slice(_line.First, Grid.Room(_line));
        Span<double> backward = grid.Backward.Slice(_line.First, forward.Length);
        Span<double> losses = stackalloc double[Vector<double>.Count];
        (PipeFriction law, double perSecant, double perDifference) = (_line.Friction, _line.PerSecant, 0.5 / _line.Impedance);
        for (int i = 0, memory = 0; i <= _line.Reaches; i += Vector<double>.Count)
        {
            for (int lane = 0; lane < losses.Length; lane++)
            {
                double difference = forward[i + lane] - backward[i + lane];
                losses[lane] =
                    difference * double.MinNative(perSecant * law.Secant(perDifference * Math.Abs(difference)), Sweep.MostFriction);
            }

            Vector<double> ahead = new(forward[i..]), back = new(backward[i..]), loss = new(losses);
            if (_terms.Length > 0)
            {
                Vector<double> change = ahead - back - new Vector<double>(_before, i) + new Vector<double>(Trace);
                (ahead - back).CopyTo(_before, i);
                foreach ((double kept, double gain) in _terms)
                {
                    Vector<double> term = (kept * new Vector<double>(_memories, memory)) + (gain * change);
                    term.CopyTo(_memories, memory);
                    (loss, memory) = (loss + term, memory + Vector<double>.Count);
                }
            }

            (ahead - loss).CopyTo(forward[i..]);
            (back + loss).CopyTo(backward[i..]);
        }
    }
}
