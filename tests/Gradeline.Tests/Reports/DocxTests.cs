using System.Globalization;
using System.Xml.Linq;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Text;
using Gradeline.Reports.Word;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Reports;

public sealed class DocxTests : IDisposable
{
    /// <summary>A4 less the margins, in twentieths of a point.</summary>
    private const int TextWidth = 11906 - 1418 - 850;

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Sheets => Examples.Sheets;

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Sheets))]
    public void Every_example_is_a_document_that_Word_accepts(string sheet)
    {
        using var document = WordprocessingDocument.Open(Examples.Write(sheet, _scratch["a.docx"], "--lang", "uk"), isEditable: false);
        AssertSound(document);
        Assert.NotEmpty(document.MainDocumentPart!.Xml().All("oMath"));
        Assert.Equal("uk-UA", document.MainDocumentPart!.StyleDefinitionsPart!.Xml().All("lang").Single().Val());
    }

    [Fact]
    public void Every_part_of_the_model_is_written_and_a_users_text_stays_text()
    {
        // This locale's minus sign is not XML's.
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("sv-SE");
        using MemoryStream file = new();
        DocxWriter.Write(Showcase.In(Language.Russian), file);
        using var document = WordprocessingDocument.Open(file, isEditable: false);
        XElement body = document.MainDocumentPart!.Xml();
        XElement[] tables = [.. body.All("tbl")];

        AssertSound(document);
        Assert.Equal(
            ["Institution", "Polytechnic", "Student", "=1+1 <b>Ірина</b> & \"Co\"   _x000D_", "Group", ""],
            tables[0].All("tc").Select(cell => cell.Value));
        Assert.Equal([0, 3], tables[1..].Select(table => table.All("trHeight").Count()));
        Assert.Equal(2, body.All("custGeom").Count());
        Assert.Equal(3, body.All("txbxContent").Count());
        Assert.Equal(2, body.All("numId").Select(list => list.Val()).Distinct().Count());
        Assert.Equal(["1", "2", "3", "1", "2"], body.All("fldSimple").Select(number => number.Value));
    }

    [Fact]
    public void The_Moody_chart_is_native_with_log_axes_and_error_bars()
    {
        using var document = WordprocessingDocument.Open(Examples.Write("pipe-friction.csv", _scratch["a.docx"]), isEditable: false);
        double[] measured = Tool.Run("lab", "run", "pipe-friction", Examples.PathOf("pipe-friction.csv"), "--json").Values("lambda");
        XElement chart = document.MainDocumentPart!.ChartParts.Select(part => part.Xml()).First(xml => xml.Value.Contains("Reynolds"));
        XElement[] points = [.. chart.All("ser").Where(series => series.All("errBars").Count() == 2)];

        Assert.Equal(2, chart.All("logBase").Count());
        Assert.Equal(
            measured.Order(),
            points.SelectMany(series => series.All("yVal").Single().All("v")).Select(value => (double)value).Order(),
            (expected, found) => Math.Abs(found / expected - 1) < 1e-13);
    }

    /// <summary>The schema, and what Word needs beyond it.</summary>
    private static void AssertSound(WordprocessingDocument document)
    {
        OfficeFile.AssertValid(document);
        MainDocumentPart main = document.MainDocumentPart!;
        XElement body = main.Xml();
        string[] ids = [.. body.All("docPr").Concat(body.All("cNvPr")).Select(shape => shape.Attribute("id")!.Value)];
        string[] styles = [.. main.StyleDefinitionsPart!.Xml().All("style").Select(style => style.LastAttribute!.Value)];
        Assert.Equal(ids.Distinct(), ids);
        Assert.Empty(body.Descendants().Where(each => each.Name.LocalName is "pStyle" or "rStyle" or "tblStyle")
            .Select(OfficeFile.Val).Except(styles));
        Assert.All(body.All("tblGrid"), grid =>
            Assert.InRange(grid.Elements().Sum(column => (int)column.FirstAttribute!), 0.98 * TextWidth, TextWidth));
        Assert.All(body.All("tbl"), table => Assert.Equal("p", table.ElementsAfterSelf().First().Name.LocalName));
        Assert.All(main.ChartParts, AssertEditable);
    }

    private static void AssertEditable(ChartPart part)
    {
        using MemoryStream data = new();
        part.EmbeddedPackagePart!.GetStream().CopyTo(data);
        using XLWorkbook workbook = new(data);
        XElement chart = part.Xml();
        Assert.All(chart.All("numRef"), numbers => Assert.Equal(
            numbers.All("v").Select(value => (double)value),
            workbook.Range(numbers.All("f").Single().Value)!.CellsUsed().Select(cell => cell.GetDouble())));
        Assert.All(
            chart.All("logBase").Select(scale =>
                Math.Log10(double.Parse(scale.Parent!.All("min").Single().Val(), CultureInfo.InvariantCulture))),
            decade => Assert.Equal(Math.Round(decade), decade, 12));
    }
}
