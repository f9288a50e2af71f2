using System.Text;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>Rows of values as the Excel of a language opens them with a double click.</summary>
internal static class CsvWriter
{
    public static void Write(IEnumerable<IReadOnlyList<TabCell>> rows, Phrasebook words, Stream file)
    {
        // Without the byte-order mark, Excel reads the file in the system's code page.
        using StreamWriter text = new(file, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), 1 << 16, leaveOpen: true);
        char mark = words.Numbers.DecimalMark, separator = mark == ',' ? ';' : ',';
        foreach (IReadOnlyList<TabCell> cells in rows)
        {
            for (int column = 0; column < cells.Count; column++)
            {
                if (column > 0)
                {
                    text.Write(separator);
                }

                text.Write(cells[column] switch
                {
                    { Number: { } number } when double.IsFinite(number) => TabCell.Digits(number).Replace('.', mark),
                    { Text: { } cell } => Field(cell.ToString()),
                    _ => "",
                });
            }

            text.Write("\r\n");
        }
    }

    /// <summary>An apostrophe keeps a text from being computed. Both separators are quoted, as the reader's Excel may use either.</summary>
    private static string Field(string text)
    {
        string guarded = (TabCell.LooksLikeFormula(text) ? "'" : "") + string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
        return guarded.AsSpan().ContainsAny(",;\"") ? $"\"{guarded.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : guarded;
    }
}
