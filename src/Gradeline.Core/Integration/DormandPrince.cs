namespace Gradeline.Core.Integration;

/// <summary>The explicit Runge–Kutta pair of orders 5 and 4 (Dormand and Prince, J. Comput. Appl. Math. 6, 1980).</summary>
/// <param name="ode">The equations.</param>
/// <param name="scales">A typical size of each variable.</param>
internal sealed class DormandPrince(IOde ode, double[] scales) : Stepper(scales.Length)
{
    /// <summary>It is stable to a step of 3.3 time constants, and accurate only well short of that.</summary>
    private const double NearlyUnstable = 2;

    private readonly double[] _stage = new double[scales.Length];
    private readonly double[][] _slopes = [.. Enumerable.Range(0, 5).Select(_ => new double[scales.Length])];

    public override int ErrorOrder => 5;

    /// <summary>The last two stages share a time, so their difference shows the fastest rate (Hairer and Wanner II, IV.2).</summary>
    public override bool IsIllSuited(double step)
    {
        double slopes = 0, states = 0;
        for (int i = 0; i < scales.Length; i++)
        {
            slopes = Math.Max(slopes, Math.Abs(NextSlope[i] - _slopes[4][i]) / scales[i]);
            states = Math.Max(states, Math.Abs(Next[i] - _stage[i]) / scales[i]);
        }

        return step * slopes > NearlyUnstable * states;
    }

    public override void Step(double[] state, double[] slope, double step)
    {
        double[] y = _stage, k1 = slope, k2 = _slopes[0], k3 = _slopes[1], k4 = _slopes[2], k5 = _slopes[3], k6 = _slopes[4];
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = state[i] + (step * (1.0 / 5 * k1[i]));
        }

        ode.Slope(y, k2);
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = state[i] + (step * ((3.0 / 40 * k1[i]) + (9.0 / 40 * k2[i])));
        }

        ode.Slope(y, k3);
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = state[i] + (step * ((44.0 / 45 * k1[i]) - (56.0 / 15 * k2[i]) + (32.0 / 9 * k3[i])));
        }

        ode.Slope(y, k4);
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = state[i]
                + (step * ((19372.0 / 6561 * k1[i]) - (25360.0 / 2187 * k2[i]) + (64448.0 / 6561 * k3[i]) - (212.0 / 729 * k4[i])));
        }

        ode.Slope(y, k5);
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = state[i] + (step * ((9017.0 / 3168 * k1[i]) - (355.0 / 33 * k2[i]) + (46732.0 / 5247 * k3[i]) + (49.0 / 176 * k4[i])
                - (5103.0 / 18656 * k5[i])));
        }

        ode.Slope(y, k6);
        for (int i = 0; i < y.Length; i++)
        {
            Next[i] = state[i] + (step * ((35.0 / 384 * k1[i]) + (500.0 / 1113 * k3[i]) + (125.0 / 192 * k4[i]) - (2187.0 / 6784 * k5[i])
                + (11.0 / 84 * k6[i])));
        }

        ode.Slope(Next, NextSlope);
        for (int i = 0; i < y.Length; i++)
        {
            Error[i] = step * ((71.0 / 57600 * k1[i]) - (71.0 / 16695 * k3[i]) + (71.0 / 1920 * k4[i]) - (17253.0 / 339200 * k5[i])
                + (22.0 / 525 * k6[i]) - (1.0 / 40 * NextSlope[i]));
        }
    }
}
