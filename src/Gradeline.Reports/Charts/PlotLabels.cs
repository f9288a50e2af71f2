using Gradeline.Core.Plots;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Charts;

/// <summary>What a plot says around its frame, in every format.</summary>
internal static class PlotLabels
{
    public static RichText Title(PlotAxis axis, Phrasebook words) =>
        words.Name(axis.Quantity).Capitalised() + " " + words.Glyph(axis.Quantity)
        + (words.Spell(axis.Unit) is { Length: > 0 } unit ? ", " + unit : "");

    public static RichText Name(Series series, Phrasebook words) =>
        series.Role == SeriesRole.Guide || series.Label.Key == "report.quote"
            ? words.Say(series.Label)
            : words.Say(series.Label).Capitalised();

    /// <summary>The caption's first sentence, for those who cannot see the figure.</summary>
    public static string Summary(Plot plot, Phrasebook words) => words.Say(plot.Caption).ToString().Split(". ")[0];

    /// <summary>The series that have an entry in the legend.</summary>
    public static List<Series> Legend(Plot plot, Phrasebook words) =>
    [
        .. plot.Series.Where(series => series is { IsInLegend: true, Role: not SeriesRole.Guide, Points.Count: > 0 })
            .DistinctBy(series => (series.Role, words.Say(series.Label).ToString())),
    ];

    /// <summary>The guides that end within the frame, from the top down.</summary>
    public static IEnumerable<Series> Guides(Plot plot) => plot.Series
        .Where(series => series is { Role: SeriesRole.Guide, Points: [.., var end] } && plot.Y.Range.Contains(end.Y))
        .OrderByDescending(guide => plot.Y.IsReversed ? -guide.Points[^1].Y : guide.Points[^1].Y);
}
