using Gradeline.Core.Drawings;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Kit;

/// <summary>What holds and moves the liquid.</summary>
internal static class Pipework
{
    /// <summary>The radius of a pipe that is not under test.</summary>
    public const double Service = 7;

    /// <summary>A pipe with smooth bends.</summary>
    public static void Pipe(this Sketch sketch, double radius, params Spot[] route) =>
        sketch.MitredPipe(radius, Rounded(2.4 * radius, route));

    public static void MitredPipe(this Sketch sketch, double radius, params Spot[] route) =>
        sketch.Passage(Beside(route, radius), Beside(route, -radius));

    /// <summary>A round duct along y = 0, given by the radius at each x.</summary>
    public static void Duct(this Sketch sketch, params Spot[] radii) => sketch.Passage(radii, radii.Flipped());

    /// <summary>Two walls that run the same way, and the liquid between them.</summary>
    public static void Passage(this Sketch sketch, Spot[] one, Spot[] other)
    {
        sketch.Wall(one);
        sketch.Wall(other);
        sketch.Liquid(Between(one, other));
    }

    /// <summary>A free jet, which has no wall.</summary>
    public static void Jet(this Sketch sketch, double radius, params Spot[] route)
    {
        sketch.Liquid(Between(Beside(route, radius), Beside(route, -radius)));
        sketch.Line(Streamline, Beside(route, radius));
        sketch.Line(Streamline, Beside(route, -radius));
    }

    /// <summary>An open tank, filled to a level.</summary>
    public static void Tank(this Sketch sketch, double left, double top, double right, double bottom, double level)
    {
        sketch.Wall(Box(left, top, right, bottom));
        sketch.Hollow(Box(left, top, right, bottom));
        sketch.Liquid(Box(left, level, right, bottom));
        sketch.Line(Streamline, (left, level), (right, level));
    }

    public static void ClosedTank(this Sketch sketch, double left, double top, double right, double bottom, double level)
    {
        sketch.Tank(left, top, right, bottom, level);
        sketch.Wall((left, level), (left, top), (right, top), (right, level));
    }

    /// <summary>A tank whose level an overflow holds steady. Its feed comes from 100 to the left, 45 above the level.</summary>
    public static void HeaderTank(this Sketch sketch, double left, double right, double bottom, double level)
    {
        sketch.Tank(left, level - 24, right, bottom, level);
        sketch.Pipe(5, (left - 100, level - 45), (left + 44, level - 45), (left + 44, level + 34));
        sketch.Line(Solid, (left + 39, level), (left + 39, level + 34));
        sketch.Line(Solid, (left + 49, level), (left + 49, level + 34));
        sketch.Line(Solid, (left + 39, level - 24), (left + 39, level));
        sketch.Line(Solid, (left + 49, level - 24), (left + 49, level));
        sketch.Pipe(5, (left + 2, level + 5), (left - 24, level + 5), (left - 24, level + 56));
        sketch.Arrow(Flow, (left - 24, level + 60), (left - 24, level + 82));
        sketch.Name((left - 36, level + 42), "drawing.overflow", Anchor.End);
        sketch.LevelMark(left + 20, level);
    }

    /// <summary>The arrow of the flow into a pipe that starts at this point.</summary>
    public static void Inflow(this Sketch sketch, double x, double y = 0)
    {
        sketch.Arrow(Flow, (x - 42, y), (x - 6, y));
        sketch.Letter((x - 28, y - 16), Quantities.Q);
    }

    /// <summary>A valve with its handwheel, on a level pipe.</summary>
    public static void Valve(this Sketch sketch, double x, double y = 0, double size = 13)
    {
        Sketch valve = sketch.At(x, y);
        double half = 0.85 * size;
        valve.Area(null, Paper, Box(-size, -half, size, half));
        valve.Area(Solid, Paper, (-size, -half), (size, half), (size, -half), (-size, half));
        valve.Line(Solid, (0, 0), (0, -1.5 * size));
        valve.Line(Heavy, (-0.6 * size, -1.5 * size), (0.6 * size, -1.5 * size));
    }

    /// <summary>A pump's sign: a circle whose triangle points the way of the flow.</summary>
    public static void PumpSign(this Sketch sketch, double x, double y)
    {
        sketch.Disc(Solid, Paper, (x, y), 15);
        sketch.Area(null, Ink, (x + 15, y), (x + 2, y - 7.5), (x + 2, y + 7.5));
    }

    /// <summary>The curl of an eddy. It turns clockwise, or the other way for a negative height.</summary>
    public static void Eddy(this Sketch sketch, Spot centre, double width, double height) =>
        sketch.Line(Streamline, Curve(t => centre + Stretched(Spot.Polar(0.25 + (0.75 * t), -560 * t), width / 2, height / 2), 36));

    private static Spot Stretched(Spot step, double across, double down) => (step.X * across, step.Y * down);
}
