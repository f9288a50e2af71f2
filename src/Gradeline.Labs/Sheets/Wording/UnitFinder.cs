using System.Text.RegularExpressions;

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>How surely a piece of a heading is its unit.</summary>
internal enum UnitMark
{
    None,

    /// <summary>A lone letter that is as often a symbol: the V of "Volume V".</summary>
    Doubtful,
    Sure,
}

/// <summary>A heading, parted into its name and its unit.</summary>
internal sealed record NameAndUnit(string Name, string Unit = "", UnitMark Mark = UnitMark.None)
{
    /// <summary>A power of ten that may multiply the quantity or its unit, as in "Q·10^4".</summary>
    public int Power { get; init; }
}

/// <summary>Finds the unit in a heading, wherever it stands and whether or not the name is known.</summary>
internal static partial class UnitFinder
{
    /// <summary>Stands for minutes and seconds typed with a point between them: 1.05 is 65 s.</summary>
    public const string MinutesDotSeconds = "min.s";

    private const int MostUnitWords = 4, MostReadings = 16;

    private static readonly Dimension[] BenchDimensions =
    [
        .. new[]
        {
            Kind.Length, Kind.Time, Kind.Volume, Kind.Temperature, Kind.Pressure, Kind.Flow, Kind.Number, Kind.Area, Kind.Mass, Kind.Velocity,
            Kind.Acceleration, Kind.Density, Kind.KinematicViscosity, Kind.DynamicViscosity, Kind.Force, Kind.Torque, Kind.Power, Kind.Current,
            Kind.Voltage, Kind.SpecificEnergy, Kind.ThermalExpansion, Kind.SpecificWeight, Kind.MassFlow, Kind.RotationalSpeed, Kind.Damping,
            Kind.Stiffness, Kind.Conductance, Kind.HeatTransfer,
        }.Select(kind => kind.Dimension),
    ];

    /// <summary>Units that are more often something else at the end of a name.</summary>
    private static readonly HashSet<string> Homonyms = ["at", "in", "час", "об", "ст", "гр", "ps", "pa", "st", "cp", "ms", "h2", "h3", "1", "hm", "hl", "hp"];

    public static NameAndUnit Split(string plain)
    {
        string text = plain.Trim().TrimEnd(':', '=', ' ');
        if (Tidied(text) is { } whole && IsSurelyUnit(text))
        {
            return new NameAndUnit("", whole, UnitMark.Sure);
        }

        Match power = text.Contains("10", StringComparison.Ordinal) ? PowerOfTen().Match(text) : Match.Empty;
        NameAndUnit split = SplitWithoutPower(text);
        if (!power.Success || (split.Unit.Contains("10", StringComparison.Ordinal) && split.Mark == UnitMark.Sure && IsUnitsOwn(power, text)))
        {
            return split;
        }

        int exponent = int.Parse(power.Groups["exponent"].Value, System.Globalization.CultureInfo.InvariantCulture);
        string rest = text.Remove(power.Index, power.Length).Insert(power.Index, " ").Replace("( )", "", StringComparison.Ordinal);
        return SplitWithoutPower(rest.Trim().TrimEnd(',', ' ')) with { Power = exponent };
    }

    /// <summary>The unit as <see cref="UnitParser"/> reads it, or null if the text is no unit.</summary>
    public static string? Tidied(string text)
    {
        string unit = text.Trim(' ', ',');
        unit = unit is ['[', .., ']'] or ['(', .., ')'] ? unit[1..^1].Trim() : unit;
        if (unit.Length is 0 or > 40)
        {
            return null;
        }

        if (unit.Length > 3 && Clock().Match(unit) is { Success: true } clock)
        {
            return clock.Groups["sign"].Value == ":" ? "s" : MinutesDotSeconds;
        }

        if (IsBenchUnit(unit))
        {
            return unit;
        }

        string respelled = Respelled(unit);
        return respelled != unit && IsBenchUnit(respelled) ? respelled : null;
    }

    /// <summary>"h1 cm" and "V/t" are products of units too, but of none that a bench measures in.</summary>
    public static bool IsBenchUnit(string text)
    {
        // A Latin H is no newton here, and h1 no hour.
        if (text is ['h' or 'H', >= '0' and <= '9' or ' ' or '/', ..] or [not ('m' or 'м'), '1', ' ', ..])
        {
            return false;
        }

        // "gs-2" is a name, though g·s⁻² is a stiffness.
        if (text is [not ('m' or 'м' or 'c' or 'k'), _, '-', >= '2' and <= '9', ..])
        {
            return false;
        }

        bool isCompound = text.AsSpan().ContainsAny("/ ·*") && !text.StartsWith("10", StringComparison.Ordinal) && !text.Contains('%', StringComparison.Ordinal);
        return UnitParser.Readings(text).Take(MostReadings).Any(unit =>
            unit.Dimension.Division != 0 || (BenchDimensions.Contains(unit.Dimension) && !(isCompound && unit.Dimension == Dimension.None)));
    }

    /// <summary>The ways in which people write a unit out: "sq. cm", "cm of mercury", "litres per min", "bar (g)".</summary>
    private static string Respelled(string unit)
    {
        if (!unit.AsSpan().ContainsAny(" .-_(") && !RunTogether().IsMatch(unit))
        {
            return unit;
        }

        string text = unit.Replace('_', ' ').Replace(" per ", "/", StringComparison.OrdinalIgnoreCase);
        text = Squared().Replace(text, "${unit}2");
        text = Cubed().Replace(text, "${unit}3");
        text = WaterColumn().Replace(text, "${unit}H2O");
        text = MercuryColumn().Replace(text, "${unit}Hg");
        text = Gauge().Replace(text, "");
        text = Hyphened().Replace(text, "*");
        return RunTogether().Replace(text, "$1/$2");
    }

    /// <summary>In "Q, 10^-3 m3/s" the power plainly belongs to the unit.</summary>
    private static bool IsUnitsOwn(Match power, string text) =>
        text[..power.Index].TrimEnd() is [] or [.., ',' or '(' or '[' or '/']
        && (power.Groups["exponent"].Value.StartsWith('-') || !power.Groups["times"].Success);

    private static NameAndUnit SplitWithoutPower(string text)
    {
        NameAndUnit? doubtful = null;
        foreach (NameAndUnit candidate in Candidates(text))
        {
            if (Tidied(candidate.Unit) is not { } unit)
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

    /// <summary>Every piece that could be the unit, the likeliest first.</summary>
    private static IEnumerable<NameAndUnit> Candidates(string text)
    {
        for (int close = text.Length - 1; close > 0; close--)
        {
            if (text[close] is ')' or ']' or '}' && Opening(text, close) is >= 0 and int open)
            {
                string inside = text[(open + 1)..close].Trim(), outside = $"{text[..open]} {text[(close + 1)..]}";

                // "Length (L), m" has a symbol in its brackets.
                bool isSymbol = text[close] == ')' && IsLoneCapital(inside) && SplitWithoutPower(outside.Trim()).Mark == UnitMark.Sure;
                yield return new NameAndUnit(outside, inside, isSymbol ? UnitMark.Doubtful : UnitMark.Sure);
                if (Tidied(inside) is null && SplitWithoutPower(inside) is { Mark: UnitMark.Sure } within)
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
                bool isSure = count == words.Length ? !LooksLikeSymbol(unit) || part == parts.Length - 1 : IsSurelyUnit(unit) || unit is "с" or "м" or "л";
                bool isProduct = count > 1 && IsLetter(words[count - 1]) && !unit.Contains('.', StringComparison.Ordinal) && !IsSmallUnit(words[count - 1]);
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
            string name = text[..at].TrimEnd(), unit = text[(at + 1)..].Trim();
            string[] words = unit.Split([' ', '_'], StringSplitOptions.RemoveEmptyEntries);
            if (text[at] == '_' && LoggedRate().IsMatch(unit))
            {
                yield return new NameAndUnit(name, unit.Replace('_', '/'), UnitMark.Sure);
            }

            if (text[at] is not (' ' or '_' or '/') || words.Length is 0 or > MostUnitWords || StartsWithOtherWord(words))
            {
                continue;
            }

            bool isAnnounced = name.EndsWith(" in", StringComparison.Ordinal) || name.EndsWith(" в", StringComparison.Ordinal)
                || name.EndsWith(" en", StringComparison.Ordinal) || name.EndsWith('/') || (text[at] == '/' && text[at - 1] == ' ');
            bool isSure = IsSurelyUnit(unit) || (isAnnounced && unit != "1") || (IsSmallUnit(unit) && name.Contains(' ') && EndsInSymbol(name));
            yield return new NameAndUnit(name.TrimEnd('/'), unit.Replace("_per_", "/", StringComparison.Ordinal), isSure ? UnitMark.Sure : UnitMark.Doubtful);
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
        return Tidied(rest) is not null && !hasPower && !isTorque && (words[0].Length <= 2 || words.Length == 2) && !IsColumnOrDegree(words);
    }

    private static bool IsColumnOrDegree(string[] words) =>
        words[0].TrimEnd('.').ToLowerInvariant() is "deg" or "sq" or "cu" or "кв" or "куб" or "град" or "°" or "degrees"
        || words[1].TrimEnd('.').ToLowerInvariant() is "hg" or "h2o"
        || words[0].Any(char.IsAsciiDigit) && words[0].Length > 1 && words[0][0] is 'm' or 'м' or 'c' or 'с';

    private static bool IsSurelyUnit(string text) =>
        text is ['[', .., ']'] or "%" or "°" || (text is ['(', .., ')'] && !IsLoneCapital(text[1..^1]))
        || (text.Length > 1 && !Homonyms.Contains(text.ToLowerInvariant()) && !LooksLikeSymbol(text)) || text is "Pa" or "ms" or "hp" or "HP";

    /// <summary>h1, M2, V/t and Δh/L all read as units too.</summary>
    private static bool LooksLikeSymbol(string text) =>
        text is [not ('m' or 'м'), >= '0' and <= '9'] || IsLoneCapital(text) || text is "Cc" or "t" or "h" or "p" or "a" or "v" or "w" or "n" or "f" or "k"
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

    [GeneratedRegex(@"(?<times>[*·xх] *)?(?<![0-9.,])10(?:\^\(?|(?=-)|(?(times)|(?!)))(?<exponent>[-+]?[0-9]{1,2})\)?(?![0-9])(?: *[*·])?")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"^(?:h+:)?(?:mm?|min|хв|мин|мм)\.? *(?<sign>[:.,]) *(?:ss|s|sec|с|сс|сек)(?:[.,][s0с]+)?\.?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Clock();

    [GeneratedRegex(@"^(?:sq|square|кв)[. ]+(?<unit>\p{L}+)\.?|^(?<unit>\p{L}+)[. ]+(?:sq|кв)\.?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Squared();

    [GeneratedRegex(@"^(?:cu|cubic|куб)[. ]+(?<unit>\p{L}+)\.?|^(?<unit>\p{L}+)[. ]+(?:cu|куб)\.?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Cubed();

    [GeneratedRegex(@"^(?<unit>mm|cm|m|in|ft|мм|см|м)\p{L}*?[. -]+(?:of +|de +)?(?:[HН]2[OО0]|water(?: col\w*| gauge)?|w\.? ?[cgs]|c\.? ?[ae]|agua|sł\.? ?wody|вод\p{L}*(?:[. ]+ст\p{L}*)?|в\. ?ст)\.?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WaterColumn();

    [GeneratedRegex(@"^(?<unit>mm|cm|m|in|мм|см|м)\p{L}*?[. -]+(?:of +|de +)?(?:Hg|mercur\p{L}+|рт\p{L}*(?:[. ]+ст\p{L}*)?)\.?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MercuryColumn();

    [GeneratedRegex(@" *(?:\(g\)|\(gauge\)| gauge| g| изб\.?| надл\.?)$")]
    private static partial Regex Gauge();

    [GeneratedRegex(@"(?<=\p{L})-(?=\p{L})")]
    private static partial Regex Hyphened();

    /// <summary>A logger writes L/min as L_min.</summary>
    [GeneratedRegex("^(?:m?l|[cd]?m3|ft3|gal|k?g|[cm]?m|rev|rad)_(?:s|sec|min|h|hr)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LoggedRate();

    [GeneratedRegex(@"^(m?[Ll]|m3|kg)p?(min|hr|s|h)$")]
    private static partial Regex RunTogether();
}
