using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>A formula as an equation that Word can edit.</summary>
internal static class Omml
{
    /// <summary>Not parsed as mathematics, which would set it in italics, and in LibreOffice turn Re into ℜ.</summary>
    private const string Literal = "<m:rPr><m:nor/></m:rPr>";

    public static string Write(MathNode node) =>
        $"""<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{Element(node)}</m:oMath></m:oMathPara>""";

    private static string Element(MathNode node) => node switch
    {
        MathRow row => string.Concat(row.Items.Select(Element)),
        MathFraction fraction => $"<m:f><m:num>{Element(fraction.Above)}</m:num><m:den>{Element(fraction.Below)}</m:den></m:f>",
        MathPower power => $"<m:sSup><m:e>{Element(power.Base)}</m:e><m:sup>{Element(power.Exponent)}</m:sup></m:sSup>",
        MathRoot root => $"""<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{Element(root.Inside)}</m:e></m:rad>""",
        MathBrackets brackets => $"""<m:d><m:dPr><m:begChr m:val="{brackets.Open}"/><m:endChr m:val="{brackets.Close}"/></m:dPr>"""
            + $"<m:e>{Element(brackets.Inside)}</m:e></m:d>",
        MathSymbol symbol => Symbol(symbol.Glyph),
        MathNumber number => Run(number.Digits, number.Digits.Contains(NumberWriter.NoBreakSpace) ? Literal : ""),
        MathText text => Run(text.Text, Literal),
        MathOperator sign when sign == MathOperator.Juxtaposed => "",
        MathOperator { Sign: "·" } => Run("⋅", ""),
        _ => Run(((MathOperator)node).Sign, ""),
    };

    private static string Symbol(RichText glyph)
    {
        string letters = string.Concat(glyph.Spans.Where(span => span.Style != SpanStyle.Subscript)
            .Select(span => Run(span.Text, span.Style == SpanStyle.Variable ? "" : Literal)));
        return glyph.Spans is [.., { Style: SpanStyle.Subscript } subscript]
            ? $"<m:sSub><m:e>{letters}</m:e><m:sub>{Run(subscript.Text, Literal)}</m:sub></m:sSub>"
            : letters;
    }

    private static string Run(string text, string style) =>
        $"""<m:r>{style}<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/><w:noProof/></w:rPr>"""
        + $"""<m:t xml:space="preserve">{Markup.Escape(text)}</m:t></m:r>""";
}
