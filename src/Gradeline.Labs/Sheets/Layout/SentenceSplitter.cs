using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Cuts running text into sentences.</summary>
internal static class SentenceSplitter
{
    private const int LongestAbbreviation = 5;
    private const int LongestSymbol = 3;

    /// <summary>A dot ends a sentence where a capital follows, unless it ends an abbreviation, as in "Dia. D".</summary>
    public static IEnumerable<string> Split(string text)
    {
        int start = 0;
        for (int dot = NextDot(text, 0); dot >= 0; dot = NextDot(text, dot + 1))
        {
            if (dot + 2 < text.Length && char.IsUpper(text[dot + 2]) && !EndsAbbreviation(text, dot))
            {
                yield return text[start..dot];
                start = dot + 2;
            }
        }

        yield return text[start..];
    }

    private static int NextDot(string text, int from) => text.IndexOf(". ", from, StringComparison.Ordinal);

    /// <summary>A short word that is no unit stands before the dot, and a symbol or a quantity's name follows.</summary>
    private static bool EndsAbbreviation(string text, int dot)
    {
        string before = text[(text.LastIndexOf(' ', dot) + 1)..dot];
        if (before.Length > LongestAbbreviation || !before.All(char.IsLetter) || UnitFinder.Tidied(before) is not null)
        {
            return false;
        }

        string next = string.Concat(text.Skip(dot + 2).TakeWhile(char.IsLetter));
        Word word = new(next, Glossary.ConceptsOf(Glossary.Fold(next)));
        bool startsSentence = next.Length > 1 && (word.Says("plain") || next is "It" or "Ми" or "Мы");
        return (next.Length <= LongestSymbol && !startsSentence) || LabelReader.NamesQuantity(word);
    }
}
