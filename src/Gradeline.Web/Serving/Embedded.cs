using System.Text;
using Gradeline.Core.Text;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Html;

namespace Gradeline.Web.Serving;

/// <summary>The styles, scripts and examples that the program carries within it.</summary>
internal static class Embedded
{
    /// <summary>The names of a tool's examples.</summary>
    public static IEnumerable<string> Examples(string tool) =>
        DataFile.Names(typeof(Embedded), $"example.{tool}.").Select(name => name.Split('.', 3)[2]);

    public static string Example(string tool, string name) => Text($"example.{tool}.{name}");

    public static SheetFile Sheet(string tool, string name) => new(name, Encoding.UTF8.GetBytes(Example(tool, name)));

    /// <summary>A report's own styles are nested, so that they hold within it and nowhere else on the page.</summary>
    public static Task SendAsset(Exchange exchange) => exchange.Send(
        Path.GetExtension(
            exchange.Id) switch
        { ".css" => "text/css; charset=utf-8", ".svg" => "image/svg+xml", _ => "text/javascript; charset=utf-8" },
        Encoding.UTF8.GetBytes(exchange.Id == "report.css" ? $".report {{\n{HtmlWriter.Styles}}}" : Text("asset." + exchange.Id)));

    private static string Text(string name) => typeof(Embedded).Assembly.GetManifestResourceInfo(name) is null
        ? throw new InputException(new Message("web.no-page"))
        : DataFile.Text(typeof(Embedded), name);
}
