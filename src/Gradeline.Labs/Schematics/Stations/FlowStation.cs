using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Stations;

/// <summary>The way in which the sheet measured flow: by a meter in a pipe, or by catching what comes out.</summary>
internal static class FlowStation
{
    /// <summary>Where a test pipe ends, to leave room for its outlet.</summary>
    public const double Start = 590;

    /// <summary>How far below a collector's rim a stream meets the liquid.</summary>
    public const double Surface = 30;

    /// <summary>The end of a test pipe of this radius: a valve, and a spout over a collector.</summary>
    public static void Outlet(this Sketch sketch, Setup setup, double radius)
    {
        Sketch outlet = sketch.At(Start, 0);
        outlet.Duct((-1, radius), (0, radius), (14, Pipework.Service), (16, Pipework.Service));
        outlet.Pipe(Pipework.Service, (15, 0), (142, 0), (142, 30));
        outlet.Valve(40);
        outlet.Name((46, 26), "drawing.valve");
        outlet.At(94, 0).Meter(setup);
        if (setup.CarriesGas)
        {
            outlet.Arrow(Flow, (142, 36), (142, 66));
            return;
        }

        outlet.Jet(setup.Between(0.6, 5.5, 4, Q), (142, 29), (142, 45 + Surface));
        outlet.At(142, 44).Collector(setup);
    }

    /// <summary>A meter on a level pipe through the origin, if the flow was read from one.</summary>
    public static void Meter(this Sketch sketch, Setup setup)
    {
        if (setup.Reads(meter1))
        {
            sketch.Area(Solid, Paper, Box(-22, -14, 22, 14));
            for (double x = -16; x < 16; x += 8)
            {
                sketch.Area(Thin, x < 8 ? Paper : Dye, Box(x, -6, x + 8, 6));
            }

            sketch.Letters((0, -30), [meter1, meter2, time]);
            sketch.Name((0, -51), "drawing.water-meter");
        }
        else if (setup.Which(reading, Q, mass_flow) is { } shown)
        {
            sketch.Dial((0, 0), setup.Pointer(Q));
            sketch.Letter((0, -32), shown);
            sketch.Name((0, -52), "drawing.flow-meter");
        }
    }

    /// <summary>What a stream falls into. The origin is the middle of its rim.</summary>
    public static void Collector(this Sketch sketch, Setup setup)
    {
        Symbol? caught = setup.Which(volume, mass, mass2, rise, level2, h_weir);
        Action<Sketch> draw =
            caught == volume ? Vessel
            : caught == mass || caught == mass2 ? Scales
            : caught == rise || caught == level2 ? MeasuringTank
            : caught == h_weir ? Weir
            : Drain;
        draw(sketch);
        if (caught is not null && caught != h_weir)
        {
            sketch.Stopwatch((-72, 34), time);
        }
    }

    private static void Vessel(Sketch sketch)
    {
        sketch.Tank(-32, 0, 32, 76, Surface);
        sketch.Scale(-32, 8, 68);
        sketch.Letter((4, 54), volume);
        sketch.Name((0, 92), "drawing.vessel");
    }

    private static void Scales(Sketch sketch)
    {
        sketch.Tank(-30, 0, 30, 54, Surface);
        sketch.Line(Heavy, (-38, 58), (38, 58));
        sketch.Area(Solid, Metal, (-28, 61), (28, 61), (36, 90), (-36, 90));
        sketch.Area(Thin, Paper, Box(-17, 64, 17, 87));
        sketch.Letter((0, 74.5), mass);
        sketch.Name((0, 104), "drawing.scales");
    }

    private static void MeasuringTank(Sketch sketch)
    {
        sketch.Tank(-42, 0, 22, 92, Surface);
        sketch.Line(GradeLine, (-42, 64), (22, 64));
        sketch.Line(Thin, (24, Surface), (37, Surface));
        sketch.Line(Thin, (24, 64), (37, 64));
        sketch.Height(32, Surface, 64, rise);
        sketch.Letter((-10, 77), A_tank);
        sketch.Name((-6, 108), "drawing.measuring-tank");
    }

    /// <summary>Seen from downstream, so that the liquid shows only in the notch.</summary>
    private static void Weir(Sketch sketch)
    {
        sketch.Area(null, Water, (-34, Surface), (34, Surface), (0, Surface + 34));
        sketch.Line(Streamline, (-34, Surface), (34, Surface));
        sketch.Area(Solid, Metal, (-62, 14), (-50, 14), (0, Surface + 34), (50, 14), (62, 14), (62, 84), (-62, 84));
        sketch.Line(Thin, (-34, Surface), (-80, Surface));
        sketch.Line(Thin, (0, Surface + 34), (-80, Surface + 34));
        sketch.Height(-74, Surface, Surface + 34, h_weir, Anchor.End);
        sketch.Name((0, 99), "drawing.weir");
    }

    private static void Drain(Sketch sketch)
    {
        Spot[] side = [(30, 8), (7, 42), (7, 58)];
        sketch.Wall(side);
        sketch.Wall(side.Mirrored());
        sketch.Hollow(Between(side, side.Mirrored()));
        sketch.Liquid((16.5, 28), side[1], side[2], (-7, 58), (-7, 42), (-16.5, 28));
        sketch.Name((0, 73), "drawing.drain");
    }
}
