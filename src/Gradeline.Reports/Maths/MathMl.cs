using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>A formula as MathML Core, which every current browser sets without a script.</summary>
internal static class MathMl
{
    public static string Write(MathNode node) => $"<math displaystyle=\"true\">{Element(node)}</math>";

    private static string Element(MathNode node) => node switch
    {
        MathRow row => $"<mrow>{string.Concat(row.Items.Select(Element))}</mrow>",
        MathFraction fraction => $"<mfrac>{Element(fraction.Above)}{Element(fraction.Below)}</mfrac>",
        MathPower power => $"<msup>{Element(power.Base)}{Element(power.Exponent)}</msup>",
        MathRoot root => $"<msqrt>{Element(root.Inside)}</msqrt>",
        MathBrackets brackets => Brackets(brackets),
        MathSymbol symbol => Symbol(symbol.Glyph),
        MathNumber number => $"<mn>{number.Digits}</mn>",
        MathText text => $"<mtext>{Markup.Escape(text.Text)}</mtext>",
        MathOperator { Sign: "=" or "+" or "⇒" } sign => $"<mo form=\"infix\">{sign.Sign}</mo>",
        MathOperator sign when sign == MathOperator.Juxtaposed => "<mo lspace=\"0.12em\" rspace=\"0\">&#x2062;</mo>",
        MathOperator { Sign: "·" or "×" } sign => $"<mo lspace=\"0.15em\" rspace=\"0.15em\">{sign.Sign}</mo>",
        _ => $"<mo>{Markup.Escape(((MathOperator)node).Sign)}</mo>",
    };

    /// <summary>Stretching pads a bracket even when it has nothing tall to hold.</summary>
    private static string Brackets(MathBrackets brackets)
    {
        string inside = Element(brackets.Inside);
        string sign = inside.Contains("<mfrac>", StringComparison.Ordinal) ? "<mo>" : "<mo stretchy=\"false\">";
        return $"<mrow>{sign}{brackets.Open}</mo>{inside}{sign}{brackets.Close}</mo></mrow>";
    }

    private static string Symbol(RichText glyph)
    {
        string letters = string.Concat(glyph.Spans.Where(span => span.Style != SpanStyle.Subscript).Select(span =>
            span.Style == SpanStyle.Variable ? $"<mi>{span.Text}</mi>" : $"<mi mathvariant=\"normal\">{span.Text}</mi>"));
        return glyph.Spans is [.., { Style: SpanStyle.Subscript } subscript]
            ? $"<msub><mrow>{letters}</mrow><mtext>{subscript.Text}</mtext></msub>"
            : $"<mrow>{letters}</mrow>";
    }
}
