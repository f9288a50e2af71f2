using Gradeline.Core.Drawings;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Kit;

/// <summary>What the readings are taken from.</summary>
internal static class Instruments
{
    public const double DialRadius = 17;

    /// <summary>The radius of a glass tube.</summary>
    public const double Glass = 3.5;

    /// <summary>A narrow tube full of the liquid, such as joins a tap to a gauge.</summary>
    public static void Tube(this Sketch sketch, params Spot[] route)
    {
        Spot[] smooth = Rounded(7, route), one = Beside(smooth, Glass), other = Beside(smooth, -Glass);
        sketch.GlassWall(one);
        sketch.GlassWall(other);
        sketch.Liquid(Between(one, other));
    }

    /// <summary>An upright glass tube, from a point in the liquid.</summary>
    public static void Piezometer(this Sketch sketch, Spot tap, double level, double top)
    {
        sketch.GlassWall(tap + (-Glass, 0), (tap.X - Glass, top));
        sketch.GlassWall(tap + (Glass, 0), (tap.X + Glass, top));
        sketch.Hollow(Box(tap.X - Glass, top, tap.X + Glass, tap.Y));
        sketch.Liquid(Box(tap.X - Glass, level, tap.X + Glass, tap.Y));
        sketch.Line(Flow, (tap.X - Glass, level), (tap.X + Glass, level));
    }

    /// <summary>What makes a piezometer a Pitot tube: a foot from the pipe's wall, bent to face the flow.</summary>
    public static void PitotFoot(this Sketch sketch, Spot mouth, double x, double wall)
    {
        Spot[] foot = Rounded(7, mouth, (x, mouth.Y), (x, Math.Min(wall, mouth.Y - 8) - 3));
        sketch.Area(null, Water, Between(Beside(foot, 2.5), Beside(foot, -2.5)));
        sketch.Line(Solid, Beside(foot, 2.8));
        sketch.Line(Solid, Beside(foot, -2.8));
    }

    /// <summary>A dial with a scale, whose pointer stands at an angle.</summary>
    public static void Dial(this Sketch sketch, Spot centre, double pointer = 50)
    {
        sketch.Disc(Solid, Paper, centre, DialRadius);
        for (int degrees = -30; degrees <= 210; degrees += 40)
        {
            sketch.Line(Thin, centre + Spot.Polar(DialRadius - 5.5, degrees), centre + Spot.Polar(DialRadius - 2, degrees));
        }

        sketch.Line(Trace, centre - Spot.Polar(4, pointer), centre + Spot.Polar(DialRadius - 5, pointer));
        sketch.Disc(null, Ink, centre, 2);
    }

    /// <summary>A dial on a tube from its tap, with its letter above.</summary>
    public static void Gauge(this Sketch sketch, Spot tap, Spot dial, Symbol symbol, double pointer = 50)
    {
        sketch.Tube(tap, dial);
        sketch.Dial(dial, pointer);
        sketch.Letter(dial - (0, DialRadius + 15), symbol);
    }

    public static void Stopwatch(this Sketch sketch, Spot centre, Symbol symbol)
    {
        sketch.Line(Solid, centre, centre - (0, 18));
        sketch.Line(Heavy, centre + (-4, -19), centre + (4, -19));
        sketch.Line(Heavy, centre, centre + Spot.Polar(18, 45));
        sketch.Disc(Solid, Paper, centre, 14);
        sketch.Area(null, Metal, [centre, .. Arc(centre, 11, 90, -20)]);
        sketch.Line(Solid, centre, centre + Spot.Polar(11, -20));
        sketch.Letter(centre + (0, 27), symbol);
    }

    public static void Thermometer(this Sketch sketch, Spot bulb, double top, Symbol symbol)
    {
        sketch.Area(Thin, Paper, Box(bulb.X - 3, top, bulb.X + 3, bulb.Y));
        sketch.Line(Trace, bulb, (bulb.X, double.Lerp(top, bulb.Y, 0.25)));
        sketch.Disc(Thin, Dye, bulb, 4.5);
        sketch.Letter((bulb.X + 8, top + 4), symbol, Anchor.Start);
    }

    /// <summary>The marks of an upright scale, to the right of x.</summary>
    public static void Scale(this Sketch sketch, double x, double top, double bottom)
    {
        for (int mark = 0; bottom - (8 * mark) >= top; mark++)
        {
            sketch.Line(Thin, (x, bottom - (8 * mark)), (x + (mark % 2 == 0 ? 9 : 5), bottom - (8 * mark)));
        }
    }
}
