namespace Gradeline.Tests.Support;

internal static class Near
{
    public static void Relative(double expected, double actual, double tolerance = 1e-12) =>
        Assert.True(
            Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
            $"Expected {expected:R} within {tolerance:G2}, but got {actual:R}.");
}
