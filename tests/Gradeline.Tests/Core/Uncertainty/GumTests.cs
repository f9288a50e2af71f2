using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Tests.Support;
using static Gradeline.Core.Formulas.Expr;

namespace Gradeline.Tests.Core.Uncertainty;

/// <summary>The worked examples of JCGM 100 and 101, to the digits that they print.</summary>
public class GumTests
{
    [Fact]
    public void A_long_mean_keeps_the_shared_error_and_averages_the_rest()
    {
        const int Count = 2 * LongMean.From;
        var bore = Uncertain.From(0, Source.FromLimit(null, 0.01, shared: true));
        Uncertain Run() => bore + Uncertain.From(5, new Source(null, Basis.Scatter, 2, degreesOfFreedom: 3));
        var mean = Uncertain.Mean(Enumerable.Range(0, Count).Select(_ => Run()));
        double own = 4.0 / Count, variance = own + (1e-4 / 3);
        Near.Relative(Math.Sqrt(variance), mean.StandardUncertainty, 1e-9);
        Near.Relative(3 * Count * Math.Pow(variance / own, 2), mean.DegreesOfFreedom, 1e-9);
    }

    [Fact]
    public void H1_end_gauge_calibration()
    {
        Symbol standard = Named(),
            difference = Named(),
            alpha = Named(),
            theta = Named(),
            deltaAlpha = Named(),
            deltaTheta = Named(),
            length = Named();
        Estimates gauge = new()
        {
            [standard] = Certified(50_000_623, 25, 18),
            [difference] = Certified(215, 5.8, 24) + Certified(0, 3.9, 5) + Certified(0, 6.7, 8),
            [alpha] = Uncertain.From(11.5e-6, Source.FromLimit(null, 2e-6)),
            [theta] = Certified(-0.1, 0.41),
            [deltaAlpha] = Certified(0, 0.58e-6, 50),
            [deltaTheta] = Certified(0, 0.029, 2),
        };

        Uncertain result = gauge.Evaluate(length.Is(standard + difference - (standard * ((deltaAlpha * theta) + (alpha * deltaTheta)))));

        Assert.Equal(50_000_838, result.Value);
        Assert.Equal(32, result.StandardUncertainty, 0.5);
        Assert.Equal(16.7, result.DegreesOfFreedom, 0.1);
        Assert.Equal(2.12, result.Margin / result.StandardUncertainty, 0.005);
        Assert.Equal([25, 17, 7, 6, 4, 3], result.Budget.Select(line => Math.Round(line.Size)));
    }

    [Fact]
    public void H2_simultaneous_resistance_and_reactance()
    {
        Symbol volts = Named(), amperes = Named(), phase = Named(), any = Named();
        Uncertain[] means = Repeats.EstimateTogether(
            new(volts, [5.007, 4.994, 5.005, 4.990, 4.999]),
            new(amperes, [19.663e-3, 19.639e-3, 19.640e-3, 19.685e-3, 19.678e-3]),
            new(phase, [1.0456, 1.0438, 1.0468, 1.0428, 1.0433]));
        Estimates circuit = new() { [volts] = means[0], [amperes] = means[1], [phase] = means[2] };

        Uncertain r = circuit.Evaluate(any.Is(volts / amperes * Cos(phase)));
        Uncertain x = circuit.Evaluate(any.Is(volts / amperes * Sin(phase)));
        Uncertain z = circuit.Evaluate(any.Is(volts / amperes));

        Assert.Equal(
            [-0.36, 0.86, -0.65],
            new[] { Correlation(means[0], means[1]), Correlation(means[0], means[2]), Correlation(means[1], means[2]) }.Select(c =>
                Math.Round(c, 2)));
        Assert.Equal([127.732, 219.847, 254.260], new[] { r, x, z }.Select(each => Math.Round(each.Value, 3)));
        Assert.Equal(0.071, r.StandardUncertainty, 0.001);
        Assert.Equal(0.295, x.StandardUncertainty, 0.001);
        Assert.Equal(0.236, z.StandardUncertainty, 0.001);
        Assert.Equal(
            [-0.588, -0.485, 0.993],
            new[] { Correlation(r, x), Correlation(r, z), Correlation(x, z) }.Select(c => Math.Round(c, 3)));
        Assert.Equal(4, r.DegreesOfFreedom, 1e-9);
    }

    [Fact]
    public void H3_calibration_of_a_thermometer()
    {
        double[] readings = [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511];
        double[] corrections = [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160];

        LineFit fit = LineFit.Through([.. readings.Select(t => new Uncertain(t - 20))], [.. corrections.Select(b => new Uncertain(b))])!;
        Uncertain at30 = fit.Intercept + (fit.Slope * 10);

        Assert.Equal((-0.1712, 0.0029), (Math.Round(fit.Intercept.Value, 4), Math.Round(fit.Intercept.StandardUncertainty, 4)));
        Assert.Equal((0.00218, 0.00067), (Math.Round(fit.Slope.Value, 5), Math.Round(fit.Slope.StandardUncertainty, 5)));
        Assert.Equal(-0.930, Correlation(fit.Intercept, fit.Slope), 0.0005);
        Assert.Equal((-0.1494, 0.0041), (Math.Round(at30.Value, 4), Math.Round(at30.StandardUncertainty, 4)));
        Assert.Equal(9, at30.DegreesOfFreedom, 1e-9);
    }

    [Theory]
    [InlineData(1, 12.71)]
    [InlineData(2.9, 4.30)]
    [InlineData(16, 2.12)]
    [InlineData(100, 1.98)]
    [InlineData(double.PositiveInfinity, 1.96)]
    public void Table_G2_coverage_factors(double freedom, double factor) => Assert.Equal(factor, CoverageFactor.For(freedom), 0.005);

    // From SciPy.
    [Theory]
    [InlineData(16, 2.1199052992)]
    [InlineData(30, 2.0422724563)]
    [InlineData(100, 1.9839715184)]
    public void The_series_for_many_degrees_of_freedom_loses_nothing(double freedom, double factor) =>
        Assert.Equal(factor, CoverageFactor.For(freedom), 1e-7);

    // JCGM 101, 9.2.3 and 9.2.4: the sum of four rectangular inputs, the last with u = 1 or 10.
    [Theory]
    [InlineData(1, 2.00, 3.88, true)]
    [InlineData(10, 10.1, 17.0, false)]
    public void Monte_Carlo_of_the_additive_model(double last, double u, double end, bool confirms)
    {
        Symbol a = Named(), b = Named(), c = Named(), d = Named(), sum = Named();
        Calculation model = new([sum.Is(a + b + c + d)]);
        Estimates inputs = new() { [a] = Rectangular(1), [b] = Rectangular(1), [c] = Rectangular(1), [d] = Rectangular(last) };

        Sampled sampled = MonteCarlo.Sample(model, inputs.Propagate(model), sum, 400_000);

        Assert.Equal(u, sampled.StandardUncertainty, 0.01 * u);
        Assert.Equal(-end, sampled.Interval.Low, 0.01 * end);
        Assert.Equal(end, sampled.Interval.High, 0.01 * end);
        Assert.Equal(confirms, sampled.ConfirmsLinear);
    }

    [Fact]
    public void Monte_Carlo_sees_the_uncertainty_that_vanishes_at_a_stationary_point()
    {
        Symbol x = Named(), square = Named();
        Calculation model = new([square.Is(x.Pow(2))]);

        Sampled sampled = MonteCarlo.Sample(model, new Estimates { [x] = Certified(0, 10) }.Propagate(model), square, 200_000);

        // 100 χ² with one degree of freedom.
        Assert.Equal(0, sampled.Linear.StandardUncertainty);
        Assert.Equal(100, sampled.Mean, 2.0);
        Assert.Equal(502.4, sampled.Interval.High, 10.0);
        Assert.False(sampled.ConfirmsLinear);
    }

    [Fact]
    public void Monte_Carlo_draws_repeats_from_Students_t_and_keeps_their_correlation()
    {
        Symbol x = Named(), y = Named(), difference = Named();
        Uncertain[] means = Repeats.EstimateTogether(new(x, [11, 22, 33, 44]), new(y, [10, 20, 30, 40]));
        Calculation model = new([difference.Is(x - y)]);

        Sampled sampled = MonteCarlo.Sample(model, new Estimates { [x] = means[0], [y] = means[1] }.Propagate(model), difference, 200_000);

        // The differences 1, 2, 3, 4 have s/√n = 0.6455, and t is 3.182 on three degrees of freedom.
        Assert.Equal(2.5 + (3.182 * 0.6455), sampled.Interval.High, 0.04);
    }

    [Fact]
    public void A_shared_error_stays_in_a_mean_and_own_errors_shrink()
    {
        Uncertain shared = Certified(0, 3);
        var mean = Uncertain.Mean(Enumerable.Range(0, 100).Select(_ => shared + Certified(5, 40)));
        Assert.Equal(5, mean.StandardUncertainty, 1e-9);
    }

    [Fact]
    public void A_weighted_mean_of_exact_values_has_the_error_of_their_scatter() =>
        Assert.Equal(0.6455, WeightedMean.Of([1, 2, 3, 4], [1, 1, 1, 1]).StandardUncertainty, 1e-4);

    private static double Correlation(Uncertain a, Uncertain b) =>
        (Math.Pow((a + b).StandardUncertainty, 2) - Math.Pow((a - b).StandardUncertainty, 2))
        / (4 * a.StandardUncertainty * b.StandardUncertainty);

    private static Symbol Named() => new("x", Kind.Number, Domain.Signed);

    private static Uncertain Certified(double value, double u, double freedom = double.PositiveInfinity) =>
        Uncertain.From(value, new Source(null, Basis.Certificate, u, freedom));

    private static Uncertain Rectangular(double u) => Uncertain.From(0, Source.FromLimit(null, u * Math.Sqrt(3)));
}
