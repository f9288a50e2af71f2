using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Finds where the values in a sentence begin and end, without asking what they mean.</summary>
internal static partial class ProseValues
{
    private const int LongestValue = 40;

    public static bool StartsNumber(string text, int at)
    {
        char before = at == 0 ? ' ' : text[at - 1];
        bool isSigned = text[at] is '-' or '+' or '.' && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]) && before is ' ' or '=';
        return isSigned || (char.IsAsciiDigit(text[at]) && before is ' ' or '=' or ':' or '(' or 'Ø' or 'ø' or '⌀');
    }

    /// <summary>The longest value that ends at a word's end, with the punctuation after it.</summary>
    public static string? ValueAt(string text, int at)
    {
        for (int end = Math.Min(text.Length, at + LongestValue); end > at; end--)
        {
            if (!EndsWord(text, end))
            {
                continue;
            }

            Cell value = Cell.Typed(text[at..end].TrimEnd('.', ',', ';'));
            if (value.IsValue && !SwallowsWord(value, text.AsSpan(end).TrimStart()))
            {
                return text[at..end];
            }
        }

        return null;
    }

    /// <summary>Two or more values of which the last has a unit, as a product or a list. Null if none begin here.</summary>
    public static (List<Cell> Values, bool IsProduct, int End)? SeriesAt(string text, int at)
    {
        List<Cell> values = [];
        int end = at;
        bool isProduct = false;
        while (ValueAt(text, end) is { } value)
        {
            values.Add(Cell.Typed(value.TrimEnd('.', ',', ';')));
            end += value.TrimEnd(',', ';').Length;
            Match joint = Joint().Match(text, end);
            bool isTimes = joint.Groups["times"].Success;
            if (!joint.Success || (!isTimes && !ContinuesList(text, end + joint.Length, values[^1].UnitText)))
            {
                break;
            }

            isProduct |= isTimes;
            end += joint.Length;
        }

        if (values.Count < 2 || values[^1].UnitText == "" || text.AsSpan(end).TrimStart() is ['=', ..])
        {
            return null;
        }

        // "Pipe 1, 20 mm" is no list.
        bool isNumberedName = !isProduct && values is [{ UnitText: "", Text.Length: 1 }, _];
        return isNumberedName ? null : (values, isProduct, end);
    }

    /// <summary>Whether the value between these texts is part of a formula.</summary>
    public static bool IsOperand(string lead, ReadOnlySpan<char> after) =>
        after is ['·' or '*' or '/' or '^' or '+', ..] or ['x' or '-', ' ', >= '0' and <= '9', ..]
        || lead.TrimEnd() is [.., '·' or '*' or '/' or '^' or '+']
        || (lead.Contains('=') && lead.TrimEnd() is [.., '(' or '-']);

    /// <summary>After a value with a unit, a list goes on only in the same unit.</summary>
    private static bool ContinuesList(string text, int at, string unit) =>
        unit == "" || (ValueAt(text, at) is { } next && next.TrimEnd('.', ',', ';').EndsWith(unit, StringComparison.Ordinal));

    private static bool EndsWord(string text, int end)
    {
        if (text[end - 1] == ' ')
        {
            return false;
        }

        return end == text.Length
            || text[end] is ' ' or ';' or ')' or '=' or '·'
            || (text[end] is 'x' or 'х' && char.IsAsciiDigit(text[end - 1]));
    }

    /// <summary>The l of "16 mm l = 2 m" is the next name, and the "at" of "2 m at the inlet" a preposition. Neither is a unit.</summary>
    private static bool SwallowsWord(Cell value, ReadOnlySpan<char> after)
    {
        string[] words = value.UnitText.Split(' ');
        if (words is [var only])
        {
            return (only != "" && !UnitFinder.IsBenchUnit(only))
                || value.Text is "0C" or "0С"
                || IsSmallWord(only, after)
                || IsNextSymbol(value, after);
        }

        bool isCompound = value.UnitText.AsSpan().ContainsAny("-·*") || StartsCompoundUnit(words[0].TrimEnd('.'));
        return !isCompound && UnitParser.IsUnit(words[^1]) && words[^1].TrimEnd('.') is not ("ст" or "Hg" or "H2O");
    }

    private static bool IsSmallWord(string word, ReadOnlySpan<char> after) =>
        word is "-" or "at" or "st" or "of" or "a" or "в" or "о" || (word == "in" && after.StartsWith("the "));

    /// <summary>The L of "Pipe 1 L = 2 m".</summary>
    private static bool IsNextSymbol(Cell value, ReadOnlySpan<char> after) =>
        after is ['=', ..]
        && value.UnitText is "l" or "L" or "t" or "h"
        && value.Text.Length <= 3
        && value.Text.EndsWith($" {value.UnitText}", StringComparison.Ordinal);

    private static bool StartsCompoundUnit(string word) =>
        word is "deg" or "град" or "°" or "degrees" or "N" or "Н" or "Pa" or "Па" or "mPa" or "кв" or "куб" or "sq";

    [GeneratedRegex(@"\G(?: *(?<times>[xх·*]) *|[,;] +(?:and |і |и |та )?| (?:and|і|и|та) )(?=[0-9])")]
    private static partial Regex Joint();
}
