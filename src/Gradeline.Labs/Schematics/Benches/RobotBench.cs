using Gradeline.Core.Drawings;
using Gradeline.Labs.Experiments.Actuators;
using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>One axis of a pneumatic robot, from the air line to the load, in the symbols of ISO 1219.</summary>
internal static class RobotBench
{
    private const double Left = 250, Right = 490, Radius = 33, Piston = 320, RodEnd = 570, Stop = 720;
    private const double CapPort = 270, RodPort = 470, Throttle = 72, Valve = 130, Main = 205;

    /// <param name="setup">What the sheet has.</param>
    /// <param name="showsModel">Whether to letter what the equations speak of.</param>
    public static Drawing Draw(Setup setup, bool showsModel)
    {
        Sketch sketch = new();
        Cylinder(sketch, setup, showsModel);
        Supply(sketch, setup.Pointer(p_supply));
        Branch(sketch.At(CapPort, 0), isOpen: true, showsModel ? d_in : null);
        Branch(sketch.At(RodPort, 0), isOpen: false, showsModel ? d_out : null);
        sketch.Name(((CapPort + RodPort) / 2, Throttle), "drawing.throttles");
        sketch.Name((RodPort + 90, Valve), "drawing.valves", Anchor.Start);
        sketch.Stopwatch((730, 170), Robot.duration);

        List<Detail> details = [];
        details.AddRange(setup.Reads(angle) ? [new Detail(new Message("drawing.rack"), Rack)] : []);
        details.AddRange(setup.Reads(ActuatorTiming.scatter) ? [new Detail(new Message("drawing.pricks"), Pricks)] : []);
        sketch.Details(details);
        return sketch.Finish(new Message("schematic.actuator"));
    }

    private static void Cylinder(Sketch sketch, Setup setup, bool showsModel)
    {
        sketch.Area(null, Water, Box(Left, -Radius, Piston, Radius));
        sketch.Line(Heavy, [.. Box(Left, -Radius, Right, Radius), (Left, -Radius), (Left, 0)]);
        sketch.Area(Solid, Metal, Box(Piston, -Radius, Piston + 12, Radius));
        sketch.Area(Solid, Metal, Box(Piston + 12, -5, RodEnd, 5));
        sketch.Area(Solid, Metal, Box(RodEnd, setup.Between(-12, -32, -20, load), RodEnd + 40, 20));
        sketch.Name(((Piston + Right) / 2, -Radius - 16), "drawing.cylinder");
        sketch.Name((RodEnd + 20, 36), "drawing.load");
        if (setup.Reads(load))
        {
            sketch.Letter((RodEnd + 20, 0), load);
        }

        sketch.Line(Heavy, (Stop, -12), (Stop, 12));
        sketch.Line(Solid, (Stop, 0), (Stop + 34, 0));
        sketch.Line(Solid, (Stop + 34, -8), (Stop + 34, 8));
        sketch.Line(Solid, (Stop + 20, -11), (Stop + 50, -11), (Stop + 50, 11), (Stop + 20, 11));
        sketch.Name((Stop + 24, 36), "drawing.damper");
        sketch.Line(Thin, (RodEnd - 10, -12), (RodEnd - 10, -54));
        sketch.Line(Thin, (Stop, -14), (Stop, -54));
        sketch.Length(RodEnd - 10, Stop, -48, stroke);
        if (showsModel)
        {
            sketch.Letter(((Left + Piston) / 2, 0), P1);
            sketch.Letter((Piston + 90, -20), P2);
            sketch.Line(Thin, (Left - 4, -Radius), (Left - 24, -Radius));
            sketch.Line(Thin, (Left - 4, Radius), (Left - 24, Radius));
            sketch.Height(Left - 18, -Radius, Radius, bore, Anchor.End);
            sketch.Line(Thin, (Left, -Radius - 4), (Left, -54));
            sketch.Line(Thin, (Piston, -Radius - 4), (Piston, -54));
            sketch.Length(Left, Piston, -48, x);
        }
    }

    /// <summary>The source, the filter, the regulator, its gauge and the lubricator.</summary>
    private static void Supply(Sketch sketch, double pointer)
    {
        sketch.Line(Flow, (30, Main), (RodPort, Main));
        sketch.Area(Solid, Paper, (16, Main - 9), (32, Main), (16, Main + 9));
        foreach (double at in (double[])[70, 220])
        {
            sketch.Area(Solid, Paper, (at - 16, Main), (at, Main - 16), (at + 16, Main), (at, Main + 16));
        }

        sketch.Line(Hidden, (70, Main - 16), (70, Main + 16));
        sketch.Line(Solid, (220, Main - 16), (220, Main - 5));
        sketch.Area(Solid, Paper, Box(110, Main - 15, 140, Main + 15));
        sketch.Arrow(Thin, (110, Main), (140, Main));
        Spring(sketch, (125, Main - 15), (0, -1));
        sketch.Line(Flow, (175, Main), (175, Main - 50));
        sketch.Dial((175, Main - 50), pointer);
        sketch.Letter((175, Main - 82), p_supply);
        sketch.Name((62, Main + 32), "drawing.filter");
        sketch.Leader((125, Main + 15), (125, Main + 56), "drawing.regulator");
        sketch.Name((232, Main + 32), "drawing.lubricator");
    }

    /// <summary>A solenoid valve, which feeds its chamber or lets it out, and an adjustable throttle.</summary>
    private static void Branch(Sketch sketch, bool isOpen, Symbol? size)
    {
        sketch.Line(Flow, (0, Main), (0, Radius));
        sketch.Disc(null, Blue, (0, Main), isOpen ? 3 : 0.7);
        sketch.Line(Solid, Arc((-22, Throttle), 18, -45, 45));
        sketch.Line(Solid, Arc((22, Throttle), 18, 135, 225));
        sketch.Arrow(Thin, (-15, Throttle + 13), (17, Throttle - 15));
        if (size is not null)
        {
            sketch.Letter((isOpen ? -22 : 24, Throttle), size, isOpen ? Anchor.End : Anchor.Start);
        }

        double left = isOpen ? -10 : -46;
        foreach (bool feeds in (bool[])[true, false])
        {
            double port = left + (feeds ? 10 : 46), closed = feeds ? port + 16 : port;
            sketch.Area(Solid, Paper, Box(port - 10, Valve - 18, port + 26, Valve + 18));
            sketch.Arrow(Thin, feeds ? [(port, Valve + 18), (port, Valve - 18)] : [(port, Valve - 18), (port + 16, Valve + 18)]);
            sketch.Line(Thin, (closed, Valve + 18), (closed, Valve + 11), (closed - 4, Valve + 11), (closed + 4, Valve + 11));
        }

        sketch.Area(Solid, Paper, Box(left - 16, Valve + 4, left, Valve + 18));
        sketch.Line(Thin, (left - 12, Valve + 18), (left - 4, Valve + 4));
        Spring(sketch, (left + 72, Valve + 10), (1, 0));
        sketch.Area(Thin, Paper, (11, Valve + 18), (21, Valve + 18), (16, Valve + 27));
    }

    private static void Spring(Sketch sketch, Spot from, Spot along) =>
        sketch.Line(
            Thin, [from, .. Enumerable.Range(0, 5).Select(i => from + (along * (2 + (4 * i))) + (along.Turned * (i % 2 == 0 ? 5 : -5)))]);

    private static void Rack(Sketch sketch)
    {
        sketch.Area(Solid, Metal, Box(-70, 32, 70, 44));
        sketch.Disc(Solid, Metal, (0, 14), 18);
        sketch.Line(Heavy, (0, 14), (0, 14) + Spot.Polar(66, 150));
        sketch.Line(Hidden, (0, 14), (0, 14) + Spot.Polar(66, 30));
        sketch.Angle((0, 14), 38, 30, 150);
        sketch.Letter((0, -38), angle);
    }

    private static void Pricks(Sketch sketch)
    {
        foreach (Spot prick in (Spot[])[(-22, 4), (-8, -6), (2, 14), (10, 0), (22, 6)])
        {
            sketch.Disc(Thin, null, prick, 15);
        }

        sketch.Line(Thin, (-37, 4), (-37, -36));
        sketch.Line(Thin, (37, 6), (37, -36));
        sketch.Length(-37, 37, -30, ActuatorTiming.scatter);
        sketch.Line(Thin, (22, -9), (58, -9));
        sketch.Line(Thin, (22, 21), (58, 21));
        sketch.Height(52, -9, 21, ActuatorTiming.d_needle);
    }
}
