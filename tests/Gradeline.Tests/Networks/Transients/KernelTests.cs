using Gradeline.Core.Formulas;
using Gradeline.Core.Pneumatics;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;
using Gradeline.Networks.Surge;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Networks.Transients;

public class KernelTests
{
    /// <summary>
    /// The textbook's scheme, point by point on heads and flows. It runs past the copying back of the waves, with a dead end and
    /// with a number of points that fills no vector.
    /// </summary>
    [Fact]
    public void Both_kinds_of_vector_follow_the_plain_scheme()
    {
        const int Reaches = 13, Steps = 2500;
        const double B =
            1000 / (Reference.G * Hammer.Area), R = 0.02 * 1000 / Reaches / (2 * Reference.G * 0.5 * Hammer.Area * Hammer.Area);
        (Grid wide, Grid portable) = (Start(150), Start(150));
        double[] h = [.. Enumerable.Range(0, Reaches + 1).Select(i => (wide.Forward[i] + wide.Backward[i]) / 2)];
        double[] q = [.. h.Select(_ => (wide.Forward[0] - wide.Backward[0]) / (2 * B))];
        for (int step = 0; step < Steps; step++)
        {
            double Plus(int i) => h[i - 1] + (q[i - 1] * (B - (R * Math.Abs(q[i - 1]))));
            double Minus(int i) => h[i + 1] - (q[i + 1] * (B - (R * Math.Abs(q[i + 1]))));
            double[] heads = [150, .. Enumerable.Range(1, Reaches - 1).Select(i => (Plus(i) + Minus(i)) / 2), Plus(Reaches)];
            (h, q) = (heads, [.. heads.Select((head, i) => i == Reaches ? 0 : (head - Minus(i)) / B)]);
        }

        Run<WideLanes>(wide, 150, Steps);
        Run<PortableLanes>(portable, 150, Steps);

        Assert.All(h.Index(), each => Assert.Equal(each.Item, (wide.Forward[each.Index] + wide.Backward[each.Index]) / 2, 1e-4));
        Assert.Equal(wide.Forward[..Reaches], portable.Forward[..Reaches]);
    }

    [Fact]
    public void Both_kinds_of_vector_agree_on_cavities_and_extremes()
    {
        (Grid wide, Grid portable) = (Start(20), Start(20));

        Run<WideLanes>(wide, 20, 60);
        Run<PortableLanes>(portable, 20, 60);

        Near.Relative(wide.Lines[0].Cavity!.Largest, portable.Lines[0].Cavity!.Largest, 1e-9);
        Assert.All(Enumerable.Range(0, 14), i => Assert.Equal(wide.Highest[i], portable.Highest[i], 1e-9));
        Assert.All(Enumerable.Range(0, 14), i => Assert.Equal(wide.Lowest[i], portable.Lowest[i], 1e-9));
    }

    /// <summary>The weight of a change one step long, so many steps ago, against the functions themselves.</summary>
    [Theory]
    [InlineData(0, 1e-6, 3)]
    [InlineData(0, 1e-6, 100)]
    [InlineData(0, 1e-5, 1000)]
    [InlineData(1e5, 1e-8, 2)]
    [InlineData(1e5, 1e-8, 500)]
    [InlineData(1e5, 1e-6, 500)]
    public void The_sums_of_exponentials_follow_zielke_and_vardy_and_brown(double reynolds, double step, int ago)
    {
        double tau = (ago + 0.5) * step, root = Math.Sqrt(tau);
        double weight = reynolds == 0
            ? (0.282095 / root) - 1.25 + (1.057855 * root) + (0.9375 * tau) + (0.396696 * tau * root)
            : Math.Exp(-Math.Pow(reynolds, Math.Log10(15.29 / Math.Pow(reynolds, 0.0567))) / 12.86 * tau) / (2 * Math.Sqrt(Math.PI * tau));

        Near.Relative(weight, ShearWeights.Of(reynolds, step).Sum(term => term.Gain * Math.Pow(term.Kept, ago)), 0.03);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.9)]
    public void An_air_valves_flow_is_that_of_the_declared_nozzle(double ratio)
    {
        Values values = new Calculation([GasFlow.Isentropic[0], GasFlow.Choking, GasFlow.Isentropic[1]])
            .Evaluate(new Values { [GasFlow.kappa] = GasFlow.AirKappa, [GasFlow.ratio] = ratio });

        Near.Relative(
            1e5 * values[GasFlow.psi] / Math.Sqrt(GasFlow.AirConstant * GasFlow.FreeAirTemperature), AirPocket.Flux(1e5, ratio * 1e5));
    }

    private static Grid Start(int level)
    {
        string text = Hammer.Ideal.Replace("lambda: 0", "lambda: 0.02").Replace("150 m", $"{level} m");
        return new Transient(NetworkFile.Read(text, new(null), SolveSystem.Catalogues).Network, new() { Step = 1.0 / 13 }).Layout.Grid;
    }

    private static void Run<T>(Grid grid, double level, int steps)
        where T : struct, ILanes<T>
    {
        Sweep<T> sweep = new(grid, 1.0 / 13) { Rubs = true, Cavitates = true };
        for (int step = 0; step < steps; step++)
        {
            sweep.Run(step);
            grid.Slide();
            (grid.Forward[0], grid.Backward[13]) = ((2 * level) - grid.Backward[0], grid.Forward[13]);
        }
    }
}
