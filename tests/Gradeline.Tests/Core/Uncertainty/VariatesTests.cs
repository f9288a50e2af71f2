using Gradeline.Core.Uncertainty;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Core.Uncertainty;

public class VariatesTests
{
    private const int Count = 200_000;

    [Fact]
    public void Normal_draws_have_95_per_cent_within_1_96() =>
        Near.Relative(0.95, new Variates(1).Normal(new double[Count]).Count(draw => Math.Abs(draw) < 1.96) / (double)Count, 0.002);

    /// <summary>The upper 5 % points of the tables.</summary>
    [Theory]
    [InlineData(1, 3.841)]
    [InlineData(2, 5.991)]
    [InlineData(5, 11.070)]
    [InlineData(30, 43.773)]
    public void Chi_squared_has_its_tabled_tail(int freedom, double point) =>
        Near.Relative(
            0.95,
            new Variates(1).ChiSquared(new double[Count], new double[Count], freedom).Count(draw => draw < point) / (double)Count, 0.002);
}
