using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Details;

/// <summary>Each fitting in section, with the flow from the left and the eddies in which its head is lost.</summary>
internal static class FittingDetails
{
    private const double End = 78, Narrow = 14, Wide = 32;

    public static Detail Of(string fitting, Message name) =>
        new(name, fitting switch
        {
            "expansion" => Expansion,
            "contraction" => Contraction,
            "diffuser" => cell => Cone(cell, Narrow, Wide),
            "confuser" => cell => Cone(cell, Wide, Narrow),
            "entrance" => Entrance,
            "exit" => Exit,
            "orifice-plate" => OrificePlate,
            "bend" => cell => Turn(cell, reach: 58),
            "elbow" => cell => Turn(cell, reach: 24),
            "mitre" => cell => Turn(cell, reach: 0),
            "tee" => Tee,
            "cock" => Cock,
            "gate-valve" => GateValve,
            "globe-valve" => GlobeValve,
            _ => cell => Cone(cell, Narrow, Narrow),
        });

    private static void Expansion(Sketch sketch)
    {
        sketch.Duct((-End, Narrow), (-24, Narrow), (-24, Wide), (End, Wide));
        sketch.BothSides(Streamline, Ease((-24, Narrow - 1), (End - 4, Wide - 3)));
        Eddies(sketch, (-6, 23), 28, 13);
        Inflow(sketch);
    }

    private static void Contraction(Sketch sketch)
    {
        sketch.Duct((-End, Wide), (4, Wide), (4, Narrow), (End, Narrow));
        sketch.BothSides(Streamline, [.. Ease((-End + 4, Wide - 5), (24, 7)), .. Ease((25, 7), (End - 4, Narrow - 3))]);
        Eddies(sketch, (-7, 24), 15, 11);
        Inflow(sketch);
    }

    private static void Cone(Sketch sketch, double inlet, double outlet)
    {
        sketch.Duct((-End, inlet), (-42, inlet), (42, outlet), (End, outlet));
        sketch.BothSides(Streamline, Rounded(14, (-End + 4, 0.6 * inlet), (-42, 0.6 * inlet), (42, 0.6 * outlet), (End - 4, 0.6 * outlet)));
        Inflow(sketch);
    }

    private static void Entrance(Sketch sketch)
    {
        sketch.Duct((-16, 46), (-16, Narrow), (End, Narrow));
        sketch.Liquid(Box(-End, -46, -16, 46));
        sketch.Liquid(Box(-20, -Narrow, 0, Narrow));
        sketch.BothSides(Streamline, [.. Rounded(26, (-48, 42), (-26, 7), (8, 7)), .. Ease((9, 7), (End - 4, Narrow - 3))]);
        Inflow(sketch);
    }

    private static void Exit(Sketch sketch)
    {
        sketch.Duct((-End, Narrow), (-10, Narrow), (-10, 46));
        sketch.Liquid(Box(-10, -46, End, 46));
        sketch.Liquid(Box(-20, -Narrow, 0, Narrow));
        sketch.BothSides(Streamline, Curve(t => (-10 + (84 * t), Narrow - 1 + (16 * t * t))));
        Eddies(sketch, (16, 31), 32, 20);
        Inflow(sketch);
    }

    private static void OrificePlate(Sketch sketch)
    {
        sketch.Duct((-End, Wide), (End, Wide));
        Spot[] plate = [(-18, Wide + 8), (-18, Narrow), (-13, Narrow + 6), (-13, Wide + 8)];
        sketch.Area(Thin, Ink, plate);
        sketch.Area(Thin, Ink, plate.Flipped());
        sketch.BothSides(Streamline, [.. Ease((-End + 4, Wide - 5), (-2, 9)), .. Ease((0, 9), (End - 4, Wide - 5))]);
        Eddies(sketch, (8, 22), 30, 14);
        Inflow(sketch);
    }

    private static void Turn(Sketch sketch, double reach)
    {
        Spot[] route = [(-62, -28), (34, -28), (34, 46)];
        sketch.MitredPipe(Narrow, reach > 0 ? Rounded(reach, route) : route);
        sketch.Arrow(Flow, Rounded(Math.Max(reach, 18), (-50, -28), (34, -28), (34, 42)));
        if (reach < 2 * Narrow)
        {
            sketch.Eddy((26, 6), 8, 22);
        }
    }

    private static void Tee(Sketch sketch)
    {
        sketch.Pipe(Narrow, (-End, -24), (End, -24));
        sketch.Pipe(Narrow, (0, -24), (0, 46));
        sketch.Arrow(Flow, (-66, -29), (66, -29));
        sketch.Arrow(Flow, Rounded(20, (-66, -20), (4, -20), (4, 42)));
        sketch.Eddy((-7, 8), 9, 24);
    }

    /// <summary>Seen along its stem, with the plug a little turned.</summary>
    private static void Cock(Sketch sketch)
    {
        const double Plug = 27, Turned = 14, Port = 26;
        sketch.Duct([(-End, Narrow), .. Arc((0, 0), Plug + 1, 210, 330), (End, Narrow)]);
        sketch.Area(Solid, Metal, Arc((0, 0), Plug, Turned + Port, Turned + 180 - Port));
        sketch.Area(Solid, Metal, Arc((0, 0), Plug, Turned + 180 + Port, Turned + 360 - Port));
        sketch.Arrow(Flow, Rounded(10, (-68, 0), (-28, 4), (28, -4), (68, 0)));
    }

    private static void GateValve(Sketch sketch)
    {
        Sketch valve = sketch.At(0, 22);
        valve.Duct((-End, 18), (End, 18));
        valve.Pipe(9, (0, 0), (0, -46));
        valve.Wall((-9, -40), (-9, -46), (9, -46), (9, -40));
        Stem(valve, top: -66, bottom: -34);
        valve.Area(Solid, Metal, (-6, -36), (6, -36), (4, 0), (-4, 0));
        valve.Arrow(Flow, [.. Ease((-68, 0), (0, 9)), .. Ease((14, 9), (60, 2)), (70, 2)]);
        valve.Eddy((24, -8), 28, -14);
    }

    private static void GlobeValve(Sketch sketch)
    {
        Sketch valve = sketch.At(0, 16);
        valve.Duct([(-End, Narrow), .. Ease((-48, Narrow), (-10, 29)), .. Ease((10, 29), (48, Narrow)), (End, Narrow)]);
        valve.Line(Heavy, (-28, -23), (-22, 0), (-11, 0));
        valve.Line(Heavy, (11, 0), (22, 0), (28, 23));
        Stem(valve, top: -60, bottom: -16);
        valve.Area(Solid, Metal, (-14, -19), (14, -19), (10, -13), (-10, -13));
        valve.Arrow(Flow, Rounded(7, (-68, 0), (-40, 3), (-22, 16), (-2, 14), (4, -6), (32, -8), (48, 0), (70, 0)));
    }

    private static void Stem(Sketch sketch, double top, double bottom)
    {
        sketch.Line(Heavy, (0, top), (0, bottom));
        sketch.Line(Heavy, (-16, top), (16, top));
    }

    private static void Inflow(Sketch sketch) => sketch.Arrow(Flow, (-68, 0), (-36, 0));

    private static void Eddies(Sketch sketch, Spot lower, double width, double height)
    {
        sketch.Eddy(lower, width, height);
        sketch.Eddy(lower with { Y = -lower.Y }, width, -height);
    }
}
