using System.Globalization;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Reports.Charts;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Drawings;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using static Gradeline.Reports.Html.Markup;

namespace Gradeline.Reports.Html;

/// <summary>One self-contained page, with no scripts and nothing to fetch, that reads well on a screen and on A4.</summary>
internal sealed class HtmlWriter
{
    /// <summary>In ems of a table's type, as report.css sets them: the width of the printed text, and the padding of a column.</summary>
    private const double PageEms = 56, RoomyPadding = 1.7, TightPadding = 0.7;

    private readonly TextWriter _page;
    private readonly Phrasebook _words;
    private int _tables;
    private int _figures;

    private HtmlWriter(TextWriter page, Phrasebook words) => (_page, _words) = (page, words);

    public static string Styles => DataFile.Text(typeof(HtmlWriter), "report.css");

    public static void Write(Report report, TextWriter page) => new HtmlWriter(page, report.Words).Write(report);

    /// <summary>For a page that has its own head and its own main part, and takes <see cref="Styles"/> itself.</summary>
    public static void WriteContent(Report report, TextWriter page) => new HtmlWriter(page, report.Words).WriteContent(report, "div");

    private static string Class(Tone tone) => tone == Tone.Plain ? "" : tone.ToString().ToLowerInvariant();

    private static string Attribute(string name, string value) => value.Trim() == "" ? "" : $" {name}=\"{value.Trim()}\"";

    private static string Percent(string name, double share) => string.Create(CultureInfo.InvariantCulture, $"{name}:{100 * share:F0}%;");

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
            {Styles}</style>
            </head>
            <body>
            """);
        WriteContent(report, "main");
        _page.WriteLine("</body>\n</html>");
    }

    private void WriteContent(Report report, string element)
    {
        _page.WriteLine($"""
            <header>
            <h1>{Styled(report.Title)}</h1>
            {string.Concat(report.Subtitles.Select(line => $"<p>{Styled(line)}</p>"))}
            {Definitions("particulars", report.Particulars.Where(particular => particular.IsGiven || report.IsForm).Select(Particular))}
            {Definitions("headlines", report.Headlines.Select(Headline))}
            </header>
            <{element}>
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

        _page.WriteLine($"</{element}>");
    }

    private static string Definitions(string kind, IEnumerable<string> items) =>
        string.Concat(items) is { Length: > 0 } list ? $"<dl class=\"{kind}\">{list}</dl>" : "";

    private static string Particular(Particular particular) =>
        $"<div><dt>{Styled(particular.Label)}</dt><dd>{Escape(particular.Value)}</dd></div>";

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
        Illustrations illustrations => string.Join(
            '\n', illustrations.Drawings.Value.Select(drawing => Figure(SvgDrawing.Draw(drawing, _words), drawing.Caption, drawing.Width))),
        _ => throw new ArgumentException($"Unknown block {block.GetType().Name}.", nameof(block)),
    });

    private string Notice(Notice notice)
    {
        string details = string.Concat(notice.Details.Select(detail => $"<li>{Styled(_words.Say(detail))}</li>"));
        return $"<div class=\"notice {(notice.IsWarning ? "warning" : "note")}\"><p><b>{Styled(notice.Label(_words))}.</b> "
            + $"{Styled(notice.Text(_words))}</p>"
            + (details == "" ? "" : $"<ul>{details}</ul>")
            + "</div>";
    }

    private static string Step(WorkedStep step) =>
        $"<li><p>{Styled(step.Title)}</p>{string.Concat(step.Lines.Select(Line))}</li>\n";

    private static string Line(IReadOnlyList<MathNode> pieces) => $"<div>{string.Concat(pieces.Select(MathMl.Write))}</div>";

    /// <summary>A film is played by the style sheet, and paused by a check box, so that the page still needs no script.</summary>
    private string Figure(Plot plot)
    {
        string id = $"figure{_figures + 1}", svg = SvgChart.Draw(plot, _words, id, plays: true);
        if (plot.Frames.Count == 0)
        {
            return Figure(svg, plot.Caption);
        }

        string share = (100.0 / plot.Frames.Count).ToString("F4", CultureInfo.InvariantCulture);
        string turns = $"@keyframes {id} {{ 0% {{ visibility: visible; }} {share}%, 100% {{ visibility: hidden; }} }}";
        return Figure(
            $"<div class=\"film\" style=\"--film:{id};--frames:{plot.Frames.Count}\"><style>{turns}</style>\n"
            + $"<label><input type=\"checkbox\"/> {Styled(_words["label.pause"])}</label>\n{svg}</div>",
            plot.Caption);
    }

    private string Figure(string svg, Message text, double width = SvgChart.Width)
    {
        string caption = $"<b>{Styled(_words["label.figure", ++_figures])}</b> {Styled(_words.Say(text))}";
        string style = width < SvgChart.Width ? Percent("--width", width / SvgChart.Width) : "";
        return $"<figure{Attribute("style", style)}>\n{svg}\n<figcaption>{caption}</figcaption>\n</figure>";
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
        double texts = table.Columns.Select((_, column) => table.Widths(column).Least).Sum();
        bool tight = texts + (RoomyPadding * table.Columns.Count) > PageEms;
        double scale = PageEms / (texts + (TightPadding * table.Columns.Count));
        string classes = $"table{(table.IsKeptWhole ? " whole" : "")}{(table.IsForm ? " form" : "")}{(tight ? " tight" : "")}";
        string style = (scale < 1 ? Percent("--scale", scale) : "") + (table.IsForm ? Percent("--blank", 1.0 / table.Columns.Count) : "");
        return $"<div class=\"{classes}\"><table{Attribute("style", style)}>{caption}\n"
            + $"<thead><tr>{headings}</tr></thead>\n"
            + $"<tbody>\n{string.Concat(rows)}</tbody></table>{(table.Note is null ? "" : $"<p>{Styled(table.Note)}</p>")}</div>";
    }

    private string Cell(TableCell cell, TableColumn column, int shortfall)
    {
        // Hidden digits pad exactly, whatever the font makes of a decimal mark.
        bool whole = !cell.Text.ToString().Contains(_words.Numbers.DecimalMark);
        string padding = shortfall == 0 ? "" : (whole ? _words.Numbers.DecimalMark : '0') + new string('0', shortfall - 1);
        string classes = $"{(column.Align == Align.Left ? "" : "number")} {Class(cell.Tone)} {(cell.Share is null ? "" : "bar")}";
        string style = cell.Share is { } share ? Percent("--share", share) : "";
        return $"<td{Attribute("class", classes)}{Attribute("style", style)}{Attribute("data-pad", padding)}>{Styled(cell.Text)}</td>";
    }
}
