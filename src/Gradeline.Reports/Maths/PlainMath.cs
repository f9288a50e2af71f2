using Gradeline.Core.Text;

namespace Gradeline.Reports.Maths;

/// <summary>A formula on one line of text: 2·g·d·h_f/(L·v²).</summary>
internal static class PlainMath
{
    public static string Write(MathNode node) =>
        node switch
        {
            MathRow row => string.Concat(row.Items.Select((item, i) => Item(row, i))),
            MathFraction fraction => $"{Numerator(fraction.Above)}/{Tight(fraction.Below)}",
            MathPower { Exponent: MathNumber { Digits: var digits } } power when digits.All(digit => digit is '−' or (>= '0' and <= '9')) =>
                Write(power.Base) + Spelling.Raised(digits.Replace('−', '-')),
            MathPower power => $"{Write(power.Base)}^{(power.Exponent is MathPower ? Bracketed(power.Exponent) : Tight(power.Exponent))}",
            MathRoot root => "√" + (root.Inside is MathPower ? Bracketed(root.Inside) : Tight(root.Inside)),
            MathBrackets brackets => brackets.Open + Write(brackets.Inside) + brackets.Close,
            MathSymbol symbol => symbol.Glyph.ToString(),
            MathNumber number => number.Digits,
            MathText text => text.Text.Replace("\u2002", "", StringComparison.Ordinal),
            _ => ((MathOperator)node).Sign,
        };

    private static string Item(MathRow row, int index) => row.Items[index] switch
    {
        MathOperator sign when IsProduct(sign) => sign == MathOperator.Juxtaposed ? "·" : sign.Sign,
        MathOperator { Sign: "−" } when index == 0 => "−",
        MathOperator sign => index == 0 || sign.Sign == ";" ? sign.Sign + " " : $" {sign.Sign} ",
        MathFraction fraction when row.Items.OfType<MathOperator>().Any(IsProduct) => Bracketed(fraction),
        var item => Write(item),
    };

    private static bool IsProduct(MathOperator sign) => sign == MathOperator.Juxtaposed || sign.Sign is "·" or "×";

    private static bool HasSum(MathNode node) => node is MathRow row && row.Items.Any(item => item is MathOperator { Sign: "+" or "−" });

    private static string Numerator(MathNode node) => HasSum(node) || node is MathFraction ? Bracketed(node) : Write(node);

    private static string Tight(MathNode node) =>
        node is MathRow or MathFraction or MathNumber { Digits: ['−', ..] } ? Bracketed(node) : Write(node);

    private static string Bracketed(MathNode node) => $"({Write(node)})";
}
