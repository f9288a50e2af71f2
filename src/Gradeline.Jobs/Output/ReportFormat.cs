using System.Text;
using Gradeline.Core.Text;
using Gradeline.Reports.Charts;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Html;
using Gradeline.Reports.Json;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Reports.Terminal;
using Gradeline.Reports.Word;

namespace Gradeline.Jobs.Output;

/// <summary>A kind of file that any report can be written as.</summary>
/// <param name="Extension">How its name ends.</param>
/// <param name="Files">What writes each of a report's files.</param>
internal sealed record ReportFormat(string Extension, Func<Report, IEnumerable<Action<Stream>>> Files)
{
    private static readonly ReportFormat[] All =
    [
        OneFile(".docx", (report, file) => DocxWriter.Write(report, file)),
        OneFile(".xlsx", (report, file) => XlsxWriter.Write(report.Spreadsheet?.Value ?? new Spreadsheet(ReportTables.Of(report)), file)),
        OneFile(".pdf", (report, file) => Browser.Find().Print(page => WriteHtml(report, page), file)) with
        {
            Check = () => Browser.Find(),
        },
        OneFile(".html", WriteHtml),
        OneFile(".csv", (report, file) => CsvWriter.Write(report.Records?.Value ?? ReportTables.Of(report).Rows, report.Words, file)),
        new(".svg", report => SvgFiles.Of(report).Select(Action<Stream> (svg) => file => WriteText(file, page => page.Write(svg))))
        {
            IsNumbered = true,
        },
        OneFile(".json", (report, file) => JsonWriter.Write(report, file)),
        OneFile(".txt", (report, file) =>
            WriteText(file, page => TerminalWriter.Write(report, new TerminalText(page, TerminalText.StandardWidth), full: true))),
    ];

    private static readonly ReportFormat[] OfSystems = [Converted(".inp"), Converted(".yaml")];

    /// <summary>Whether there is a file for each figure: plots-1.svg, plots-2.svg.</summary>
    public bool IsNumbered { get; private init; }

    /// <summary>Refuses, before the work is done, if something that the format needs is missing.</summary>
    public Action? Check { get; private init; }

    /// <summary>In lower case, and in the longer of its spellings.</summary>
    public static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".htm" => ".html",
        ".yml" => ".yaml",
        var other => other,
    };

    public static ReportFormat For(string path)
    {
        string extension = ExtensionOf(path);
        return All.Concat(OfSystems).FirstOrDefault(format => format.Extension == extension)
            ?? throw new InputException(
                new Message("output.unknown-format", All.Select(format => format.Extension).ToList()).At(new Place(path)));
    }

    private static ReportFormat Converted(string extension) =>
        new(extension, report => report.Conversions.GetValueOrDefault(extension) is { } write
            ? [file => WriteText(file, write)]
            : throw new InputException(new Message("output.systems-only", extension)));

    private static ReportFormat OneFile(string extension, Action<Report, Stream> write) =>
        new(extension, report => [file => write(report, file)]);

    private static void WriteHtml(Report report, Stream file) => WriteText(file, page => HtmlWriter.Write(report, page));

    private static void WriteText(Stream file, Action<TextWriter> write)
    {
        using StreamWriter page = new(file, new UTF8Encoding(false), leaveOpen: true);
        write(page);
    }
}
