using Gradeline.Core.Drawings;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Profiles.VelocityProfile;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A Pitot tube that moves across a pipe, and the points at which it was read.</summary>
internal static class ProfileBench
{
    private const double Radius = 56, Inlet = 70, Tap = 340, Stem = 400, Probe = -30, Static = -140, Total = -190, Top = -212;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        bool metered = setup.Which(Q, volume, mass, meter1, rise, h_weir, reading) is not null;
        sketch.Duct([(Inlet, Radius), (520, Radius), .. metered ? [(FlowStation.Start, 10)] : Array.Empty<Spot>()]);
        sketch.Line(Axis, (Inlet, 0), (520, 0));
        sketch.Inflow(Inlet);
        sketch.Bore(Inlet + 26, Radius, d);
        Velocities(sketch.At(140, 0));

        sketch.PitotFoot((Tap, Probe), Stem, -Radius + 2);
        Heads(sketch, setup);
        sketch.Line(Thin, (Tap - 3, Probe), (Tap - 16, Probe));
        sketch.Height(Tap - 10, Probe, 0, r);
        Points(sketch.At(680, metered ? -170 : -20), setup);
        if (metered)
        {
            sketch.Outlet(setup, 10);
        }

        return sketch.Finish(new Message("schematic.velocity-profile"));
    }

    private static void Heads(Sketch sketch, Setup setup)
    {
        if (setup.Which(dp, h_man, h_man1, p_stagnation) is { } read)
        {
            Symbol difference = read == h_man || read == h_man1 ? h_man : dp;
            sketch.Tube((Tap, -Radius + 2), (Tap, Static), (Stem, Static), (Stem, -Radius + 2));
            sketch.Dial(((Tap + Stem) / 2, Static), setup.Pointer(difference));
            sketch.Letter(((Tap + Stem) / 2, Static - 32), difference);
            sketch.Leader((Stem + 4, -84), (Stem + 26, -96), "drawing.pitot", Anchor.Start);
            return;
        }

        double still = setup.Between(-Radius - 16, Top + 8, Static, h_static, [h_total]);
        double total = setup.Between(-Radius - 16, Top + 8, Total, h_total);
        sketch.Piezometer((Tap, -Radius + 2), still, Top);
        sketch.Piezometer((Stem, -Radius + 2), total, Top);
        sketch.Leader((Tap - 4, Top + 10), (Tap - 26, Top), "drawing.piezometer", Anchor.End);
        sketch.Leader((Stem + 4, Top + 10), (Stem + 26, Top), "drawing.pitot", Anchor.Start);
        sketch.Line(Thin, (Stem + 6, total), (Stem + 42, total));
        if (setup.Reads(dh))
        {
            sketch.Line(Thin, (Tap + 6, still), (Stem + 42, still));
            sketch.Height(Stem + 36, total, still, dh);
            return;
        }

        sketch.Line(Thin, (Tap - 6, still), (Tap - 42, still));
        sketch.Height(Tap - 36, still, 0, h_static, Anchor.End, beside: -98);
        sketch.Height(Stem + 36, total, 0, h_total, beside: -98);
    }

    private static void Velocities(Sketch sketch)
    {
        sketch.Line(Streamline, (0, -Radius), (0, Radius));
        sketch.Line(Flow, Curve(t => (Reach(double.CosPi(t)), Radius * double.CosPi(t)), 48));
        foreach (double share in (double[])[-0.8, -0.53, -0.27, 0, 0.27, 0.53, 0.8])
        {
            sketch.Arrow(Streamline, (0, Radius * share), (Reach(share), Radius * share));
        }

        sketch.Letter((Reach(0.5) + 12, 0.5 * Radius), v_local, Anchor.Start);

        static double Reach(double share) => 92 * Math.Pow(1 - (share * share), 0.3);
    }

    /// <summary>The pipe's section, with the circle on which each point lies.</summary>
    private static void Points(Sketch sketch, Setup setup)
    {
        const int MostPoints = 12;
        List<double> radii = setup.Values(r);
        List<double> shares = setup.Values(d) is [var bore, ..] && radii.Count > 0
            ? Analysis.Thinned(radii, MostPoints).ConvertAll(radius => Math.Clamp(2 * radius / bore, -1, 1))
            : [0, 0.25, 0.5, 0.7, 0.88];
        sketch.Disc(Solid with { Width = 1.8 }, Water, (0, 0), Radius);
        sketch.Line(Axis, (-Radius - 8, 0), (Radius + 8, 0));
        sketch.Line(Axis, (0, -Radius - 8), (0, Radius + 8));
        shares.ForEach(share => sketch.Disc(Streamline with { Width = 0.5 }, null, (0, 0), Radius * Math.Abs(share)));
        shares.ForEach(share => sketch.Disc(null, Dye, (0, -Radius * share), 2.8));
        sketch.Name((0, Radius + 22), "drawing.points");
    }
}
