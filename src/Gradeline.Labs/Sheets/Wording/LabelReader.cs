using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>Reads the texts of headings and names. It remembers each, since a sheet repeats them and the search asks again.</summary>
internal sealed partial class LabelReader
{
    private static readonly string[] QuantityConcepts =
    [
        "diameter", "radius", "length", "distance", "area", "volume", "time", "mass", "flow", "velocity", "temperature", "density",
        "gravity", "viscosity", "pressure", "head", "height", "level", "width", "angle", "force", "torque", "power", "efficiency",
        "coefficient", "reynolds", "roughness", "loss", "difference", "piezometer", "manometer", "vacuum", "pitot",
    ];

    private readonly Dictionary<string, Label> _read = [];

    public static bool NamesQuantity(Word word) => word.Kind == WordKind.Word && QuantityConcepts.Any(word.Says);

    /// <summary>Whether it names a quantity, by a word or by a symbol alone.</summary>
    public static bool NamesQuantity(Label label) =>
        label.Words.Any(word => !word.IsFar && NamesQuantity(word))
        || (label.Words.Any(word => word.Kind == WordKind.Letter) && !label.Words.Any(IsSeveralLetters));

    public Label Read(string text)
    {
        if (!_read.TryGetValue(text, out Label? label))
        {
            label = Read([new LabelPart(text)]);
            _read[text] = label;
        }

        return label;
    }

    /// <param name="parts">From the top of the header to its foot.</param>
    /// <param name="valueUnit">A unit that stands beside the value, and so is surer than any in the name.</param>
    public static Label Read(IReadOnlyList<LabelPart> parts, string valueUnit = "")
    {
        bool hasUnitApart = valueUnit != "" || parts.Any(part => part.IsUnit);
        List<NameAndUnit> splits = [.. parts.Select(part => Split(part, hasUnitApart))];
        NameAndUnit? unit = splits.FindLast(split => split.Mark == UnitMark.Sure)
            ?? splits.FindLast(split => split.Mark == UnitMark.Doubtful);
        List<Word> words = [];
        for (int i = 0; i < parts.Count; i++)
        {
            words.AddRange(WordReader.Read(splits[i].Name).Select(word => word with { IsFar = parts[i].IsFar }));
        }

        return new Label(string.Join(' ', parts.Select(part => part.Text)))
        {
            Spellings = SpellingsOf([.. parts.Where((part, i) => splits[i].Name != "" || parts.Count == 1).Select(part => part.Text)]),
            Words = words,
            Unit = valueUnit != "" ? valueUnit : unit?.Unit ?? "",
            Mark = valueUnit != "" ? UnitMark.Sure : unit?.Mark ?? UnitMark.None,
            Power = splits.FindLast(split => split.Power != 0)?.Power ?? 0,
            LimitText = parts.Select(LimitOf).LastOrDefault(limit => limit is not null),
        };
    }

    private static bool IsSeveralLetters(Word word) => word is { Kind: WordKind.Word, Text.Length: > 1 };

    private static string? LimitOf(LabelPart part) => part.Text.AsSpan().ContainsAny('±', '+') ? HeadingParser.LimitOf(part.Text) : null;

    /// <summary>The nearest text alone, then with the one above it, and then that one alone if the nearest adds only a number.</summary>
    private static List<string> SpellingsOf(List<string> names)
    {
        if (names is not [.., var above, var nearest])
        {
            return names;
        }

        List<string> spellings = [nearest, $"{HeadingParser.NameOf(above)} {nearest}"];
        if (HeadingParser.NameOf(nearest).Length <= 2)
        {
            spellings.Add(above);
        }

        return spellings;
    }

    private static NameAndUnit Split(LabelPart part, bool hasUnitApart)
    {
        string plain = part.Text.Length > SheetLimits.LongestValue ? "" : HeadingParser.WithoutLimit(Spelling.Plain(part.Text));
        plain = plain.IndexOf('±') > 0 ? NamedLimit().Replace(plain, "") : plain;
        if (AbsolutePressure().Match(plain) is { Success: true } absolute)
        {
            string name = $"{plain.Remove(absolute.Index, absolute.Length)} abs".Trim();
            return new NameAndUnit(name, absolute.Groups["unit"].Value, UnitMark.Sure);
        }

        if (part.IsUnit && UnitFinder.Tidied(plain) is { } unit && !plain.Contains("10", StringComparison.Ordinal))
        {
            return new NameAndUnit("", unit, UnitMark.Sure);
        }

        // The "10 cm" of "Time for 10 cm rise, s" is no part of the name. In "Piezometer 1 mm" it is.
        string bare = plain.AsSpan().ContainsAnyInRange('0', '9') ? Amount().Replace(plain, WithoutAmount) : plain;
        NameAndUnit split = UnitFinder.Split(bare);
        bool mayHaveLostUnit = bare != plain && split.Mark != UnitMark.Sure && !hasUnitApart;
        if (mayHaveLostUnit && UnitFinder.Split(plain) is { Mark: UnitMark.Sure } whole && IsNumberedName(whole.Name))
        {
            return whole;
        }

        // Beside a unit of its own, the (L) of "Length (L)" is a symbol.
        return hasUnitApart && !part.IsUnit && split.Unit.Length == 1 && char.IsLetter(split.Unit[0]) && !UnitIsSmall(split.Unit)
            ? new NameAndUnit(bare) { Power = split.Power }
            : split;
    }

    /// <summary>"Piezometer 1", but not "V = 1".</summary>
    private static bool IsNumberedName(string name) =>
        !name.TrimEnd("0123456789., ".ToCharArray()).EndsWith('=') && WordReader.Read(name) is [_, .., { Number: <= 9 and > 0 }];

    private static bool UnitIsSmall(string unit) => unit is "m" or "s" or "м" or "с" or "л";

    /// <summary>A density at 50 °C keeps its 50, which is part of its name.</summary>
    private static string WithoutAmount(Match amount)
    {
        string unit = amount.Groups["unit"].Value;
        if (!UnitFinder.IsBenchUnit(unit) || unit is "in" or "at" || amount.Value is "0C" or "0С")
        {
            return amount.Value;
        }

        return amount.Groups["number"].Value == "50" && Kind.Temperature.Read(unit) is not null ? " 50 " : " ";
    }

    /// <summary>"bar abs", "kPa(a)" and "psia", alone or in brackets.</summary>
    [GeneratedRegex(@"(?:^|[(\[])(?<unit>m?bar|[kM]Pa|psi)(?: ?\(a(?:bs)?\)| abs\.?|a)(?:$|[)\]])")]
    private static partial Regex AbsolutePressure();

    /// <summary>The "± σp" of "p ± σp, Pa", over cells that hold both.</summary>
    [GeneratedRegex(@" *± *\p{L}[^ ,(\[]*")]
    private static partial Regex NamedLimit();

    [GeneratedRegex(@"(?<=^|[ (=])\+?(?<number>[0-9]+(?:[.,][0-9]+)?) ?"
        + @"(?<unit>°? ?\p{L}+(?:\^?[23])?(?:/\p{L}+)?|°)(?=[ ,.;)]|$)")]
    private static partial Regex Amount();
}
