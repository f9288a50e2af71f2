using System.Text;
using Gradeline.Core.Text;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Packages;

namespace Gradeline.Tests.Labs.Sheets;

public class DocumentFileTests
{
    private const string Word = """
        <p><pPr><tabs><tab/></tabs></pPr><r><t>A pipe, d = </t></r><del><r><delText>20</delText></r></del><ins><r><t>16 mm</t></r></ins></p>
        <p/><sdt><sdtContent><p><r><t>Table 1</t></r></p></sdtContent></sdt>
        <tbl><tr><tc><tcPr><vMerge val="restart"/></tcPr><p><r><t>V,</t></r></p>
        <p><r><t>m</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r></p></tc>
        <tc><tcPr><gridSpan val="2"/></tcPr><p><r><t>Head, mm</t></r></p></tc></tr>
        <tr><tc><tcPr><vMerge/></tcPr><p/></tc><tc><p><r><t>h</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>1</t></r></p></tc>
        <tc><p><r><sym font="Symbol" char="F044"/><t>h</t></r></p></tc></tr>
        <tr><trPr><del/></trPr><tc><p><del><r><delText>9</delText></r></del></p></tc></tr>
        <tr><tc><p><r><t>0,005</t></r></p></tc><tc><p><r><t>612</t></r></p></tc><tc><p><r><t>94</t></r></p></tc></tr></tbl>
        <p><r><t>The end</t></r></p>
        """;

    private const string Odt = """
        <o:text><x:tracked-changes><x:p>20</x:p></x:tracked-changes><x:p>A pipe, d =<x:s/>16 mm<x:note><x:p>1</x:p></x:note></x:p>
        <x:h>Table 1</x:h><t:table><t:table-row><t:table-cell t:number-rows-spanned="2"><x:p>V,</x:p><x:p>m^3</x:p></t:table-cell>
        <t:table-cell t:number-columns-spanned="2"><x:p>Head, mm</x:p></t:table-cell><t:covered-table-cell/></t:table-row>
        <t:table-row><t:covered-table-cell/><t:table-cell><x:p>h1</x:p></t:table-cell>
        <t:table-cell><x:p>Δh</x:p></t:table-cell></t:table-row>
        <t:table-row><t:table-cell><x:p>0,005</x:p></t:table-cell><t:table-cell><x:p>612</x:p></t:table-cell>
        <t:table-cell><x:p>94</x:p></t:table-cell></t:table-row></t:table>
        <x:list><x:list-item><x:p>The end</x:p></x:list-item></x:list></o:text>
        """;

    private const string Tex = """
        \documentclass{article}
        \newcommand{\bore}{16}
        \begin{document}
        A pipe, % d = 20 mm
        $d = \SI{\bore}{\milli\metre}$
        \begin{table}[h!]\centering
        \caption{Table~1}\label{tab:1}
        \resizebox{\textwidth}{!}{\begin{tabular}{@{}lS[table-format=3.0]S@{}}
        \toprule
        \multirow{2}{*}{\begin{tabular}{c}$V$,\\ \si{\cubic\metre}\end{tabular}} & \multicolumn{2}{c}{\textbf{Head}, mm} \\
        \cmidrule(lr){2-3} & {$h_1$} & {$\Delta h$} \\[2pt] \midrule
        \rowcolor{gray!20} 0{,}005 & 612 & \num{94} \\
        \bottomrule
        \end{tabular}}
        \end{table}
        \begin{tikzpicture}\draw (0,0) -- (1,1);\end{tikzpicture}
        The end
        \end{document}
        Notes
        """;

    private const string Html = """
        <!DOCTYPE html><html><head><title>Lab</title><style>td { color: red }</style></head>
        <p>A pipe, <i>d</i> =
        16 mm<!-- <p>20 --><table><caption>Table 1</caption>
        <tr><th rowspan=2>V,<br>m<sup>3</sup><th colspan="2">Head, mm
        <tr><th>h<sub>1</sub><th>&Delta;h
        <tr><td>0,005</td><td>612</td><td>94</td></tr></table>The end
        """;

    private const string Markdown = """
        # Lab *3*

        - a **smooth** pipe, $d = 16\,\mathrm{mm}$, see [the rig](rig.md)
        1. Q = 2*g*h, at 20 <sup>o</sup>C

        The distance between the two pressure taps of this long pipe is L =
        1.9 m.
        `V`, m<sup>3</sup> | *h*<sub>1</sub><br>\[mm\] | a \| b
        :--|--:|---
        0,005 | **612** | -
        | - | - | - |

        ```python
        x = 1, 2
        ```
        ```csv
        t [s];p [Pa]
        1,5;2
        ```
        """;

    private static readonly string[] Expected =
        ["A pipe, d = 16 mm", "Table 1", "", "V, m^3|Head, mm|»Head, mm", "»V, m^3|h1|Δh", "0,005|612|94", "", "The end"];

    [Fact]
    public void Every_format_gives_the_same_grid()
    {
        Grid[] grids = [GridOf(Docx(Word)), GridOf(OpenDocument(Odt)), GridOf(Tex), GridOf(Html)];
        Assert.All(grids, grid => Assert.Equal(Expected, Rows(grid)));
        Assert.All(grids, grid => Assert.True(grid.IsDocument));
    }

    [Fact]
    public void Markdown_loses_its_marks() => Assert.Equal(
        [
            "Lab 3", "a smooth pipe, d = 16 mm, see the rig", "Q = 2*g*h, at 20 °C",
            "The distance between the two pressure taps of this long pipe is L = 1.9 m.",
            "", "V, m^3|h1 [mm]|a | b", "0,005|612|-", "-|-|-", "", "t [s]|p [Pa]", "1,5|2", "",
        ],
        Rows(GridOf(Markdown)));

    [Fact]
    public void Bars_without_a_rule_are_a_separator() => Assert.Equal('|', GridOf("a | b\n- | -\n1 | 2\n", "a.md").Separator);

    [Fact]
    public void A_place_is_where_the_author_would_look()
    {
        Assert.Equal(new DocumentPosition(1, 3, null), GridOf(Docx(Word)).PlaceOf(5, 1).InDocument);
        Assert.Equal(new DocumentPosition(1, 3, null), GridOf(Docx(Word)).Transposed().PlaceOf(1, 5).InDocument);
        Assert.Equal(new DocumentPosition(null, 3, null), GridOf(Docx(Word)).PlaceOf(7, 0).InDocument);
        Assert.Equal(12, GridOf(Tex).PlaceOf(5, 1).InDocument!.Line);
        Assert.Equal(10, GridOf(Markdown).PlaceOf(6, 1).InDocument!.Line);
    }

    [Fact]
    public void An_equation_of_Word_becomes_one_line()
    {
        const string Body = """
            <p><m:oMath><m:sSub><m:e><m:r><m:t>h</m:t></m:r></m:e><m:sub><m:r><m:t>v</m:t></m:r></m:sub></m:sSub><m:r><m:t>=</m:t></m:r>
            <m:f><m:num><m:sSup><m:e><m:d><m:e><m:r><m:t>u-v</m:t></m:r></m:e></m:d></m:e>
            <m:sup><m:r><m:t>2</m:t></m:r></m:sup></m:sSup></m:num>
            <m:den><m:r><m:t>2g</m:t></m:r></m:den></m:f></m:oMath></p>
            """;
        Assert.Equal(["hv=(u-v)^2/2g"], Rows(GridOf(Docx(Body))));
    }

    [Fact]
    public void A_text_box_is_read_once_and_a_nested_table_stands_alone()
    {
        const string Box = "<txbxContent><p><r><t>L = 2 m</t></r></p></txbxContent>";
        const string Body = $"""
            <p><r><t>d = 1</t></r><r><mc:AlternateContent><mc:Choice>{Box}</mc:Choice>
            <mc:Fallback>{Box}</mc:Fallback></mc:AlternateContent></r>
            <r><t>6 mm</t></r></p><tbl><tr><tc><p><r><t>Left</t></r></p>
            <tbl><tr><trPr><gridBefore val="1"/></trPr><tc><p><r><t>5</t></r></p><p><r><t>100</t></r></p></tc></tr></tbl></tc></tr></tbl>
            """;
        Assert.Equal(["L = 2 m", "d = 16 mm", "Left", "", "|5; 100", ""], Rows(GridOf(Docx(Body))));
    }

    [Fact]
    public void A_long_table_has_one_head()
    {
        const string Source = """
            \begin{longtable}[c]{|c|c|}\caption{Runs}\\ \hline d & t \\ \endfirsthead
            \caption{Continued}\\ d & t \\ \endhead \multicolumn{2}{r}{see over} \\ \endfoot
             & 1 \\ \multirow{-2}{*}{16} & 2 \\ \multirow{3}{*}{20} & 3 \\ 25 & 4\%
            \end{longtable}
            """;
        Assert.Equal(["Runs", "", "d|t", "16|1", "»16|2", "20|3", "25|4%", ""], Rows(GridOf(Source)));
    }

    [Fact]
    public void A_report_in_Word_is_run_and_its_faults_are_placed()
    {
        static string Row(params string[] cells) =>
            $"<tr>{string.Concat(cells.Select(cell => $"<tc><p><r><t>{cell}</t></r></p></tc>"))}</tr>";
        string rows = Row("Q [mL/s]", "dh [mm]") + Row("400", "1,234") + Row("300", "700");
        byte[] report = Docx($"<p><r><t>d = 16 mm, L = 190 cm</t></r></p><tbl>{rows}</tbl>");
        Tool.Friction(report).AssertRefused("table 1, row 2, column B");
        Assert.Equal(1.234, Tool.Friction(report, "--decimal", "point").Values("dh")[0], 1e-12);
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_named_for_what_it_is()
    {
        Tool.Friction("%PDF-1.7\n").AssertRefused("A PDF");
        Tool.Friction(@"{\rtf1 text}").AssertRefused("save it as DOCX");
        Tool.Friction([0xD0, 0xCF, 0x11, 0xE0, .. Encoding.Unicode.GetBytes("WordDocument\0")]).AssertRefused("save it as DOCX");
        Tool.Friction([0xFF, 0xD8, 0xFF, 0xE0, 0, 0]).AssertRefused("picture");
    }

    [Fact]
    public void In_a_folder_a_document_counts_only_with_a_table_of_numbers()
    {
        using Scratch scratch = new();
        const string Table = "a|b\n--|--\n1|2\n";
        Assert.True(SheetFinder.IsSheet(scratch.Write("report.md", Table)));
        Assert.False(SheetFinder.IsSheet(scratch.Write("README.md", Table)));
        Assert.False(SheetFinder.IsSheet(scratch.Write("notes.md", "# Notes\nDue on 5 May.\n")));
        Assert.False(SheetFinder.IsSheet(scratch.Write("preamble.tex", "\\documentclass{article}\n")));
        Assert.True(SheetFinder.IsSheet(scratch.Write("damaged.docx", "PK\u0003\u0004")));
    }

    [Theory]
    [InlineData("<html>", "<table><td>", "file.odd-shape")]
    [InlineData("<table>", "<tr><td colspan=999 rowspan=9999>1", "file.too-many-cells")]
    [InlineData("<table>", "<tr>", "file.too-many-cells")]
    [InlineData("\\begin{tabular}{c}", "&", "file.too-many-cells")]
    [InlineData("\\begin{document}", "{", "file.odd-shape")]
    [InlineData("a|b\n--|--\n", "1|2\n", "file.too-many-cells")]
    public void A_document_past_a_limit_is_refused(string start, string repeated, string key)
    {
        string text = start + string.Concat(Enumerable.Repeat(repeated, 200_001));
        Assert.Equal(key, Assert.Throws<InputException>(() => GridOf(text)).Problems[0].Key);
    }

    [Fact]
    public void A_mutated_document_is_read_or_refused()
    {
        Mutator.Try([Tex, Html, Markdown], 4500, text => GridOf(text));
        Mutator.Try([Word], 700, text => GridOf(Docx(text)));
        Mutator.Try([Odt], 700, text => GridOf(OpenDocument(text)));
    }
}
