using Gradeline.Core.Numbers;

namespace Gradeline.Core.Integration;

/// <summary>
/// The linearly implicit method RODAS, of orders 4 and 3 (Hairer and Wanner, Solving Ordinary Differential Equations II, IV.7 and
/// VI.4). It is L-stable, so its step is set by accuracy alone, however stiff the equations are.
/// </summary>
/// <param name="ode">The equations.</param>
/// <param name="scales">A typical size of each variable.</param>
internal sealed class Rosenbrock(IOde ode, double[] scales) : Stepper(scales.Length)
{
    private const double Gamma = 0.25, Nudge = 1e-9;

    private static readonly double[][] StateWeights =
    [
        [],
        [1.544],
        [0.9466785280815826, 0.2557011698983284],
        [3.314825187068521, 2.896124015972201, 0.9986419139977817],
        [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950],
        [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1],
    ];

    private static readonly double[][] SlopeWeights =
    [
        [],
        [-5.6688],
        [-2.430093356833875, -0.2063599157091915],
        [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
        [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160],
        [8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
    ];

    private readonly int _size = scales.Length;
    private readonly double[] _jacobian = new double[scales.Length * scales.Length];
    private readonly SmallMatrix _matrix = new(scales.Length);
    private readonly double[][] _stages = [.. StateWeights.Select(_ => new double[scales.Length])];

    public override int ErrorOrder => 4;

    /// <summary>A diagonal entry is a rate of decay, and a pair across the diagonal gives a frequency.</summary>
    public override bool IsIllSuited(double step)
    {
        double fastest = 0;
        for (int i = 0; i < _size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                fastest = Math.Max(fastest, Math.Abs(_jacobian[(i * _size) + j] * _jacobian[(j * _size) + i]));
            }
        }

        return step * Math.Sqrt(fastest) < 0.5;
    }

    public override void Prepare(double[] state, double[] slope)
    {
        state.CopyTo(Next, 0);
        for (int j = 0; j < _size; j++)
        {
            Next[j] += Nudge * (scales[j] + Math.Abs(state[j]));
            ode.Slope(Next, NextSlope);
            for (int i = 0; i < _size; i++)
            {
                _jacobian[(i * _size) + j] = (NextSlope[i] - slope[i]) / (Next[j] - state[j]);
            }

            Next[j] = state[j];
        }
    }

    public override void Step(double[] state, double[] slope, double step)
    {
        _matrix.FactorShifted(1 / (Gamma * step), _jacobian);
        slope.CopyTo(_stages[0], 0);
        _matrix.Solve(_stages[0]);
        for (int stage = 1; stage < _stages.Length; stage++)
        {
            state.CopyTo(Next, 0);
            AddStages(Next, StateWeights[stage], 1);
            ode.Slope(Next, _stages[stage]);
            AddStages(_stages[stage], SlopeWeights[stage], 1 / step);
            _matrix.Solve(_stages[stage]);
        }

        for (int i = 0; i < _size; i++)
        {
            Next[i] += Error[i] = _stages[^1][i];
        }

        ode.Slope(Next, NextSlope);
    }

    private void AddStages(double[] sum, double[] weights, double factor)
    {
        for (int stage = 0; stage < weights.Length; stage++)
        {
            (double[] each, double weight) = (_stages[stage], weights[stage] * factor);
            for (int i = 0; i < sum.Length; i++)
            {
                sum[i] += weight * each[i];
            }
        }
    }
}
