using System.Globalization;
using Gradeline.Core.Text;

namespace Gradeline.Reports.Languages;

/// <summary>A number ready to print: its digits, and the power of ten that goes with them.</summary>
internal sealed record Digits(string Mantissa, int Exponent = 0);

/// <summary>Rounds and writes numbers as a language does, whatever the machine's locale.</summary>
internal sealed class NumberWriter(Language language)
{
    public const char NoBreakSpace = '\u00A0';

    /// <summary>However small the uncertainty, a reader has no use for more.</summary>
    private const int MostSignificant = 6;

    public char DecimalMark => language == Language.English ? '.' : ',';

    public string Times => language == Language.English ? "×" : "·";

    /// <summary>The place of the last digit to show, as a power of ten: the second of the margin's (GUM 7.2.6).</summary>
    public static int LastPlace(double value, double margin, int mostSignificant = MostSignificant)
    {
        int finest = Magnitude(value) - mostSignificant + 1;
        return margin > 0 && double.IsFinite(margin) ? Math.Max(Magnitude(margin / 0.995) - 1, value == 0 ? int.MinValue : finest) : finest;
    }

    /// <summary>The power of ten to set apart, for a number that would otherwise be mostly zeros.</summary>
    public static int ExponentFor(double value) => Magnitude(value) is < -4 or >= 7 ? Magnitude(value) : 0;

    /// <summary>To so many significant digits.</summary>
    public Digits Significant(double value, int digits, bool keepZeros = false)
    {
        if (!double.IsFinite(value))
        {
            return new Digits(double.IsNaN(value) ? "—" : value > 0 ? "∞" : "−∞");
        }

        double rounded = double.Parse(value.ToString("G" + digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        Digits full = ToPlace(rounded, Magnitude(rounded) - digits + 1, ExponentFor(rounded));
        return !keepZeros && full.Mantissa.Contains(DecimalMark)
            ? full with { Mantissa = full.Mantissa.TrimEnd('0').TrimEnd(DecimalMark) }
            : full;
    }

    /// <summary>Rounded to a place, which is a power of ten, with the given power of ten set apart.</summary>
    public Digits ToPlace(double value, int place, int exponent = 0)
    {
        int decimals = exponent - place;
        double scaled = Math.Abs(value) / Math.Pow(10, exponent), step = Math.Pow(10, Math.Max(0, -decimals));
        scaled = decimals < 0 ? Math.Round(scaled / step, MidpointRounding.AwayFromZero) * step : scaled;
        string[] halves = scaled.ToString("F" + Math.Clamp(decimals, 0, 20), CultureInfo.InvariantCulture).Split('.');
        string digits = Grouped(halves[0]) + (halves is [_, var fraction] ? DecimalMark + fraction : "");
        return new Digits(value < 0 && digits.AsSpan().ContainsAnyInRange('1', '9') ? "−" + digits : digits, exponent);
    }

    public RichText Write(Digits digits) => digits.Exponent == 0 ? digits.Mantissa : digits.Mantissa + PowerOfTen(digits.Exponent);

    /// <summary>"0.0342 ± 0.0022", in brackets where a power of ten or a unit follows.</summary>
    public RichText WithMargin(double value, double margin, bool bracketed)
    {
        int place = LastPlace(value, margin), exponent = ExponentFor(Math.Max(Math.Abs(value), margin));
        string both = $"{ToPlace(value, place, exponent).Mantissa}{NoBreakSpace}±{NoBreakSpace}{ToPlace(margin, place, exponent).Mantissa}";
        return Write(new Digits(bracketed || exponent != 0 ? $"({both})" : both, exponent));
    }

    private static int Magnitude(double value) =>
        value == 0 || !double.IsFinite(value) ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-12);

    /// <summary>Spaces between thousands, from five digits on, as the SI brochure advises.</summary>
    private static string Grouped(string whole)
    {
        for (int at = whole.Length > 4 ? whole.Length - 3 : 0; at > 0; at -= 3)
        {
            whole = whole.Insert(at, NoBreakSpace.ToString());
        }

        return whole;
    }

    private RichText PowerOfTen(int exponent) =>
        new(new Span(Times + "10"), new Span(exponent.ToString(CultureInfo.InvariantCulture).Replace('-', '−'), SpanStyle.Superscript));
}
