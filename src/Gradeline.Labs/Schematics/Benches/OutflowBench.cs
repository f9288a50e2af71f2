using Gradeline.Core.Drawings;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Jets;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Details;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A jet from a tank at a steady head, with the points of its path.</summary>
internal static class OutflowBench
{
    private const double Left = 200, Right = 350, Mouth = Right + 22, Level = -130, Reach = 340, Fall = 190;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        if (setup.Which(p, Bench.p_div) is { } pressure)
        {
            Receiver(sketch, setup, pressure);
        }
        else
        {
            OpenTank(sketch, setup);
        }

        double reach = setup.Between(Reach / 3, Reach, Reach, v);
        sketch.Duct((Right - 2, 5), (Mouth, 5));
        sketch.Jet(4, Curve(t => (Mouth - 1 + (reach * t), Fall * t * t)));
        sketch.Line(Axis, (Right - 70, 0), (Mouth + Reach - 50, 0));
        sketch.Bore(Mouth - 9, 5, d);
        Path(sketch.At(Mouth, 0), reach, [.. JetPath.Points.Where(point => setup.Reads(point.X))]);
        sketch.At(Mouth + reach - 6, Fall - FlowStation.Surface - 2).Collector(setup);
        sketch.Details(NozzleDetails.Of(setup));
        return sketch.Finish(new Message("schematic.outflow"));
    }

    private static void OpenTank(Sketch sketch, Setup setup)
    {
        double level = setup.Between(-30, Level, Level, H);
        sketch.HeaderTank(Left, Right, bottom: 56, level);
        sketch.Inflow(Left - 100, level - 45);
        sketch.At(Left - 56, level - 45).Meter(setup);
        sketch.Height(Right - 50, level, 0, H);
        sketch.Name(((Left + Right) / 2, 73), "drawing.header-tank");
    }

    private static void Receiver(Sketch sketch, Setup setup, Symbol pressure)
    {
        sketch.ClosedTank(Left, -90, Right, 56, level: -56);
        sketch.Pipe(Pipework.Service, (Left - 140, 30), (Left + 2, 30));
        sketch.Inflow(Left - 140, 30);
        sketch.At(Left - 90, 30).Meter(setup);
        sketch.Tube((Left + 2, 0), (Left - 24, 0), (Left - 24, -70));
        sketch.Dial((Left - 24, -70), setup.Pointer(p));
        sketch.Letter((Left - 24, -102), pressure);
        sketch.Name(((Left + Right) / 2, 73), "drawing.receiver");
    }

    private static void Path(Sketch sketch, double reach, (Symbol X, Symbol Y)[] points)
    {
        const int MostPoints = 3;
        points = [.. Analysis.Thinned(points, MostPoints)];
        for (int i = 0; i < points.Length; i++)
        {
            double share = 0.78 - (Math.Min(0.26, 0.36 / Math.Max(1, points.Length - 1)) * (points.Length - 1 - i));
            (double along, double down, double line) = (reach * share, Fall * share * share, -26 - (28 * i));
            sketch.Line(Thin, (0, -8), (0, line - 6));
            sketch.Line(Thin, (along, 0), (along, line - 6));
            sketch.Length(0, along, line, points[i].X);
            sketch.Height(along, 0, down, points[i].Y, beside: Math.Min(down / 2, 30));
            sketch.Disc(null, Dye, (along, down), 3);
        }
    }
}
