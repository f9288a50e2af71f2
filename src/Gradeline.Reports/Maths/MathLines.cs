using Gradeline.Reports.Documents;

namespace Gradeline.Reports.Maths;

/// <summary>Breaks a long equation between its pieces. Word would do so itself, but LibreOffice lets it run off the page.</summary>
internal static class MathLines
{
    /// <param name="pieces">The equation.</param>
    /// <param name="room">The length of a line, in the ems of <see cref="TextWidth"/>.</param>
    public static List<MathRow> Break(IReadOnlyList<MathNode> pieces, double room)
    {
        List<MathRow> lines = [];
        foreach (MathNode piece in pieces)
        {
            // A letter is never left alone on its line.
            if (lines.Count > 0 && (lines[^1].Items is [MathSymbol] || Width(lines[^1]) + Width(piece) <= room))
            {
                lines[^1] = new MathRow([.. lines[^1].Items, piece]);
            }
            else
            {
                lines.Add(new MathRow(piece));
            }
        }

        // LibreOffice takes a sign with nothing before it for a mistake.
        return lines.ConvertAll(line =>
            line.Items[0] is MathRow { Items: [MathOperator, ..] } ? new MathRow(new MathText("\u200B"), line) : line);
    }

    private static double Width(MathNode node) => node switch
    {
        MathRow row => row.Items.Sum(Width),
        MathFraction fraction => Math.Max(Width(fraction.Above), Width(fraction.Below)) + 0.3,
        MathPower power => Width(power.Base) + (TextWidth.SmallScript * Width(power.Exponent)),
        MathRoot root => Width(root.Inside) + 1,
        MathBrackets brackets => Width(brackets.Inside) + 1,
        MathSymbol symbol => TextWidth.Of(symbol.Glyph),
        MathOperator sign => sign == MathOperator.Juxtaposed ? 0 : sign == MathOperator.Times ? 0.7 : 1.3,
        _ => TextWidth.Of(PlainMath.Write(node)),
    };
}
