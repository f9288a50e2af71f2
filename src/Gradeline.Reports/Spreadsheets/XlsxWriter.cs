using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Reports.Html;
using Gradeline.Reports.Office;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>A <see cref="Spreadsheet"/> as an Excel workbook, with the value of every formula stored beside it.</summary>
internal sealed class XlsxWriter
{
    private const double ChartWidth = 760, ChartHeight = (PlacedChart.Rows * 20) - 10;

    private readonly WorkbookPart _book;
    private readonly StyleTable _styles = new();
    private readonly ValidationXml _validations = new();
    private readonly List<string> _entries = [];

    private XlsxWriter(WorkbookPart book) => _book = book;

    /// <param name="spreadsheet">What to write.</param>
    /// <param name="file">Where. It must be readable too.</param>
    public static void Write(Spreadsheet spreadsheet, Stream file)
    {
        using var package = SpreadsheetDocument.Create(file, SpreadsheetDocumentType.Workbook, autoSave: false);
        new XlsxWriter(package.AddWorkbookPart()).Write(spreadsheet);
    }

    private static void AddCharts(DrawingsPart drawing, IReadOnlyList<PlacedChart> charts)
    {
        foreach ((int index, PlacedChart placed) in charts.Index())
        {
            drawing.AddNewPart<ChartPart>($"chart{index}").Fill(ChartXml.Write(placed.Chart, "Calibri", embeddedData: null));
        }

        drawing.Fill($"""
            <xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" {DrawingMl.Namespaces}>
            {string.Concat(charts.Select(Anchor))}
            </xdr:wsDr>
            """);
    }

    private static string Anchor(PlacedChart placed, int index) => $"""
        <xdr:oneCellAnchor>
          <xdr:from>
            <xdr:col>{placed.Column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>{placed.Row}</xdr:row><xdr:rowOff>0</xdr:rowOff>
          </xdr:from>
          <xdr:ext {DrawingMl.Size(ChartWidth, ChartHeight)}/>
          <xdr:graphicFrame macro="">
            <xdr:nvGraphicFramePr>
              <xdr:cNvPr id="{index + 2}" name="Chart {index + 1}" descr="{Markup.Escape(placed.Chart.Summary)}"/><xdr:cNvGraphicFramePr/>
            </xdr:nvGraphicFramePr>
            <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
            {ChartXml.Graphic($"chart{index}")}
          </xdr:graphicFrame>
          <xdr:clientData/>
        </xdr:oneCellAnchor>
        """;

    private void Write(Spreadsheet spreadsheet)
    {
        foreach (Tab tab in spreadsheet.Tabs)
        {
            Add(tab);
        }

        if (_validations.Lists is { } lists)
        {
            Add(lists);
        }

        _book.AddNewPart<WorkbookStylesPart>("styles").Fill(_styles.ToXml());
        _book.Fill($"""
            <workbook xmlns="{TabXml.Namespace}" xmlns:r="{OfficeXml.Relationships}">
            <bookViews><workbookView/></bookViews>
            <sheets>{string.Concat(_entries)}</sheets>
            <calcPr fullCalcOnLoad="1"/>
            </workbook>
            """);
    }

    private void Add(Tab tab)
    {
        int number = _entries.Count + 1;
        WorksheetPart part = _book.AddNewPart<WorksheetPart>($"tab{number}");
        part.Fill(xml => new TabXml(xml, _styles, _validations).Write(tab, isSelected: number == 1));
        if (tab.Charts.Count > 0)
        {
            AddCharts(part.AddNewPart<DrawingsPart>(TabXml.DrawingId), tab.Charts);
        }

        string state = tab.IsHidden ? "hidden" : "visible";
        _entries.Add($"""<sheet name="{Markup.Escape(tab.Name)}" sheetId="{number}" state="{state}" r:id="tab{number}"/>""");
    }
}
