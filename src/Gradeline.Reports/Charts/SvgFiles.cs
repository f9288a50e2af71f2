using System.Xml.Linq;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Drawings;

namespace Gradeline.Reports.Charts;

/// <summary>A report's figures as files that stand alone, in the order of their numbers.</summary>
internal static class SvgFiles
{
    public static IEnumerable<string> Of(Report report) => report.Sections.Value
        .SelectMany(section => section.Blocks)
        .SelectMany(block => block switch
        {
            Figures figures => figures.Plots.Value.Select(plot => SvgChart.Draw(plot, report.Words, id: "plot")),
            Illustrations illustrations => illustrations.Drawings.Value.Select(drawing => SvgDrawing.Draw(drawing, report.Words)),
            _ => [],
        })
        .Select(Standalone);

    /// <summary>Off the page, a figure needs a size of its own, and a background lest a viewer put a dark one behind it.</summary>
    private static string Standalone(string figure)
    {
        var svg = XElement.Parse(figure, LoadOptions.PreserveWhitespace);
        string[] box = svg.Attribute("viewBox")!.Value.Split(' ');
        XAttribute[] size = [new("width", box[2]), new("height", box[3])];
        svg.Add(size);
        svg.AddFirst(
            new XElement(svg.Name.Namespace + "title", svg.Attribute("aria-label")!.Value),
            new XElement(svg.Name.Namespace + "rect", size, new XAttribute("fill", "#ffffff")));
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{svg.ToString(SaveOptions.DisableFormatting)}\n";
    }
}
