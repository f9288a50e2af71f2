namespace Gradeline.Networks.Surge;

/// <summary>Numbers that a person would choose.</summary>
internal static class Rounded
{
    /// <param name="value">Above zero.</param>
    /// <param name="digits">How many significant ones to keep.</param>
    /// <param name="slack">The share of the last of them by which the value may be over, and still be rounded down.</param>
    public static double Up(double value, int digits, double slack = 0)
    {
        double last = Math.Pow(10, Math.Floor(Math.Log10(value)) - (digits - 1));
        return Math.Ceiling((value / last) - slack) * last;
    }
}
