using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Rigs;

/// <summary>What a symbol means in the course that a rig belongs to.</summary>
/// <param name="Written">As the course's tables have it: "hв", or a word such as "Кутовик".</param>
/// <param name="Meanings">The likeliest first. The unit and the readings choose among them.</param>
internal sealed record Notation(string Written, IReadOnlyList<Symbol> Meanings)
{
    /// <summary>Whether a label is this symbol or ends in it. Case counts, and look-alike letters do not.</summary>
    public bool IsIn(Label label)
    {
        string written = Letters(Written);
        return label.Spellings.Take(1).Select(text => UnitFinder.Split(Spelling.Plain(text)).Name).Any(name =>
            Letters(name) == written || (name.LastIndexOf(' ') is > 0 and int space && Letters(name[space..]) == written));
    }

    private static string Letters(string text) => Spelling.Latinised(string.Concat(Aliases.Words(text))) + (text.Contains('*', StringComparison.Ordinal) ? "*" : "");
}
