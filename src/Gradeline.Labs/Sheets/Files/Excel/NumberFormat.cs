using System.Globalization;
using System.Text;

namespace Gradeline.Labs.Sheets.Files.Excel;

/// <summary>What an Excel format such as 0.00, 0.0 %, mm:ss.0 or 0.0" mm" says about a stored number.</summary>
internal sealed class NumberFormat
{
    public static readonly NumberFormat General = new("");

    private const string DateLetters = "ymdhs";
    private const string DigitPlaces = "0#?";

    /// <summary>The last day of the year 9999, counted from 1904.</summary>
    private const double LastDay = 2_957_003;

    private readonly bool _isDate;
    private readonly bool _isElapsed;
    private readonly bool _showsSeconds;
    private readonly bool _isPercentage;
    private readonly int? _decimals;
    private readonly string _unit = "";

    public NumberFormat(string format)
    {
        (string codes, string suffix) = Split(format);
        int firstLetter = codes.AsSpan().IndexOfAny(DateLetters);
        int firstDigit = codes.AsSpan().IndexOfAny(DigitPlaces);
        _isDate = firstLetter >= 0 && (firstDigit < 0 || firstLetter < firstDigit);
        _isElapsed = codes.Contains('[');
        _showsSeconds = codes.Contains("ss", StringComparison.Ordinal) || codes.Contains("[s", StringComparison.Ordinal);
        _isPercentage = codes.Contains('%');
        _decimals = codes.Contains("e+", StringComparison.Ordinal) ? null : DecimalsOf(codes);

        // A comma after the last digit shows thousands, and the unit then is not that of the stored number.
        bool isScaled = codes.AsSpan(codes.AsSpan().LastIndexOfAny(DigitPlaces) + 1).StartsWith(',');
        if (!_isDate && !isScaled && IsUnit(suffix))
        {
            _unit = suffix == "%" ? suffix : " " + suffix;
        }
    }

    /// <summary>The formats that a workbook names by number alone (ECMA-376, part 1, 18.8.30), as far as they differ here.</summary>
    public static NumberFormat BuiltIn(int id) => id switch
    {
        2 or 4 or 7 or 8 or 39 or 40 or 43 or 44 => new("0.00"),
        9 => new("0%"),
        10 => new("0.00%"),
        (>= 14 and <= 17) or 22 or (>= 27 and <= 36) or (>= 50 and <= 58) => new("yyyy-mm-dd"),
        18 or 20 => new("h:mm"),
        19 or 21 or 45 => new("h:mm:ss"),
        46 => new("[h]:mm:ss"),
        47 => new("mm:ss.0"),
        _ => General,
    };

    /// <summary>The day that a workbook numbers 0.</summary>
    public static DateTime Epoch(bool countsFrom1904) => countsFrom1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);

    public Cell ToCell(double value, bool countsFrom1904 = false)
    {
        if (_isDate)
        {
            return ToDateOrTime(value, countsFrom1904);
        }

        return _isPercentage ? Cell.Stored(100 * value, _decimals, "%") : Cell.Stored(value, _decimals, _unit);
    }

    /// <summary>A time that shows its seconds is a stopwatch's reading. Any other date or time is not a reading.</summary>
    public Cell ToDateOrTime(double days, bool countsFrom1904)
    {
        if (days is not (>= 0 and <= LastDay))
        {
            return new Cell(days.ToString(CultureInfo.InvariantCulture), CellKind.Date);
        }

        var time = TimeSpan.FromMilliseconds(Math.Round(days * TimeSpan.MillisecondsPerDay));
        if (days < 1 || _isElapsed)
        {
            return _showsSeconds
                ? Cell.Stopwatch(time, _decimals)
                : new Cell(FormattableString.Invariant($"{Math.Floor(time.TotalHours)}:{time.Minutes:00}"), CellKind.Date);
        }

        // Excel counts a 29 February 1900, which never was.
        int leapDay = !countsFrom1904 && days < 60 ? 1 : 0;
        DateTime date = Epoch(countsFrom1904).AddDays(time.Days + leapDay);
        return new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date);
    }

    /// <summary>The codes of the section for positive numbers, in small letters, and the text that it shows after the digits.</summary>
    private static (string Codes, string Suffix) Split(string format)
    {
        format = format.Replace("General", "#", StringComparison.OrdinalIgnoreCase);
        StringBuilder codes = new();
        StringBuilder suffix = new();
        for (int at = 0; at < format.Length && format[at] != ';'; at++)
        {
            switch (format[at])
            {
                case '"':
                    suffix.Append(TakeUntil(format, '"', ref at));
                    break;
                case '\\' when at + 1 < format.Length:
                    at++;
                    suffix.Append(format[at]);
                    break;
                case '_' or '*':
                    // Padding as wide as the next character, or made of it.
                    at++;
                    break;
                case '[':
                    // Brackets hold a colour, a condition, a locale, or a unit of elapsed time.
                    string inside = TakeUntil(format, ']', ref at).ToLowerInvariant();
                    if (inside is "h" or "hh" or "m" or "mm" or "s" or "ss")
                    {
                        codes.Append('[').Append(inside);
                    }

                    break;
                case '0' or '#' or '?':
                    codes.Append(format[at]);
                    suffix.Clear();
                    break;
                default:
                    codes.Append(char.ToLowerInvariant(format[at]));
                    suffix.Append(format[at]);
                    break;
            }
        }

        return (codes.ToString(), suffix.ToString().Trim());
    }

    private static string TakeUntil(string format, char closing, ref int at)
    {
        int start = at + 1;
        int end = format.IndexOf(closing, start);
        at = end < 0 ? format.Length : end;
        return format[start..at];
    }

    private static int? DecimalsOf(string codes)
    {
        const int MostDecimals = 30;
        int point = codes.IndexOf(".0", StringComparison.Ordinal);
        return point < 0 ? null : codes.Skip(point + 1).Take(MostDecimals).TakeWhile(digit => digit == '0').Count();
    }

    private static bool IsUnit(string suffix) => suffix is not ("" or "-" or "1") && UnitParser.IsUnit(suffix);
}
