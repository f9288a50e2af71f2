using System.Globalization;
using System.Text;
using Gradeline.Core.Drawings;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;
using OxyPlot;

namespace Gradeline.Reports.Charts;

/// <summary>
/// The surface that OxyPlot draws on. Its own SVG exporter cannot measure Cyrillic without a native font library, gives
/// every chart on a page the same clip names, and has no italics.
/// </summary>
internal sealed class SvgCanvas(string id) : ClippingRenderContext
{
    /// <summary>OxyPlot passes plain strings, so each span starts with this character, which no text holds, and its style.</summary>
    private const char SpanMark = '\u001F';

    private readonly StringBuilder _svg = new();
    private int _clips;

    public static string Encode(RichText text) => string.Concat(text.Spans.Select(span => $"{SpanMark}{(int)span.Style}{span.Text}"));

    public string ToSvg(double width, double height, string title) =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {N(width)} {N(height)}\" "
        + $"role=\"img\" aria-label=\"{Markup.Escape(title)}\" "
        + $"font-family=\"Segoe UI, Noto Sans, Roboto, Helvetica, Arial, sans-serif\">\n{_svg}</svg>";

    /// <summary>Puts what is drawn in a group that knows its place in a film.</summary>
    public void DrawFrame(int place, Action draw)
    {
        _svg.Append(CultureInfo.InvariantCulture, $"<g class=\"frame\" style=\"--place:{place}\">");
        draw();
        _svg.Append("</g>\n");
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => Shape($"polyline points=\"{Path(points)}\"", OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => Shape($"polygon points=\"{Path(points)}\"", fill, stroke, thickness, dashArray);

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Shape(
            $"ellipse cx=\"{N(rect.Center.X)}\" cy=\"{N(rect.Center.Y)}\" rx=\"{N(rect.Width / 2)}\" ry=\"{N(rect.Height / 2)}\"",
            fill,
            stroke,
            thickness,
            null);

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        string anchor = halign switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Center => "middle", _ => "end" };
        double baseline = fontSize * valign switch { VerticalAlignment.Top => 0.95, VerticalAlignment.Middle => 0.35, _ => -0.25 };
        _svg.Append(
                CultureInfo.InvariantCulture,
                $"<text transform=\"translate({N(p.X)} {N(p.Y)}){(rotate == 0 ? "" : $" rotate({N(rotate)})")}\" ")
            .Append(
                CultureInfo.InvariantCulture,
                $"y=\"{N(baseline)}\" text-anchor=\"{anchor}\" font-size=\"{N(fontSize)}\" {Paint("fill", fill)}>");
        double lowered = 0;
        foreach (Span span in Decode(text))
        {
            double shift = fontSize * span.Style switch { SpanStyle.Subscript => 0.25, SpanStyle.Superscript => -0.4, _ => 0 };
            string style = (shift == lowered ? "" : $" dy=\"{N(shift - lowered)}\"")
                + (shift == 0 ? "" : $" font-size=\"{N(TextWidth.SmallScript * fontSize)}\"")
                + (span.Style == SpanStyle.Variable ? " font-style=\"italic\" font-family=\"Cambria, Noto Serif, Georgia, serif\"" : "");
            _svg.Append(style == "" ? Markup.Escape(span.Text) : $"<tspan{style}>{Markup.Escape(span.Text)}</tspan>");
            lowered = shift;
        }

        _svg.Append("</text>\n");
    }

    /// <summary>Upright text that starts at the point and is level with it.</summary>
    public void DrawLabel(ScreenPoint at, RichText text, Colour colour, double size) =>
        DrawText(at, Encode(text), colour.Paint(), "", size, 0, 0, HorizontalAlignment.Left, VerticalAlignment.Middle, null);

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        double ems = TextWidth.Of(new RichText([.. Decode(text)]));
        return new OxySize(ems * fontSize, ems == 0 ? 0 : 1.25 * fontSize);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        (OxyRect box, string name) = (clippingRectangle, $"{id}-clip{++_clips}");
        _svg.Append(CultureInfo.InvariantCulture, $"<clipPath id=\"{name}\"><rect x=\"{N(box.Left)}\" y=\"{N(box.Top)}\" ")
            .Append(
                CultureInfo.InvariantCulture,
                $"width=\"{N(box.Width)}\" height=\"{N(box.Height)}\"/></clipPath><g clip-path=\"url(#{name})\">\n");
    }

    protected override void ResetClip() => _svg.Append("</g>\n");

    private static IEnumerable<Span> Decode(string? text) => (text ?? "").Split(SpanMark)
        .Select((part, i) => i == 0 ? new Span(part) : new Span(part[1..], (SpanStyle)(part[0] - '0')))
        .Where(span => span.Text != "");

    private static string N(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    private static string Path(IEnumerable<ScreenPoint> points) => string.Join(' ', points.Select(point => $"{N(point.X)},{N(point.Y)}"));

    private static string Paint(string part, OxyColor colour)
    {
        if (colour.IsInvisible())
        {
            return $"{part}=\"none\"";
        }

        string solid = string.Create(CultureInfo.InvariantCulture, $"{part}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"");
        return colour.A == byte.MaxValue
            ? solid
            : string.Create(CultureInfo.InvariantCulture, $"{solid} {part}-opacity=\"{colour.A / 255.0:0.##}\"");
    }

    private void Shape(string element, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        string dashing = dashes is [_, ..]
            ? $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => N(1.5 * dash * thickness)))}\""
            : "";
        _svg.Append(
            CultureInfo.InvariantCulture,
            $"<{element} {Paint("fill", fill)} {Paint("stroke", stroke)} stroke-width=\"{N(thickness)}\"{dashing}/>\n");
    }
}
