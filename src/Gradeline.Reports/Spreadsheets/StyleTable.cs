using Gradeline.Reports.Html;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>Numbers the styles that a workbook's cells use, and writes their part.</summary>
internal sealed class StyleTable
{
    /// <summary>Lower numbers belong to the built-in formats.</summary>
    private const int FirstOwnFormat = 164;

    private readonly OrderedDictionary<Style, int> _styles = new() { [default] = 0 };

    private enum Font
    {
        Plain,
        Bold,
        Title,
        Input,
        Note,
    }

    public static string FontOf(CellRole role, string nameElement, string emphasis = "", string script = "") =>
        Describe(Look(role).Font, nameElement, emphasis, script);

    public int IndexOf(TabCell cell)
    {
        bool quoted = cell is { Formula: null, Text.Spans: [var first, ..] } && TabCell.LooksLikeFormula(first.Text);
        Style style = new(cell.Role, cell.Format, quoted);
        return _styles.TryGetValue(style, out int index) ? index : _styles[style] = _styles.Count;
    }

    public string ToXml()
    {
        List<string> formats = [.. _styles.Keys.Select(style => style.Format).OfType<string>().Distinct()];
        IEnumerable<string> codes =
            formats.Select((code, i) => $"""<numFmt numFmtId="{FirstOwnFormat + i}" formatCode="{Markup.Escape(code)}"/>""");
        string[] sides = ["left", "right", "top", "bottom"];

        // Excel takes the first two fills to be these, whatever they say.
        return $"""
            <styleSheet xmlns="{TabXml.Namespace}">
            {(formats.Count == 0 ? "" : $"<numFmts>{string.Concat(codes)}</numFmts>")}
            <fonts>{string.Concat(Enum.GetValues<Font>().Select(font => $"<font>{Describe(font, "name", "", "")}</font>"))}</fonts>
            <fills>
              <fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
              <fill><patternFill patternType="solid"><fgColor rgb="FFE3EBF3"/></patternFill></fill>
              <fill><patternFill patternType="solid"><fgColor rgb="FFFFF9E0"/></patternFill></fill>
            </fills>
            <borders>
              <border><left/><right/><top/><bottom/><diagonal/></border>
              <border>
                {string.Concat(sides.Select(side => $"<{side} style=\"thin\"><color rgb=\"FFB4BDC8\"/></{side}>"))}<diagonal/>
              </border>
            </borders>
            <cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs>{string.Concat(_styles.Keys.Select(style => Describe(style, formats)))}</cellXfs>
            <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            </styleSheet>
            """;
    }

    private static (Font Font, int Fill, int Border, string Alignment) Look(CellRole role) => role switch
    {
        CellRole.Title => (Font.Title, 0, 0, ""),
        CellRole.Heading => (Font.Bold, 2, 1, """<alignment horizontal="center" vertical="center" wrapText="1"/>"""),
        CellRole.Input => (Font.Input, 3, 1, ""),
        CellRole.Result => (Font.Plain, 0, 1, ""),
        CellRole.Stored => (Font.Note, 0, 1, ""),
        CellRole.Total => (Font.Bold, 2, 1, ""),
        CellRole.Note => (Font.Note, 0, 0, ""),
        CellRole.Prose => (Font.Plain, 0, 0, """<alignment vertical="top" wrapText="1"/>"""),
        _ => (Font.Plain, 0, 0, ""),
    };

    private static string Describe(Font font, string nameElement, string emphasis, string script)
    {
        string colour = font switch { Font.Title => "12588F", Font.Input => "0B3FB5", Font.Note => "5A6573", _ => "000000" };
        return $"""{(font is Font.Bold or Font.Title ? "<b/>" : "")}{(font == Font.Note ? "<i/>" : emphasis)}{script}"""
            + $"""<sz val="{(font == Font.Title ? 14 : 11)}"/><color rgb="FF{colour}"/><{nameElement} val="Calibri"/><family val="2"/>""";
    }

    private static string Describe(Style style, List<string> formats)
    {
        (Font font, int fill, int border, string alignment) = Look(style.Role);
        return $"""<xf numFmtId="{(style.Format is null ? 0 : FirstOwnFormat + formats.IndexOf(style.Format))}" fontId="{(int)font}" """
            + $"""fillId="{fill}" borderId="{border}" xfId="0" {(style.IsQuoted ? "quotePrefix=\"1\" " : "")}applyNumberFormat="1" """
            + $"""applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">{alignment}</xf>""";
    }

    /// <param name="Role">What the cell is for.</param>
    /// <param name="Format">Its number format.</param>
    /// <param name="IsQuoted">Keeps a text such as =1+1 from becoming a formula when the cell is edited.</param>
    private readonly record struct Style(CellRole Role, string? Format, bool IsQuoted);
}
