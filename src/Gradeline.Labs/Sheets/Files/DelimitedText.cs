using System.Text;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>
/// CSV and its relatives. Libraries take a semicolon file with decimal commas for a comma file, so the separator is found
/// by trying each and seeing which leaves whole numbers in the cells.
/// </summary>
internal static class DelimitedText
{
    /// <summary>In order of preference. A space stands for two or more, as in a table lined up by hand.</summary>
    private const string Separators = "\t;,| ";

    private const int SampleLength = 8192;

    /// <summary>Excel may pad a file to the end of its worksheet, and no further.</summary>
    private const int MostEmptyRows = 1 << 20;

    public static IReadOnlyList<Grid> Read(string text, Place file)
    {
        char? declared = text.AsSpan().TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named, ..] ? named : null;
        char separator = declared ?? Detect(text[..Math.Min(text.Length, SampleLength)]);
        GridBuilder builder = new(file);
        int row = 0;
        foreach (List<string> fields in Records(text, separator))
        {
            if (row > MostEmptyRows || fields.Exists(field => field.Length > SheetLimits.LongestCell))
            {
                throw row > MostEmptyRows
                    ? SheetLimits.TooManyCells(file)
                    : SheetLimits.OddShape(file);
            }

            // Fields are set from the right, so that a row is sized once. Padding past the limit is not content.
            bool skipped = (row == 0 && declared is not null) || fields[0].StartsWith("```", StringComparison.Ordinal);
            for (int column = fields.Count - 1; column >= 0 && !skipped; column--)
            {
                Cell cell = Cell.Typed(fields[column]);
                if (!cell.IsEmpty || (column < SheetLimits.Columns && row < SheetLimits.Rows))
                {
                    builder.Set(row, column, cell);
                }
            }

            row++;
        }

        builder.EndWorksheet(separator: separator);
        return builder.Grids;
    }

    private static char Detect(string sample)
    {
        char best = ',';
        int highest = int.MinValue;
        foreach (char separator in Separators)
        {
            if (sample.Contains(separator == ' ' ? "  " : separator.ToString(), StringComparison.Ordinal)
                && Records(sample, separator).Sum(Merit) is var merit && merit > highest)
            {
                (best, highest) = (separator, merit);
            }
        }

        return best == ',' && IsOneColumn(sample) ? ';' : best;
    }

    /// <summary>A single column has no separator, and its only commas are those of "p, kPa" and of its decimals.</summary>
    private static bool IsOneColumn(string sample)
    {
        string[] rest =
            [.. sample.Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Contains(',') && !Cell.Typed(line).IsValue)];
        return rest is [var heading]
            && !heading.AsSpan().ContainsAny("[(;")
            && heading.Split(", ") is [_, var unit]
            && UnitParser.IsUnit(unit);
    }

    /// <summary>Values count for a separator, and fields that still hold another count against it.</summary>
    private static int Merit(List<string> fields) => fields.Select(Cell.Typed).Sum(cell =>
        cell.IsValue ? (fields.Count > 1 ? 1 : 0)
        : cell.Text.AsSpan().ContainsAny(cell.Text is [>= '0' and <= '9', ..] ? "\t;,|" : "\t;") ? -1
        : 0);

    private static IEnumerable<List<string>> Records(string text, char separator)
    {
        for (int at = 0; at < text.Length;)
        {
            List<string> fields = [];
            bool more = true;
            while (more)
            {
                string field = TakeQuoted(text, ref at, separator) ?? TakeBare(text, ref at, separator);
                if (field != "" || fields.Count <= SheetLimits.Columns)
                {
                    fields.Add(field);
                }

                more = at < text.Length && text[at] == separator && fields.Count <= SheetLimits.Columns + 1;
                at += text.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
                at = Math.Min(at, text.Length);
            }

            yield return fields;
        }
    }

    private static string TakeBare(string text, ref int at, char separator)
    {
        int start = at = SkipSpaces(text, at);
        while (!EndsField(text, at, separator))
        {
            at++;
        }

        return text[start..at];
    }

    /// <summary>Null unless the quotes close at the field's end, so that a stray inch mark cannot swallow the next row.</summary>
    private static string? TakeQuoted(string text, ref int at, char separator)
    {
        int open = SkipSpaces(text, at);
        if (open == text.Length || text[open] != '"')
        {
            return null;
        }

        StringBuilder field = new();
        for (int from = open + 1; text.IndexOf('"', from) is >= 0 and int quote; from = quote + 2)
        {
            field.Append(text, from, quote - from);
            if (quote + 1 == text.Length || text[quote + 1] != '"')
            {
                int end = separator == ' ' ? quote + 1 : SkipSpaces(text, quote + 1);

                // A quote that opens its field, after a line break, is a second ditto mark and not the end of this one.
                bool closes = EndsField(text, end, separator) && !(field.Length > 0 && EndsField(text, open + 1, separator));
                at = closes ? end : at;
                return closes ? field.ToString() : null;
            }

            field.Append('"');
        }

        return null;
    }

    private static bool EndsField(string text, int at, char separator) =>
        at == text.Length || text[at] is '\r' or '\n' || (text[at] == separator && (separator != ' ' || text.AsSpan(at).StartsWith("  ")));

    private static int SkipSpaces(string text, int at) =>
        text.AsSpan(at).IndexOfAnyExcept(' ') is >= 0 and int count ? at + count : text.Length;
}
