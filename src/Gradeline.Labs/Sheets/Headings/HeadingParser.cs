using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Headings;

/// <summary>Reads "name and unit" in its many forms: h1 [mm], h1 (mm), h1, мм, h1/mm, h1_mm, h1 in mm.</summary>
internal sealed partial class HeadingParser(Vocabulary vocabulary)
{
    private readonly Dictionary<string, Heading> _parsed = [];

    public Vocabulary Vocabulary => vocabulary;

    /// <summary>The unit that a heading carries, whether or not its name is known; empty when it has none.</summary>
    public static string UnitOf(string text) =>
        Splits(Spelling.Plain(text)).FirstOrDefault(split => split.IsMarked && UnitParser.IsUnit(split.Unit))?.Unit ?? "";

    /// <summary>The limit that a heading states, whether or not its name is known.</summary>
    public static string? LimitOf(string text) =>
        StatedLimit().Match(Spelling.Plain(text)) is { Success: true } limit
            ? limit.Groups["size"].Value + limit.Groups["unit"].Value.Trim()
            : null;

    /// <summary>The heading less the limit that it states. A unit that only the limit has stays.</summary>
    public static string WithoutLimit(string plain)
    {
        if (!plain.AsSpan().ContainsAny('±', '+') || StatedLimit().Match(plain) is not { Success: true } limit)
        {
            return plain;
        }

        string unit = limit.Groups["unit"].Value.Trim(), rest = plain.Remove(limit.Index, limit.Length);
        return unit is "" or "%" || UnitOf(rest) != "" ? rest : $"{rest} [{unit}]";
    }

    /// <summary>The heading less its unit.</summary>
    public static string NameOf(string text) => Splits(Spelling.Plain(text)).FirstOrDefault(split => split.IsMarked)?.Name.Trim() ?? text;

    public Heading Parse(string text) => _parsed.TryGetValue(text, out Heading? heading) ? heading : _parsed[text] = Parse(text, "");

    /// <summary>For a value that needs no unit: a percentage, or a zero, which is the same in all but those of temperature.</summary>
    public Heading ParseUnitless(string text, bool isDifference = false) =>
        Parse(text) is { Fault: HeadingFault.NoUnit, Candidates: [var symbol, ..] candidates }
        && (candidates is [_] || !isDifference) && (isDifference || !candidates.Any(each => each.Kind == Kind.Temperature))
            ? Parse(text, symbol.Kind.SiName)
            : Parse(text);

    /// <param name="text">The heading.</param>
    /// <param name="otherUnit">A unit found elsewhere, in a row below or beside a value, for a heading that has none.</param>
    public Heading Parse(string text, string otherUnit)
    {
        Heading unknown = new(text);
        string plain = text.Length > SheetLimits.LongestValue ? "" : Spelling.Plain(text).TrimEnd(':', '=', ' ');
        plain = plain.Length > 1 ? plain.TrimStart('#', ' ') : plain;
        plain = Qualified(plain);
        if (plain.StartsWith('±') || plain.StartsWith("+/-", StringComparison.Ordinal))
        {
            return unknown with { Word = Heading.Limit, UnitText = UnitOf(plain) };
        }

        if (plain.AsSpan().ContainsAny('±', '+') && StatedLimit().Match(plain) is { Success: true } limit)
        {
            string unit = limit.Groups["unit"].Value.Trim(), rest = plain.Remove(limit.Index, limit.Length);
            return Parse(rest, unit is "" or "%" ? otherUnit : unit) with { Text = text, LimitText = LimitOf(plain) };
        }

        if (plain.Contains("10", StringComparison.Ordinal) && Multiplier().Match(plain) is { Success: true } multiplier
            && (multiplier.Index + multiplier.Length == plain.Length || !UnitParser.IsUnit(plain[multiplier.Index..])))
        {
            Heading without = Parse(plain.Remove(multiplier.Index, multiplier.Length), otherUnit);
            string power = multiplier.Groups[1].Value is ['-', .. var size] ? size : "-" + multiplier.Groups[1].Value;
            return without.Candidates.Count == 0
                ? unknown
                : without with { Text = text, Fault = HeadingFault.Multiplier, UnitText = $"10^{power} {without.UnitText}".Trim() };
        }

        Heading? faulty = null;

        // d_in is a name of its own, and not d in inches.
        Split whole = new(plain, otherUnit, IsMarked: true);
        foreach (Split split in vocabulary.Find(plain) is null ? Splits(plain).Append(whole) : [whole])
        {
            // "U = Q/A" names U.
            IReadOnlyList<Term> terms = vocabulary.Meanings(split.Name.Split('=')[0]);
            if (Fit(unknown, terms, split) is { } fitted)
            {
                return fitted;
            }

            faulty ??= split.IsMarked ? Fault(unknown, terms, split.Unit) : null;
        }

        return faulty ?? unknown;
    }

    /// <summary>Moves into the name what would be lost as punctuation: the star of h*, and the "(abs)" after a pressure's unit.</summary>
    private static string Qualified(string text)
    {
        text = text.Contains('*') ? Star().Replace(text, "star") : text;
        if (!text.Contains('(') || Absolute().Match(text) is not { Success: true } mark)
        {
            return text;
        }

        string rest = text.Remove(mark.Index, mark.Length), name = NameOf(rest);
        return rest.StartsWith(name, StringComparison.Ordinal) ? name + " abs" + rest[name.Length..] : text;
    }

    private static Heading? Fit(Heading heading, IReadOnlyList<Term> terms, Split split)
    {
        if (terms.Count == 0)
        {
            return null;
        }

        IEnumerable<Unit?> units = split.Unit == "" ? [null] : UnitParser.Readings(split.Unit).Cast<Unit?>();
        foreach (Unit? unit in units)
        {
            Term? term = terms.FirstOrDefault(term =>
                term.Symbol is { Kind: var kind } && (unit is null ? !kind.NeedsUnit : kind.Accept(unit) is not null));
            if (term?.Symbol is { } symbol)
            {
                return heading with
                {
                    Candidates = [symbol],
                    Unit = unit is null ? symbol.Kind.Si : symbol.Kind.Accept(unit),
                    UnitText = split.Unit,
                    Scale = term.Scale,
                    IsRepeat = term.IsRepeat,
                    IsOtherCase = term.IsOtherCase,
                };
            }
        }

        // N with a unit is some quantity, and not the run's number.
        bool MayBe(Term term) =>
            term.Word is not null && !(term.Word == Heading.RunLabel && split.Unit != "-" && UnitParser.IsUnit(split.Unit));
        return split.IsMarked && terms.FirstOrDefault(MayBe) is { } word
            ? heading with { Word = word.Word, UnitText = split.Unit }
            : null;
    }

    private static Heading? Fault(Heading heading, IReadOnlyList<Term> terms, string unit)
    {
        Term[] named = [.. terms.Where(term => term.Symbol is not null && !term.NeedsFittingUnit)];
        bool clock = unit.Contains(':', StringComparison.Ordinal);
        return named.Length == 0 ? null : heading with
        {
            Candidates = [.. named.Select(term => term.Symbol!).Distinct()],
            UnitText = unit,
            Scale = named[0].Scale,
            IsRepeat = named[0].IsRepeat,

            // "mm:ss" is a format, and the cells then carry their own unit.
            Fault =
                unit is "" or "-" || clock ? HeadingFault.NoUnit
                : UnitParser.IsUnit(unit) ? HeadingFault.WrongUnit
                : HeadingFault.UnknownUnit,
        };
    }

    /// <summary>Every way to cut the heading into a name and a unit, the surest first.</summary>
    private static IEnumerable<Split> Splits(string text)
    {
        for (int close = text.Length - 1; close > 0; close--)
        {
            if (text[close] is ')' or ']' or '}' && Opening(text, close) is > 0 and int open)
            {
                yield return new Split($"{text[..open]} {text[(close + 1)..]}", text[(open + 1)..close].Trim(), IsMarked: true);
                close = open;
            }
        }

        if (text.LastIndexOf(',') is > 0 and int comma)
        {
            yield return new Split(text[..comma], text[(comma + 1)..].Trim(), IsMarked: true);
        }

        for (int at = 1; at < text.Length - 1; at++)
        {
            if (text[at] is '/' or '_' or ' ' && text[(at + 1)..].Trim() is var unit and not ("1" or "-"))
            {
                string name = text[..at].TrimEnd();
                name = name.EndsWith(" in", StringComparison.Ordinal) ? name[..^3] : name;
                yield return new Split(name, unit.Replace("_per_", "/", StringComparison.Ordinal).Replace('_', ' '), IsMarked: false);
                if (unit.Contains('_', StringComparison.Ordinal))
                {
                    yield return new Split(name, unit.Replace('_', '/'), IsMarked: false);
                }
            }
        }
    }

    private static int Opening(string text, int close)
    {
        for (int at = close, depth = 0; at >= 0; at--)
        {
            depth += text[at] is ')' or ']' or '}' ? 1 : text[at] is '(' or '[' or '{' ? -1 : 0;
            if (depth == 0)
            {
                return at;
            }
        }

        return -1;
    }

    [GeneratedRegex(@"(?<=^\p{L}[0-9]*)\*(?= *(?:[,(\[]|$))")]
    private static partial Regex Star();

    [GeneratedRegex(@" *\((?:abs|absolute|абс)\.?\)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Absolute();

    /// <summary>"± 0.5 mm", with its brackets if it has them to itself.</summary>
    [GeneratedRegex(@"(?<open>[(\[] *)?(?:±|\+/?-) *(?<size>[0-9]+(?:[.,][0-9]+)?)(?<unit>[^()\[\],]*)(?(open)[)\]])")]
    private static partial Regex StatedLimit();

    /// <summary>A power of ten on the name's side, before any bracket or comma.</summary>
    [GeneratedRegex(@"(?<=^[^,(\[]+) *[*·xх] *10\^?(-?[0-9]+)")]
    private static partial Regex Multiplier();

    /// <summary>A marked unit stood in brackets or after a comma, so that it is a fault if it does not fit.</summary>
    private sealed record Split(string Name, string Unit, bool IsMarked);
}
