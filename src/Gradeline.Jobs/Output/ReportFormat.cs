using System.Text;
using Gradeline.Core.Text;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Html;
using Gradeline.Reports.Json;
using Gradeline.Reports.Terminal;

namespace Gradeline.Jobs.Output;

/// <summary>A kind of file that any report can be written as.</summary>
internal sealed record ReportFormat(string Extension, Action<Report, Stream> Write)
{
    private static readonly ReportFormat[] All =
    [
        new(".html", (report, file) => WriteText(file, page => HtmlWriter.Write(report, page))),
        new(".json", (report, file) => JsonWriter.Write(report, file)),
        new(".txt", (report, file) =>
            WriteText(file, page => TerminalWriter.Write(report, new TerminalText(page, TerminalText.StandardWidth), full: true))),
    ];

    public static ReportFormat For(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return Array.Find(All, format => format.Extension == (extension == ".htm" ? ".html" : extension))
            ?? throw new InputException(
                new Message("output.unknown-format", All.Select(format => format.Extension).ToList()).At(new Place(path)));
    }

    private static void WriteText(Stream file, Action<TextWriter> write)
    {
        using StreamWriter page = new(file, new UTF8Encoding(false), leaveOpen: true);
        write(page);
    }
}
