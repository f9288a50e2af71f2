using Gradeline.Core.Drawings;
using Gradeline.Reports.Charts;
using Gradeline.Reports.Languages;
using OxyPlot;

namespace Gradeline.Reports.Drawings;

/// <summary>Paints a <see cref="Drawing"/> on the charts' canvas, so that the lettering of every figure looks the same.</summary>
internal static class SvgDrawing
{
    public static string Draw(Drawing drawing, Phrasebook words)
    {
        SvgCanvas canvas = new(id: "");
        foreach (Shape shape in drawing.Shapes)
        {
            Paint(shape, canvas, words);
        }

        return canvas.ToSvg(drawing.Width, drawing.Height, words.Say(drawing.Caption).ToString());
    }

    private static void Paint(Shape shape, SvgCanvas canvas, Phrasebook words)
    {
        const EdgeRenderingMode Edges = EdgeRenderingMode.Automatic;
        switch (shape)
        {
            case Outline { Fill: null, Pen: var pen } line:
                canvas.DrawLine(Path(line), Colour(pen?.Colour), pen?.Width ?? 0, Edges, Dashes(pen), LineJoin.Miter);
                break;
            case Outline { Pen: var pen } area:
                canvas.DrawPolygon(Path(area), Colour(area.Fill), Colour(pen?.Colour), pen?.Width ?? 0, Edges, Dashes(pen), LineJoin.Miter);
                break;
            case Circle { Centre: var centre, Radius: var radius, Pen: var pen } circle:
                OxyRect box = new(centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius);
                canvas.DrawEllipse(box, Colour(circle.Fill), Colour(pen?.Colour), pen?.Width ?? 0, Edges);
                break;
            case Lettering lettering:
                canvas.DrawText(
                    new ScreenPoint(lettering.At.X, lettering.At.Y), SvgCanvas.Encode(words.Say(lettering.Text)), Colour(lettering.Colour),
                    "", lettering.Size, FontWeights.Normal, rotate: 0, Alignment(lettering.Anchor), VerticalAlignment.Middle, null);
                break;
        }
    }

    private static ScreenPoint[] Path(Outline outline) => [.. outline.Points.Select(point => new ScreenPoint(point.X, point.Y))];

    private static OxyColor Colour(Colour? colour) => colour?.Paint() ?? OxyColors.Undefined;

    private static double[] Dashes(Pen? pen) => pen?.Dash switch
    {
        Dash.Dashed => [4, 2.5],
        Dash.Chain => [12, 3, 1.5, 3],
        _ => [],
    };

    private static HorizontalAlignment Alignment(Anchor anchor) => anchor switch
    {
        Anchor.Start => HorizontalAlignment.Left,
        Anchor.Middle => HorizontalAlignment.Center,
        _ => HorizontalAlignment.Right,
    };
}
