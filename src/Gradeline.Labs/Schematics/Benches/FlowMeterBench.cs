using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Metering.FlowMeter;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A Venturi tube, a nozzle or an orifice plate, tapped before it and at its narrowest.</summary>
internal static class FlowMeterBench
{
    private const double Wide = 32, Narrow = 14, Inlet = 70, First = 165, Throat = 310, Second = 345;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        List<string> devices = setup.Kinds(Device);
        string shown = devices.FirstOrDefault("venturi");
        Meter(sketch.At(Throat, 0), shown, Inlet - Throat, FlowStation.Start - Throat, stretch: 1);
        sketch.Line(Axis, (Inlet, 0), (FlowStation.Start, 0));
        sketch.Inflow(Inlet);
        sketch.Taps(setup, First, Second);
        sketch.Section(First, 70, 1);
        sketch.Section(Second, 70, 2);
        sketch.Bore(First + 24, Wide, d1);
        sketch.Dimension((Throat, -Narrow), (Throat, Narrow));
        sketch.Line(Thin, (Throat, Narrow), (Throat, Wide + 28));
        sketch.Letter((Throat - 5, Wide + 22), d2, Anchor.End);
        sketch.Name((470, Wide + 22), Device.NameOf(shown));
        sketch.Outlet(setup, Wide);
        sketch.Details(devices.Count > 1 ? devices.ConvertAll(Detail) : []);
        return sketch.Finish(new Message("schematic.flow-meter"));
    }

    private static Detail Detail(string device) =>
        new(Device.NameOf(device), cell => Meter(cell.At(-24, 0), device, from: -60, to: 108, stretch: 0.42));

    /// <summary>A length of pipe with the meter's narrowest section at the origin.</summary>
    private static void Meter(Sketch sketch, string device, double from, double to, double stretch)
    {
        if (device == "venturi")
        {
            Spot[] cones = [(-85, Wide), (-12, Narrow), (75, Narrow), (235, Wide)];
            sketch.Duct([(from, Wide), .. cones.Select(spot => spot with { X = spot.X * stretch }), (to, Wide)]);
            return;
        }

        Spot[] edge = device == "nozzle"
            ? Rounded(14, (-22, Wide + 7), (-22, Narrow + 1.5), (0, Narrow + 1.5))
            : [(0, Wide + 7), (0, Narrow)];
        Spot neck = (35 * stretch, device == "nozzle" ? Narrow : Narrow - 3);
        Spot[] jet = [.. Ease((2, Narrow), neck), .. Ease(neck, (200 * stretch, Wide - 3))];
        sketch.Duct((from, Wide), (to, Wide));
        sketch.BothSides(Heavy, edge);
        sketch.BothSides(Streamline, jet);
    }
}
