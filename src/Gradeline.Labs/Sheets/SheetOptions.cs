using System.Globalization;

namespace Gradeline.Labs.Sheets;

/// <summary>What the user said about the sheet, as typed.</summary>
internal sealed record SheetOptions
{
    public string? Worksheet { get; init; }

    public string? Encoding { get; init; }

    /// <summary>"5-14": the rows of one table among several.</summary>
    public string? Rows { get; init; }

    /// <summary>"comma" or "point", for a sheet whose own numbers do not say what 1,234 is.</summary>
    public string? Decimal { get; init; }

    /// <summary>Each as "dh [mm]=Manometer 2" or "dh [mm]=#4".</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    public Interval? RowRange => Rows is null ? null : ParseRange(Rows) ?? throw new InputException(new Message("option.rows-form", Rows));

    public NumberStyle? Style => Decimal?.ToLowerInvariant() switch
    {
        null => null,
        "comma" or "," => NumberStyle.DecimalComma,
        "point" or "." => NumberStyle.DecimalPoint,
        _ => throw new InputException(new Message("option.decimal-form", Decimal)),
    };

    /// <summary>"5-14", "5-" or "5"; null for anything else.</summary>
    public static Interval? ParseRange(string text)
    {
        string[] ends = Spelling.Plain(text).Split(['-', ':'], StringSplitOptions.TrimEntries);
        return
            ends.Length <= 2
            && Whole(ends[0]) is { } first
            && (ends is [_, ""] ? int.MaxValue : Whole(ends[^1])) is { } last
            && first <= last
            ? new Interval(first, last)
            : null;
    }

    private static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
