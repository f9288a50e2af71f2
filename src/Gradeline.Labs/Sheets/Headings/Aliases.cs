using Gradeline.Core.Text;

namespace Gradeline.Labs.Sheets.Headings;

/// <summary>The table in aliases.txt, and the key under which spellings are compared.</summary>
internal static class Aliases
{
    private static readonly Dictionary<string, string> Table = DataFile.Entries(typeof(Aliases), "aliases.txt").ToDictionary(e => e.Key, e => e.Value);

    public static IEnumerable<string> Of(string name) => Table.TryGetValue(name, out string? line) ? line.Split(", ") : [];

    /// <summary>The keys of a word and of all its aliases.</summary>
    public static HashSet<string> KeysOf(string word) => [Key(word), .. Of(word).Select(Key)];

    public static string Key(string text) => Spelling.Folded(string.Concat(Words(text)));

    /// <summary>Runs of letters and digits, in their own case. A slash stays, so that Δ/d is not Δd.</summary>
    public static string[] Words(string text)
    {
        char[] letters = Spelling.Plain(text).Replace("'", "", StringComparison.Ordinal).ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] = char.IsLetterOrDigit(letters[i]) || letters[i] is '/' or '⌀' || (letters[i] == '#' && letters.Length == 1) ? letters[i] : ' ';
        }

        return new string(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
