using System.Buffers;
using System.Globalization;

namespace Gradeline.Networks.Model;

/// <summary>Times as hours, minutes and seconds.</summary>
internal static class Clock
{
    /// <summary>Ten years: the longest time that a file or a command may name.</summary>
    public const long Longest = 3653 * Schedule.Day;

    private static readonly SearchValues<char> Figures = SearchValues.Create("0123456789.,:");

    /// <summary>2:10:54, or 26:00 where there are no seconds.</summary>
    public static string Text(long seconds) =>
        FormattableString.Invariant($"{seconds / 3600}:{seconds / 60 % 60:00}{(seconds % 60 == 0 ? "" : $":{seconds % 60:00}")}");

    /// <summary>Reads 6:30, 6:30:15 PM, 90 min or 2h. Null if it is none of these.</summary>
    /// <param name="text">The time.</param>
    /// <param name="bare">The seconds in a number that has no unit. Zero refuses any but 0 itself.</param>
    public static long? Read(string text, long bare)
    {
        int end = text.AsSpan().IndexOfAnyExcept(Figures) is >= 0 and int at ? at : text.Length;
        (string[] parts, string unit, double value) = (text[..end].Replace(',', '.').Split(':'), text[end..].Trim(), 0);
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            value = (value / 60) + (double.TryParse(parts[i], CultureInfo.InvariantCulture, out double part) ? part : double.NaN);
        }

        string word = unit.ToUpperInvariant();
        bool hasColon = parts.Length > 1, mayBeHours = word == "" || word.StartsWith("HOU", StringComparison.Ordinal);
        double seconds = word switch
        {
            "AM" or "PM" => value < 13 ? ((value % 12) + (word == "PM" ? 12 : 0)) * Schedule.Hour : double.NaN,
            _ when hasColon => parts.Length <= 3 && mayBeHours ? value * Schedule.Hour : double.NaN,
            "" => bare > 0 || value == 0 ? value * bare : double.NaN,
            _ => value * SecondsIn(unit, word),
        };
        return seconds <= Longest ? (long)Math.Round(seconds) : null;
    }

    /// <summary>EPANET knows its units by their first three letters.</summary>
    private static double SecondsIn(string unit, string upper) => upper[..Math.Min(3, upper.Length)] switch
    {
        "SEC" => 1,
        "MIN" => 60,
        "HOU" => Schedule.Hour,
        "DAY" or "D" => Schedule.Day,
        _ => Kind.Time.Read(unit)?.Factor ?? double.NaN,
    };
}
