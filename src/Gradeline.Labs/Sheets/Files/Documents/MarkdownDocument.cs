using System.Buffers;
using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>Markdown with pipe tables. It may also hold HTML tables, displayed LaTeX and fenced CSV.</summary>
internal sealed partial class MarkdownDocument(string[] lines, DocumentBuilder document)
{
    /// <summary>A line this long that stops in mid-sentence was wrapped. Shorter ones, such as "d = 16 mm", stand alone.</summary>
    private const int WrappedLength = 60;

    private static readonly SearchValues<char> TableRuleMarks = SearchValues.Create("|+-=: \t");

    private static readonly SearchValues<char> UnderlineMarks = SearchValues.Create("-=*_+|> \t");

    private int _next;

    /// <summary>Only the |---| rule under a table's headings tells Markdown from text that is separated by bars.</summary>
    public static bool Recognises(string text)
    {
        if (!text.Contains('|'))
        {
            return false;
        }

        bool followsRow = false;
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            if (followsRow && IsRule(line))
            {
                return true;
            }

            followsRow = line.Contains('|');
        }

        return false;
    }

    public static IReadOnlyList<Grid> Read(string text, Place file)
    {
        text = text.ReplaceLineEndings("\n");
        if (text.AsSpan().Count('\n') > 2 * SheetLimits.Rows)
        {
            throw SheetLimits.TooManyCells(file);
        }

        string[] lines = text.Split('\n');
        if (Array.Exists(lines, line => line.Length > SheetLimits.LongestCell))
        {
            throw SheetLimits.OddShape(file);
        }

        DocumentBuilder document = new(file);
        new MarkdownDocument(lines, document).ReadBlocks();
        return document.ToGrids();
    }

    /// <summary>A row of lone dashes between spaces is a row of empty cells.</summary>
    private static bool IsRule(ReadOnlySpan<char> line) =>
        !line.ContainsAnyExcept(TableRuleMarks)
        && line.ContainsAny('|', '+')
        && (line.IndexOf("--") >= 0 || line.IndexOf("==") >= 0 || line.IndexOf(":-") >= 0 || line.IndexOf("|-|") >= 0);

    private void ReadBlocks()
    {
        while (_next < lines.Length)
        {
            string line = lines[_next].Trim();
            if (line.StartsWith("```", StringComparison.Ordinal) || line.StartsWith("~~~", StringComparison.Ordinal))
            {
                ReadFenced(line[..3], line.TrimStart('`', '~', ' ').ToLowerInvariant());
            }
            else if (StartsTable(_next))
            {
                ReadTable();
            }
            else if (line.StartsWith("<table", StringComparison.OrdinalIgnoreCase))
            {
                new HtmlDocument(TakeThrough("</table>"), document).Read();
            }
            else if (line.StartsWith("<!--", StringComparison.Ordinal))
            {
                TakeThrough("-->");
            }
            else if (line is "$$" or @"\[")
            {
                ReadDisplayedMath();
            }
            else
            {
                ReadParagraph();
            }
        }
    }

    private bool StartsTable(int index) =>
        index + 1 < lines.Length && lines[index].Contains('|') && !IsRule(lines[index]) && IsRule(lines[index + 1]);

    /// <summary>Takes the lines up to and including the first that holds a text, or all that are left.</summary>
    private string TakeThrough(string closing)
    {
        int start = _next;
        int last = Array.FindIndex(lines, start, line => line.Contains(closing, StringComparison.OrdinalIgnoreCase));
        _next = last < 0 ? lines.Length : last + 1;
        return string.Join('\n', lines[start.._next]);
    }

    private void ReadParagraph()
    {
        int start = _next;
        _next++;
        while (_next < lines.Length && IsContinued(_next - 1))
        {
            _next++;
        }

        string text = string.Join(' ', lines[start.._next]);
        if (text.Length > SheetLimits.LongestCell)
        {
            throw SheetLimits.OddShape(document.File);
        }

        // A line of dashes or the like is a rule, or underlines a heading.
        if (text.AsSpan().ContainsAnyExcept(UnderlineMarks))
        {
            AddText(BlockMarks().Replace(text, "").TrimEnd('\\', '#', ' '), start + 1);
        }
    }

    private bool IsContinued(int index)
    {
        string line = lines[index];
        string next = lines[index + 1].TrimStart();
        bool stopsInSentence = line.Length >= WrappedLength && line[0] != '#' && line[^1] is not ('.' or ':' or ';' or ' ' or '\\');
        bool startsBlock = next is "" or "$$" or ['`' or '~' or '<', ..] || BlockMarks().IsMatch(next) || StartsTable(index + 1);
        return stopsInSentence && !startsBlock;
    }

    private void AddText(string markdown, int? line)
    {
        foreach (string part in MarkdownText.ToPlain(markdown).Split('\n'))
        {
            document.AddParagraph(part, line);
        }
    }

    private void ReadDisplayedMath()
    {
        string closing = lines[_next].Contains('$') ? "$$" : @"\]";
        _next++;
        int line = _next + 1;
        foreach (string equation in TakeThrough(closing).Split(@"\\"))
        {
            document.AddParagraph(LatexConverter.Convert(equation), line);
        }
    }

    private void ReadTable()
    {
        document.BeginTable();
        for (; _next < lines.Length && (lines[_next].Contains('|') || IsRule(lines[_next])); _next++)
        {
            if (IsRule(lines[_next]))
            {
                continue;
            }

            document.BeginRow(_next + 1);
            string[] cells = CellBorder().Split(lines[_next].Trim());
            int first = cells[0] == "" ? 1 : 0;
            int end = cells[^1] == "" ? cells.Length - 1 : cells.Length;
            for (int i = first; i < end; i++)
            {
                document.BeginCell();
                AddText(cells[i].Trim(), null);
            }
        }

        document.EndTable();
    }

    /// <summary>A fenced block holds more Markdown, delimited text, or a program, which is skipped.</summary>
    private void ReadFenced(string fence, string language)
    {
        _next++;
        int start = _next;
        string block = TakeThrough(fence);
        if (language is not ("" or "text" or "txt" or "csv" or "tsv" or "md" or "markdown"))
        {
            return;
        }

        int end = _next;
        if (Recognises(block))
        {
            ReadFencedTables(start, end);
        }
        else
        {
            AddDelimited(block, start);
        }

        _next = end;
    }

    private void ReadFencedTables(int start, int end)
    {
        for (_next = start; _next < end - 1;)
        {
            if (StartsTable(_next))
            {
                ReadTable();
            }
            else
            {
                ReadParagraph();
            }
        }
    }

    private void AddDelimited(string block, int start)
    {
        Grid grid = DelimitedText.Read(block, document.File)[0];
        document.BeginTable();
        for (int row = 0; row < grid.Height; row++)
        {
            document.BeginRow(start + row + 1);
            foreach (Cell cell in grid.Row(row))
            {
                document.BeginCell();
                document.AddParagraph(cell.Text);
            }
        }

        document.EndTable();
    }

    /// <summary>The marks of a quotation, a heading or a list's item.</summary>
    [GeneratedRegex(@"^(?>\s*)(?:>\s*|#{1,6}\s+|[-*+]\s+(?:\[[ x]\]\s+)?|[0-9]{1,3}[.)]\s+)+")]
    private static partial Regex BlockMarks();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex CellBorder();
}
