using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Drawings;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Reports.Charts;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Office;
using Gradeline.Reports.Spreadsheets;
using static Gradeline.Reports.Word.WordText;

namespace Gradeline.Reports.Word;

/// <summary>The charts and drawings of one document, each with its caption.</summary>
internal sealed class WordFigures(MainDocumentPart document, Phrasebook words)
{
    /// <summary>In pixels.</summary>
    private const double Width = PageWidth / 15.0, ChartHeight = 335, LegendRow = 18;

    private const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private int _figures;
    private int _ids;

    /// <summary>The chart carries its points in a workbook, which is what Word's "Edit Data" opens.</summary>
    public string Write(Plot plot)
    {
        const string DataId = "data";
        string id = $"chart{_figures + 1}";
        ChartData data = new(plot, words, words["workbook.chart-data"].ToString());
        ChartPart chart = document.AddNewPart<ChartPart>(id);
        chart.Fill(ChartXml.Write(data, "Times New Roman", DataId));
        using MemoryStream workbook = new();
        XlsxWriter.Write(new Spreadsheet(new Tab(data.Tab, data.Rows) { Widths = ChartData.Widths, Frozen = (1, 0) }), workbook);
        workbook.Position = 0;
        chart.AddEmbeddedPackagePart(new PartTypeInfo(Workbook, ".xlsx"), DataId).FeedData(workbook);
        return Figure(Inline(ChartXml.Graphic(id), Width, ChartHeight + LegendHeight(data), data.Summary), plot.Caption);
    }

    public string Write(Drawing drawing)
    {
        double scale = Width / Math.Max(SvgChart.Width, drawing.Width);
        string group = new WordShapes(words, scale, () => ++_ids).Graphic(drawing);
        string inline = Inline(group, scale * drawing.Width, scale * drawing.Height, words.Say(drawing.Caption).ToString());
        return Figure($"""<mc:AlternateContent><mc:Choice Requires="wpg">{inline}</mc:Choice></mc:AlternateContent>""", drawing.Caption);
    }

    /// <summary>Word sets a legend in columns as wide as its longest entry.</summary>
    private static double LegendHeight(ChartData data)
    {
        const double Sample = 50, PixelsInEm = 11.5;
        double[] entries =
            [.. data.Series.Where(series => series.IsInLegend).Select(series => Sample + (PixelsInEm * TextWidth.Of(series.Name)))];
        return entries.Length == 0 ? 0 : LegendRow * Math.Ceiling(entries.Length / Math.Max(1, Math.Floor(Width / entries.Max())));
    }

    private string Figure(string content, Message caption) =>
        Para("Figure", $"<w:r>{content}</w:r>") + Para("Caption", Caption("label.figure", ++_figures, words.Say(caption), words));

    private string Inline(string graphic, double width, double height, string description) => $"""
        <w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">
        <wp:extent {DrawingMl.Size(width, height)}/><wp:effectExtent l="0" t="0" r="0" b="0"/>
        <wp:docPr id="{++_ids}" name="Figure {_figures + 1}" descr="{Markup.Escape(description)}"/><wp:cNvGraphicFramePr/>
        {graphic}
        </wp:inline></w:drawing>
        """;
}
