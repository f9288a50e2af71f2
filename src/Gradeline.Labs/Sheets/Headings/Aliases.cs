namespace Gradeline.Labs.Sheets.Headings;

/// <summary>The tables in the Aliases folder, and the keys under which spellings are compared.</summary>
internal static class Aliases
{
    private const string SynonymPrefix = "word.";

    private static readonly Dictionary<string, string> Table =
        DataFile.EntriesOfAll(typeof(Aliases), "aliases.").ToDictionary(e => e.Key, e => e.Value);

    private static readonly WordList Fillers = new(Of("filler"));

    private static readonly (string Word, WordList Forms)[] Synonyms =
    [
        .. Table
            .Keys.Where(key => key.StartsWith(SynonymPrefix, StringComparison.Ordinal))
            .Select(key => (key[SynonymPrefix.Length..], new WordList(Of(key)))),
    ];

    public static IEnumerable<string> Of(string name) => Table.TryGetValue(name, out string? line) ? line.Split(", ") : [];

    /// <summary>An experiment's own line replaces the common one, or adds to it if it starts with a plus.</summary>
    public static IEnumerable<string> Of(string name, string? subject) =>
        subject is null ? Of(name) : Of($"{subject}/{name}").ToArray() switch
        {
            [] => Of(name, Subjects.Wider(subject)),
            ["+", .. var more] => more.Concat(Of(name, Subjects.Wider(subject))),
            var own => own.Where(alias => alias != "-"),
        };

    /// <summary>The keys of a word and of all its aliases.</summary>
    public static HashSet<string> KeysOf(string word) => [Key(word), .. Of(word).Select(Key)];

    /// <summary>The letters and digits, whatever their case or alphabet.</summary>
    public static string Key(string text) => Spelling.Folded(string.Concat(Words(text)));

    /// <summary>A looser key for a phrase: its telling words, in any order and any grammatical form.</summary>
    public static string Gist(IEnumerable<string> words) => string.Join(' ', TellingWords(words).Distinct().Order(StringComparer.Ordinal));

    public static IEnumerable<string> TellingWords(IEnumerable<string> words) =>
        words
            .Select(Spelling.Folded)
            .Select(word => Array.Find(Synonyms, synonym => synonym.Forms.Has(word)).Word ?? (Fillers.Has(word) ? null : word))
            .OfType<string>();

    /// <summary>Runs of letters and digits, in their own case. A slash stays, so that Δ/d is not Δd.</summary>
    public static string[] Words(string text)
    {
        char[] letters = Spelling.Plain(text).Replace("'", "", StringComparison.Ordinal).ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] =
                char.IsLetterOrDigit(letters[i]) || letters[i] is '/' or '⌀' || (letters[i] == '#' && letters.Length == 1)
                    ? letters[i]
                    : ' ';
        }

        return new string(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}

/// <summary>Some words. One that ends in * stands for all that start so.</summary>
internal sealed class WordList
{
    private readonly HashSet<string> _whole = [];
    private readonly List<string> _stems = [];

    public WordList(IEnumerable<string> words)
    {
        foreach (string word in words)
        {
            (word.EndsWith('*') ? (ICollection<string>)_stems : _whole).Add(Aliases.Key(word));
        }
    }

    public bool Has(string folded) => _whole.Contains(folded) || _stems.Exists(stem => folded.StartsWith(stem, StringComparison.Ordinal));
}
