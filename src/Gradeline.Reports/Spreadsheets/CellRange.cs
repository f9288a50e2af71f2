using System.Globalization;
using Gradeline.Core.Text;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>A block of cells, which prints as B2:D9, or as B2 if it is one cell.</summary>
internal readonly record struct CellRange(int Row, int Column, int Rows = 1, int Columns = 1)
{
    /// <summary>As $B$2:$D$9, which stays the same when a formula is copied.</summary>
    public string Absolute => Spell("$");

    /// <summary>What goes before a range that is on another tab.</summary>
    public static string Prefix(string tab) => $"'{tab.Replace("'", "''", StringComparison.Ordinal)}'!";

    public override string ToString() => Spell("");

    private static string Letters(int column) => Place.Letters(column + 1);

    private static string Corner(int row, int column, string anchor) =>
        string.Create(CultureInfo.InvariantCulture, $"{anchor}{Letters(column)}{anchor}{row + 1}");

    private string Spell(string anchor) => Rows == 1 && Columns == 1
        ? Corner(Row, Column, anchor)
        : $"{Corner(Row, Column, anchor)}:{Corner(Row + Rows - 1, Column + Columns - 1, anchor)}";
}
