using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Details;
using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Jets.TankDraining;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A tank whose level falls as it empties.</summary>
internal static class DrainingBench
{
    private const double Left = 280, Right = 450, Floor = 30, Top = -200, Start = -172, End = -78, Glass = Left - 30;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        double end = setup.Between(-40, Start + 50, End, H2, [H1]);
        sketch.Tank(Left, Top, Right, Floor, Start);
        sketch.LevelMark(Left + 30, Start);
        sketch.Line(GradeLine, (Left, end), (Right, end));
        sketch.Arrow(Flow, ((Left + Right) / 2, Start + 22), ((Left + Right) / 2, end - 22));
        sketch.Tube((Left + 2, 12), (Glass, 12), (Glass, -2));
        sketch.Piezometer((Glass, 0), Start, Top);
        sketch.Scale(Glass + 5, Top + 4, 0);
        sketch.Leader((Glass - 4, Top + 40), (Glass - 26, Top + 28), "drawing.sight-glass", Anchor.End);
        sketch.Stopwatch((Glass - 80, -70), clock);

        sketch.Duct((Right - 2, 6), (Right + 28, 6));
        sketch.Jet(5, Curve(t => (Right + 27 + (170 * t), 66 * t * t)));
        sketch.Line(Axis, (Right - 40, 0), (Right + 130, 0));
        sketch.Bore(Right + 16, 6, d);
        sketch.Line(Thin, (Right + 4, Start), (Right + 116, Start));
        sketch.Height(Right + 110, Start, 0, H1);
        sketch.Line(Thin, (Right + 4, end), (Right + 61, end));
        sketch.Height(Right + 55, end, 0, H2);
        if (setup.Reads(d_tank))
        {
            sketch.Length(Left, Right, -30, d_tank);
        }
        else
        {
            sketch.Letter(((Left + Right) / 2, end + 16), A_tank);
        }

        sketch.Ground(Left - 8, Right, Floor + 2);
        sketch.Details(NozzleDetails.Of(setup));
        return sketch.Finish(new Message("schematic.tank-draining"));
    }
}
