using Gradeline.Core.Drawings;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A closed column with a gauge at each depth, and the diagram of its pressure.</summary>
internal static class HydrostaticsBench
{
    private const int MostGauges = 4;
    private const double Left = 370, Right = 450, Deepest = 210, Diagram = 590;

    public static Drawing Draw(Setup setup, IEnumerable<(Symbol Pressure, Symbol Depth)> lower)
    {
        Sketch sketch = new();
        List<(Symbol Pressure, Symbol Depth)> gauges = Analysis.Thinned([.. lower.Where(gauge => setup.Reads(gauge.Depth))], MostGauges);
        sketch.ClosedTank(Left, -56, Right, Deepest + 34, level: -26);
        sketch.Ground(Left - 16, Right + 16, Deepest + 36);
        sketch.Letter(((Left + Right) / 2, Deepest / 2), rho);
        sketch.Leader((Right - 20, -42), (Right + 26, -56), "drawing.air", Anchor.Start);
        sketch.Line(Thin, (Left - 4, 0), (Left - 6 - (70 * gauges.Count), 0));
        Symbol[] board = [.. gauges.Select(gauge => gauge.Pressure)];
        Gauge(sketch, 0, p1, setup.Pointer(p1, 150, board));
        for (int i = 0; i < gauges.Count; i++)
        {
            double depth = Deepest * (i + 1) / gauges.Count, line = Left - (70 * (i + 1));
            Gauge(sketch, depth, board[i], setup.Pointer(board[i], 150 - (0.55 * depth), board));
            sketch.Line(Thin, (Left - 4, depth), (line - 6, depth));
            sketch.Height(line, 0, depth, gauges[i].Depth, Anchor.End);
        }

        sketch.Line(Flow, (Diagram, 0), (Diagram, Deepest), (Diagram + Reach(Deepest), Deepest), (Diagram + Reach(0), 0), (Diagram, 0));
        for (double depth = 0; depth <= Deepest; depth += Deepest / 10)
        {
            sketch.Arrow(Streamline, (Diagram + Reach(depth), depth), (Diagram, depth));
        }

        sketch.Line(Hidden, (Diagram + Reach(0), 0), (Diagram + Reach(0), Deepest));
        sketch.Name((Diagram + (Reach(Deepest) / 2), Deepest + 18), "drawing.pressure-diagram");
        return sketch.Finish(new Message("schematic.hydrostatics"));
    }

    private static double Reach(double depth) => 46 + (0.5 * depth);

    private static void Gauge(Sketch sketch, double depth, Symbol pressure, double pointer)
    {
        sketch.Tube((Right - 2, depth), (Right + 44, depth));
        sketch.Dial((Right + 44, depth), pointer);
        sketch.Letter((Right + 68, depth), pressure, Anchor.Start);
    }
}
