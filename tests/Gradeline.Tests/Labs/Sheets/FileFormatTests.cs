using System.Text;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Reference;

namespace Gradeline.Tests.Labs.Sheets;

public class FileFormatTests
{
    private const string Russian =
        "Диаметр, мм;16\nДлина, м;1,9\nt, °С;20\n\n№;Объём, дм3;Время, с;h1, мм;h2, мм\n1;5;41,2;612;518\n2;5;30,5;655;494\n3;10;62,5;650;496\n";

    [Theory]
    [InlineData(";", ",", "\r\n")]
    [InlineData(";", ".", "\n")]
    [InlineData("\t", ",", "\r")]
    [InlineData(", ", ".", ",\n")]
    [InlineData(" | ", ".", "\n")]
    [InlineData("    ", ".", "\n")]
    [InlineData("\",\"", ",", "\"\n\"")]
    public void Separators_and_line_ends_are_detected(string separator, string mark, string lineEnd)
    {
        string text = Sheet.TrimEnd().Replace(",", "\a").Replace(".", mark).Replace("\a", separator).Replace("\n", lineEnd);
        AssertClean(Tool.Friction(separator[0] == '"' ? $"\"{text}\"" : text));
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1251, false)]
    [InlineData(866, false)]
    public void Encodings_are_detected(int page, bool marked) =>
        AssertClean(Tool.Friction([.. marked ? Page(page).GetPreamble() : [], .. Page(page).GetBytes(Russian)]));

    [Fact]
    public void A_Western_code_page_keeps_its_cube() =>
        AssertClean(Tool.Friction(Page(1252).GetBytes("Größe\n" + Sheet.Replace("[L]", "[dm³]").Replace("degC", "°C"))));

    [Fact]
    public void Another_encoding_is_named() =>
        AssertClean(Tool.Friction(Page(20866).GetBytes(Russian.Replace("№", "N")), "--encoding", "koi8-r"));

    [Fact]
    public void A_declared_separator_is_honoured() => AssertClean(Tool.Friction("sep=;\n" + Russian));

    /// <summary>
    /// The fixtures were saved by LibreOffice. They have constants on a worksheet of their own, merged headings, formulas,
    /// times formatted as mm:ss.0, a volume that became a date, and 1:30 taken for an hour and a half.
    /// </summary>
    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("ods")]
    public void A_workbook_is_read_whatever_its_name(string format)
    {
        Outcome outcome = Tool.Friction(Workbook(format));
        AssertClean(outcome);
        Assert.Equal(["value.date", "value.date"], outcome.Json["left_out"]!.AsArray().Select(run => (string)run!["reason"]!["code"]!));
        Near.Relative(0.005e-3 / Math.Sqrt(3), outcome.Values("volume", "u")[0], 1e-9);
        Near.Relative(0.05e-3 / Math.Sqrt(3), outcome.Values("d", "u")[0], 1e-9);
        Tool.Friction(Workbook(format), "--sheet", "Лист9").AssertRefused("Досліди");
        Tool.Friction(Workbook(format)[..3000]).AssertRefused("damaged");
    }

    [Fact]
    public void A_number_that_reads_two_ways_is_settled_by_the_others_or_refused()
    {
        const string Head = "d [mm]\t16\nL [cm]\t190\nQ [mL/s]\tdh [mm]\n";
        Tool.Friction(Head + "400\t1,234\n300\t700\n").AssertRefused("row 4, column B", "1,234", "--decimal");
        Assert.Equal(1.234, Tool.Friction(Head + "400\t1,234\n300\t700\n", "--decimal", "point").Values("dh")[0], 1e-12);
        Assert.Equal(1.234, Tool.Friction(Head + "400\t1,234\n500\t1,900.5\n").Values("dh")[0], 1e-12);
        Assert.Equal(1.234e-3, Tool.Friction(Head + "4,5\t1,234\n3\t1\n").Values("dh")[0], 1e-12);
        Tool.Friction(Head + "400,5\t1.234\n300.5\t700\n").AssertRefused("1.234");
    }

    [Fact]
    public void A_decimal_comma_that_split_a_number_is_never_read_as_two()
    {
        Outcome outcome = Tool.Friction(Constants + "volume [L],time [s],dh [mm],note\n5,41,2,94,\n5,30,161,\n");
        Assert.Equal(["2"], outcome.Words("run"));
        Tool.Friction(Constants + "dh [mm],volume [L],time [s],note\n94,5,41,2\n161,5,30,5\n").AssertRefused("decimal comma");
        Tool.Friction(Sheet.Replace("1.9", "1,9")).AssertRefused("row 2", "decimal comma");
    }

    [Fact]
    public void What_is_no_sheet_is_refused()
    {
        byte[] noise = new byte[5000];
        new Random(4).NextBytes(noise);
        Tool.Friction(noise).AssertRefused("sheet.csv");
        Tool.Friction("").AssertRefused("No readings");
        Tool.Friction("<html><table></table></html>").AssertRefused("not a sheet");
        Tool.Friction(Packages.Zip(("word/document.xml", "<w/>"))).AssertRefused("not a workbook");
    }

    [Fact]
    public void A_file_past_a_limit_is_refused()
    {
        const string Repeated = """
            <o xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><t:table>
            <t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="900"><x:p>1</x:p></t:table-cell></t:table-row>
            </t:table></o>
            """;
        Tool.Friction(Packages.Zip(("content.xml", Repeated))).AssertRefused("limit");
        Tool.Friction(Sheet + string.Concat(Enumerable.Repeat("1,", 1001))).AssertRefused("1000 columns");
        Tool.Friction(Sheet + new string('\n', 200_000) + "1,2").AssertRefused("200 000 rows");
    }

    private static Encoding Page(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);

    private static byte[] Workbook(string format) =>
        File.ReadAllBytes(Repository.PathOf($"tests/Gradeline.Tests/Fixtures/workbook.{format}"));
}
