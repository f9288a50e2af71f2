using Gradeline.Core.Plots;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Office;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Results;

/// <summary>A workbook's sheet of charts, and the hidden sheet that holds their points.</summary>
internal static class ChartTabs
{
    public static string DataTab(Phrasebook words) => words["workbook.chart-data"].ToString();

    /// <param name="plots">With none, there are no sheets.</param>
    /// <param name="words">The language.</param>
    /// <param name="live">The formula by which a run's point follows that run's cells, if it can.</param>
    public static Tab[] Of(IEnumerable<Plot> plots, Phrasebook words, LiveCell? live = null)
    {
        List<PlacedChart> charts = [];
        List<TabCell[]> captions = [];
        foreach (Plot plot in plots)
        {
            ChartData data = new(plot, words, DataTab(words), charts is [.., var last] ? last.Chart.NextRow : 0, live);
            charts.Add(new PlacedChart(data, captions.Count, 0));
            RichText caption = words["label.figure", charts.Count] + " " + words.Say(plot.Caption);
            captions.AddRange([.. Enumerable.Repeat<TabCell[]>([], PlacedChart.Rows), [TabCell.Of(caption, CellRole.Prose)], []]);
        }

        return charts.Count == 0 ? [] :
        [
            new Tab(words["section.plots"].ToString(), captions) { Widths = [Cells.ProseWidth], Charts = charts },
            new Tab(DataTab(words), charts.SelectMany(placed => placed.Chart.Rows)) { Widths = ChartData.Widths, IsHidden = true },
        ];
    }
}
