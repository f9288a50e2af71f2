using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Documents;

/// <summary>Widths in ems of a wide sans-serif, so that any font that the reader has fits the room.</summary>
internal static class TextWidth
{
    /// <summary>The size of a subscript or a superscript.</summary>
    public const double SmallScript = 0.75;

    public static double Of(RichText text) => text.Spans.Sum(Of);

    /// <summary>The narrowest that a text can be wrapped.</summary>
    public static double OfLongestWord(RichText text) => Words(text).Select(Of).DefaultIfEmpty().Max();

    /// <summary>Breaks a text at its spaces into lines no wider than the room, as far as its words allow.</summary>
    public static List<RichText> Wrap(RichText text, double room)
    {
        List<RichText> lines = [];
        foreach (RichText word in Words(text))
        {
            if (lines.Count > 0 && lines[^1] + " " + word is var longer && Of(longer) <= room)
            {
                lines[^1] = longer;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    private static double Of(Span span) =>
        (span.Style is SpanStyle.Subscript or SpanStyle.Superscript ? SmallScript : 1) * span.Text.Sum(Of);

    private static double Of(char letter) =>
        " \u00A0.,:;()ijlftrії/".Contains(letter, StringComparison.Ordinal) ? 0.33
        : "mwMWжмфшщюы%".Contains(letter, StringComparison.Ordinal) ? 0.86
        : char.IsUpper(letter) ? 0.7
        : 0.59;

    private static IEnumerable<RichText> Words(RichText text)
    {
        List<List<Span>> words = [[]];
        foreach (Span span in text.Spans)
        {
            foreach ((int index, string part) in span.Text.Split(' ').Index())
            {
                if (index > 0)
                {
                    words.Add([]);
                }

                words[^1].Add(span with { Text = part });
            }
        }

        return words.Select(spans => new RichText(spans));
    }
}
