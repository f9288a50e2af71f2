using System.Text;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Reports;

public class SpreadsheetTests
{
    [Theory]
    [InlineData(0, 0, "A1")]
    [InlineData(9, 25, "Z10")]
    [InlineData(0, 26, "AA1")]
    [InlineData(1048575, 16383, "XFD1048576")]
    public void Cells_have_Excels_names(int row, int column, string name) => Assert.Equal(name, new CellRange(row, column).ToString());

    [Fact]
    public void Values_formulas_and_formats_are_read_back_and_text_stays_text()
    {
        TabCell[] cells =
        [
            TabCell.Of(0.897 / 0.001, CellRole.Input) with { Format = "0.0" },
            TabCell.Of(1794) with { Formula = "2*A2" },
            TabCell.Of("low") with { Formula = "IF(A2<1000,\"low\",\"high\")" },
            TabCell.Of("=1+1 <b> _x0041_"),
        ];
        using XLWorkbook workbook = RoundTrip(new Tab("Об'єм", [[], cells]) { Widths = [12, 20], Frozen = (1, 0) });
        IXLWorksheet tab = workbook.Worksheet("Об'єм");

        Assert.Equal((897, "0.0"), (tab.Cell("A2").GetDouble(), tab.Cell("A2").Style.NumberFormat.Format));
        Assert.Equal((1794, "2*A2"), (tab.Cell("B2").CachedValue.GetNumber(), tab.Cell("B2").FormulaA1));
        Assert.Equal("low", tab.Cell("C2").CachedValue.GetText());
        Assert.True(tab.Cell("D2") is { HasFormula: false, Style.IncludeQuotePrefix: true });
        Assert.StartsWith("=1+1 <b> _x", tab.Cell("D2").GetText());
        Assert.Equal(1, tab.SheetView.SplitRow);
    }

    [Fact]
    public void Validations_keep_within_Excels_limits()
    {
        Validation[] rules =
        [
            new NumberValidation(new CellRange(1, 0, 9), new Interval(0, double.PositiveInfinity)) { ExcludesLow = true, IsStrict = true },
            new NumberValidation(new CellRange(1, 1, 9), new Interval(-0.5, 100)) { Title = new('t', 40), Prompt = new('p', 300) },
            new WordValidation(new CellRange(1, 2, 9), ["yes", "no"]),
            new WordValidation(new CellRange(1, 3, 9), ["steel, new", "steel, used"]),
        ];
        using XLWorkbook workbook = RoundTrip(new Tab("Blank", []) { Validations = rules });
        IXLDataValidation[] read = [.. workbook.Worksheet(1).DataValidations];

        Assert.Equal((XLOperator.GreaterThan, "0", XLErrorStyle.Stop), (read[0].Operator, read[0].MinValue, read[0].ErrorStyle));
        Assert.Equal(
            ("-0.5", "100", 32, 255), (read[1].MinValue, read[1].MaxValue, read[1].InputTitle.Length, read[1].InputMessage.Length));
        Assert.Equal("\"yes,no\"", read[2].MinValue);
        Assert.Equal(["steel, new", "steel, used"], workbook.Range(read[3].MinValue)!.Cells().Select(cell => cell.GetText()));
    }

    [Theory]
    [InlineData("en", "-0.25,1.5E-07,,'=1+1,'-x,'+x,'@x,' tab,\"a;b\",\"1/2\"\", new\"\r\n")]
    [InlineData("uk", "-0,25;1,5E-07;;'=1+1;'-x;'+x;'@x;' tab;\"a;b\";\"1/2\"\", new\"\r\n")]
    public void CSV_follows_the_language_and_computes_nothing(string language, string expected)
    {
        string[] texts = ["=1+1", "-x", "+x", "@x", "\ttab", "a;b", "1/2\",\nnew"];
        using MemoryStream file = new();
        CsvWriter.Write(
            [[TabCell.Of(-0.25), TabCell.Of(1.5e-7), default, .. texts.Select(text => TabCell.Of(text))]],
            new Phrasebook(Catalogue.LanguageOf(language) ?? Language.English),
            file);
        Assert.Equal([0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(expected)], file.ToArray());
    }

    [Fact]
    public void A_report_with_no_workbook_of_its_own_gives_its_tables()
    {
        using XLWorkbook workbook = RoundTrip(ReportTables.Of(Showcase.In(Language.English)));
        Assert.Equal(
            ["Wide", "Run", "1", "2", "3", "Form"], workbook.Worksheet(1).Column(1).CellsUsed().Take(6).Select(cell => cell.GetText()));
    }

    private static XLWorkbook RoundTrip(Tab tab)
    {
        MemoryStream file = new();
        XlsxWriter.Write(new Spreadsheet(tab), file);
        using (var package = SpreadsheetDocument.Open(file, isEditable: false))
        {
            OfficeFile.AssertValid(package);
        }

        return new XLWorkbook(file);
    }
}
