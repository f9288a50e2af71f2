using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Jets.JetImpact;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>An upright jet that strikes a target under a weight. The nozzle's mouth is at the origin.</summary>
internal static class JetBench
{
    private const double Middle = 380, Face = -96, Lid = -184, Floor = 64, Side = 124, Feed = 104;

    public static Drawing Draw(Setup setup)
    {
        Sketch page = new();
        Sketch sketch = page.At(Middle, 0);
        List<double> turns = [.. setup.Rows.Select(Turn).Distinct().Take(4)];
        sketch.ClosedTank(-Side, Lid, Side, Floor, level: Floor - 22);
        sketch.Pipe(11, (-300, Feed), (0, Feed), (0, 26));
        Spot[] nozzle = [(11.7, Floor), (11.7, 26), (5.7, 6), (5.7, 0)];
        sketch.Area(null, Water, Between(nozzle, nozzle.Mirrored()));
        sketch.Line(Solid, nozzle);
        sketch.Line(Solid, nozzle.Mirrored());
        sketch.Inflow(-300, Feed);
        sketch.Valve(-150, Feed, size: 16);
        sketch.Name((-150, Feed + 28), "drawing.valve");
        sketch.At(-234, Feed).Meter(setup);
        sketch.Leader((-9, 18), (-Side - 22, -8), "drawing.jet-nozzle", Anchor.End);
        sketch.Dimension((-5.7, 2), (5.7, 2));
        sketch.Letter((28, 1), d, Anchor.Start);

        sketch.Line(Heavy, (0, Face), (0, Lid - 26));
        Strike(sketch.At(0, Face), Turn(setup.Rows.ElementAtOrDefault(setup.Live?.Station ?? 0) ?? setup.Rows[0]), -Face);
        sketch.Leader((-4, Face - 2), (-Side - 22, Face - 34), "drawing.target", Anchor.End);
        if (setup.Reads(gap))
        {
            sketch.Line(Thin, (44, 0), (96, 0));
            sketch.Line(Thin, (78, Face), (96, Face));
            sketch.Height(90, Face, 0, gap);
        }

        Load(sketch.At(0, Lid - 26), setup);
        sketch.Pipe(Pipework.Service, (Side - 2, Floor - 8), (Side + 160, Floor - 8), (Side + 160, Floor + 18));
        sketch.Jet(setup.Between(0.6, 5.5, 4, Q), (Side + 160, Floor + 17), (Side + 160, Floor + 33 + FlowStation.Surface));
        sketch.At(Side + 160, Floor + 32).Collector(setup);
        page.Details(turns.Count > 1 ? turns.ConvertAll(Detail) : []);
        return page.Finish(new Message("schematic.jet-impact"));
    }

    /// <summary>In degrees.</summary>
    private static double Turn(SetupRow row) =>
        row.Value(angle) is { } radians
            ? Math.Round(double.RadiansToDegrees(radians))
            : Deflections.GetValueOrDefault(row.Word(Target) ?? "", 90);

    private static Detail Detail(double turn) =>
        new(new Message("drawing.turn", angle, turn), cell => Strike(cell.At(0, turn < 90 ? 0 : -26), turn, turn < 90 ? 46 : 72));

    private static void Load(Sketch sketch, Setup setup)
    {
        if (setup.Reads(force))
        {
            sketch.Dial((0, -16), setup.Pointer(force));
            sketch.Letter((24, -16), force, Anchor.Start);
            sketch.Name((-26, -16), "drawing.force-gauge", Anchor.End);
            return;
        }

        if (setup.Reads(travel))
        {
            sketch.Line(Heavy, (-90, 0), (130, 0));
            sketch.Area(Solid, Paper, (-90, 0), (-102, 25), (-78, 25));
            sketch.Area(Solid, Metal, Box(72, -11, 100, 11));
            sketch.Letter((108, -18), weight, Anchor.Start);
            Array.ForEach([-90.0, 0, 86], across => sketch.Line(Thin, (across, 0), (across, -36)));
            sketch.Length(-90, 0, -30, arm);
            sketch.Length(0, 86, -30, travel);
            return;
        }

        sketch.Line(Heavy, (-32, 0), (32, 0));
        double top = setup.Between(-3, -44, -23, force), middle = (top - 3) / 2;
        sketch.Area(Solid, Metal, Box(-22, middle, 22, -2));
        sketch.Area(Solid, Metal, Box(-15, top, 15, middle));
        sketch.Letter((32, -16), weight, Anchor.Start);
        sketch.Name((-34, -16), "drawing.weights", Anchor.End);
    }

    /// <summary>The jet, from so far below the origin, and a target that turns it aside by an angle.</summary>
    private static void Strike(Sketch sketch, double turn, double length)
    {
        // The face leaves the axis level, or as a cone where it turns the jet by less than a right angle.
        const double Reach = 34;
        double bend = double.DegreesToRadians(turn - 90);
        Spot[] face = turn <= 90
            ? [(0, 0), Spot.Polar(Reach, 90 - turn)]
            : Arc((0, Reach / Math.Sin(bend)), Reach / Math.Sin(bend), 90, 180 - turn);
        Spot away = Spot.Polar(1, 90 - turn), rim = face[^1];
        Spot[] outer = [.. face, rim + (away * 26)];
        Spot[] sheet = Beside(outer, 3.5);
        Spot[] inner = [(5, length), .. Rounded(6, [(5, 16), sheet[0] with { X = 5 }, .. sheet.Where(spot => spot.X > 14)])];
        foreach (Func<Spot[], Spot[]> side in (Func<Spot[], Spot[]>[])[path => path, path => path.Mirrored()])
        {
            sketch.Area(null, Water, side([.. Between(outer, inner), (-1, length), (-1, 0)]));
            sketch.Line(Streamline, side(inner));
            sketch.Line(Streamline, side(outer[^2..]));
            sketch.Arrow(Flow, side([rim + (away * 30) + (away.Turned * 2), rim + (away * 48) + (away.Turned * 2)]));
        }

        sketch.Line(Heavy, [.. face.Mirrored().Reverse(), .. face[1..]]);
        sketch.Line(Thin, rim, rim + (0, -30));
        sketch.Angle(rim, 20, 90, 90 - turn);
        sketch.Letter(rim + (turn < 80 ? (-2, -44) : Spot.Polar(33, 45)), angle);
    }
}
