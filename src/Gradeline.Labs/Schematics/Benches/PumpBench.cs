using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Pumps;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Pumping.Pump;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A centrifugal pump with its gauges, and its motor with the instruments that give its power.</summary>
internal static class PumpBench
{
    private const double Shaft = 120, Casing = 300, Suction = 11, Delivery = 9;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        Sketch pump = sketch.At(Casing, Shaft);
        sketch.Tank(24, Shaft + 50, 134, Shaft + 130, Shaft + 70);
        sketch.LevelMark(114, Shaft + 70);
        sketch.Name((79, Shaft + 146), "drawing.sump");
        sketch.Pipe(Suction, (70, Shaft + 110), (70, Shaft), (Casing - 10, Shaft));
        sketch.Line(Solid, (70 - Suction - 0.7, Shaft + 48), (70 - Suction - 0.7, Shaft + 110));
        sketch.Line(Solid, (70 + Suction + 0.7, Shaft + 48), (70 + Suction + 0.7, Shaft + 110));
        sketch.Arrow(Flow, (70, Shaft + 64), (70, Shaft + 32));
        sketch.Pipe(Delivery, (Casing, Shaft - 30), (Casing, 0), (FlowStation.Start, 0));
        sketch.Arrow(Flow, (520, 0), (556, 0));
        sketch.Outlet(setup, Delivery);

        Symbol suction = setup.Which(p_vac, h_vac, p_vac_div, p_in, h_in, p_in_abs) ?? p_in;
        sketch.Gauge((150, Shaft), (150, Shaft - 62), suction, setup.Pointer(p_vac, 130));
        sketch.Name((126, Shaft - 62), setup.Which(p_vac, h_vac, p_vac_div) is null ? "drawing.gauge" : "drawing.vacuum-gauge", Anchor.End);
        sketch.Gauge((380, 0), (380, -58), setup.Which(p_out, h_out, p_out_div, p_out_abs) ?? p_out, setup.Pointer(p_out));
        sketch.Name((405, -58), "drawing.gauge", Anchor.Start);
        sketch.Line(Axis, (110, Shaft), (Casing - 24, Shaft));
        sketch.Line(Thin, (359, -58), (244, -58));
        sketch.Height(250, -58, Shaft, dz, Anchor.End);
        sketch.At(0, Shaft).Bore(196, Suction, d_in);
        sketch.Bore(336, Delivery, d_out);
        Machine(pump);
        Power(pump.At(128, 0), setup);
        sketch.Details(setup.Reads(L) ? Pairs : []);
        return sketch.Finish(new Message("schematic.pump"));
    }

    private static Detail[] Pairs =>
    [
        new(new Message("drawing.parallel"), cell =>
        {
            cell.Line(Flow, (-44, 0), (-44, -8), (-44, -24), (44, -24), (44, 24), (-44, 24), (-44, 0), (-80, 0));
            cell.Arrow(Flow, (44, 0), (82, 0));
            cell.PumpSign(0, -24);
            cell.PumpSign(0, 24);
        }),
        new(new Message("drawing.series"), cell =>
        {
            cell.Arrow(Flow, (-80, 0), (82, 0));
            cell.PumpSign(-30, 0);
            cell.PumpSign(26, 0);
        }),
    ];

    /// <summary>The casing cut open to show the impeller, and the motor on the same bed.</summary>
    private static void Machine(Sketch sketch)
    {
        Spot[] casing = Rounded(11, (0, 46), (-17, 46), (-17, -46), (17, -46), (17, 46), (1, 46));
        sketch.Wall(casing);
        sketch.Liquid(casing);
        Spot[] blade = [(8, 0), (8, 36), (-2, 36), (-5, 20), (-13, 11), (-4, 0)];
        sketch.Area(Thin, Metal, Between(blade, blade.Flipped()));
        sketch.Area(Solid, Metal, Box(4, -3.5, 80, 3.5));
        sketch.Area(Solid, Metal, Box(42, -11, 56, 11));
        sketch.Area(Solid, Metal, Box(-10, 48, 10, 56));
        sketch.Area(Solid, Metal, Box(94, 30, 162, 56));
        sketch.Area(Solid, Paper, Rounded(8, (128, 32), (78, 32), (78, -32), (178, -32), (178, 32), (129, 32)));
        for (double y = -20; y <= 20; y += 10)
        {
            sketch.Line(Thin, (92, y), (164, y));
        }

        sketch.Ground(-36, 196, 56);
        sketch.Name((0, 77), "drawing.pump");
        sketch.Name((128, 77), "drawing.motor");
    }

    private static void Power(Sketch motor, Setup setup)
    {
        Symbol[] shown = [.. new[] { current, voltage, P_electric, torque, Outflow.force, P_shaft, speed }.Where(setup.Reads).Take(3)];
        for (int i = 0; i < shown.Length; i++)
        {
            double across = 42 * (i - ((shown.Length - 1) / 2.0));
            motor.Line(Solid, (across, -32), (across, -56));
            motor.Dial((across, -56), setup.Pointer(shown[i], 60 + (25 * i)));
            motor.Letter((across, -88), shown[i]);
        }
    }
}
