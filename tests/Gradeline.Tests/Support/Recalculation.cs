using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace Gradeline.Tests.Support;

/// <summary>ClosedXML recalculates the workbooks, and shares no code with Gradeline.</summary>
internal static partial class Recalculation
{
    /// <summary>Copies the readings that differ, as a user would type them, and counts them.</summary>
    public static int TypeIn(XLWorkbook from, XLWorkbook into)
    {
        IXLCell Twin(IXLCell cell) => into.Worksheet(1).Cell(cell.Address.ToString()!);
        IXLCell[] changed =
            [.. from.Worksheet(1).CellsUsed(cell => !cell.HasFormula && cell.Value.IsNumber && !cell.Value.Equals(Twin(cell).Value))];
        Array.ForEach(changed, cell => Twin(cell).Value = cell.Value);
        return changed.Length;
    }

    public static void AssertRecalculatesTo(XLWorkbook expected, XLWorkbook live, IEnumerable<IXLWorksheet> tabs)
    {
        // ClosedXML lacks these two, so they are replaced by their definitions.
        foreach (IXLCell cell in live.Worksheets.SelectMany(tab => tab.CellsUsed(cell => cell.HasFormula)))
        {
            string slopes = Intercept().Replace(cell.FormulaA1, "(AVERAGE($1)-SLOPE($1,$2)*AVERAGE($2))");
            cell.FormulaA1 = Slope().Replace(slopes, "((SUMPRODUCT($1,$2)-SUM($1)*AVERAGE($2))/DEVSQ($2))");
        }

        live.RecalculateAllFormulas();
        IXLCell[] formulas = [.. tabs.SelectMany(tab => tab.CellsUsed(cell => cell.HasFormula))];
        Assert.NotEmpty(formulas);
        foreach (IXLCell cell in formulas)
        {
            (XLCellValue stored, XLCellValue found) =
                (expected.Worksheet(cell.Worksheet.Name).Cell(cell.Address.ToString()!).CachedValue, cell.Value);
            bool same = stored.IsNumber && found.IsNumber
                ? Math.Abs(found.GetNumber() - stored.GetNumber()) <= (1e-9 * Math.Abs(stored.GetNumber())) + 1e-15
                : !found.IsError && found.ToString(CultureInfo.InvariantCulture) == stored.ToString(CultureInfo.InvariantCulture);
            Assert.True(same, $"{cell.Worksheet.Name}!{cell.Address} = {cell.FormulaA1} gives {found}, not {stored}.");
        }
    }

    [GeneratedRegex(@"SLOPE\(([^,]+),([^)]+)\)")]
    private static partial Regex Slope();

    [GeneratedRegex(@"INTERCEPT\(([^,]+),([^)]+)\)")]
    private static partial Regex Intercept();
}
