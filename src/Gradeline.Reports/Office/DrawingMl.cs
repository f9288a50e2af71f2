using Gradeline.Core.Drawings;
using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Office;

/// <summary>The fills, lines and text that Office's charts and shapes share. Lengths are given in pixels.</summary>
internal static class DrawingMl
{
    public const string Namespaces =
        $"xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\" xmlns:r=\"{OfficeXml.Relationships}\"";

    public const string NoLine = "<a:ln><a:noFill/></a:ln>";

    private const double EmusInPixel = 9525;

    public static string Emus(double pixels) => OfficeXml.Whole(pixels * EmusInPixel);

    public static string Size(double width, double height) => $"cx=\"{Emus(width)}\" cy=\"{Emus(height)}\"";

    public static string Fill(Colour? colour, double opacity = 1)
    {
        string alpha = opacity < 1 ? $"<a:alpha val=\"{OfficeXml.Whole(100_000 * opacity)}\"/>" : "";
        return colour is { Hex: var hex } ? $"<a:solidFill><a:srgbClr val=\"{hex}\">{alpha}</a:srgbClr></a:solidFill>" : "<a:noFill/>";
    }

    public static string Line(Colour colour, double width, string dashes = "solid", double opacity = 1) =>
        $"""<a:ln w="{Emus(width)}" cap="flat">{Fill(colour, opacity)}<a:prstDash val="{dashes}"/><a:round/></a:ln>""";

    public static string Runs(RichText text, Phrasebook words) => string.Concat(text.Spans.Select(span =>
    {
        string style = span.Style switch
        {
            SpanStyle.Variable => " i=\"1\"",
            SpanStyle.Subscript => " baseline=\"-25000\"",
            SpanStyle.Superscript => " baseline=\"30000\"",
            _ => "",
        };
        return $"<a:r><a:rPr lang=\"{Proofing.TagOf(words.Language)}\"{style}/><a:t>{Markup.Escape(span.Text)}</a:t></a:r>";
    }));
}
