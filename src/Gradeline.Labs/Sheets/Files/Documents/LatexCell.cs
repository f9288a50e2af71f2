using System.Globalization;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>A cell of a LaTeX table.</summary>
/// <param name="Text">As plain text.</param>
/// <param name="Width">From \multicolumn.</param>
/// <param name="Height">From \multirow. It is negative where the text stands in the last of the rows.</param>
internal sealed record LatexCell(string Text, int Width, int Height)
{
    public static LatexCell Parse(string source) =>
        new(LatexDocument.ToText(source), SpanOf(source, @"\multicolumn"), SpanOf(source, @"\multirow"));

    private static int SpanOf(string source, string command)
    {
        int found = source.IndexOf(command, StringComparison.Ordinal);
        if (found < 0)
        {
            return 1;
        }

        LatexScanner scanner = new(source) { Position = found + command.Length };
        scanner.SkipOptions();
        return short.TryParse(scanner.TakeArgument(), CultureInfo.InvariantCulture, out short span) && span != 0 ? span : 1;
    }
}
