using System.Globalization;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>What a cell is for, from which the writer chooses how it looks.</summary>
internal enum CellRole
{
    Plain,
    Title,

    /// <summary>A column's heading. It wraps.</summary>
    Heading,

    /// <summary>To be typed in.</summary>
    Input,

    /// <summary>In the body of a table.</summary>
    Result,

    /// <summary>In the body of a table, but left as it is when the rest is recalculated.</summary>
    Stored,

    /// <summary>In a row that sums up the others.</summary>
    Total,

    /// <summary>Small print.</summary>
    Note,

    /// <summary>Running text, wrapped to its column.</summary>
    Prose,
}

/// <summary>A number, a text, or nothing. The default is an empty cell.</summary>
/// <param name="Number">Its value, if that is a number.</param>
/// <param name="Text">Its value, if that is text, which is never taken for a formula.</param>
internal readonly record struct TabCell(double? Number, RichText? Text)
{
    /// <summary>What gives the value, in the file's own notation: English names, commas, and no leading "=".</summary>
    public string? Formula { get; init; }

    public CellRole Role { get; init; }

    /// <summary>A number format, such as 0.00. Without one, the number shows as it is.</summary>
    public string? Format { get; init; }

    public static TabCell Blank(CellRole role) => new() { Role = role };

    public static TabCell Of(RichText text, CellRole role = CellRole.Plain) => new(null, text) { Role = role };

    public static TabCell Of(double number, CellRole role = CellRole.Plain) => new(number, null) { Role = role };

    /// <summary>To the 15 digits that a spreadsheet keeps, which also turns 897.0000000000001 mm back into the 897 typed.</summary>
    public static string Digits(double number) => (number + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>Whether a spreadsheet would compute this text if it were typed in.</summary>
    public static bool LooksLikeFormula(string text) =>
        text is ['\t' or '\r', ..] || text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..];
}
