using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A channel that ends in a thin plate, from the side and from downstream. The crest is at y = 0.</summary>
internal static class WeirBench
{
    private const double Left = 150, Plate = 450, Level = -46, Bed = 64, Rim = -72, Needle = 290;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        double level = setup.Between(0, -58, Level, h), share = level / Level;
        double reach = 162 + (20 * share), fall = 126 + (38 * share), steepness = 6.5 + (14 * Math.Max(0, 1 - share));
        Spot Nappe(double t) => (Plate - 110 + (reach * t), level + (8 * share * t * t) + (fall * Math.Pow(t, steepness)));
        Spot[] surface = [(Left, level), .. Curve(Nappe, 40)];
        Spot[] underside = Curve(t => (Plate + (52 * t), (-14 * t) + (140 * Math.Pow(t, 2.6))));
        sketch.Wall((Left, Rim), (Left, Bed), (Plate, Bed));
        sketch.Liquid([.. Between(surface, underside), (Plate, Bed), (Left, Bed)]);
        sketch.Line(Streamline, surface);
        sketch.Line(Streamline, underside);
        sketch.Area(Thin, Ink, (Plate, 0), (Plate + 5, 8), (Plate + 5, Bed + 2), (Plate, Bed + 2));
        sketch.Pipe(Pipework.Service, (52, 40), (Left + 2, 40));
        sketch.Inflow(52, 40);
        sketch.At(96, 40).Meter(setup);
        sketch.Line(new Pen(Ink, 1.6, Dash.Dashed), (Left + 44, Rim + 8), (Left + 44, Bed));
        sketch.Leader((Left + 44, Rim + 12), (Left + 20, Rim - 26), "drawing.baffle", Anchor.End);

        sketch.At(Needle, level).Area(Solid, Metal, (-2.5, -82), (2.5, -82), (2.5, -14), (0, 0), (-2.5, -14));
        sketch.Scale(Needle + 3, Rim - 52, Rim);
        sketch.Name((Needle + 20, Rim - 40), "drawing.point-gauge", Anchor.Start);
        sketch.Line(Thin, (Needle - 6, 0), (Plate, 0));
        sketch.Height(Needle, level, 0, h);
        sketch.Leader((Plate + 2, Bed - 14), (Plate - 90, Bed + 24), "drawing.weir", Anchor.End);
        sketch.At(Plate + 62, 126 - FlowStation.Surface).Collector(setup);
        Notch(sketch.At(680, 0), setup, level);
        return sketch.Finish(new Message("schematic.weir"));
    }

    private static void Notch(Sketch sketch, Setup setup, double level)
    {
        bool square = setup.Reads(width);
        double degrees = Math.Clamp(setup.Values(angle) is [var radians, ..] ? double.RadiansToDegrees(radians) : 90, 20, 100);
        double slope = square ? 0 : double.TanPi(degrees / 360), crest = square ? 42 : 0, side = 96;
        Spot[] edge = [(crest, 0), (crest - (slope * Rim), Rim), (side, Rim), (side, Bed)];
        sketch.Liquid(Box(-side, level, side, 1));
        sketch.Line(Streamline, (-side, level), (side, level));
        sketch.Area(Solid, Metal, Between(edge, edge.Mirrored()));
        if (square)
        {
            sketch.Length(-crest, crest, Rim + 12, width);
        }
        else
        {
            sketch.Angle((0, 0), 62, 90 - (degrees / 2), 90 + (degrees / 2));
            sketch.Letter((0, Rim - 8), angle);
        }

        sketch.Name((0, Bed + 17), "drawing.from-downstream");
    }
}
