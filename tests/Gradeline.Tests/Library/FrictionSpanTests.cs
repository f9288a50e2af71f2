using Gradeline.Tests.Support;

namespace Gradeline.Tests.Library;

public class FrictionSpanTests
{
    [Fact]
    public void A_span_satisfies_Colebrooks_equation_to_1e_14_and_is_laminar_below_2300()
    {
        Random random = new(3);
        double[] reynolds = [.. Enumerable.Range(0, 20_001).Select(i => Math.Pow(10, 3 + ((i % 9 == 0 ? 30 : 6) * random.NextDouble())))];
        double[] roughness = [.. reynolds.Select((_, i) => i % 5 == 0 ? 0 : 0.99 * Math.Pow(10, -9 * random.NextDouble()))];
        double[] factors = [.. reynolds];
        FrictionFactor.Colebrook.At(factors, roughness, factors);
        foreach ((double re, double wall, double factor) in reynolds.Zip(roughness, factors))
        {
            Near.Relative(
                re < 2300 ? 64 / re : Math.Pow(2 * Math.Log10((wall / 3.7) + (2.51 / (re * Math.Sqrt(factor)))), -2), factor, 1e-14);
        }
    }

    [Theory]
    [InlineData(double.NaN, 0)]
    [InlineData(double.PositiveInfinity, 0)]
    [InlineData(1e5, -1e-9)]
    public void One_impossible_flow_among_many_is_refused(double reynolds, double roughness)
    {
        double[] flows = [1e4, reynolds, .. Enumerable.Repeat(1e4, 14)];
        Assert.Throws<ArgumentOutOfRangeException>(() => FrictionFactor.Colebrook.At(flows, roughness, flows));
    }
}
