using Gradeline.Core.Drawings;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A vessel with its gauges, beside the levels from which each kind of pressure is counted.</summary>
internal static class GaugesBench
{
    private const double Above = -96, Below = 56, Zero = 124;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        bool vacuum = setup.Reads(p_vac), excess = setup.Which(p, Bench.p_div) is not null || !vacuum;
        sketch.ClosedTank(130, 0, 290, Zero, level: 70);
        sketch.Letter((210, 34), p_abs);
        sketch.Ground(116, 304, Zero + 2);
        if (excess)
        {
            Dial(sketch.At(vacuum ? 160 : 210, 0), p, "drawing.gauge", setup.Pointer(p));
        }

        if (vacuum)
        {
            Dial(sketch.At(excess ? 260 : 210, 0), p_vac, "drawing.vacuum-gauge", setup.Pointer(p_vac, 130, [p_atm]));
        }

        sketch.Dial((56, 40), pointer: 95);
        sketch.Letter((56, 8), p_atm);
        sketch.Name((56, 72), "drawing.barometer");

        sketch.Line(Solid, (370, Zero), (790, Zero));
        sketch.Name((790, Zero + 14), "drawing.absolute-zero", Anchor.End);
        sketch.Line(GradeLine, (370, 0), (790, 0));
        sketch.Name((790, -13), "drawing.atmosphere", Anchor.End);
        sketch.Height(400, 0, Zero, p_atm);
        sketch.Line(Trace, (470, Above), (580, Above));
        sketch.Height(490, Above, Zero, p_abs, beside: Zero / 2);
        sketch.Height(560, Above, 0, p);
        sketch.Line(Trace, (630, Below), (740, Below));
        sketch.Height(650, Below, Zero, p_abs);
        sketch.Height(720, 0, Below, p_vac);
        return sketch.Finish(new Message("schematic.pressure-gauges"));
    }

    private static void Dial(Sketch sketch, Symbol symbol, string name, double pointer)
    {
        sketch.Wall((-2, 0), (-2, -40));
        sketch.Wall((2, 0), (2, -40));
        sketch.Hollow(Box(-2, -40, 2, 2));
        sketch.Dial((0, -50), pointer);
        sketch.Letter((0, -82), symbol);
        sketch.Name((0, -103), name);
    }
}
