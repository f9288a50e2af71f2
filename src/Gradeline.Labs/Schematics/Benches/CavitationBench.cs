using Gradeline.Core.Drawings;
using Gradeline.Labs.Experiments.Energy;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Energy.Cavitation;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A Venturi tube between two valves, with the pressure along it falling to that of the vapour.</summary>
internal static class CavitationBench
{
    private const double Wide = 28, Narrow = 8, First = 190, Throat = 300, Second = 520, Zero = 176;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        sketch.Duct(
            (60, Pipework.Service), (126, Pipework.Service), (140, Wide), (245, Wide), (Throat - 10, Narrow),
            (Throat + 22, Narrow), (490, Wide), (FlowStation.Start, Wide));
        sketch.Line(Axis, (126, 0), (FlowStation.Start, 0));
        sketch.Inflow(60);
        sketch.Valve(98);
        sketch.Name((96, 26), "drawing.valve");
        sketch.Taps(setup, First, Second);
        sketch.Bore(First + 20, Wide, d);
        sketch.Bore(Throat, Narrow, d_throat);
        bool cavitates = setup.Live?.Seen(Cavitation.Cavitating) != "no";
        if (cavitates)
        {
            Bubbles(sketch.At(Throat + 14, 0));
            sketch.Leader((Throat + 66, -6), (Throat + 76, -58), "drawing.bubbles");
        }

        sketch.Outlet(setup, Wide);

        sketch.Arrow(Thin, (140, Zero), (140, 60));
        sketch.Line(Thin, (140, Zero), (570, Zero));
        sketch.Name((132, 72), "drawing.pressure", Anchor.End);
        sketch.Line(Hidden, (140, Zero - 14), (570, Zero - 14));
        sketch.Letter((132, Zero - 16), p_vapour, Anchor.End);
        double least = cavitates ? Zero - 14 : setup.Between(40, Zero - 18, Zero - 14, Q);
        double after = setup.Between(Zero - 30, 84, 112, HeadMeasurement.p2);
        (least, after) = (Math.Max(least, after), Math.Min(least, after));
        sketch.Line(Flow, [(140, 80), .. Ease((240, 82), (Throat, least)), .. Ease((Throat + 80, least), (500, after)), (570, after + 1)]);
        return sketch.Finish(new Message("schematic.cavitation"));
    }

    /// <summary>The golden ratio scatters them evenly, and the same way each time.</summary>
    private static void Bubbles(Sketch sketch)
    {
        const int Count = 44;
        for (int i = 0; i < Count; i++)
        {
            double along = (double)i / Count, across = (2 * (i * 0.618 % 1)) - 1;
            Spot centre = (110 * along, across * (4.5 + (10 * along)));
            sketch.Disc(Streamline with { Width = 0.6 }, Paper, centre, 1 + (1.9 * double.SinPi(along)));
        }
    }
}
