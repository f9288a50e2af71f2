using Gradeline.Core.Drawings;

namespace Gradeline.Labs.Schematics.Kit;

/// <summary>
/// A schematic being drawn. All walls are painted first, twice as thick as they will look, and what they hold is painted
/// over them. So wherever a pipe meets a tank or another pipe, the wall between them opens by itself.
/// </summary>
internal sealed class Sketch
{
    public const double Width = 800;

    private const double Margin = 8;

    private readonly List<(Layer Layer, Shape Shape)> _shapes;
    private readonly Spot _origin;

    public Sketch()
        : this([], default)
    {
    }

    private Sketch(List<(Layer, Shape)> shapes, Spot origin) => (_shapes, _origin) = (shapes, origin);

    private enum Layer
    {
        Walls,
        Hollows,
        Liquids,
        Parts,
    }

    /// <summary>The lowest level drawn on so far.</summary>
    public double Bottom => Levels.Max() - _origin.Y;

    private IEnumerable<double> Levels => _shapes.SelectMany(each => each.Shape switch
    {
        Outline outline => outline.Points.Select(point => point.Y),
        Circle circle => [circle.Centre.Y - circle.Radius, circle.Centre.Y + circle.Radius],
        Lettering text => [text.At.Y - (0.7 * text.Size), text.At.Y + (0.7 * text.Size)],
        _ => [],
    });

    /// <summary>The same sketch with its origin moved, so that a part can be drawn in coordinates of its own.</summary>
    public Sketch At(double x, double y) => new(_shapes, _origin + (x, y));

    public void Wall(params Spot[] path) => Add(Layer.Walls, path, new Pen(Palette.Ink, 3.2), null);

    public void GlassWall(params Spot[] path) => Add(Layer.Walls, path, new Pen(Palette.Ink, 2), null);

    public void Hollow(params Spot[] area) => Add(Layer.Hollows, area, null, Palette.Paper);

    public void Liquid(params Spot[] area) => Add(Layer.Liquids, area, null, Palette.Water);

    public void Line(Pen pen, params Spot[] path) => Add(Layer.Parts, path, pen, null);

    public void Area(Pen? pen, Colour fill, params Spot[] area) => Add(Layer.Parts, area, pen, fill);

    public void Disc(Pen? pen, Colour? fill, Spot centre, double radius) =>
        _shapes.Add((Layer.Parts, new Circle(Place(centre), radius, pen, fill)));

    public void Write(Spot at, Message text, Anchor anchor, double size, Colour colour) =>
        _shapes.Add((Layer.Parts, new Lettering(Place(at), text, anchor, size, colour)));

    /// <summary>The drawing, as high as what was drawn.</summary>
    public Drawing Finish(Message caption)
    {
        double top = Levels.Min() - Margin;
        IEnumerable<Shape> shapes = _shapes.OrderBy(each => each.Layer).Select(each => each.Shape switch
        {
            Outline outline => outline with { Points = [.. outline.Points.Select(Raised)] },
            Circle circle => circle with { Centre = Raised(circle.Centre) },
            Lettering text => text with { At = Raised(text.At) },
            _ => each.Shape,
        });
        return new Drawing(caption, Width, Math.Ceiling(Levels.Max() + Margin - top), [.. shapes]);

        Point Raised(Point point) => point with { Y = point.Y - top };
    }

    private Point Place(Spot spot) => new(_origin.X + spot.X, _origin.Y + spot.Y);

    private void Add(Layer layer, Spot[] path, Pen? pen, Colour? fill) =>
        _shapes.Add((layer, new Outline([.. path.Select(Place)], pen, fill)));
}
