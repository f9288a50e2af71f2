using System.Text.RegularExpressions;

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>Turns a unit that is written out into the symbols that <see cref="UnitParser"/> reads.</summary>
internal static partial class UnitSpelling
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The ways in which people write a unit out: "sq. cm", "cm of mercury", "litres per min", "bar (g)".</summary>
    public static string Respelled(string unit)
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
        text = OwnColumn().Replace(text, "${unit}");
        text = Gauge().Replace(text, "");
        text = Hyphened().Replace(text, "*");
        return RunTogether().Replace(text, "$1/$2");
    }

    [GeneratedRegex(@"^(?:sq|square|кв)[. ]+(?<unit>\p{L}+)\.?|^(?<unit>\p{L}+)[. ]+(?:sq|кв)\.?", AnyCase)]
    private static partial Regex Squared();

    [GeneratedRegex(@"^(?:cu|cubic|куб)[. ]+(?<unit>\p{L}+)\.?|^(?<unit>\p{L}+)[. ]+(?:cu|куб)\.?", AnyCase)]
    private static partial Regex Cubed();

    [GeneratedRegex(@"^(?<unit>mm|cm|m|in|ft|мм|см|м)\p{L}*?[. -]+(?:of +|de +)?"
        + @"(?:[HН]2[OО0]|water(?: col\w*| gauge)?|w\.? ?[cgs]|c\.? ?[ae]|agua"
        + @"|sł\.? ?wody|вод\p{L}*(?:[. ]+ст\p{L}*)?|в\. ?ст)\.?$", AnyCase)]
    private static partial Regex WaterColumn();

    [GeneratedRegex(@"^(?<unit>mm|cm|m|in|мм|см|м)\p{L}*?[. -]+(?:of +|de +)?(?:Hg|mercur\p{L}+|рт\p{L}*(?:[. ]+ст\p{L}*)?)\.?$", AnyCase)]
    private static partial Regex MercuryColumn();

    /// <summary>A column of the liquid that flows is a plain head.</summary>
    [GeneratedRegex(@"^(?<unit>mm|cm|m|in|ft|мм|см|м)[. ]+(?:of +|ст\. ?)?(?:oil|fluid|liquid|рідини|жидкости|оливи|масла)$")]
    private static partial Regex OwnColumn();

    [GeneratedRegex(@" *(?:\(g\)|\(gauge\)| gauge| g| изб\.?| надл\.?)$")]
    private static partial Regex Gauge();

    [GeneratedRegex(@"(?<=\p{L})-(?=\p{L})")]
    private static partial Regex Hyphened();

    [GeneratedRegex(@"^(m?[Ll]|m3|kg)p?(min|hr|s|h)$")]
    private static partial Regex RunTogether();
}
