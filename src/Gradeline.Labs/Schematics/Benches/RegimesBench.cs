using Gradeline.Core.Drawings;
using Gradeline.Labs.Experiments.Profiles;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>Reynolds's apparatus, and what its dye shows in each regime.</summary>
internal static class RegimesBench
{
    private const double Radius = 14, Left = 125, Right = 285, Level = -112, Needle = 250;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        sketch.HeaderTank(Left, Right, bottom: 46, Level);
        sketch.Name(((Left + Right) / 2, 63), "drawing.header-tank");
        sketch.Thermometer((Left + 74, Level + 50), Level - 56, temp);
        sketch.Duct((Right - 4, Radius), (FlowStation.Start, Radius));
        sketch.BothSides(Solid, Rounded(14, (Right - 18, Radius + 15), (Right - 16, Radius + 0.8), (Right + 2, Radius + 0.8)));

        Spot[] feed = Rounded(12, (Needle, Level - 50), (Needle, 0), (Right + 14, 0));
        sketch.Area(Thin, Dye, Between(Beside(feed, 2), Beside(feed, -2)));
        Sketch funnel = sketch.At(Needle, Level - 48);
        funnel.Area(null, Dye, (-16, -28), (-16, -10), (0, 0), (16, -10), (16, -28));
        funnel.Line(Solid, (-16, -40), (-16, -10), (0, 0), (16, -10), (16, -40));
        sketch.Name((Needle + 25, Level - 70), "drawing.dye", Anchor.Start);
        Thread(sketch.At(Right + 14, 0), FlowStation.Start - Right - 14, setup.Live?.Seen(FlowRegimes.Observed));
        sketch.Leader((410, -Radius), (430, -52), "drawing.glass-tube");
        sketch.Bore(350, Radius, d);
        sketch.Outlet(setup, Radius);

        double y = sketch.Bottom + 48;
        Pattern(sketch.At(40, y), "drawing.laminar", [[(40, 0), (238, 0)]], r => 1 - (r * r));
        Spot[][] wisps = [.. Enumerable.Range(0, 6).Select(Wisp)];
        Pattern(sketch.At(440, y), "drawing.turbulent", wisps, r => 0.62 * Math.Pow(1 - Math.Abs(r), 1 / 7.0));
        return sketch.Finish(new Message("schematic.flow-regimes"));
    }

    /// <summary>The dye in the glass tube: straight, wavering or broken up.</summary>
    private static void Thread(Sketch sketch, double length, string? seen)
    {
        Spot[][] threads = seen switch
        {
            null or "laminar" => [[(0, 0), (length, 0)]],
            "turbulent" => [.. Enumerable.Range(0, 6).Select(number => Array.ConvertAll(Wisp(number), Fitted))],
            _ => [Curve(t => (length * t, 7 * t * Math.Sin(30 * t)), 120)],
        };
        Array.ForEach(threads, thread => sketch.Line(threads.Length > 1 ? Trace with { Width = 0.9 } : Trace, thread));

        Spot Fitted(Spot spot) => ((spot.X - 40) * length / 200, spot.Y / 2);
    }

    /// <summary>A length of the tube, with the dye and then the profile of velocity against the share of the radius.</summary>
    private static void Pattern(Sketch sketch, string name, Spot[][] threads, Func<double, double> velocity)
    {
        const double Bore = 28;
        sketch.Duct((0, Bore), (320, Bore));
        sketch.Line(Streamline, Curve(t => (250 + (60 * velocity(-double.CosPi(t))), -Bore * double.CosPi(t)), 40));
        sketch.Line(Streamline, (250, -Bore), (250, Bore));
        foreach (double r in (double[])[-0.66, -0.33, 0, 0.33, 0.66])
        {
            sketch.Arrow(Streamline, (250, Bore * r), (250 + (60 * velocity(r)), Bore * r));
        }

        sketch.Area(Thin, Dye, Box(0, -2, 40, 2));
        foreach (Spot[] thread in threads)
        {
            sketch.Line(Trace with { Width = threads.Length > 1 ? 1 : 2 }, thread);
        }

        sketch.Name((160, Bore + 18), name);
    }

    /// <summary>Waves of unrelated lengths, growing downstream, look as disorderly as eddies and are the same each time.</summary>
    private static Spot[] Wisp(int number) =>
        Curve(steps: 120, at: t =>
        {
            double curl = (41 * t) + (2.3 * number), sway = ((9 + number) * t) + (1.9 * number);
            double spread = Math.Min(1, (3.2 * t * t) + (0.3 * t));
            return (40 + (190 * t) + (9 * t * Math.Cos(curl)), spread * ((14 * Math.Sin(sway)) + (10 * Math.Sin(curl))));
        });
}
