namespace Gradeline.Tests.Support;

/// <summary>Arithmetic as a student would do it, for expected values.</summary>
internal static class Hand
{
    public const double G = Reference.G, Density = Reference.Density;

    public static double Area(double millimetres) => Math.PI * millimetres * millimetres / 4e6;

    public static double VelocityHead(double litresASecond, double millimetres) =>
        Math.Pow(litresASecond / 1000 / Area(millimetres), 2) / (2 * G);

    public static string Rows<T>(IEnumerable<T> each, Func<T, FormattableString> row) =>
        string.Concat(each.Select(item => FormattableString.Invariant(row(item)) + "\n"));

    public static void Same(double[] expected, double[] actual, double tolerance = 1e-4)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, (tolerance * Math.Abs(pair.First)) + 1e-12));
    }
}
