using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Finds the amounts in a table's headings and the labels of its runs: "Time to collect 5 L", "Elbow (d = 20 mm)".</summary>
internal static class HeadingAmounts
{
    /// <summary>The labels of a longer table's runs are not searched.</summary>
    private const int MostRuns = 100;

    public static IEnumerable<Statement> In(Table table)
    {
        IEnumerable<int> rows = table.DataRows.Count <= MostRuns ? table.HeaderRows.Concat(table.DataRows) : table.HeaderRows;
        foreach (int row in rows)
        {
            bool isHeading = table.HeaderRows.Contains(row);
            foreach (Column column in table.Columns.Where(column => isHeading || MayLabelRuns(column)))
            {
                (int top, int left) = table.Grid.IsTransposed ? (column.Index, row) : (row, column.Index);
                foreach (Statement amount in InCell(column, row, isHeading))
                {
                    StatementForm form = amount.Form == StatementForm.Equation ? amount.Form : StatementForm.Heading;
                    yield return amount with { Grid = table.Upright, Row = top, Column = left, Form = form };
                }
            }
        }
    }

    private static bool MayLabelRuns(Column column) => !column.IsNumeric && column.Index <= column.Table.Left + 1;

    private static IEnumerable<Statement> InCell(Column column, int row, bool isHeading)
    {
        Cell cell = column[row];
        bool mayHoldAmount = cell.IsText || (isHeading && cell.UnitText != "");
        if (!mayHoldAmount || cell.IsMergedCopy)
        {
            return [];
        }

        // A heading that is only a value is named by the one above it.
        string above = column.Parts.Count > 1 ? column.Parts[^2].Text : "";
        string text = cell.IsValue ? $"{above} {cell.Text}" : cell.Text;
        if (!text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return [];
        }

        return Prose.StatementsIn(text).Where(each => IsAmount(each) && !IsNumberAndUnit(each, column) && !IsLimit(each));
    }

    private static bool IsAmount(Statement statement) =>
        statement.Form != StatementForm.Words
        && statement.Label.HasUnit
        && statement.Value is { IsValue: true } and ({ UnitText: not "" } or { Text.Length: > 1 })
        && !statement.Value.Text.Contains(':');

    /// <summary>"Piezometer 1 mm" is no amount, and nor is the unit "10^-3 m".</summary>
    private static bool IsNumberAndUnit(Statement amount, Column column)
    {
        if (amount.Value.Text is ['1', '0', '^' or '-', ..])
        {
            return true;
        }

        bool mayBeNumber = amount.Form == StatementForm.Mention && amount.Value.Text is [_, ' ', ..];
        return mayBeNumber && column.IsNumeric && amount.Label.Unit == column.Label.Unit;
    }

    private static bool IsLimit(Statement amount) =>
        amount.Label.Text.Contains('±') || amount.Label.Text.Contains("+/", StringComparison.Ordinal);
}
