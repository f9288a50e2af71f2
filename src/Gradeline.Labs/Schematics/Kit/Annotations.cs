using Gradeline.Core.Drawings;
using static Gradeline.Labs.Schematics.Kit.Palette;

namespace Gradeline.Labs.Schematics.Kit;

/// <summary>What a draughtsman adds to the outlines: letters, names, arrows and dimensions.</summary>
internal static class Annotations
{
    private const double LetterSize = 17, NameSize = 13.5;

    /// <summary>A dimension shorter than this has its arrows outside.</summary>
    private const double RoomForArrows = 28;

    private const double Tail = 17;

    /// <summary>A quantity's letter, as the reader's language has it.</summary>
    public static void Letter(this Sketch sketch, Spot at, Symbol symbol, Anchor anchor = Anchor.Middle) =>
        sketch.Letters(at, [symbol], anchor);

    public static void Letters(this Sketch sketch, Spot at, IReadOnlyList<Symbol> symbols, Anchor anchor = Anchor.Middle) =>
        sketch.Write(at, new Message("drawing.text", symbols), anchor, LetterSize, Ink);

    /// <summary>A section's or a point's number.</summary>
    public static void Number(this Sketch sketch, Spot at, int number) =>
        sketch.Write(at, new Message("drawing.text", number), Anchor.Middle, NameSize, Ink);

    public static void Name(this Sketch sketch, Spot at, string key, Anchor anchor = Anchor.Middle) =>
        sketch.Name(at, new Message(key), anchor);

    public static void Name(this Sketch sketch, Spot at, Message name, Anchor anchor = Anchor.Middle) =>
        sketch.Write(at, name, anchor, NameSize, Muted);

    /// <summary>A name, with a line to a dot on the part that it names.</summary>
    public static void Leader(this Sketch sketch, Spot part, Spot at, string key, Anchor anchor = Anchor.Middle)
    {
        Spot gap = anchor switch { Anchor.Start => (-4, 0), Anchor.End => (4, 0), _ => (0, part.Y > at.Y ? 11 : -11) };
        sketch.Line(Faint, part, at + gap);
        sketch.Disc(null, Muted, part, 1.8);
        sketch.Name(at, key, anchor);
    }

    /// <summary>A line under the axis y = 0, and its image above.</summary>
    public static void BothSides(this Sketch sketch, Pen pen, Spot[] lower)
    {
        sketch.Line(pen, lower);
        sketch.Line(pen, lower.Flipped());
    }

    /// <summary>A line with a head at its last point.</summary>
    public static void Arrow(this Sketch sketch, Pen pen, params Spot[] path)
    {
        Spot tip = path[^1], along = (tip - path[^2]).Direction;
        Spot back = tip - (along * (6.5 + (3 * pen.Width))), side = along.Turned * (1.1 + (1.7 * pen.Width));
        sketch.Line(pen, [.. path[..^1], tip - (along * Math.Min(4, (tip - path[^2]).Length))]);
        sketch.Area(null, pen.Colour, tip, back + side, back - side);
    }

    /// <summary>A dimension line between two points, without its letter.</summary>
    public static void Dimension(this Sketch sketch, Spot from, Spot to)
    {
        Spot tail = (to - from).Direction * Tail, middle = (from + to) * 0.5;
        bool roomy = (to - from).Length >= RoomForArrows;
        sketch.Arrow(Thin, roomy ? middle : from - tail, from);
        sketch.Arrow(Thin, roomy ? middle : to + tail, to);
        if (!roomy)
        {
            sketch.Line(Thin, from, to);
        }
    }

    /// <summary>A level dimension, with its letter above.</summary>
    public static void Length(this Sketch sketch, double left, double right, double y, Symbol symbol)
    {
        sketch.Dimension((left, y), (right, y));
        sketch.Letter(((left + right) / 2, y - 13), symbol);
    }

    /// <summary>An upright dimension. Its letter starts to its right or ends to its left, beside its middle or another level.</summary>
    public static void Height(
        this Sketch sketch, double x, double top, double bottom, Symbol symbol, Anchor anchor = Anchor.Start, double? beside = null)
    {
        sketch.Dimension((x, top), (x, bottom));
        sketch.Letter((x + (anchor == Anchor.Start ? 6 : -6), beside ?? ((top + bottom) / 2)), symbol, anchor);
    }

    /// <summary>The diameter of a pipe along y = 0, with its letter under the pipe.</summary>
    public static void Bore(this Sketch sketch, double x, double radius, Symbol symbol)
    {
        sketch.Dimension((x, -radius), (x, radius));
        sketch.Line(Thin, (x, radius), (x, radius + Tail + 6));
        sketch.Letter((x + 5, radius + Tail + 1), symbol, Anchor.Start);
    }

    public static void Angle(this Sketch sketch, Spot corner, double radius, double fromDegrees, double toDegrees)
    {
        double middle = (fromDegrees + toDegrees) / 2;
        sketch.Arrow(Thin, Paths.Arc(corner, radius, middle, fromDegrees));
        sketch.Arrow(Thin, Paths.Arc(corner, radius, middle, toDegrees));
    }

    /// <summary>The sign of a free surface: a triangle on it, and fading lines beneath.</summary>
    public static void LevelMark(this Sketch sketch, double x, double y)
    {
        sketch.Area(Streamline, Paper, (x, y), (x - 5, y - 8), (x + 5, y - 8));
        sketch.Line(Streamline, (x - 8, y + 4), (x + 8, y + 4));
        sketch.Line(Streamline, (x - 4, y + 8), (x + 4, y + 8));
    }

    /// <summary>A hatched floor.</summary>
    public static void Ground(this Sketch sketch, double left, double right, double y)
    {
        sketch.Line(Solid, (left, y), (right, y));
        for (double x = left + 7; x <= right; x += 8)
        {
            sketch.Line(Thin, (x, y), (x - 7, y + 7));
        }
    }
}
