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
    /// <param name="pipe">What it stands for.</param>
    /// <param name="flow">Its steady flow.</param>
    /// <param name="diffusion">The viscosity times the time step, or zero to leave the history out.</param>
    /// <param name="viscosity">Kinematic.</param>
    public VaryingFriction(Line line, Pipe pipe, double flow, double diffusion, double viscosity)
    {
        _line = line;
        if (diffusion > 0)
        {
            // A reach loses 16νΔx/gd² for each unit of weighted velocity, which is 2Δτ for each of the waves' difference.
            double step = 4 * diffusion / (pipe.Diameter * pipe.Diameter), reynolds = Math.Abs(flow) * pipe.Diameter / (pipe.Area * viscosity);
            _terms = [.. ShearWeights.Of(reynolds, step).Select(term => (term.Kept, 2 * step * term.Gain))];
            (_before, _memories) = (new double[Grid.Room(line)], new double[_terms.Length * Grid.Room(line)]);
            _before.AsSpan().Fill(2 * line.Impedance * flow);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Grid grid)
    {
        Span<double> forward = grid.Forward.Slice(_line.First, Grid.Room(_line)), backward = grid.Backward.Slice(_line.First, forward.Length);
        Span<double> losses = stackalloc double[Vector<double>.Count];
        (PipeFriction law, double perSecant, double perDifference) = (_line.Friction, _line.PerSecant, 0.5 / _line.Impedance);
        for (int i = 0, memory = 0; i <= _line.Reaches; i += Vector<double>.Count)
        {
            for (int lane = 0; lane < losses.Length; lane++)
            {
                double difference = forward[i + lane] - backward[i + lane];
                losses[lane] = difference * double.MinNative(perSecant * law.Secant(perDifference * Math.Abs(difference)), Sweep.MostFriction);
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
