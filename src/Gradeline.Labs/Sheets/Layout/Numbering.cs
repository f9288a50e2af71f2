using System.Globalization;
using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Recognises the 1, 2, 3 with which manuals number a table's columns or rows.</summary>
internal static class Numbering
{
    /// <summary>Whether the numbers among the cells rise from 1 in small steps. A table cut from a larger one skips some.</summary>
    public static bool Counts(IEnumerable<Cell> cells, int atLeast)
    {
        int count = 0, last = 0;
        foreach (Cell cell in cells.Where(cell => cell.IsValue && !cell.IsMergedCopy))
        {
            count++;
            bool isWhole = int.TryParse(cell.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
            if (!isWhole || number <= last || number > (2 * count) - 1)
            {
                return false;
            }

            last = number;
        }

        return count >= atLeast;
    }

    /// <summary>(1), (2), (3).</summary>
    public static bool IsBracketed(List<Cell> cells) =>
        cells.Count > 2
        && cells.TrueForAll(cell => cell.Text is ['(' or '[', .., ')' or ']'])
        && Counts(cells.Select(cell => Cell.Typed(cell.Text[1..^1])), cells.Count);

    /// <summary>A row that holds such numbers and nothing else.</summary>
    public static bool IsBare(Cell[] cells) => Counts(cells, 3) && !Array.Exists(cells, cell => cell.IsText && !cell.IsMergedCopy);
}
