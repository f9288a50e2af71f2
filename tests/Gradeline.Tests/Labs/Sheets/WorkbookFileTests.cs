using System.Security;
using Gradeline.Core.Text;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Packages;

namespace Gradeline.Tests.Labs.Sheets;

public class WorkbookFileTests
{
    private const string Worksheet = """
        <cols><col min="2" max="3" hidden="1"/></cols><sheetData>
        <row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>a_x000A_b</t></is></c></row>
        <row r="3" hidden="1"><c r="B3"><v>16</v></c></row>
        <row><c t="e"><f>A1/0</f><v>#DIV/0!</v></c><c><f t="shared" si="0">B3*2</f><v/></c><c><f>612-5.8E1</f><v>554</v></c>
        <c><f t="shared" si="0"/><v>32</v></c><c t="str"><f>IF(A1,"","")</f><v></v></c></row>
        </sheetData><mergeCells><mergeCell ref="B3:D3"/></mergeCells>
        """;

    private const string Strings = """
        <si><r><t>Q, 10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>−</t></r>
        <r><rPr><vertAlign val="superscript"/></rPr><t>4</t></r><r><t xml:space="preserve"> m</t></r>
        <r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r><r><t>/s</t></r></si>
        <si><r><rPr><rFont val="Symbol"/></rPr><t>D</t></r><r><t>h</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>1</t></r>
        <rPh><t>sound</t></rPh></si>
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_XLSX_file_keeps_its_rich_text_errors_formulas_and_hidden_rows(bool isStrict)
    {
        Grid grid = GridOf(Xlsx(Worksheet, Strings, isStrict: isStrict));
        Assert.Equal(["Q, 10^-4 m^3/s|Δh1|a\nb", "", "|16|»16|»16", "#DIV/0!|=B3*2|554|32"], Rows(grid));
        Assert.Equal(
            [CellKind.Error, CellKind.Uncached, CellKind.StoredValue, CellKind.StoredValue],
            grid.Row(3).Select(cell => cell.Kind));
        Assert.Equal([true, true, false, true], grid.Row(3).Select(cell => cell.IsFormula));
        Assert.Equal([2], grid.HiddenRows);
        Assert.Equal([1, 2], grid.HiddenColumns.Order());
        Assert.Equal([2], grid.Transposed().HiddenColumns);
    }

    [Theory]
    [InlineData("0.00", "1.5", "1.50", false)]
    [InlineData("0.0 %", "0.8", "80.0%", false)]
    [InlineData("0.0\"%\"", "80", "80.0%", false)]
    [InlineData("0.0\" mm\"", "16", "16.0 mm", false)]
    [InlineData("0\\ \\m\\m;[Red]0", "16", "16 mm", false)]
    [InlineData("General\" с\"", "41.2", "41.2 с", false)]
    [InlineData("0.0,\" kPa\"", "1500", "1500.0", false)]
    [InlineData("0\" runs\"", "3", "3", false)]
    [InlineData("[Red]0.00E+00", "0.5", "0.5", false)]
    [InlineData("mm:ss.0", "0.00075", "1:04.8", false)]
    [InlineData("[h]:mm:ss", "1.5", "2160:00", false)]
    [InlineData("h:mm", "0.0625", "1:30", true)]
    [InlineData("[$-419]d\\ mmm;@", "36526", "2000-01-01", true)]
    [InlineData("d-mmm", "1e300", "1E+300", true)]
    public void A_number_is_read_as_its_format_shows_it(string format, string stored, string expected, bool isDate)
    {
        string styles = $"""
            <numFmts><numFmt numFmtId="164" formatCode="{SecurityElement.Escape(format)}"/></numFmts>
            <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>
            """;
        Cell cell = GridOf(Xlsx($"""<sheetData><row><c s="1"><v>{stored}</v></c></row></sheetData>""", styles: styles))[0, 0];
        Assert.Equal(expected, cell.Text);
        Assert.Equal(isDate ? CellKind.Date : CellKind.StoredValue, cell.Kind);
    }

    [Fact]
    public void Dates_may_count_from_1904_or_be_written_out()
    {
        const string Cells = """
            <sheetData><row><c s="0"><v>366</v></c><c s="0" t="d"><v>2024-10-05</v></c>
            <c s="1" t="d"><v>00:01:05.300</v></c></row></sheetData>
            """;
        const string Styles = """<cellXfs><xf numFmtId="14"/><xf numFmtId="47"/></cellXfs>""";
        Grid grid = GridOf(Xlsx(Cells, styles: Styles, settings: """<workbookPr date1904="1"/>"""));
        Assert.Equal(["1905-01-01|2024-10-05|1:05.3"], Rows(grid));
    }

    [Theory]
    [InlineData("0", "=A2|=B2")]
    [InlineData("7", "0|7")]
    public void Zeros_that_stand_in_for_every_result_are_not_results(string second, string expected)
    {
        string cells = $"<sheetData><row><c><f>A2</f><v>0</v></c><c><f>B2</f><v>{second}</v></c></row></sheetData>";
        Assert.Equal([expected], Rows(GridOf(Xlsx(cells, settings: """<calcPr fullCalcOnLoad="1"/>"""))));
    }

    [Theory]
    [InlineData("""<row><c t="s"><v>5</v></c></row>""", "file.damaged")]
    [InlineData("""<row><c r="7B"><v>5</v></c></row>""", "file.damaged")]
    [InlineData("<row><c></row>", "file.damaged")]
    [InlineData("""<row r="200001"><c><v>5</v></c></row>""", "file.too-many-cells")]
    [InlineData("""<row><c r="XFD1"><v>5</v></c></row>""", "file.too-many-cells")]
    public void A_damaged_or_huge_worksheet_is_refused(string rows, string key) =>
        Assert.Equal(key, Assert.Throws<InputException>(() => GridOf(Xlsx($"<sheetData>{rows}</sheetData>"))).Problems[0].Key);

    [Fact]
    public void An_ODS_file_keeps_the_same()
    {
        const string Styles = """
            <s:style s:name="up"><s:text-properties s:text-position="33% 58%"/></s:style>
            <s:style s:name="down"><s:text-properties s:text-position="-33% 58%"/></s:style>
            <s:style s:name="off"><s:table-properties t:display="false"/></s:style>
            """;
        const string Body = """
            <o:spreadsheet><t:table t:style-name="off"><t:table-column/><t:table-column t:visibility="collapse"/><t:table-row>
            <t:table-cell><x:p>V<x:span x:style-name="down">1</x:span>, m<x:span x:style-name="up">3</x:span></x:p></t:table-cell>
            <t:table-cell o:value-type="float" o:value="16"><x:p>16,0 мм</x:p></t:table-cell></t:table-row>
            <t:table-row t:visibility="filter">
            <t:table-cell t:formula="of:=[.A1]/0" o:value-type="string"><x:p>Err:502</x:p></t:table-cell>
            <t:table-cell t:formula="of:=[.B1]*2"/></t:table-row>
            <t:table-row t:visibility="collapse" t:number-rows-repeated="1000000"/></t:table></o:spreadsheet>
            """;
        Grid grid = GridOf(OpenDocument(Body, Styles));
        Assert.Equal(["V1, m^3|16.0 мм", "Err:502|=[.B1]*2"], Rows(grid));
        Assert.Equal([CellKind.Error, CellKind.Uncached], grid.Row(1).Select(cell => cell.Kind));
        Assert.True(grid.IsHidden);
        Assert.Equal([1], grid.HiddenRows);
        Assert.Equal([1], grid.HiddenColumns);
    }

    [Fact]
    public void The_XML_of_Excel_2003_is_a_workbook()
    {
        const string Xml = """
            <?xml version="1.0"?>
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Styles><Style ss:ID="a"><NumberFormat ss:Format="Fixed"/></Style></Styles><Worksheet ss:Name="S"><Table>
            <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">h, mm</Data></Cell></Row>
            <Row ss:Index="3"><Cell ss:Index="2" ss:StyleID="a"><Data ss:Type="Number">1.5</Data></Cell></Row>
            </Table></Worksheet></Workbook>
            """;
        Assert.Equal(["h, mm|»h, mm", "", "|1.50"], Rows(GridOf(Xml, "a.xls")));
        Mutator.Try([Xml], 1000, text => GridOf(text));
    }

    [Fact]
    public void A_mutated_XLSX_file_is_read_or_refused()
    {
        const string Styles =
            """<numFmts><numFmt numFmtId="164" formatCode="[h]:mm:ss.0 \m"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs>""";
        Mutator.Try([Worksheet], 1000, text => GridOf(Xlsx(text, Strings, Styles)));
        Mutator.Try([Strings], 300, text => GridOf(Xlsx(Worksheet, text)));
        Mutator.Try([Styles], 700, text => GridOf(Xlsx(Worksheet, Strings, text)));
    }
}
