using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>
/// Picks values out of running text: "Table 1 (d = 16 mm, L = 1.9 m)", "a 10 mm bore tube", "tank 40 × 40 cm", "fluid: air".
/// </summary>
internal static partial class Prose
{
    private const int LongestText = 5000;

    /// <summary>A text this long before a sign is no name.</summary>
    private const int NameLengthLimit = 50;

    public static List<Statement> StatementsIn(string cell)
    {
        if (cell.Length > LongestText)
        {
            return [];
        }

        string text = Spelling.Plain(cell.Replace("\n", "; ", StringComparison.Ordinal));
        text = text.Replace('≈', '=').Replace('~', ' ').TrimStart('#', ' ');
        List<Statement> found = [.. Pairs(text)];
        if (text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            text = text.Contains('_', StringComparison.Ordinal) ? Blanks().Replace(text, " ") : text;
            found.AddRange(SentenceSplitter.Split(text).SelectMany(sentence => new SentenceReader(sentence).Scan()));
        }

        return found;
    }

    /// <summary>A name and the words after its sign. The first pair runs to the end, as a student's name or a list does.</summary>
    private static IEnumerable<Statement> Pairs(string text)
    {
        List<string> pieces = [text, .. text.Split([";", ". ", ", "], StringSplitOptions.TrimEntries).Skip(1)];
        foreach (string piece in pieces)
        {
            string[] sides = piece.Split(["=", ":", " - "], 2, StringSplitOptions.TrimEntries);
            if (sides is [var name and not "", var value and not ""] && name.Length < NameLengthLimit)
            {
                yield return new Statement(new Label(name) { Spellings = [name] }, Cell.Typed(value), StatementForm.Words);
            }
        }
    }

    /// <summary>The blanks of a printed form, as in __16__.</summary>
    [GeneratedRegex(@"__+|(?<=[ =])_|_(?= |$)")]
    private static partial Regex Blanks();
}
