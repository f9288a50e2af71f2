using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A straight pipe between two taps.</summary>
internal static class FrictionBench
{
    private const double Radius = 14, Inlet = 70, First = 180, Second = 490;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        sketch.Duct((Inlet, Radius), (FlowStation.Start, Radius));
        sketch.Line(Axis, (Inlet, 0), (FlowStation.Start, 0));
        sketch.Inflow(Inlet);
        sketch.Taps(setup, First, Second);
        sketch.Section(First, 76, 1);
        sketch.Section(Second, 76, 2);
        sketch.Length(First, Second, 68, L);
        sketch.Bore(Inlet + 40, Radius, d);
        if (setup.Reads(h_local))
        {
            sketch.Area(Solid, Metal, Paths.Box(First + 56, -Radius - 5, First + 80, Radius + 5));
            sketch.Letter((First + 68, Radius + 18), h_local);
        }

        sketch.Outlet(setup, Radius);
        return sketch.Finish(new Message("schematic.pipe-friction"));
    }
}
