namespace Gradeline.Reports.Charts;

/// <summary>The ruling of a linear axis: steps of 1, 2 or 5 times a power of ten.</summary>
/// <param name="Major">Between labels.</param>
/// <param name="Minor">Between the faint lines.</param>
internal sealed record RoundSteps(double Major, double Minor)
{
    private const int MostSteps = 10;

    /// <summary>The place of the last digit of the labels, as a power of ten.</summary>
    public int Place => (int)Math.Floor(Math.Log10(Major) + 1e-9);

    /// <summary>The finest steps of which at most ten cover the span.</summary>
    public static RoundSteps Across(double span)
    {
        double least = span / MostSteps / (1 + 1e-9), power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        int digit = (least / power) switch { <= 2 => 2, <= 5 => 5, _ => 10 };
        return new RoundSteps(digit * power, digit * power / (digit == 2 ? 4 : 5));
    }
}
