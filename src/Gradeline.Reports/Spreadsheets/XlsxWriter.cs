using System.IO.Packaging;
using Gradeline.Reports.Html;
using Gradeline.Reports.Office;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>
/// A <see cref="Spreadsheet"/> as an Excel workbook, with the value of every formula stored beside it. It uses the layer under the
/// Open XML SDK, which can write straight to the file; the SDK itself keeps every part in memory.
/// </summary>
internal sealed class XlsxWriter
{
    private const double ChartWidth = 640, ChartHeight = (PlacedChart.Rows * 20) - 10;
    private const string Book = "/xl/workbook.xml";

    private readonly Package _package;
    private readonly StyleTable _styles = new();
    private readonly ValidationXml _validations = new();
    private readonly List<(Tab Tab, PackagePart Part)> _tabs = [];

    private XlsxWriter(Package package) => _package = package;

    public static void Write(Spreadsheet spreadsheet, Stream file)
    {
        using var package = Package.Open(file, FileMode.Create, FileAccess.Write);
        new XlsxWriter(package).Write(spreadsheet);
    }

    private static void Relate(PackagePart from, PackagePart to, string kind, string id) => from.CreateRelationship(
        PackUriHelper.GetRelativeUri(from.Uri, to.Uri), TargetMode.Internal, $"{OfficeXml.Relationships}/{kind}", id);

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

        IEnumerable<string> names = _tabs.Select((each, i) =>
            $"""<sheet name="{Markup.Escape(each.Tab.Name)}" sheetId="{i + 1}" state="{(each.Tab.IsHidden ? "hidden" : "visible")}" """
            + $"""r:id="tab{i + 1}"/>""");
        PackagePart book = Add(Book, "spreadsheetml.sheet.main", xml => xml.Write($"""
            <workbook xmlns="{TabXml.Namespace}" xmlns:r="{OfficeXml.Relationships}">
            <bookViews><workbookView/></bookViews>
            <sheets>{string.Concat(names)}</sheets>
            <calcPr fullCalcOnLoad="1"/>
            </workbook>
            """));
        for (int i = 0; i < _tabs.Count; i++)
        {
            Relate(book, _tabs[i].Part, "worksheet", $"tab{i + 1}");
        }

        Relate(book, Add("/xl/styles.xml", "spreadsheetml.styles", xml => xml.Write(_styles.ToXml())), "styles", "styles");
        _package.CreateRelationship(
            new Uri(Book[1..], UriKind.Relative), TargetMode.Internal, $"{OfficeXml.Relationships}/officeDocument", "book");
    }

    private void Add(Tab tab)
    {
        int number = _tabs.Count + 1;
        PackagePart part = Add(
            $"/xl/worksheets/sheet{number}.xml",
            "spreadsheetml.worksheet",
            xml => new TabXml(xml, _styles, _validations).Write(tab, isSelected: number == 1));
        _tabs.Add((tab, part));
        if (tab.Charts.Count == 0)
        {
            return;
        }

        PackagePart drawing = Add($"/xl/drawings/drawing{number}.xml", "drawing", xml => xml.Write($"""
            <xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" {DrawingMl.Namespaces}>
            {string.Concat(tab.Charts.Select(Anchor))}
            </xdr:wsDr>
            """));
        Relate(part, drawing, "drawing", TabXml.DrawingId);
        foreach ((int index, PlacedChart placed) in tab.Charts.Index())
        {
            string chart = ChartXml.Write(placed.Chart, "Calibri", embeddedData: null);
            PackagePart chartPart = Add($"/xl/charts/chart{number}-{index}.xml", "drawingml.chart", xml => xml.Write(chart));
            Relate(drawing, chartPart, "chart", $"chart{index}");
        }
    }

    private PackagePart Add(string path, string kind, Action<TextWriter> write)
    {
        string type = $"application/vnd.openxmlformats-officedocument.{kind}+xml";
        PackagePart part = _package.CreatePart(new Uri(path, UriKind.Relative), type, CompressionOption.Normal);
        OfficeXml.Write(part.GetStream(FileMode.Create, FileAccess.Write), write);
        return part;
    }
}
