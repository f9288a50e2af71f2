using System.Globalization;
using System.Xml.Linq;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Reports.Charts;
using Gradeline.Reports.Languages;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Reports;

public class ChartTests
{
    [Theory]
    [InlineData(1, 0.1, -1)]
    [InlineData(1.2, 0.2, -1)]
    [InlineData(0.036, 0.005, -3)]
    [InlineData(87.5, 10, 1)]
    [InlineData(20000, 2000, 3)]
    public void A_linear_axis_is_ruled_in_round_steps(double span, double step, int place)
    {
        Assert.Equal(step, RoundSteps.Across(span).Major, 12);
        Assert.Equal(place, RoundSteps.Across(span).Place);
    }

    [Fact]
    public void A_reversed_axis_grows_downwards_and_temperatures_are_round_in_Celsius()
    {
        Dictionary<string, (double X, double Y)> labels = Labels(Showcase.Reversed).DistinctBy(label => label.Key).ToDictionary();
        Assert.True(labels["0,2"].Y < labels["1,0"].Y);
        Assert.True(labels["−10"].X < labels["60"].X);
    }

    [Fact]
    public void Eight_variants_differ_in_colour_and_without_it()
    {
        SeriesLook[] Looks(SeriesRole role) =>
            [.. Showcase.Crowded.Series.Where(series => series.Role == role).Select(series => SeriesLook.Of(series, Showcase.Crowded))];
        (SeriesLook[] points, SeriesLook[] curves) = (Looks(SeriesRole.Measured), Looks(SeriesRole.Fit));

        Assert.Equal(8, points.DistinctBy(look => look.Colour).Count());
        Assert.Equal(8, points.DistinctBy(look => look.Mark).Count());
        Assert.Equal(8, curves.DistinctBy(look => look.Line!.Dashes.Preset).Count());
        Assert.Equal(points.Select(look => look.Colour), curves.Select(look => look.Colour));
    }

    [Fact]
    public void A_long_legend_wraps_above_the_frame()
    {
        var labels = Labels(Showcase.Crowded).ToList();
        var legend = labels.FindAll(label => label.Key.Contains("Засувка") || label.Key.Contains("label"));

        Assert.DoesNotContain(labels, label => label.Key == "Fit");
        Assert.Equal(8 + 2, legend.Count);
        Assert.All(legend, entry => Assert.InRange(entry.Value.X + (6 * entry.Key.Length), 0, SvgChart.Width));
        Assert.True(legend.Max(entry => entry.Value.Y) < labels.Single(label => label.Key == "2,5" && label.Value.X < 100).Value.Y);
    }

    private static IEnumerable<KeyValuePair<string, (double X, double Y)>> Labels(Plot plot) =>
        from text in XElement.Parse(SvgChart.Draw(plot, new Phrasebook(Language.Ukrainian), "plot")).Descendants()
        where text.Name.LocalName == "text"
        let at = text.Attribute("transform")!.Value.Split('(', ' ', ')')[1..3].Select(n => double.Parse(n, CultureInfo.InvariantCulture))
        select KeyValuePair.Create(text.Value, (at.First(), at.Last()));
}
