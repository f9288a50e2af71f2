using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>Engler's viscometer, with its rod lifted and the oil running.</summary>
internal static class ViscometerBench
{
    public static Drawing Draw()
    {
        Sketch page = new();
        Sketch sketch = page.At(Sketch.Width / 2, 0);
        sketch.Tank(-112, 4, 112, 118, level: 22);
        sketch.Line(Trace, Curve(t => (-100 + (76 * t), 106 + (5 * double.SinPi(14 * t))), 84));
        sketch.Line(Trace, Curve(t => (100 - (76 * t), 106 + (5 * double.SinPi(14 * t))), 84));
        sketch.Line(Heavy, (-96, 120), (-122, 262));
        sketch.Line(Heavy, (96, 120), (122, 262));
        sketch.Ground(-150, 150, 262);

        Spot[] cup = [(68, 0), (68, 78), (4, 92), (3, 128)];
        sketch.Area(null, Paper, Between(cup, cup.Mirrored()));
        sketch.Area(null, Oil, Between([(68, 36), .. cup[1..]], [(-68, 36), .. cup[1..].Mirrored()]));
        sketch.Line(Thin, (-68, 36), (68, 36));
        sketch.Line(Solid, cup);
        sketch.Line(Solid, cup.Mirrored());
        sketch.Area(Solid, Metal, Box(-74, -6, 74, 0));
        sketch.Area(Solid, Metal, (-3.5, -48), (3.5, -48), (3.5, 64), (0, 76), (-3.5, 64));
        sketch.Thermometer((36, 62), -52, temp);

        Spot[] flask = Rounded(6, (13, 150), (10, 158), (10, 196), (42, 246), (38, 260), (0, 260));
        Spot[] filled = [(26, 221), .. flask.Where(spot => spot.Y > 221)];
        sketch.Area(null, Oil, Between(filled, filled.Mirrored()));
        sketch.Area(null, Oil, Box(-1.8, 127, 1.8, 222));
        sketch.Line(Solid, Between(flask, flask.Mirrored()));
        sketch.Line(Trace, (-10, 178), (10, 178));
        sketch.Stopwatch((-200, 200), time);

        sketch.Leader((-2, -34), (-150, -44), "drawing.rod", Anchor.End);
        sketch.Leader((-42, 56), (-150, 14), "drawing.sample", Anchor.End);
        sketch.Leader((-92, 104), (-150, 104), "drawing.heater", Anchor.End);
        sketch.Leader((37, -22), (150, -22), "drawing.thermometer", Anchor.Start);
        sketch.Leader((92, 58), (150, 46), "drawing.bath", Anchor.Start);
        sketch.Leader((4, 124), (150, 150), "drawing.calibrated-tube", Anchor.Start);
        sketch.Leader((10, 178), (150, 200), "drawing.flask", Anchor.Start);
        return page.Finish(new Message("schematic.viscosity"));
    }
}
