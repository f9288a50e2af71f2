using System.Text.RegularExpressions;

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>Looks for a heading's unit in brackets, after a comma and at the end, and tells a unit there from a symbol.</summary>
internal static partial class UnitPosition
{
    private const int MostUnitWords = 4;

    /// <summary>The words for "in" that announce a unit: "Time in s".</summary>
    private static readonly string[] Announcers = [" in", " в", " en"];

    /// <summary>Units that are more often something else at the end of a name.</summary>
    private static readonly HashSet<string> Homonyms =
        ["at", "in", "час", "об", "ст", "гр", "ps", "pa", "st", "cp", "ms", "h2", "h3", "1", "hm", "hl", "hp"];

    /// <summary>The first sure reading of a heading that has no power of ten, or else the first doubtful one.</summary>
    public static NameAndUnit Split(string text)
    {
        NameAndUnit? doubtful = null;
        foreach (NameAndUnit candidate in Candidates(text))
        {
            if (UnitFinder.Tidied(candidate.Unit) is not { } unit)
            {
                continue;
            }

            if (candidate.Mark == UnitMark.Sure)
            {
                return candidate with { Name = candidate.Name.Trim(' ', ','), Unit = unit };
            }

            doubtful ??= new NameAndUnit(text, unit, UnitMark.Doubtful);
        }

        return doubtful ?? new NameAndUnit(text);
    }

    public static bool IsSurelyUnit(string text) =>
        text is ['[', .., ']'] or "%" or "°" or "Pa" or "ms" or "hp" or "HP"
        || (text is ['(', .., ')'] && !IsLoneCapital(text[1..^1]))
        || (text.Length > 1 && !Homonyms.Contains(text.ToLowerInvariant()) && !LooksLikeSymbol(text));

    /// <summary>Every piece that could be the unit, the likeliest first.</summary>
    private static IEnumerable<NameAndUnit> Candidates(string text)
    {
        for (int close = text.Length - 1; close > 0; close--)
        {
            if (text[close] is ')' or ']' or '}' && Opening(text, close) is >= 0 and int open)
            {
                string inside = text[(open + 1)..close].Trim();
                string outside = $"{text[..open]} {text[(close + 1)..]}";

                // "Length (L), m" has a symbol in its brackets.
                bool isSymbol = text[close] == ')' && IsLoneCapital(inside) && Split(outside.Trim()).Mark == UnitMark.Sure;
                yield return new NameAndUnit(outside, inside, isSymbol ? UnitMark.Doubtful : UnitMark.Sure);
                if (UnitFinder.Tidied(inside) is null && Split(inside) is { Mark: UnitMark.Sure } within)
                {
                    yield return within with { Name = $"{outside} {within.Name}" };
                }

                close = open;
            }
        }

        foreach (NameAndUnit candidate in AfterCommas(text).Concat(Trailing(text)))
        {
            yield return candidate;
        }
    }

    /// <summary>A symbol or a remark may follow the unit: "Объем, м3 W".</summary>
    private static IEnumerable<NameAndUnit> AfterCommas(string text)
    {
        string[] parts = text.Split(',');
        for (int part = parts.Length - 1; part > 0; part--)
        {
            string[] words = parts[part].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            for (int count = words.Length; count > 0; count--)
            {
                string unit = string.Join(' ', words[..count]);
                string name = string.Join(' ', [.. parts[..part], .. words[count..], .. parts[(part + 1)..]]);
                bool isSure = count == words.Length
                    ? !LooksLikeSymbol(unit) || part == parts.Length - 1
                    : IsSurelyUnit(unit) || unit is "с" or "м" or "л";
                string last = words[count - 1];
                bool isProduct = count > 1 && IsLetter(last) && !IsSmallUnit(last) && !unit.Contains('.', StringComparison.Ordinal);
                if (!isProduct)
                {
                    yield return new NameAndUnit(name, unit, isSure ? UnitMark.Sure : UnitMark.Doubtful);
                }
            }
        }
    }

    /// <summary>"h1 mm", "h1/mm", "h1_mm", "Time in s". The longest ending comes first.</summary>
    private static IEnumerable<NameAndUnit> Trailing(string text)
    {
        for (int at = 1; at < text.Length - 1; at++)
        {
            string name = text[..at].TrimEnd();
            string unit = text[(at + 1)..].Trim();
            string[] words = unit.Split([' ', '_'], StringSplitOptions.RemoveEmptyEntries);
            if (text[at] == '_' && LoggedRate().IsMatch(unit))
            {
                yield return new NameAndUnit(name, unit.Replace('_', '/'), UnitMark.Sure);
            }

            if (text[at] is not (' ' or '_' or '/') || words.Length is 0 or > MostUnitWords || StartsWithOtherWord(words))
            {
                continue;
            }

            bool isAnnounced = Announcers.Any(word => name.EndsWith(word, StringComparison.Ordinal))
                || name.EndsWith('/')
                || (text[at] == '/' && text[at - 1] == ' ');
            bool followsSymbol = IsSmallUnit(unit) && name.Contains(' ') && EndsInSymbol(name);
            bool isSure = IsSurelyUnit(unit) || (isAnnounced && unit != "1") || followsSymbol;
            UnitMark mark = isSure ? UnitMark.Sure : UnitMark.Doubtful;
            yield return new NameAndUnit(name.TrimEnd('/'), unit.Replace("_per_", "/", StringComparison.Ordinal), mark);
            if (words.Length == 2 && text[at] == '_' && unit.Contains('_', StringComparison.Ordinal))
            {
                yield return new NameAndUnit(name, unit.Replace('_', '/'), UnitMark.Sure);
            }
        }
    }

    /// <summary>"in mm" is no product of inches and millimetres, nor "V ml" one of volts and millilitres.</summary>
    private static bool StartsWithOtherWord(string[] words)
    {
        if (words.Length == 1)
        {
            return false;
        }

        string rest = string.Join(' ', words[1..]);
        bool hasPower = rest.Contains('-', StringComparison.Ordinal) && words[0] is "m" or "L" or "l";
        bool isTorque = words[0] is "N" or "Н" && words[1] is "m" or "м";
        bool mayBeName = words[0].Length <= 2 || words.Length == 2;
        return mayBeName && !hasPower && !isTorque && !IsColumnOrDegree(words) && UnitFinder.Tidied(rest) is not null;
    }

    private static bool IsColumnOrDegree(string[] words) =>
        words[0].TrimEnd('.').ToLowerInvariant() is "deg" or "sq" or "cu" or "кв" or "куб" or "град" or "°" or "degrees"
        || words[1].TrimEnd('.').ToLowerInvariant() is "hg" or "h2o"
        || (words[0] is ['m' or 'м' or 'c' or 'с', _, ..] && words[0].Any(char.IsAsciiDigit));

    /// <summary>h1, M2, V/t and Δh/L all read as units too.</summary>
    private static bool LooksLikeSymbol(string text) =>
        text is [not ('m' or 'м'), >= '0' and <= '9']
        || IsLoneCapital(text)
        || text is "Cc" or "t" or "h" or "p" or "a" or "v" or "w" or "n" or "f" or "k"
        || (text is [_, '/', var below] && below is not ('s' or 'с' or 'c' or 'h' or 'ч' or 'K' or 'К'));

    private static bool IsLoneCapital(string text) => text is [var letter] && char.IsUpper(letter);

    private static bool IsLetter(string word) => word is [var letter] && char.IsLetter(letter);

    private static bool IsSmallUnit(string word) => word is "m" or "s" or "g" or "l" or "м" or "с" or "л" or "г";

    private static bool EndsInSymbol(string name) => name[(name.LastIndexOf(' ') + 1)..].Trim('"', '\'').Length <= 2;

    private static int Opening(string text, int close)
    {
        int depth = 0;
        for (int at = close; at >= 0; at--)
        {
            if (text[at] is ')' or ']' or '}')
            {
                depth++;
            }
            else if (text[at] is '(' or '[' or '{' && --depth == 0)
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>A logger writes L/min as L_min.</summary>
    [GeneratedRegex(
        "^(?:m?l|[cd]?m3|ft3|gal|k?g|[cm]?m|rev|rad)_(?:s|sec|min|h|hr)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LoggedRate();
}
