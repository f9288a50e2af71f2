using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Units;
using Gradeline.Reports.Charts;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Reports.Office;

/// <summary>The formula that fetches a run's quantity in a unit, or null if no live cell holds this SI value.</summary>
internal delegate string? LiveCell(int run, Symbol quantity, double value, Unit unit);

/// <summary>A series of a native chart.</summary>
/// <param name="Name">Plain text, as a legend allows no other.</param>
/// <param name="Look">How it is drawn.</param>
/// <param name="FirstRow">Where its rows are on their tab.</param>
/// <param name="Rows">One for each point, with the columns of <see cref="ChartData"/>.</param>
internal sealed record ChartSeries(string Name, SeriesLook Look, int FirstRow, IReadOnlyList<TabCell[]> Rows)
{
    public bool IsInLegend { get; init; }

    public bool IsLabelledAtEnd { get; init; }

    /// <summary>It only carries the thick part of another series' error bars, as a series can have but one set.</summary>
    public bool IsOwnMargin { get; init; }
}

/// <summary>A plot laid out in cells, from which an Office chart takes its points.</summary>
internal sealed class ChartData
{
    /// <summary>The columns. Each pair of margins is the one below the point, then the one above.</summary>
    public const int NameColumn = 0, XColumn = 1, YColumn = 2, XMargins = 3, YMargins = 5;

    public static readonly double[] Widths = [36, 20, 20, 12, 12, 12, 12];

    /// <summary>As shares of an axis: the room for the labels of the guides, and the least distance between two of them.</summary>
    private const double LabelLength = 0.17, LabelHeight = 0.04;

    /// <summary>LibreOffice piles up the entries of a legend if one is longer than a line.</summary>
    private const int LongestName = 80;

    private readonly List<ChartSeries> _series = [];
    private readonly LiveCell? _live;

    /// <param name="plot">What to show.</param>
    /// <param name="words">The language.</param>
    /// <param name="tab">The name of the tab that <see cref="Rows"/> will be put on.</param>
    /// <param name="firstRow">The row of the first of them.</param>
    /// <param name="live">Ties measured points to the cells that they come from.</param>
    public ChartData(Plot plot, Phrasebook words, string tab, int firstRow = 0, LiveCell? live = null)
    {
        (Plot, Words, Tab, NextRow, _live) = (plot, words, tab, firstRow + 1, live);
        (X, Y) = (ChartScale.Of(plot.X, PlotLabels.Guides(plot).Any() ? LabelLength : 0), ChartScale.Of(plot.Y));
        List<Series> legend = PlotLabels.Legend(plot, words), labelled = LabelledGuides();
        AddBand();
        foreach (Series series in plot.Series)
        {
            string label = PlotLabels.Name(series, words).ToString();
            string name = label.Length > LongestName ? label[..LongestName] + "…" : label;
            var look = SeriesLook.Of(series, plot);
            PlotPoint[] points = [.. series.Points.Where(point => Shows(plot.X, point.X) && Shows(plot.Y, point.Y))];
            IEnumerable<TabCell[]> own = points.Where(point => point.OwnMarginY > 0)
                .Select(point => Row(name, point with { MarginX = 0, MarginY = point.OwnMarginY }));
            Add(new ChartSeries(name, look with { Line = null, Mark = null }, NextRow, [.. own]) { IsOwnMargin = true });
            Add(new ChartSeries(name, look, NextRow, [.. points.Select(point => Row(name, point))])
            {
                IsInLegend = legend.Contains(series),
                IsLabelledAtEnd = labelled.Contains(series),
            });
        }
    }

    public Plot Plot { get; }

    public Phrasebook Words { get; }

    public string Tab { get; }

    public ChartScale X { get; }

    public ChartScale Y { get; }

    /// <summary>The first row below its own.</summary>
    public int NextRow { get; private set; }

    public string Summary => PlotLabels.Summary(Plot, Words);

    public IReadOnlyList<ChartSeries> Series => _series;

    public IEnumerable<IReadOnlyList<TabCell>> Rows
    {
        get
        {
            (RichText x, RichText y) = (Words.Glyph(Plot.X.Quantity), Words.Glyph(Plot.Y.Quantity));
            RichText[] headings =
                [Summary, PlotLabels.Title(Plot.X, Words), PlotLabels.Title(Plot.Y, Words), x + " −", x + " +", y + " −", y + " +"];
            return _series.SelectMany(series => series.Rows).Prepend([.. headings.Select(text => TabCell.Of(text, CellRole.Heading))]);
        }
    }

    private static bool Shows(PlotAxis axis, double value) => double.IsFinite(value) && (value > 0 || !axis.IsLogarithmic);

    private static TabCell[] Margins(PlotAxis axis, double value, double margin)
    {
        if (!(margin > 0))
        {
            return [default, default];
        }

        Interval reach = axis.Reach(value, margin);
        return [.. new[] { value - reach.Low, reach.High - value }.Select(length => TabCell.Of(Math.Max(0, length) / axis.Unit.Factor))];
    }

    private void Add(ChartSeries series)
    {
        if (series.Rows.Count > 0)
        {
            _series.Add(series);
            NextRow += series.Rows.Count;
        }
    }

    /// <summary>A scatter chart cannot shade, so the band is outlined.</summary>
    private void AddBand()
    {
        if (Plot.Band is { Range: var range } band)
        {
            string name = Words.Say(band.Label).ToString();
            (double X, double Y)[] corners = [(range.Low, Y.Low), (range.Low, Y.High), (range.High, Y.High), (range.High, Y.Low)];
            TabCell[][] rows = [.. corners.Select(corner => Row(name, new PlotPoint(corner.X, Plot.Y.Unit.ToSi(corner.Y))))];
            SeriesLook look = new(SeriesLook.Muted, new Stroke(1, Dashes.Distinct[^2]), null);
            Add(new ChartSeries(name, look, NextRow, rows) { IsInLegend = true });
        }
    }

    private List<Series> LabelledGuides()
    {
        double Height(Series guide) => Y.Share(Plot.Y.Unit.FromSi(guide.Points[^1].Y));
        List<Series> labelled = [];
        foreach (Series guide in PlotLabels.Guides(Plot))
        {
            if (labelled.Count == 0 || Math.Abs(Height(guide) - Height(labelled[^1])) > LabelHeight)
            {
                labelled.Add(guide);
            }
        }

        return labelled;
    }

    private TabCell[] Row(string name, PlotPoint point) =>
    [
        TabCell.Of(name),
        Coordinate(point, Plot.X, point.X),
        Coordinate(point, Plot.Y, point.Y),
        .. Margins(Plot.X, point.X, point.MarginX),
        .. Margins(Plot.Y, point.Y, point.MarginY),
    ];

    /// <summary>A point does not say on which axis its own quantity is, but only on that one will the values match.</summary>
    private TabCell Coordinate(PlotPoint point, PlotAxis axis, double value)
    {
        string? Fetch(Symbol? quantity) => point.Run is { } run && quantity is not null && quantity.Kind.Dimension == axis.Unit.Dimension
            ? _live?.Invoke(run, quantity, value, axis.Unit)
            : null;
        return TabCell.Of(axis.Unit.FromSi(value)) with { Formula = Fetch(point.Quantity) ?? Fetch(axis.Quantity) };
    }
}
