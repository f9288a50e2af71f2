using Gradeline.Core.Drawings;
using OxyPlot;

namespace Gradeline.Reports.Charts;

/// <summary>Paints a <see cref="SeriesLook"/> on the canvas, alike in the plot and in its legend.</summary>
internal static class SvgMarks
{
    public static OxyColor Paint(this Colour colour, double opacity = 1) =>
        OxyColor.FromUInt32(((uint)Math.Round(byte.MaxValue * opacity) << 24) | (uint)colour.Rgb);

    public static void DrawMark(this SvgCanvas canvas, ScreenPoint at, Mark mark, Colour colour)
    {
        const EdgeRenderingMode Edges = EdgeRenderingMode.Automatic;
        double radius = mark.Radius;
        (OxyColor fill, OxyColor edge, double width) =
            mark.IsHollow ? (OxyColors.Undefined, colour.Paint(), Math.Min(2, radius / 2.5)) : (colour.Paint(), OxyColors.White, 0.8);
        if (mark.Shape == MarkShape.Circle)
        {
            canvas.DrawEllipse(new OxyRect(at.X - radius, at.Y - radius, 2 * radius, 2 * radius), fill, edge, width, Edges);
            return;
        }

        // Each shape is sized to look as heavy as the circle.
        (double X, double Y)[] corners = mark.Shape switch
        {
            MarkShape.Square => [(-0.95, -0.95), (0.95, -0.95), (0.95, 0.95), (-0.95, 0.95)],
            MarkShape.Triangle => [(0, -1.5), (1.3, 0.85), (-1.3, 0.85)],
            MarkShape.Diamond => [(0, -1.45), (1.45, 0), (0, 1.45), (-1.45, 0)],
            _ => [(-1.3, -1.3), (1.3, 1.3), (0, 0), (1.3, -1.3), (-1.3, 1.3), (0, 0)],
        };
        (edge, width) = mark.Shape == MarkShape.Cross ? (colour.Paint(), 1.8) : (edge, width);
        ScreenPoint[] outline = [.. corners.Select(corner => at + (new ScreenVector(corner.X, corner.Y) * radius))];
        canvas.DrawPolygon(outline, fill, edge, width, Edges, [], LineJoin.Miter);
    }
}
