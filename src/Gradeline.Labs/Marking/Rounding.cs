using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Marking;

/// <summary>How far honest rounding may have moved a number.</summary>
internal static class Rounding
{
    /// <summary>Half a unit of the third figure, to which a number that is not written down may have been rounded.</summary>
    public static double OfThreeFigures(double value) =>
        value == 0 || !double.IsFinite(value) ? 0 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 2) / 2;

    /// <summary>The worth of a cell's last figure. The zeros of 17 000 may stand for figures too, past the second.</summary>
    public static double StepOf(Reading cell)
    {
        double typed = Math.Abs(cell.Unit.FromSi(cell.Value)), step = cell.LastDigit / cell.Unit.Factor;
        while (step > 0.999 && typed >= 100 * step && Math.Abs(Math.IEEERemainder(typed, 10 * step)) < step / 100)
        {
            step *= 10;
        }

        return step * cell.Unit.Factor;
    }

    /// <summary>Whether a cell is this value, give or take a doubt, either rounded or cut short.</summary>
    public static bool Fits(Reading cell, double value, double doubt)
    {
        double step = StepOf(cell), slack = Math.Abs(cell.Value) < Math.Abs(value) ? step : step / 2;
        return Math.Abs(cell.Value - value) <= doubt + (Math.Max(slack, OfThreeFigures(value)) * (1 + 1e-9));
    }
}
