using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Reports.Terminal;

/// <summary>A report as plain text. It is written by hand because a console library would double the start-up time.</summary>
internal sealed class TerminalWriter
{
    private const string Gap = "  ";
    private const int NarrowestColumn = 15;

    private readonly TerminalText _text;
    private readonly Phrasebook _words;

    private TerminalWriter(TerminalText text, Phrasebook words) => (_text, _words) = (text, words);

    /// <param name="report">What to write.</param>
    /// <param name="text">Where.</param>
    /// <param name="full">With the details, the working among them. The short form leaves warnings to standard error.</param>
    public static void Write(Report report, TerminalText text, bool full)
    {
        TerminalWriter writer = new(text, report.Words);
        writer.Heading(report.Title, '=');
        foreach (RichText line in report.Subtitles)
        {
            text.Paragraph(line.Ticked());
        }

        foreach (Particular particular in report.Particulars.Where(particular => particular.IsGiven))
        {
            text.Paragraph(particular.Value, $"{particular.Label}: ");
        }

        foreach (RichText caveat in report.Caveats)
        {
            text.Line();
            text.Paragraph(caveat, "! ");
        }

        foreach (Section section in report.Sections.Value)
        {
            Block[] blocks = [.. section.Blocks.Where(block => block is not (Figures or Illustrations) && (full || !block.IsDetail))];
            if (blocks.Length > 0 && section.Title.Spans.Count > 0)
            {
                text.Line();
                writer.Heading(section.Title, '-');
            }

            foreach (Block block in blocks)
            {
                if (block != blocks[0] || section.Title.Spans.Count == 0)
                {
                    text.Line();
                }

                writer.Write(block, full);
            }
        }
    }

    private void Heading(RichText title, char underline)
    {
        _text.Paragraph(title);
        _text.Line(new string(underline, Math.Min(_text.Width, title.ToString().Length)));
    }

    private void Write(Block block, bool full)
    {
        switch (block)
        {
            case Paragraph paragraph:
                _text.Paragraph(paragraph.Text.Ticked());
                break;
            case NumberedList list:
                foreach ((int index, RichText item) in list.Items.Index())
                {
                    _text.Paragraph(item, $"{index + 1}. ");
                }

                break;
            case NoticeList list:
                foreach (Notice notice in list.Notices)
                {
                    _text.Notice(notice, _words);
                }

                break;
            case WorkingBlock working:
                foreach ((int index, WorkedStep step) in working.Steps.Index())
                {
                    Write(step, index + 1);
                }

                break;
            case Table table:
                Write(table, full);
                break;
        }
    }

    private void Write(WorkedStep step, int number)
    {
        _text.Paragraph(step.Title, $"{number,2}. ");
        foreach (IReadOnlyList<MathNode> line in step.Lines)
        {
            _text.Paragraph(
                new RichText([.. line.SelectMany(piece => new Span[] { new(PlainMath.Write(piece), SpanStyle.Code), new(" ") })]),
                "      ");
        }
    }

    private void Write(Table table, bool full)
    {
        int[][] shortfalls = [.. table.Columns.Select((_, column) => table.Shortfalls(column, _words.Numbers.DecimalMark))];
        List<RichText[]> rows = [[.. table.Columns.Select(column => column.Heading)]];
        if (table.Columns.Any(column => column.Unit != ""))
        {
            rows.Add([.. table.Columns.Select(column => (RichText)column.Unit)]);
        }

        int headerRows = rows.Count;
        rows.AddRange(table.Rows.Select((cells, row) =>
            cells.Select((cell, column) => cell.Text + new string(NumberWriter.NoBreakSpace, shortfalls[column][row])).ToArray()));
        int[] widths = Widths(table, rows);
        if (table.Caption is not null)
        {
            _text.Paragraph(table.Caption);
        }

        foreach ((int index, RichText[] cells) in rows.Index())
        {
            if (index == headerRows || (table.HasSummaryRow && index == rows.Count - 1))
            {
                _text.Line(Gap + string.Join(Gap, widths.Select(width => new string('─', width))));
            }

            Write(cells, table.Columns, widths);
        }

        if (full && table.Note is not null)
        {
            _text.Paragraph(table.Note, Gap);
        }
    }

    /// <summary>Each column as wide as it needs, less what the widest must give up for the table to fit. Numbers never wrap.</summary>
    private int[] Widths(Table table, List<RichText[]> rows)
    {
        int[] widths = [.. table.Columns.Select((_, column) => rows.Max(cells => cells[column].ToString().Length))];
        int[] least =
        [
            .. table.Columns.Select((declared, column) =>
                Math.Max(NarrowestColumn, declared.Align == Align.Left ? 0 : rows.Skip(1).Max(cells => cells[column].ToString().Length))),
        ];
        for (int excess = widths.Sum() + (Gap.Length * widths.Length) - _text.Width; excess > 0; excess--)
        {
            int roomiest = Enumerable.Range(0, widths.Length).MaxBy(column => widths[column] - least[column]);
            widths[roomiest] -= widths[roomiest] > least[roomiest] ? 1 : 0;
        }

        int LongestLine(RichText cell, int width) => TerminalText.Wrap(cell, width).Select(line => line.Length).DefaultIfEmpty().Max();
        return [.. widths.Select((width, column) => rows.Max(cells => LongestLine(cells[column], width)))];
    }

    private void Write(RichText[] cells, IReadOnlyList<TableColumn> columns, int[] widths)
    {
        List<string>[] wrapped = [.. cells.Select((cell, column) => TerminalText.Wrap(cell, widths[column]))];
        for (int line = 0; line < wrapped.Max(lines => lines.Count); line++)
        {
            _text.Line(Gap + string.Join(Gap, wrapped.Select((lines, column) => columns[column].Align == Align.Left
                ? (lines.ElementAtOrDefault(line) ?? "").PadRight(widths[column])
                : (lines.ElementAtOrDefault(line) ?? "").PadLeft(widths[column]))));
        }
    }
}
