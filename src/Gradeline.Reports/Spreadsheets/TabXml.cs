using System.Text.RegularExpressions;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Office;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>Writes a worksheet's part, a row at a time.</summary>
internal sealed partial class TabXml(TextWriter xml, StyleTable styles, ValidationXml validations)
{
    public const string Namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /// <summary>The relationship from a worksheet to its charts.</summary>
    public const string DrawingId = "drawing";

    private const int LongestText = 32767;

    public void Write(Tab tab, bool isSelected)
    {
        IEnumerable<string> columns = tab.Widths.Select((width, i) =>
            $"""<col min="{i + 1}" max="{i + 1}" width="{OfficeXml.Number(Math.Round(width, 1))}" customWidth="1"/>""");
        xml.Write($"""
            <worksheet xmlns="{Namespace}" xmlns:r="{OfficeXml.Relationships}">
            <sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
            <sheetViews><sheetView tabSelected="{(isSelected ? 1 : 0)}" workbookViewId="0">{Pane(tab.Frozen)}</sheetView></sheetViews>
            <sheetFormatPr defaultRowHeight="15"/>
            {(tab.Widths.Count == 0 ? "" : $"<cols>{string.Concat(columns)}</cols>")}
            <sheetData>
            """);
        foreach ((int row, IReadOnlyList<TabCell> cells) in tab.Rows.Index())
        {
            xml.Write($"<row r=\"{row + 1}\"{Height(cells, tab.Widths)}>");
            for (int column = 0; column < cells.Count; column++)
            {
                Write(cells[column], new CellRange(row, column));
            }

            xml.Write("</row>\n");
        }

        // Paper size 9 is A4.
        xml.Write($"""
            </sheetData>
            {validations.Write(tab.Validations)}
            <pageMargins left="0.6" right="0.6" top="0.7" bottom="0.7" header="0.3" footer="0.3"/>
            <pageSetup paperSize="9" fitToHeight="0" orientation="{(tab.Widths.Sum() > 120 ? "landscape" : "portrait")}"/>
            {(tab.Charts.Count == 0 ? "" : $"<drawing r:id=\"{DrawingId}\"/>")}
            </worksheet>
            """);
    }

    private static string Pane((int Rows, int Columns) frozen) => frozen == default
        ? ""
        : $"""<pane xSplit="{frozen.Columns}" ySplit="{frozen.Rows}" topLeftCell="{new CellRange(frozen.Rows, frozen.Columns)}" """
            + $"""activePane="{(frozen.Rows > 0 ? "bottom" : "top")}{(frozen.Columns > 0 ? "Right" : "Left")}" state="frozen"/>""";

    /// <summary>LibreOffice does not fit a row to its wrapped text when it opens the file.</summary>
    private static string Height(IReadOnlyList<TabCell> cells, IReadOnlyList<double> widths)
    {
        const int LineHeight = 15, MostLines = 27;
        int lines = 1;
        for (int column = 0; column < Math.Min(cells.Count, widths.Count); column++)
        {
            if (cells[column] is { Role: CellRole.Heading or CellRole.Prose, Text: { } text })
            {
                lines = Math.Max(lines, TextWidth.Wrap(text, widths[column] / Tab.CharactersInEm).Count);
            }
        }

        return lines == 1 ? "" : $" ht=\"{(LineHeight * Math.Min(lines, MostLines)) + 2}\" customHeight=\"1\"";
    }

    /// <summary>In a workbook _x0041_ stands for A, so a text that holds such a thing must escape it.</summary>
    private static string Escape(string text) =>
        CharacterCode().Replace(Markup.Escape(text.Length > LongestText ? text[..LongestText] : text), "_x005F_");

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CharacterCode();

    private static string Runs(RichText text, CellRole role) => text.Spans.All(span => span.Style is SpanStyle.Plain or SpanStyle.Code)
        ? $"<t xml:space=\"preserve\">{Escape(text.ToString())}</t>"
        : string.Concat(text.Spans.Select(span => Run(span, role)));

    private static string Run(Span span, CellRole role)
    {
        string script = span.Style switch
        {
            SpanStyle.Subscript => """<vertAlign val="subscript"/>""",
            SpanStyle.Superscript => """<vertAlign val="superscript"/>""",
            _ => "",
        };
        string font = StyleTable.FontOf(role, "rFont", span.Style == SpanStyle.Variable ? "<i/>" : "", script);
        return $"<r><rPr>{font}</rPr><t xml:space=\"preserve\">{Escape(span.Text)}</t></r>";
    }

    private void Write(TabCell cell, CellRange at)
    {
        if (cell is { Number: null, Text: null, Formula: null, Role: CellRole.Plain, Format: null })
        {
            return;
        }

        (string type, string value) = cell switch
        {
            { Number: { } number } when double.IsFinite(number) => ("", $"<v>{TabCell.Digits(number)}</v>"),
            { Number: not null } => (" t=\"e\"", "<v>#NUM!</v>"),
            { Text: { } text, Formula: null } => (" t=\"inlineStr\"", $"<is>{Runs(text, cell.Role)}</is>"),
            { Text: { } text } => (" t=\"str\"", $"<v>{Escape(text.ToString())}</v>"),
            _ => ("", ""),
        };
        string formula = cell.Formula is null ? "" : $"<f>{Markup.Escape(cell.Formula)}</f>";
        xml.Write($"<c r=\"{at}\" s=\"{styles.IndexOf(cell)}\"{type}>{formula}{value}</c>");
    }
}
