using Gradeline.Core.Drawings;
using Gradeline.Core.Plots;
using Gradeline.Reports.Charts;
using Gradeline.Reports.Html;
using Gradeline.Reports.Spreadsheets;
using static Gradeline.Reports.Office.DrawingMl;

namespace Gradeline.Reports.Office;

/// <summary>A scatter chart that Word and Excel draw themselves, and that their users can edit.</summary>
internal sealed class ChartXml
{
    private const string Namespace = "http://schemas.openxmlformats.org/drawingml/2006/chart";
    private const int XAxisId = 1001, YAxisId = 1002;

    private readonly ChartData _data;
    private readonly string _font;

    private ChartXml(ChartData data, string font) => (_data, _font) = (data, font);

    /// <param name="data">What it shows.</param>
    /// <param name="font">The typeface of the file around it.</param>
    /// <param name="embeddedData">The relationship to the workbook that holds the data, unless the chart is in that workbook.</param>
    public static string Write(ChartData data, string font, string? embeddedData) => new ChartXml(data, font).Write(embeddedData);

    /// <summary>What stands for the chart in a document or on a tab.</summary>
    public static string Graphic(string relationship) =>
        $"<a:graphic><a:graphicData uri=\"{Namespace}\">"
        + $"""<c:chart xmlns:c="{Namespace}" r:id="{relationship}"/></a:graphicData></a:graphic>""";

    /// <summary>LibreOffice Writer loses the first series if a later one is longer, so an unseen copy of the longest goes first.</summary>
    private static IReadOnlyList<ChartSeries> LongestFirst(IReadOnlyList<ChartSeries> all)
    {
        if (all.MaxBy(series => series.Rows.Count) is not { } longest || longest.Rows.Count == all[0].Rows.Count)
        {
            return all;
        }

        TabCell[][] points = [.. longest.Rows.Select(cells => cells[..ChartData.XMargins])];
        return [new ChartSeries(longest.Name, longest.Look with { Line = null, Mark = null }, longest.FirstRow, points), .. all];
    }

    private static string Marker(SeriesLook look)
    {
        if (look.Mark is not { } mark)
        {
            return """<c:marker><c:symbol val="none"/></c:marker>""";
        }

        string symbol = mark.Shape == MarkShape.Cross ? "x" : mark.Shape.ToString().ToLowerInvariant();
        bool open = mark.IsHollow || mark.Shape == MarkShape.Cross;
        double points = mark.Radius * (mark.Shape is MarkShape.Circle or MarkShape.Square ? 1.3 : 1.6);
        return $"""
            <c:marker><c:symbol val="{symbol}"/><c:size val="{OfficeXml.Whole(points)}"/>
            <c:spPr>{Fill(open ? null : look.Colour)}{Line(look.Colour, open ? 1.4 : 0.5)}</c:spPr></c:marker>
            """;
    }

    /// <summary>Word shows whatever a label does not switch off.</summary>
    private static string Shown(bool name) => $"""
        <c:showLegendKey val="0"/><c:showVal val="0"/><c:showCatName val="0"/><c:showSerName val="{(name ? 1 : 0)}"/>
        <c:showPercent val="0"/><c:showBubbleSize val="0"/>
        """;

    private string Write(string? embeddedData)
    {
        Plot plot = _data.Plot;
        IReadOnlyList<ChartSeries> all = embeddedData is null ? _data.Series : LongestFirst(_data.Series);
        IEnumerable<string> unlisted = all.Index().Where(each => !each.Item.IsInLegend)
            .Select(each => $"""<c:legendEntry><c:idx val="{each.Index}"/><c:delete val="1"/></c:legendEntry>""");
        string legend = $"""<c:legend><c:legendPos val="t"/>{string.Concat(unlisted)}<c:overlay val="0"/></c:legend>""";
        return $"""
            <c:chartSpace xmlns:c="{Namespace}" {Namespaces}>
            <c:date1904 val="0"/><c:lang val="{Proofing.TagOf(_data.Words.Language)}"/><c:roundedCorners val="0"/>
            <c:chart>
              <c:autoTitleDeleted val="1"/>
              <c:plotArea>
                <c:layout/>
                <c:scatterChart>
                  <c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>
                  {string.Concat(all.Select(Series))}
                  <c:axId val="{XAxisId}"/><c:axId val="{YAxisId}"/>
                </c:scatterChart>
                {Axis(plot.X, _data.X, plot.Y, isUpright: false)}
                {Axis(plot.Y, _data.Y, plot.X, isUpright: true)}
                <c:spPr><a:noFill/>{Line(SeriesLook.Muted, 1)}</c:spPr>
              </c:plotArea>
              {(_data.Series.Any(series => series.IsInLegend) ? legend : "")}
              <c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/>
            </c:chart>
            <c:spPr>{Fill(new Colour(0xFFFFFF))}{NoLine}</c:spPr>
            {TextStyle(10, SeriesLook.Ink)}
            {(embeddedData is null ? "" : $"<c:externalData r:id=\"{embeddedData}\"><c:autoUpdate val=\"0\"/></c:externalData>")}
            </c:chartSpace>
            """;
    }

    private string Series(ChartSeries series, int index)
    {
        string label = $"""
            <c:dLbls><c:dLbl><c:idx val="{series.Rows.Count - 1}"/><c:spPr><a:noFill/>{NoLine}</c:spPr>{TextStyle(8, SeriesLook.Muted)}
            <c:dLblPos val="r"/>{Shown(name: true)}</c:dLbl>{Shown(name: false)}</c:dLbls>
            """;
        return $"""
            <c:ser>
              <c:idx val="{index}"/><c:order val="{index}"/>
              <c:tx><c:strRef>
                {Reference(new CellRange(series.FirstRow, ChartData.NameColumn))}
                <c:strCache><c:ptCount val="1"/><c:pt idx="0"><c:v>{Markup.Escape(series.Name)}</c:v></c:pt></c:strCache>
              </c:strRef></c:tx>
              <c:spPr>{(series.Look.Line is { } line ? Line(series.Look.Colour, line.Width, line.Dashes.Preset) : NoLine)}</c:spPr>
              {Marker(series.Look)}
              {(series.IsLabelledAtEnd ? label : "")}
              {ErrorBars(series, "x", ChartData.XMargins)}{ErrorBars(series, "y", ChartData.YMargins)}
              <c:xVal>{Numbers(series, ChartData.XColumn)}</c:xVal>
              <c:yVal>{Numbers(series, ChartData.YColumn)}</c:yVal>
              <c:smooth val="0"/>
            </c:ser>
            """;
    }

    private string ErrorBars(ChartSeries series, string direction, int column)
    {
        string line = series.IsOwnMargin
            ? Line(series.Look.Colour, SeriesLook.OwnBarWidth)
            : Line(series.Look.Colour, SeriesLook.BarWidth, opacity: SeriesLook.BarOpacity);
        return series.Rows.All(cells => cells.ElementAtOrDefault(column).Number is null) ? "" : $"""
            <c:errBars>
              <c:errDir val="{direction}"/><c:errBarType val="both"/><c:errValType val="cust"/><c:noEndCap val="1"/>
              <c:plus>{Numbers(series, column + 1)}</c:plus><c:minus>{Numbers(series, column)}</c:minus>
              <c:spPr>{line}</c:spPr>
            </c:errBars>
            """;
    }

    private string Numbers(ChartSeries series, int column)
    {
        IEnumerable<string> points = series.Rows.Select((cells, row) =>
            cells[column].Number is { } number ? $"<c:pt idx=\"{row}\"><c:v>{TabCell.Digits(number)}</c:v></c:pt>" : "");
        return $"<c:numRef>{Reference(new CellRange(series.FirstRow, column, series.Rows.Count))}<c:numCache>"
            + $"<c:formatCode>General</c:formatCode><c:ptCount val=\"{series.Rows.Count}\"/>{string.Concat(points)}"
            + "</c:numCache></c:numRef>";
    }

    private string Reference(CellRange cells) => $"<c:f>{Markup.Escape(CellRange.Prefix(_data.Tab))}{cells.Absolute}</c:f>";

    private string Axis(PlotAxis axis, ChartScale scale, PlotAxis across, bool isUpright)
    {
        string format = scale.Steps is { Place: < 0 and > -7 and var place } ? "0." + new string('0', -place) : "General";
        return $"""
            <c:valAx>
              <c:axId val="{(isUpright ? YAxisId : XAxisId)}"/>
              <c:scaling>
                {(axis.IsLogarithmic ? "<c:logBase val=\"10\"/>" : "")}<c:orientation val="{(axis.IsReversed ? "maxMin" : "minMax")}"/>
                <c:max val="{TabCell.Digits(scale.High)}"/><c:min val="{TabCell.Digits(scale.Low)}"/>
              </c:scaling>
              <c:delete val="0"/><c:axPos val="{(isUpright ? "l" : "b")}"/>
              <c:majorGridlines><c:spPr>{Line(SeriesLook.MajorGrid, 1)}</c:spPr></c:majorGridlines>
              <c:minorGridlines><c:spPr>{Line(SeriesLook.MinorGrid, 0.7)}</c:spPr></c:minorGridlines>
              <c:title>
                <c:tx><c:rich>
                  <a:bodyPr rot="{(isUpright ? "-5400000" : "0")}" vert="horz"/><a:lstStyle/>
                  <a:p>{Typeface(10, SeriesLook.Ink)}{Runs(PlotLabels.Title(axis, _data.Words), _data.Words)}</a:p>
                </c:rich></c:tx>
                <c:overlay val="0"/>
              </c:title>
              <c:numFmt formatCode="{format}" sourceLinked="0"/>
              <c:majorTickMark val="out"/><c:minorTickMark val="out"/><c:tickLblPos val="nextTo"/>
              <c:spPr>{Line(SeriesLook.Muted, 1)}</c:spPr>
              <c:crossAx val="{(isUpright ? XAxisId : YAxisId)}"/><c:crosses val="{(across.IsReversed ? "max" : "min")}"/>
              <c:crossBetween val="midCat"/>
              {(scale.Steps is { } steps ? Units(steps) : "<c:majorUnit val=\"10\"/>")}
            </c:valAx>
            """;

        static string Units(RoundSteps steps) =>
            $"""<c:majorUnit val="{TabCell.Digits(steps.Major)}"/><c:minorUnit val="{TabCell.Digits(steps.Minor)}"/>""";
    }

    private string TextStyle(int points, Colour colour) =>
        $"<c:txPr><a:bodyPr/><a:lstStyle/><a:p>{Typeface(points, colour)}</a:p></c:txPr>";

    private string Typeface(int points, Colour colour) =>
        $"""<a:pPr><a:defRPr sz="{100 * points}" b="0">{Fill(colour)}<a:latin typeface="{_font}"/></a:defRPr></a:pPr>""";
}
