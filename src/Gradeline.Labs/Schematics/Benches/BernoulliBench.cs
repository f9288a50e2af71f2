using Gradeline.Core.Drawings;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Energy.Bernoulli;
using static Gradeline.Labs.Schematics.Kit.Palette;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>A pipe with the sheet's own sections. The levels in its tubes are those that such a pipe would show.</summary>
internal static class BernoulliBench
{
    private const double Inlet = 70, First = 160, Last = 520, Widest = 34, Top = -222, Energy = -196, Datum = 92;

    /// <summary>Closer than this, two sections' instruments would touch.</summary>
    private const double LeastGap = 36;

    private const int MostSections = 1 + (int)((Last - First) / LeastGap);

    /// <summary>For a blank sheet, whose sections are not yet known.</summary>
    private static readonly Section[] Typical = [new(1, 0, 2, 0), new(2, 1, 1, 0), new(3, 2.4, 2, 0)];

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        List<Cut> cuts = Cuts(setup);
        bool sloping = setup.Reads(z);
        Cut first = cuts[0], last = cuts[^1];
        Cut[] outline = [first with { X = Inlet }, .. cuts, last with { X = FlowStation.Start }];
        sketch.Passage(
            [.. outline.Select(cut => new Spot(cut.X, cut.Y - cut.Radius))],
            [.. outline.Select(cut => new Spot(cut.X, cut.Y + cut.Radius))]);
        sketch.Line(Axis, [.. outline.Select(cut => new Spot(cut.X, cut.Y))]);
        sketch.Inflow(Inlet, first.Y);
        sketch.Outlet(setup, last.Radius);

        cuts.ForEach(cut => sketch.At(0, cut.Y).Section(cut.X, 60 - cut.Y, cut.Number));
        sketch.At(0, first.Y).Bore(Inlet + 22, first.Radius, setup.Which(d, A) ?? d);
        if (sloping)
        {
            sketch.Line(Hidden, (Inlet, Datum), (FlowStation.Start, Datum));
            sketch.Name((Inlet, Datum + 13), "drawing.datum", Anchor.Start);
            sketch.Height(Last + 24, 0, Datum, z, Anchor.End, beside: 48);
        }

        if (setup.Reads(x))
        {
            Sketch along = sketch.At(First + 150, sloping ? Datum + 16 : Datum + 4);
            along.Arrow(Thin, (0, 0), (80, 0));
            along.Letter((90, -1), x);
        }

        if (setup.Reads(p))
        {
            cuts.ForEach(cut =>
                sketch.Gauge((cut.X, cut.Y), (cut.X, -96), p.Numbered(cut.Number, cut.Number)[0], 2 * (cut.Level - Energy)));
        }
        else
        {
            Tubes(sketch, cuts, setup.Reads(h_total), sloping ? Datum : 0);
        }

        return sketch.Finish(new Message("schematic.bernoulli"));
    }

    private static void Tubes(Sketch sketch, List<Cut> cuts, bool pitot, double datum)
    {
        const double Apart = 15;
        Pen energy = Trace with { Width = 1.1 };
        foreach (Cut cut in cuts)
        {
            double wall = cut.Y - cut.Radius + 4;
            sketch.Piezometer((cut.X, wall), cut.Level, Top);
            if (pitot)
            {
                sketch.Piezometer((cut.X + Apart, wall), cut.Total, Top);
                sketch.PitotFoot((cut.X + 1, cut.Y), cut.X + Apart, wall);
            }
        }

        sketch.Line(GradeLine, [.. cuts.Select(cut => new Spot(cut.X, cut.Level))]);
        sketch.Line(energy, [.. cuts.Select(cut => new Spot(cut.X + (pitot ? Apart : 0), cut.Total))]);
        sketch.Line(Thin, (First - 6, cuts[0].Level), (First - 32, cuts[0].Level));
        sketch.Height(First - 26, cuts[0].Level, datum, h, Anchor.End, beside: -96);
        sketch.Line(Thin, (Last + (pitot ? Apart : 0) + 6, cuts[^1].Total), (Last + 46, cuts[^1].Total));
        sketch.Height(Last + 40, cuts[^1].Total, datum, pitot ? h_total : E, beside: -96);
        sketch.Leader((First - 4, Top + 10), (First - 26, Top), "drawing.piezometer", Anchor.End);
        if (pitot)
        {
            sketch.Leader((Last + Apart + 4, Top + 10), (Last + 40, Top), "drawing.pitot", Anchor.Start);
        }

        Key(sketch.At(614, Energy + 10), energy, pitot ? "drawing.pitot-line" : "drawing.energy-line");
        Key(sketch.At(614, Energy + 32), GradeLine, "drawing.piezometric-line");
    }

    private static void Key(Sketch sketch, Pen pen, string name)
    {
        sketch.Line(pen, (-34, 0), (-6, 0));
        sketch.Name((0, 0), name, Anchor.Start);
    }

    private static List<Cut> Cuts(Setup setup)
    {
        List<Section> shown = Analysis.Thinned(Sections(setup).ToArray() is [_, _, ..] all ? all : Typical, MostSections);
        double widest = shown.Max(each => each.Bore), narrowest = shown.Min(each => each.Bore), length = shown[^1].X - shown[0].X;
        double slope = Math.Min((Last - First) / length, 22 / shown.Max(each => Math.Abs(each.Z - shown[^1].Z)));

        // Each gap gets the least that it needs, and what is left is shared out to scale.
        double spare = Last - First - (LeastGap * (shown.Count - 1));
        return
        [
            .. shown.Select((each, i) =>
            {
                double along = (LeastGap * i) + (spare * (each.X - shown[0].X) / length), total = Energy + (along / 14);
                double level = total + 10 + (62 * Math.Pow(narrowest / each.Bore, 4));
                Symbol upper = setup.Reads(h_total) ? h_total : E;
                return new Cut(
                    each.Number,
                    First + along,
                    slope * (shown[^1].Z - each.Z),
                    Math.Max(8, Widest * each.Bore / widest),
                    setup.Between(-Widest, Top + 10, level, h, [upper], each.Number - 1),
                    setup.Between(-Widest, Top + 10, total, upper, station: each.Number - 1));
            }),
        ];
    }

    /// <summary>A sheet with several flows passes the same sections again, and the first time will do.</summary>
    private static IEnumerable<Section> Sections(Setup setup)
    {
        double passed = double.NegativeInfinity;
        foreach ((int i, SetupRow row) in setup.Rows.Index())
        {
            double along = row.Value(x) ?? i;
            double bore = row.Value(d) ?? Math.Sqrt(row.Value(A) ?? 0);
            if (along <= passed || bore <= 0 || row.Slot?.Series != setup.Rows[0].Slot?.Series)
            {
                yield break;
            }

            yield return new((row.Slot?.Station ?? row.Slot?.Row ?? i) + 1, passed = along, bore, row.Value(z) ?? 0);
        }
    }

    /// <summary>A section as the sheet gives it.</summary>
    private sealed record Section(int Number, double X, double Bore, double Z);

    /// <summary>A section as drawn, with the levels of its piezometric and its total head.</summary>
    private sealed record Cut(int Number, double X, double Y, double Radius, double Level, double Total);
}
