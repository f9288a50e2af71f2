using System.Globalization;

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>What a word says, in any of the languages and grammatical forms of glossary.txt.</summary>
internal static class Glossary
{
    private const double UsualWeight = 1.5;
    private const int ShortestStem = 3, ShortestMisspelt = 5;

    private const string Accented = "áàâãäąčćçďéèêěęğíìîıłńňñóòôõöřśšşťúùûůüýźżžёґß";
    private const string Unaccented = "aaaaaacccdeeeeegiiiilnnnooooorssstuuuuuyzzzегs";
    private const string LatinLookAlikes = "aceiopxy";
    private const string CyrillicLookAlikes = "асеіорху";

    private static readonly Dictionary<string, List<string>> Whole = [], Stems = [], Subscripts = [];
    private static readonly List<Infix> Infixes = [];
    private static readonly Dictionary<string, double> Weights = [];
    private static readonly HashSet<string> Markers = [];
    private static readonly List<string> Misspelt = [];

    static Glossary()
    {
        foreach ((string key, string value) in DataFile.Entries(typeof(Glossary), "glossary.txt"))
        {
            foreach (string item in value.Split(", "))
            {
                Add(key, item);
            }
        }
    }

    /// <summary>One spelling for all that differ only in case, accents, apostrophes, or a letter from the wrong alphabet.</summary>
    public static string Fold(string word)
    {
        bool isCyrillic = word.AsSpan().ContainsAnyInRange('Ѐ', 'ӿ');
        Span<char> folded = stackalloc char[word.Length];
        int length = 0;
        foreach (char typed in word)
        {
            char letter = Swap(char.ToLowerInvariant(typed), Accented, Unaccented);
            if (letter is not ('\'' or 'ъ'))
            {
                folded[length++] = isCyrillic ? Swap(letter, LatinLookAlikes, CyrillicLookAlikes) : letter;
            }
        }

        return new string(folded[..length]);
    }

    /// <summary>All that a folded word may say. None for a word that is not known.</summary>
    public static List<string> ConceptsOf(string word)
    {
        List<string> concepts = [.. Whole.GetValueOrDefault(word) ?? []];
        for (int length = ShortestStem; length <= word.Length; length++)
        {
            concepts.AddRange(Stems.GetValueOrDefault(word[..length]) ?? []);
        }

        concepts.AddRange(Infixes.Where(infix => infix.IsIn(word)).Select(infix => infix.Concept));
        return concepts;
    }

    /// <summary>The same for a word that was cut short, as "діам." or "press." is.</summary>
    public static List<string> ConceptsOfAbbreviation(string start) => start.Length < ShortestStem
        ? []
        : [.. Stems.Where(stem => stem.Key.StartsWith(start, StringComparison.Ordinal)).SelectMany(stem => stem.Value).Distinct()];

    /// <summary>The same for a word that is one slip away from a common one, as "lenght" is.</summary>
    public static List<string> ConceptsOfMisspelt(string word) =>
        word.Length >= ShortestMisspelt && Misspelt.Find(right => right[0] == word[0] && IsOneSlipFrom(word, right)) is { } meant
            ? ConceptsOf(meant)
            : [];

    /// <summary>The same for what follows a letter, as "in" does in h_in.</summary>
    public static List<string> ConceptsOfSubscript(string subscript) =>
        Subscripts.TryGetValue(subscript, out List<string>? concepts) ? concepts : ConceptsOf(subscript);

    /// <summary>How much a word counts against a quantity that has nothing to do with it. Its mildest meaning decides.</summary>
    public static double WeightOf(IEnumerable<string> concepts) =>
        concepts.Where(concept => !Markers.Contains(concept))
            .Select(concept => Weights.GetValueOrDefault(concept, UsualWeight))
            .DefaultIfEmpty(0)
            .Min();

    private static void Add(string key, string item)
    {
        if (key == "markers")
        {
            Markers.Add(item);
        }
        else if (key == "misspelt")
        {
            Misspelt.Add(Fold(item));
        }
        else if (key.StartsWith("weight.", StringComparison.Ordinal))
        {
            Weights[item] = double.Parse(key["weight.".Length..], CultureInfo.InvariantCulture);
        }
        else if (key.StartsWith("subscript.", StringComparison.Ordinal))
        {
            Add(Subscripts, item, key["subscript.".Length..]);
        }
        else if (item.StartsWith('*'))
        {
            Infixes.Add(new Infix(item.Trim('*'), EndsWord: !item.EndsWith('*'), key));
        }
        else
        {
            Add(item.EndsWith('*') ? Stems : Whole, item.TrimEnd('*'), key);
        }
    }

    private static void Add(Dictionary<string, List<string>> index, string spelling, string concept)
    {
        string folded = Fold(spelling);
        if (!index.TryGetValue(folded, out List<string>? concepts))
        {
            concepts = [];
            index[folded] = concepts;
        }

        concepts.Add(concept);
    }

    private static bool IsOneSlipFrom(string word, string right)
    {
        bool hasSameLetters = word.Length == right.Length && word.Order().SequenceEqual(right.Order());
        return Math.Abs(word.Length - right.Length) <= 1 && Spelling.EditDistance(word, right) <= (hasSameLetters ? 2 : 1);
    }

    private static char Swap(char letter, string from, string to) => from.IndexOf(letter) is >= 0 and int at ? to[at] : letter;

    /// <summary>A part of a compound word, as German has them.</summary>
    private sealed record Infix(string Text, bool EndsWord, string Concept)
    {
        public bool IsIn(string word) =>
            EndsWord ? word.EndsWith(Text, StringComparison.Ordinal) : word.Contains(Text, StringComparison.Ordinal);
    }
}
