using System.Globalization;
using System.Text.RegularExpressions;
using Gradeline.Core.Text;

namespace Gradeline.Core.Units;

/// <summary>Reads a unit in any of the three languages: mm, л/хв, kgf/cm2, мм рт. ст., m3s-1, J/(kg*K), 10^-6 m2/s.</summary>
internal static partial class UnitParser
{
    private const int LongestText = 40;
    private const int MostFactors = 5;

    private static readonly ILookup<string, NamedUnit> ByExactKey = Index(key => key);
    private static readonly ILookup<string, NamedUnit> ByFoldedKey = Index(Spelling.Folded);

    /// <summary>
    /// Everything that the text can mean, likeliest first: "С" is a degree Celsius, or else a second in capitals. The caller
    /// takes the first that has the dimension it needs.
    /// </summary>
    public static IEnumerable<Unit> Readings(string text)
    {
        string plain = text.Length > LongestText ? "" : Unbracketed(Spelling.Plain(text));
        if (plain is "-" or "1")
        {
            return [Unit.One];
        }

        int powerOfTen = 0;
        if (plain.Contains('1') && PowerOfTen().Match(plain) is { Success: true } prefix)
        {
            powerOfTen = int.Parse(prefix.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            plain = plain[prefix.Length..];
            if (plain == "")
            {
                return [new Unit([], powerOfTen)];
            }
        }

        return Named(plain).Select(unit => new Unit([new(unit, 1)], powerOfTen))
            .Concat(Compounds(plain).Select(parts => new Unit(parts, powerOfTen)));
    }

    public static Unit? Find(string text, Dimension dimension) => Readings(text).FirstOrDefault(unit => unit.Dimension == dimension);

    public static bool IsUnit(string text) => Readings(text).Any();

    /// <summary>Everything after the first slash divides, as people mean by J/kg·K.</summary>
    private static IEnumerable<UnitPower[]> Compounds(string text)
    {
        string[] sides = text.Split('/');
        IEnumerable<UnitPower[]> readings = [[]];
        int count = 0;
        for (int side = 0; side < sides.Length; side++)
        {
            string product = Unbracketed(sides[side].Trim());
            if (side == 0 && product == "1" && sides.Length > 1)
            {
                continue;
            }

            // A name of several words, such as "куб. см", is one factor.
            Match match = Factors().Match(product.Contains('.') && Named(product).Any() ? Key(product) : product);
            if (!match.Success || (count += match.Groups["name"].Captures.Count) > MostFactors)
            {
                yield break;
            }

            for (int i = 0; i < match.Groups["name"].Captures.Count; i++)
            {
                string power = match.Groups["power"].Captures[i].Value;
                int exponent = power == "" ? 1 : int.Parse(power, CultureInfo.InvariantCulture);
                UnitPower[][] factors = [.. Factor(match.Groups["name"].Captures[i].Value, exponent, side == 0 ? 1 : -1)];
                readings = readings.SelectMany(parts => factors.Select(UnitPower[] (factor) => [.. parts, .. factor]));
            }
        }

        foreach (UnitPower[] parts in readings)
        {
            yield return parts;
        }
    }

    /// <summary>A name with its exponent. Loggers run two names together before a negative one, as in Ls-1.</summary>
    private static IEnumerable<UnitPower[]> Factor(string name, int power, int sign)
    {
        IEnumerable<UnitPower[]> whole = Named(name).Select(UnitPower[] (unit) => [new(unit, power * sign)]);
        return power > 0 ? whole : whole.Concat(
            from cut in Enumerable.Range(1, name.Length - 1)
            from first in Named(name[..cut])
            from second in Named(name[cut..])
            select new UnitPower[] { new(first, sign), new(second, power * sign) });
    }

    private static IEnumerable<NamedUnit> Named(string name) => ByExactKey[Key(name)].Union(ByFoldedKey[Spelling.Folded(Key(name))]);

    private static ILookup<string, NamedUnit> Index(Func<string, string> fold) =>
        UnitTable
            .Rows.SelectMany(
                unit => unit.Spellings.Select(spelling => fold(Key(Spelling.Plain(spelling)))).Distinct(),
                (unit, key) => new { unit, key })
            .ToLookup(entry => entry.key, entry => entry.unit);

    private static string Key(string spelling) => Spelling.Latinised(string.Concat(spelling.Split(' ', '.', '·', '*', '^')));

    private static string Unbracketed(string text) => text is ['(', .., ')'] or ['[', .., ']'] ? text[1..^1].Trim() : text;

    [GeneratedRegex(@"^[x*·]? *(?:10\^|10(?=-)|1[eE])([-+]?[0-9]{1,2})(?![0-9])[ *·]*")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"^(?:(?<name>(?>[\p{L}°%]+))\^?(?<power>(?:-?[1-9])?)[ .*·]*)+$")]
    private static partial Regex Factors();
}
