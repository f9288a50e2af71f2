using System.Globalization;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Reports.Charts;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using static Gradeline.Reports.Html.Markup;

namespace Gradeline.Reports.Html;

/// <summary>One self-contained page, with no scripts and nothing to fetch, that reads well on a screen and on A4.</summary>
internal sealed class HtmlWriter
{
    /// <summary>A table up to this long is kept on one page.</summary>
    private const int RowsKeptTogether = 16;

    private readonly TextWriter _page;
    private readonly Phrasebook _words;
    private int _tables;
    private int _figures;

    private HtmlWriter(TextWriter page, Phrasebook words) => (_page, _words) = (page, words);

    public static void Write(Report report, TextWriter page) => new HtmlWriter(page, report.Words).Write(report);

    private static string Class(Tone tone) => tone == Tone.Plain ? "" : tone.ToString().ToLowerInvariant();

    private static string Attribute(string name, string value) => value.Trim() == "" ? "" : $" {name}=\"{value.Trim()}\"";

    private void Write(Report report)
    {
        _page.WriteLine($"""
            <!DOCTYPE html>
            <html lang="{Catalogue.CodeOf(_words.Language)}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escape(report.Title.ToString())}</title>
            <style>
            {DataFile.Text(typeof(HtmlWriter), "report.css")}</style>
            </head>
            <body>
            <header>
            <h1>{Styled(report.Title)}</h1>
            {string.Concat(report.Subtitles.Select(line => $"<p>{Styled(line)}</p>"))}
            <dl>{string.Concat(report.Headlines.Select(Headline))}</dl>
            </header>
            <main>
            """);
        foreach (Section section in report.Sections.Value)
        {
            _page.WriteLine($"<section>\n<h2>{Styled(section.Title)}</h2>");
            foreach (Block block in section.Blocks)
            {
                Write(block);
            }

            // Inside the last section, the footer is never alone on a printed page.
            bool last = ReferenceEquals(section, report.Sections.Value[^1]);
            _page.WriteLine(last && report.Footer is { } footer ? $"<footer>{Styled(footer)}</footer>\n</section>" : "</section>");
        }

        _page.WriteLine("</main>\n</body>\n</html>");
    }

    private static string Headline(Headline headline) =>
        $"<div{Attribute("class", Class(headline.Tone))}><dt>{Styled(headline.Label)}</dt><dd>{Styled(headline.Value)}</dd></div>";

    private void Write(Block block) => _page.WriteLine(block switch
    {
        Paragraph paragraph => $"<p>{Styled(paragraph.Text)}</p>",
        NumberedList list => $"<ol>\n{string.Concat(list.Items.Select(item => $"<li>{Styled(item)}</li>\n"))}</ol>",
        NoticeList list => string.Join('\n', list.Notices.Select(Notice)),
        WorkingBlock working => $"<ol class=\"working\">\n{string.Concat(working.Steps.Select(Step))}</ol>",
        Table table => Table(table),
        Figures figures => string.Join('\n', figures.Plots.Value.Select(Figure)),
        _ => throw new ArgumentException($"Unknown block {block.GetType().Name}.", nameof(block)),
    });

    /// <summary>The page is about one file, so its places leave the file out.</summary>
    private string Notice(Notice notice)
    {
        Message message = notice.Message.At(notice.Message.Place is { } place ? place with { File = null } : null);
        string label = Styled(notice.IsWarning ? _words["label.warning"] : _words["label.note"]);
        string details = string.Concat(notice.Details.Select(detail => $"<li>{Styled(_words.Say(detail))}</li>"));
        return $"<div class=\"notice {(notice.IsWarning ? "warning" : "note")}\"><p><b>{label}.</b> "
            + $"{Styled(_words.Say(message).Capitalised())}</p>"
            + (details == "" ? "" : $"<ul>{details}</ul>")
            + "</div>";
    }

    private static string Step(WorkedStep step) =>
        $"<li><p>{Styled(step.Title)}</p>{string.Concat(step.Lines.Select(Line))}</li>\n";

    private static string Line(IReadOnlyList<MathNode> pieces) => $"<div>{string.Concat(pieces.Select(MathMl.Write))}</div>";

    private string Figure(Plot plot)
    {
        string svg = SvgChart.Draw(plot, _words, id: $"figure{++_figures}");
        string caption = $"<b>{Styled(_words["label.figure", _figures])}</b> {Styled(_words.Say(plot.Caption))}";
        return $"<figure>\n{svg}\n<figcaption>{caption}</figcaption>\n</figure>";
    }

    private string Table(Table table)
    {
        int[][] shortfalls = [.. table.Columns.Select((_, column) => table.Shortfalls(column, _words.Numbers.DecimalMark))];
        string caption = table.Caption is null
            ? ""
            : $"<caption><b>{Styled(_words["label.table", ++_tables])}</b> {Styled(table.Caption)}</caption>";
        string headings = string.Concat(table.Columns.Select(column =>
            $"<th scope=\"col\"{Attribute("class", column.Align == Align.Left ? "" : "number")}>{Styled(column.Heading)}"
            + (column.Unit == "" ? "" : $"<small>{Escape(column.Unit)}</small>") + "</th>"));
        IEnumerable<string> rows = table.Rows.Select((cells, row) =>
            $"<tr{Attribute("class", table.HasSummaryRow && row == table.Rows.Count - 1 ? "summary" : "")}>"
            + string.Concat(cells.Select((cell, column) => Cell(cell, table.Columns[column], shortfalls[column][row]))) + "</tr>\n");
        return $"<div class=\"table{(table.Rows.Count <= RowsKeptTogether ? " whole" : "")}\"><table>{caption}\n"
            + $"<thead><tr>{headings}</tr></thead>\n"
            + $"<tbody>\n{string.Concat(rows)}</tbody></table>{(table.Note is null ? "" : $"<p>{Styled(table.Note)}</p>")}</div>";
    }

    private string Cell(TableCell cell, TableColumn column, int shortfall)
    {
        // Hidden digits pad exactly, whatever the font makes of a decimal mark.
        bool whole = !cell.Text.ToString().Contains(_words.Numbers.DecimalMark);
        string padding = shortfall == 0 ? "" : (whole ? _words.Numbers.DecimalMark : '0') + new string('0', shortfall - 1);
        string classes = $"{(column.Align == Align.Left ? "" : "number")} {Class(cell.Tone)} {(cell.Share is null ? "" : "bar")}";
        string style = cell.Share is { } share ? string.Create(CultureInfo.InvariantCulture, $"--share:{100 * share:F0}%") : "";
        return $"<td{Attribute("class", classes)}{Attribute("style", style)}{Attribute("data-pad", padding)}>{Styled(cell.Text)}</td>";
    }
}
