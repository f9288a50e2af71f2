namespace Gradeline.Core.Numbers;

/// <summary>A closed interval. Either end may be infinite.</summary>
internal sealed record Interval(double Low, double High)
{
    public double Middle => (Low + High) / 2;

    public double HalfWidth => (High - Low) / 2;

    /// <summary>The narrowest interval that holds all the values, of which there must be at least one.</summary>
    public static Interval Around(IEnumerable<double> values)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (double value in values)
        {
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        return new Interval(low, high);
    }

    public bool Contains(double value) => value >= Low && value <= High;
}
