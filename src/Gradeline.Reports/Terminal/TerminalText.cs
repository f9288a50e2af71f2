using System.Globalization;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Terminal;

/// <summary>Lines of plain text that fit a width.</summary>
internal sealed class TerminalText(TextWriter output, int width)
{
    /// <summary>Where the width is unknown, as in a file or a pipe.</summary>
    public const int StandardWidth = 110;

    private const int NarrowestText = 24;

    public int Width => width;

    /// <summary>A control character from a user's file would otherwise drive their terminal.</summary>
    public static string Safe(RichText text) => string.Concat(text.ToString().Select(letter =>
        char.IsControl(letter) || (char.GetUnicodeCategory(letter) == UnicodeCategory.Format && letter != '\u200D') ? ' ' : letter));

    /// <summary>Breaks at spaces, but never inside something to type, which must survive being copied.</summary>
    public static List<string> Wrap(RichText text, int room)
    {
        RichText glued = new([.. text.Spans.Select(span =>
            span.Style == SpanStyle.Code ? span with { Text = span.Text.Replace(' ', NumberWriter.NoBreakSpace) } : span)]);
        List<string> lines = [];
        foreach (string word in Safe(glued).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= room)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    public void Line(string text = "") => output.WriteLine(text.Replace(NumberWriter.NoBreakSpace, ' ').TrimEnd());

    /// <summary>A paragraph that hangs from its lead, such as "1. ".</summary>
    public void Paragraph(RichText text, string lead = "")
    {
        foreach ((int index, string line) in Wrap(text, Math.Max(NarrowestText, width - lead.Length)).Index())
        {
            Line((index == 0 ? lead : new string(' ', lead.Length)) + line);
        }
    }

    public void Notice(Notice notice, Phrasebook words)
    {
        Paragraph(words.Say(notice.Message).Ticked(), $"{notice.Label(words)}: ");
        foreach (RichText detail in notice.Details.Select(words.Say))
        {
            Paragraph(detail.Ticked(), "    - ");
        }
    }
}
