using System.Globalization;
using System.Text;

namespace Gradeline.Core.Text;

/// <summary>Sees through the differences that a reader does not see: typographic forms, look-alike letters, typos.</summary>
internal static class Spelling
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string SuperscriptsLowered = "0123456789-+";
    private const string Typographic = "−–—‐‑’‘ʼ`′“”„″º˚∆⁄⋅∙•×";
    private const string TypographicTyped = "-----'''''\"\"\"\"°°Δ/····";
    private const string Cyrillic = "АВЕКМНОРСТХІаекморсухі";
    private const string CyrillicAsLatin = "ABEKMHOPCTXIaekmopcyxi";
    private const string SmallCyrillic = "внтё";
    private const string SmallCyrillicAsLatin = "bhte";

    /// <summary>The text as a plain keyboard would type it: m³ becomes m^3, h₁ becomes h1, a no-break space a space.</summary>
    public static string Plain(string text)
    {
        if (IsPlainAscii(text))
        {
            return text.Trim();
        }

        StringBuilder plain = new(text.Length);
        bool raised = false;
        foreach (Rune rune in text.EnumerateRunes())
        {
            // Superscripts go first, since normalising would turn 10³ into 103.
            bool superscript = rune.IsBmp && Superscripts.Contains((char)rune.Value, StringComparison.Ordinal);
            if (superscript)
            {
                plain.Append(raised ? "" : "^").Append(Swap((char)rune.Value, Superscripts, SuperscriptsLowered));
            }
            else if (Rune.IsWhiteSpace(rune))
            {
                plain.Append(' ');
            }
            else if (Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned))
            {
                plain.Append(rune.ToString());
            }

            raised = superscript;
        }

        string normal = Swap(plain.ToString(), Typographic, TypographicTyped).Normalize(NormalizationForm.FormKC);
        return Swap(normal, Typographic, TypographicTyped).Trim();
    }

    /// <summary>An exponent in superscript digits.</summary>
    public static string Raised(string exponent) => Swap(exponent, SuperscriptsLowered, Superscripts);

    /// <summary>Cyrillic letters that look Latin become Latin. Case is kept, so that с (seconds) differs from С (Celsius).</summary>
    public static string Latinised(string text) => Swap(text, Cyrillic, CyrillicAsLatin);

    /// <summary>One key for all the spellings that differ only in case or in look-alike letters.</summary>
    public static string Folded(string text) => Swap(Latinised(text.ToLowerInvariant()), SmallCyrillic, SmallCyrillicAsLatin);

    /// <summary>The candidate that the text most likely meant, or null when none is close.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates)
    {
        string typed = Folded(text);
        string? nearest = null;
        int least = Math.Min(4, (typed.Length / 3) + 2);
        foreach (string candidate in candidates)
        {
            string known = Folded(candidate);
            int distance = typed.Length >= 3 && known.StartsWith(typed, StringComparison.Ordinal) ? 1
                : Math.Abs(known.Length - typed.Length) < least ? EditDistance(typed, known)
                : least;
            if (distance < least && distance < typed.Length)
            {
                (nearest, least) = (candidate, distance);
            }
        }

        return nearest;
    }

    private static bool IsPlainAscii(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.Contains('`');

    private static char Swap(char letter, string from, string to) => from.IndexOf(letter) is >= 0 and int at ? to[at] : letter;

    private static string Swap(string text, string from, string to)
    {
        char[] letters = text.ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] = Swap(letters[i], from, to);
        }

        return new string(letters);
    }

    /// <summary>Levenshtein's distance, with two swapped neighbours counted as one slip.</summary>
    public static int EditDistance(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
