using System.Buffers;
using Gradeline.Core.Text;

namespace Gradeline.Core.Numbers;

/// <summary>A number with whatever was typed beside it: 16, 16mm, 1 m 90 cm, 49,8 ± 0,6, (16 ± 0.1) mm, 5 L ± 2 %.</summary>
/// <param name="Number">The number itself.</param>
/// <param name="Unit">The text where its unit belongs; empty when there is none.</param>
/// <param name="Limit">What followed the ±.</param>
internal sealed record TypedValue(TypedNumber Number, string Unit, TypedValue? Limit = null)
{
    private static readonly SearchValues<char> Fractions = SearchValues.Create("½¼¾⅛⅜⅝⅞");

    public bool IsAmbiguous => Number.IsAmbiguous || Limit is { IsAmbiguous: true };

    /// <summary>Null when the text does not start with a number, or has no number after its ±.</summary>
    public static TypedValue? Parse(string text, NumberStyle style)
    {
        string plain = Spelling.Plain(SpaceBeforeFraction(text));
        plain = plain.Replace("+/-", "±", StringComparison.Ordinal).Replace("+-", "±", StringComparison.Ordinal);
        if (plain.IndexOf("^(", StringComparison.Ordinal) is > 0 and int power && plain.IndexOf(')', power) is > 0 and int end)
        {
            plain = plain.Remove(end, 1).Remove(power + 1, 1);
        }

        if (plain.IndexOf('±') is not (> 0 and int sign))
        {
            return ParseAlone(plain, style);
        }

        string left = plain[..sign], right = plain[(sign + 1)..], shared = "";
        if (left is ['(', ..] && right.IndexOf(')') is >= 0 and int close)
        {
            (left, right, shared) = (left[1..], right[..close], right[(close + 1)..].Trim());
        }

        if (ParseAlone(left, style) is not { } value || ParseAlone(right, style) is not { Number.Value: >= 0 } limit)
        {
            return null;
        }

        string unit = value.Unit != "" ? value.Unit : shared != "" || limit.Unit == "%" ? shared : limit.Unit;
        return value with { Unit = unit, Limit = limit };
    }

    /// <summary>The size in SI of a limit on this value: a percentage of it, or an amount. Null if the limit's unit does not fit.</summary>
    /// <param name="limit">The limit.</param>
    /// <param name="factor">The size in SI of this value's unit, which a limit without a unit shares.</param>
    /// <param name="factorOf">The same for a unit that the limit names.</param>
    public double? SizeOf(TypedValue limit, double factor, Func<string, double?> factorOf) =>
        limit.Unit == "%" && Unit != "%"
            ? Math.Abs(Number.Value) * factor * limit.Number.Value / 100
            : limit.Number.Value * (limit.Unit == "" ? factor : factorOf(limit.Unit));

    /// <summary>Reads plain text that has no limit in it.</summary>
    public static TypedValue? ParseAlone(string text, NumberStyle style)
    {
        ReadOnlySpan<char> rest = text.AsSpan().Trim();
        if (NumberParser.Take(ref rest, style) is not { } number)
        {
            return null;
        }

        string unit = number.IsStopwatch && rest.IsEmpty ? "s" : rest.Trim().ToString();
        return (unit == "" ? null : CompoundValue.Parse(number, unit, style)) ?? new TypedValue(number, unit);
    }

    /// <summary>Plain spelling would turn 1½ into 11/2.</summary>
    private static string SpaceBeforeFraction(string text)
    {
        int fraction = text.AsSpan().IndexOfAny(Fractions);
        return fraction > 0 && char.IsAsciiDigit(text[fraction - 1]) ? text.Insert(fraction, " ") : text;
    }
}
