namespace Gradeline.Core.Text;

/// <summary>Where in the user's input something stands. Rows and columns count from 1, as in a spreadsheet.</summary>
/// <param name="File">The path as the user gave it.</param>
/// <param name="Sheet">The worksheet's name, where a workbook has several.</param>
/// <param name="Row">Absent when a whole column or file is meant.</param>
/// <param name="Column">Absent when a whole row or file is meant.</param>
internal sealed record Place(string? File, string? Sheet = null, int? Row = null, int? Column = null)
{
    /// <summary>Whether its row is a line of a text that is no table.</summary>
    public bool IsLine { get; init; }

    /// <summary>What a message says in place of <see cref="Row"/>, which in a document counts paragraphs and tables together.</summary>
    public DocumentPosition? InDocument { get; init; }

    /// <summary>The column as a spreadsheet letters it: A to Z, then AA.</summary>
    public string? ColumnLetters => Column is { } column ? Letters(column) : null;

    /// <summary>As a spreadsheet addresses it: B7, or B for a column and 7 for a row.</summary>
    public string Address => FormattableString.Invariant($"{ColumnLetters}{Row}");

    /// <summary>A spreadsheet's name for a column, counted from 1.</summary>
    public static string Letters(int column) => column == 0 ? "" : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));
}
