using Gradeline.Core.Drawings;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Tests.Labs.Schematics;

/// <summary>Finds what leaves a drawing's frame, and any lettering that touches a line or another lettering.</summary>
internal static class Legibility
{
    public static IEnumerable<string> Faults(Drawing drawing, Phrasebook words)
    {
        Box frame = new("", 0, 0, drawing.Width, drawing.Height);
        Box[] boxes = [.. drawing.Shapes.OfType<Lettering>().Select(lettering => Around(lettering, words))];
        Point[] ink = [.. drawing.Shapes.SelectMany(Ink)];
        return
        [
            .. ink.Where(point => !frame.Holds(point)).Take(1).Select(point => $"{point} is outside the frame"),
            .. boxes.Where(box => !frame.Holds(new(box.Left, box.Top)) || !frame.Holds(new(box.Right, box.Bottom)))
                .Select(box => $"{box.Text} leaves the frame"),
            .. boxes.SelectMany((box, i) => boxes.Take(i).Where(box.Meets).Select(other => $"{box.Text} overlaps {other.Text}")),
            .. boxes.Where(box => ink.Any(box.Holds)).Select(box => $"a line crosses {box.Text}"),
        ];
    }

    private static Box Around(Lettering lettering, Phrasebook words)
    {
        double width = TextWidth.Of(words.Say(lettering.Text)) * lettering.Size, half = 0.5 * lettering.Size;
        double left = lettering.At.X - (width * lettering.Anchor switch { Anchor.Start => 0, Anchor.Middle => 0.5, _ => 1 });
        return new Box(words.Say(lettering.Text).ToString(), left, lettering.At.Y - half, left + width, lettering.At.Y + half);
    }

    /// <summary>Points along its lines, closer together than any letter is wide.</summary>
    private static IEnumerable<Point> Ink(Shape shape) => shape switch
    {
        Outline { Pen: not null, Points: var points } outline =>
            points.Zip(points.Skip(1).Concat(outline.Fill is null ? [] : points.Take(1)))
                .SelectMany(side => Along(side.First, side.Second)),
        Circle { Centre: var centre, Radius: var radius } => Enumerable.Range(0, 72)
            .Select(step => new Point(centre.X + (radius * double.CosPi(step / 36.0)), centre.Y + (radius * double.SinPi(step / 36.0)))),
        _ => [],
    };

    private static IEnumerable<Point> Along(Point from, Point to)
    {
        int steps = 1 + (int)(double.Hypot(to.X - from.X, to.Y - from.Y) / 4);
        return Enumerable.Range(0, steps + 1)
            .Select(step => new Point(double.Lerp(from.X, to.X, (double)step / steps), double.Lerp(from.Y, to.Y, (double)step / steps)));
    }

    private sealed record Box(string Text, double Left, double Top, double Right, double Bottom)
    {
        public bool Holds(Point point) => point.X >= Left && point.X <= Right && point.Y >= Top && point.Y <= Bottom;

        public bool Meets(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
    }
}
