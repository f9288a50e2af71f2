using Gradeline.Core.Text;

namespace Gradeline.Core.Drawings;

/// <summary>
/// A line drawing as data, in no language. It has only the shapes that SVG and Word share, painted in order. A unit is a
/// pixel of a figure 800 wide, and y runs down.
/// </summary>
internal sealed record Drawing(Message Caption, double Width, double Height, IReadOnlyList<Shape> Shapes);

internal readonly record struct Point(double X, double Y);

/// <summary>A colour as 0xRRGGBB.</summary>
internal readonly record struct Colour(int Rgb)
{
    public string Hex => Rgb.ToString("X6", System.Globalization.CultureInfo.InvariantCulture);
}

internal sealed record Pen(Colour Colour, double Width, Dash Dash = Dash.Solid);

internal enum Dash
{
    Solid,
    Dashed,

    /// <summary>Dash and dot, for an axis.</summary>
    Chain,
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

internal abstract record Shape;

/// <summary>Straight lines through the points. With a fill, it is closed.</summary>
internal sealed record Outline(IReadOnlyList<Point> Points, Pen? Pen, Colour? Fill = null) : Shape;

internal sealed record Circle(Point Centre, double Radius, Pen? Pen, Colour? Fill = null) : Shape;

/// <summary>One upright line of text, whose middle is level with the point.</summary>
internal sealed record Lettering(Point At, Message Text, Anchor Anchor, double Size, Colour Colour) : Shape;
