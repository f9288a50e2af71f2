using System.Globalization;

namespace Gradeline.Core.Numbers;

/// <summary>The one reader of numbers: 0.25, 0,25, 1 234,5, 1,234.5, 1e-6, 1,01·10^-6, 1 3/4 and the stopwatch's 01:00.26.</summary>
internal static class NumberParser
{
    /// <summary>Nobody groups thousands before an exponent or in a stopwatch's seconds.</summary>
    private static readonly NumberStyle NeverGrouped = new(Separator.Decimal, Separator.Decimal);

    /// <summary>Takes a number off the front of text that has been through <see cref="Text.Spelling.Plain"/>.</summary>
    /// <returns>Null, with the text left as it was, when it does not start with a well-formed finite number.</returns>
    public static TypedNumber? Take(ref ReadOnlySpan<char> text, NumberStyle style)
    {
        ReadOnlySpan<char> rest = text;
        int sign = TakeSign(ref rest);
        int digits = CountDigits(rest);
        TypedNumber? number = (digits > 0 && CountDigits(After(rest, digits + 1)) > 0 ? rest[digits] : ' ') switch
        {
            ':' => TakeStopwatch(ref rest),
            '/' => TakeFraction(ref rest),
            _ => TakeMixedNumber(ref rest) ?? TakeDecimal(ref rest, style),
        };
        if (number is not { } found || !double.IsFinite(found.Value))
        {
            return null;
        }

        text = rest;
        return found with { Value = sign * found.Value };
    }

    private static TypedNumber? TakeDecimal(ref ReadOnlySpan<char> text, NumberStyle style)
    {
        if (text.StartsWith("10^"))
        {
            text = text[3..];
            return TakeInteger(ref text) is { } power ? new TypedNumber(Parse("1", power), Parse("1", power)) : null;
        }

        string mantissa = TakeMantissa(ref text).ToString();
        int exponent = 0;
        ReadOnlySpan<char> rest = text;
        if (TakeExponentMark(ref rest) && TakeInteger(ref rest) is { } typed)
        {
            text = rest;
            (exponent, style) = (typed, NeverGrouped);
        }

        if (Separate(mantissa, style) is not var (whole, fraction, habits, ambiguous))
        {
            return null;
        }

        exponent -= fraction.Length;
        return new TypedNumber(Parse(whole + fraction, exponent), Parse("1", exponent), habits, ambiguous);
    }

    /// <summary>Digits and the separators between them. A space or an apostrophe counts only before exactly three digits.</summary>
    private static ReadOnlySpan<char> TakeMantissa(ref ReadOnlySpan<char> text)
    {
        int end = CountDigits(text);
        while (end < text.Length)
        {
            int following = CountDigits(After(text, end + 1));
            if (!(text[end] is '.' or ',' && following > 0) && !(text[end] is ' ' or '\'' && end > 0 && following == 3))
            {
                break;
            }

            end += 1 + following;
        }

        ReadOnlySpan<char> mantissa = text[..end];
        text = end > 0 && text[end..] is "." ? [] : text[end..];
        return mantissa;
    }

    private static (string Whole, string Fraction, NumberHabits Habits, bool Ambiguous)? Separate(string mantissa, NumberStyle style)
    {
        int last = mantissa.AsSpan().LastIndexOfAnyExceptInRange('0', '9');
        if (last < 0)
        {
            return mantissa == "" ? null : (mantissa, "", NumberHabits.None, false);
        }

        char mark = mantissa[last];
        (string before, string after) = (mantissa[..last], mantissa[(last + 1)..]);
        char? earlier = before.AsSpan().IndexOfAnyExceptInRange('0', '9') is >= 0 and int at ? before[at] : null;
        if (mark is ' ' or '\'' || mark == earlier)
        {
            return Ungrouped(mantissa, mark) is { } whole ? (whole, "", Thousands(mark), false) : null;
        }

        NumberHabits habits = mark == ',' ? NumberHabits.DecimalComma : NumberHabits.DecimalPoint;
        if (earlier is { } group)
        {
            return Ungrouped(before, group) is { } whole ? (whole, after, habits | Thousands(group), false) : null;
        }

        if (Ungrouped(mantissa, mark) is not { } thousands)
        {
            return (before, after, habits, false);
        }

        Separator meaning = mark == ',' ? style.Comma : style.Point;
        return meaning == Separator.Thousands
            ? (thousands, "", NumberHabits.None, false)
            : (before, after, NumberHabits.None, meaning == Separator.Ambiguous);
    }

    private static NumberHabits Thousands(char mark) =>
        mark switch { ',' => NumberHabits.ThousandsComma, '.' => NumberHabits.ThousandsPoint, _ => NumberHabits.None };

    private static string? Ungrouped(string text, char mark)
    {
        string[] groups = text.Split(mark);
        bool regular = groups[0] is [not '0', ..] and { Length: <= 3 }
            && groups.Skip(1).All(group => group.Length == 3)
            && groups.All(group => CountDigits(group) == group.Length);
        return regular ? string.Concat(groups) : null;
    }

    private static bool TakeExponentMark(ref ReadOnlySpan<char> text)
    {
        if (text is ['e' or 'E' or 'е' or 'Е', ..])
        {
            text = text[1..];
            return true;
        }

        if (text.TrimStart() is not ['·' or '*' or 'x' or 'х', .. var times] || !times.TrimStart().StartsWith("10"))
        {
            return false;
        }

        // A superscript pasted from a document arrives as 10-6.
        ReadOnlySpan<char> power = times.TrimStart()[2..];
        text = power.TrimStart('^');
        return power is ['^' or '-', ..];
    }

    private static TypedNumber? TakeStopwatch(ref ReadOnlySpan<char> text)
    {
        double minutes = TakeDigits(ref text);
        text = text[1..];
        if (text.Length > 3 && CountDigits(text) == 2 && text[2] == ':')
        {
            double withinHour = TakeDigits(ref text);
            minutes = withinHour < 60 ? (minutes * 60) + withinHour : double.NaN;
            text = text[1..];
        }

        return CountDigits(text) == 2 && TakeDecimal(ref text, NeverGrouped) is { Value: < 60 } seconds
            ? seconds with { Value = (minutes * 60) + seconds.Value, IsStopwatch = true }
            : null;
    }

    /// <summary>Only the fractions of an inch rule or a drill, since 41/42 is more likely two readings and 5/10 a date.</summary>
    private static TypedNumber? TakeFraction(ref ReadOnlySpan<char> text)
    {
        double above = TakeDigits(ref text);
        text = text[1..];
        double below = TakeDigits(ref text);
        return below is 2 or 4 or 8 or 16 or 32 or 64 && above < below && above % 2 == 1 ? new TypedNumber(above / below, 0) : null;
    }

    /// <summary>A whole number and a fraction, as in 1 1/2 or 1-1/2.</summary>
    private static TypedNumber? TakeMixedNumber(ref ReadOnlySpan<char> text)
    {
        int digits = CountDigits(text);
        if (digits == 0 || text[digits..] is not [' ' or '-', .. var rest])
        {
            return null;
        }

        int above = CountDigits(rest);
        if (above == 0 || rest[above..] is not ['/', >= '0' and <= '9', ..] || TakeFraction(ref rest) is not { } fraction)
        {
            return null;
        }

        double whole = TakeDigits(ref text);
        text = rest;
        return fraction with { Value = whole + fraction.Value };
    }

    private static int? TakeInteger(ref ReadOnlySpan<char> text)
    {
        int sign = TakeSign(ref text);
        return CountDigits(text) is > 0 and <= 3 ? sign * (int)TakeDigits(ref text) : null;
    }

    private static int TakeSign(ref ReadOnlySpan<char> text)
    {
        int sign = text is ['-', ..] ? -1 : 1;
        text = text is ['-' or '+', ..] ? text[1..] : text;
        return sign;
    }

    private static double TakeDigits(ref ReadOnlySpan<char> text)
    {
        int count = CountDigits(text);
        double value = Parse(text[..count].ToString(), 0);
        text = text[count..];
        return value;
    }

    private static int CountDigits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : text.Length;

    private static ReadOnlySpan<char> After(ReadOnlySpan<char> text, int count) => count < text.Length ? text[count..] : [];

    private static double Parse(string digits, int exponent) =>
        double.Parse(digits + "e" + exponent.ToString(CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);
}
