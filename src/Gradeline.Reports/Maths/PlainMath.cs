using Gradeline.Core.Text;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>A formula on one line of text: 2·g·d·h_f/(L·v²).</summary>
internal static class PlainMath
{
    public static string Write(MathNode node) => Rich(node).ToString();

    /// <summary>With its letters in italics and its subscripts lowered, for a sentence.</summary>
    public static RichText Rich(MathNode node) =>
        node switch
        {
            MathRow row => new RichText([.. row.Items.SelectMany((item, i) => Item(row, i).Spans)]),
            MathFraction fraction => Numerator(fraction.Above) + "/" + Tight(fraction.Below),
            MathPower { Exponent: MathNumber { Digits: var digits } } power when digits.All(digit => digit is '−' or (>= '0' and <= '9')) =>
                Rich(power.Base) + Spelling.Raised(digits.Replace('−', '-')),
            MathPower power => Rich(power.Base) + "^" + (power.Exponent is MathPower ? Bracketed(power.Exponent) : Tight(power.Exponent)),
            MathRoot root => "√" + (root.Inside is MathPower ? Bracketed(root.Inside) : Tight(root.Inside)),
            MathBrackets brackets => $"{brackets.Open}" + Rich(brackets.Inside) + $"{brackets.Close}",
            MathSymbol symbol => symbol.Glyph,
            MathNumber number => number.Digits,
            MathText text => text.Text.Replace("\u2002", "", StringComparison.Ordinal),
            _ => ((MathOperator)node).Sign,
        };

    private static RichText Item(MathRow row, int index) => row.Items[index] switch
    {
        MathOperator sign when IsProduct(sign) => sign == MathOperator.Juxtaposed ? "·" : sign.Sign,
        MathOperator { Sign: "−" } when index == 0 => "−",
        MathOperator sign => index == 0 || sign.Sign == ";" ? sign.Sign + " " : $" {sign.Sign} ",
        MathFraction fraction when row.Items.OfType<MathOperator>().Any(IsProduct) => Bracketed(fraction),
        var item => Rich(item),
    };

    private static bool IsProduct(MathOperator sign) => sign == MathOperator.Juxtaposed || sign.Sign is "·" or "×";

    private static bool HasSum(MathNode node) => node is MathRow row && row.Items.Any(item => item is MathOperator { Sign: "+" or "−" });

    private static RichText Numerator(MathNode node) => HasSum(node) || node is MathFraction ? Bracketed(node) : Rich(node);

    private static RichText Tight(MathNode node) =>
        node is MathRow or MathFraction or MathNumber { Digits: ['−', ..] } ? Bracketed(node) : Rich(node);

    private static RichText Bracketed(MathNode node) => "(" + Rich(node) + ")";
}
