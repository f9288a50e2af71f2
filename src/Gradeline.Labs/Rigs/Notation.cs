using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Rigs;

/// <summary>What a symbol means in the course that a rig belongs to.</summary>
/// <param name="Written">As the course's tables have it: "hв", or a word such as "Кутовик".</param>
/// <param name="Meanings">The likeliest first. The unit and the readings choose among them.</param>
internal sealed record Notation(string Written, IReadOnlyList<Symbol> Meanings)
{
    /// <summary>Whether a label is this symbol or ends in it. The case of its first letter counts, and look-alike letters do not.</summary>
    public bool IsIn(Label label)
    {
        string written = Letters(Written);
        string[] words = label.Spellings is [var nearest, ..] ? UnitFinder.Split(Spelling.Plain(nearest)).Name.Split(' ') : [];
        return Enumerable.Range(0, words.Length).Any(first => Letters(string.Concat(words[first..])) == written);
    }

    private static string Letters(string text)
    {
        string letters = string.Concat(Aliases.Words(text));
        string star = text.Contains('*', StringComparison.Ordinal) ? "*" : "";
        return letters == "" ? "" : Spelling.Latinised(letters[..1]) + Spelling.Folded(letters[1..]) + star;
    }
}
