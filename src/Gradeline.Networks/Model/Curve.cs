namespace Gradeline.Networks.Model;

/// <summary>Points joined by straight lines. There is at least one, and their x rises.</summary>
internal sealed class Curve(double[] x, double[] y)
{
    public IReadOnlyList<double> X => x;

    public IReadOnlyList<double> Y => y;

    public int Count => x.Length;

    /// <summary>For a curve whose y rises too.</summary>
    public Curve Inverse => field ??= new Curve(y, x);

    public static bool Rises(IEnumerable<double> values) => values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second);

    /// <summary>Level beyond its ends.</summary>
    public double Within(double at) => at <= x[0] ? y[0] : at >= x[^1] ? y[^1] : Extended(at).Value;

    /// <summary>With its first and last lines carried on. It needs two points.</summary>
    public (double Value, double Slope) Extended(double at)
    {
        int found = Array.BinarySearch(x, at), end = Math.Clamp(found < 0 ? ~found : found, 1, x.Length - 1);
        double slope = (y[end] - y[end - 1]) / (x[end] - x[end - 1]);
        return (y[end - 1] + (slope * (at - x[end - 1])), slope);
    }

    public Curve Scaled(double byX, double byY) => new([.. x.Select(each => each * byX)], [.. y.Select(each => each * byY)]);
}
