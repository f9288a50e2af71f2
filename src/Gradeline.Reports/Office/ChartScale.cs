using Gradeline.Core.Plots;
using Gradeline.Reports.Charts;

namespace Gradeline.Reports.Office;

/// <summary>An axis's ends in its own unit. Office counts its ticks from the lower end, so that end must be round.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
/// <param name="Steps">Its ruling; none for a logarithmic axis.</param>
internal sealed record ChartScale(double Low, double High, RoundSteps? Steps)
{
    private const double Slack = 1e-9;

    /// <param name="axis">What it must cover.</param>
    /// <param name="room">A share of its length to add at the upper end.</param>
    public static ChartScale Of(PlotAxis axis, double room = 0)
    {
        (double low, double high) = (axis.Unit.FromSi(axis.Range.Low), axis.Unit.FromSi(axis.Range.High));
        if (axis.IsLogarithmic)
        {
            // Only the decades are labelled, so there must be two of them in view.
            low = Decade(low);
            high = Math.Max(high * Math.Pow(high / low, room), 10 * low);

            // On an axis that ends below 1, LibreOffice counts from the upper end.
            double digit = Math.Ceiling((high / Decade(high)) - Slack);
            return new ChartScale(low, Decade(high) * (high < 1 && digit > 1 ? 10 : digit), null);
        }

        high += room * (high - low);
        var steps = RoundSteps.Across(high - low);
        return new ChartScale(
            steps.Major * Math.Floor((low / steps.Major) + Slack), steps.Major * Math.Ceiling((high / steps.Major) - Slack), steps);
    }

    /// <summary>Where a value lies, from 0 at the lower end to 1 at the upper.</summary>
    public double Share(double value) => Steps is null ? Math.Log(value / Low) / Math.Log(High / Low) : (value - Low) / (High - Low);

    private static double Decade(double value) => Math.Pow(10, Math.Floor(Math.Log10(value) + Slack));
}
