using Gradeline.Core.Drawings;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Schematics.Details;
using Gradeline.Labs.Schematics.Kit;
using Gradeline.Labs.Schematics.Stations;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Losses.LocalLosses;
using static Gradeline.Labs.Schematics.Kit.Palette;

namespace Gradeline.Labs.Schematics.Benches;

/// <summary>One fitting at a time between two taps, or a line of taps with a fitting in each span.</summary>
internal static class FittingsBench
{
    private const double Radius = 14, Widest = 26, Inlet = 70, First = 170, Last = 500, Top = -176;

    public static Drawing Draw(Setup setup)
    {
        Sketch sketch = new();
        sketch.Inflow(Inlet);
        sketch.Line(Axis, (Inlet, 0), (FlowStation.Start, 0));
        sketch.Details(setup.ReadsAlongLine(h1) || setup.ReadsAlongLine(p1) ? Line(sketch, setup) : Pair(sketch, setup));
        return sketch.Finish(new Message("schematic.local-losses"));
    }

    private static List<Detail> Pair(Sketch sketch, Setup setup)
    {
        const double Middle = (First + Last) / 2;
        sketch.Duct((Inlet, Radius), (FlowStation.Start, Radius));
        sketch.Taps(setup, First, Last);
        sketch.Section(First, 76, 1);
        sketch.Section(Last, 76, 2);
        sketch.Bore(Inlet + 36, Radius, setup.Which(d1, d) ?? d1);
        sketch.Bore(Last + 52, Radius, setup.Which(d2, d) ?? d2);
        Body(sketch, Middle, 26, Radius);
        sketch.Letter((Middle, -34), Experiments.Losses.LocalLosses.zeta);
        sketch.Name((Middle, 35), "drawing.fitting");
        if (setup.Reads(L1) || setup.Reads(L2))
        {
            sketch.Line(Thin, (Middle, 48), (Middle, 76));
            sketch.Length(First, Middle, 68, L1);
            sketch.Length(Middle, Last, 68, L2);
        }

        sketch.Outlet(setup, Radius);
        return setup.Kinds(Fitting).ConvertAll(kind => FittingDetails.Of(kind, Fitting.NameOf(kind)));
    }

    private static List<Detail> Line(Sketch sketch, Setup setup)
    {
        Span[] spans =
        [
            .. setup.Rows
                .Select(row => new Span(row.Slot!.Station ?? row.Slot.Row, row.Word(Fitting) ?? "", row.Value(d1) ?? 1, row.Value(d2) ?? 1))
                .DistinctBy(span => span.Tap).Where(span => span.Tap < Bench.MostStations - 1).OrderBy(span => span.Tap),
        ];
        if (spans.Length == 0)
        {
            return Pair(sketch, setup);
        }

        int taps = spans[^1].Tap + 2;
        double[] bores = [.. Enumerable.Range(0, taps - 1).Select(tap => spans.First(span => span.Tap >= tap).Inlet), spans[^1].Outlet];
        double[] radii = [.. bores.Select(bore => Math.Max(8, Math.Min(Radius / bores.Min(), Widest / bores.Max()) * bore))];
        double pitch = (Last + 90 - First) / (taps - 1), start = First - 40;
        List<Spot> outline = [(Inlet, radii[0])];
        for (int tap = 0; tap < taps; tap++)
        {
            double at = start + (pitch * tap), level = -164 + (64.0 * tap / taps) + (22 * Math.Pow(radii.Min() / radii[tap], 4));
            Tap(sketch, setup, at, level, tap + 1, named: pitch > 36 || tap % 2 == 0);
            if (spans.FirstOrDefault(span => span.Tap == tap) is { Fitting: not Pipe } span)
            {
                double middle = at + (pitch / 2), taper = span.Fitting is "diffuser" or "confuser" ? 0.35 * pitch : 0;
                outline.AddRange((middle - taper, radii[tap]), (middle + taper, radii[tap + 1]));
                if (radii[tap] == radii[tap + 1])
                {
                    Body(sketch, middle, Math.Min(12, pitch / 4), radii[tap]);
                }
            }
        }

        sketch.Duct([.. outline, (FlowStation.Start, radii[^1])]);
        sketch.Outlet(setup, radii[^1]);
        return
        [
            .. spans.Where(span => Fitting.Words.Contains(span.Fitting)).Select(span =>
                FittingDetails.Of(span.Fitting, new Message("drawing.span", span.Tap + 1, span.Tap + 2, Fitting.NameOf(span.Fitting)))),
        ];
    }

    private static void Tap(Sketch sketch, Setup setup, double at, double level, int number, bool named)
    {
        sketch.Section(at, 42, number);
        Symbol[] board = [.. h.Numbered(1, Bench.MostStations)];
        level = setup.Between(-40, Top + 8, level, board[number - 1], board);
        if (setup.Reads(h1))
        {
            sketch.Piezometer((at, 0), level, Top);
            if (named)
            {
                sketch.Letter((at, Top - 14), h.Numbered(number, number)[0]);
            }
        }
        else
        {
            sketch.Gauge(
                (at, 0),
                (at, named ? -130 : -62),
                p.Numbered(number, number)[0],
                setup.Pointer(board[number - 1], 50 + (5 * number), board));
        }
    }

    /// <summary>A fitting of any kind, whose shape is shown below.</summary>
    private static void Body(Sketch sketch, double middle, double half, double radius) =>
        sketch.Area(Solid, Metal, Paths.Box(middle - half, -radius - 6, middle + half, radius + 6));

    /// <summary>What lies after a tap, counted from 0, with its bores.</summary>
    private sealed record Span(int Tap, string Fitting, double Inlet, double Outlet);
}
