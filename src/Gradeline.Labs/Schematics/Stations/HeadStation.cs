using Gradeline.Core.Drawings;
using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Stations;

/// <summary>The way in which the sheet measured the difference of head between two taps. All of it stands above the pipe.</summary>
internal static class HeadStation
{
    private const double Lowest = -64, Upstream = -150, Downstream = -100, Top = -172;

    /// <summary>The instruments on two taps of a pipe along y = 0.</summary>
    public static void Taps(this Sketch sketch, Setup setup, double first, double second)
    {
        if (setup.Reads(h_man) || setup.Reads(h_man1))
        {
            UTube(sketch, first, second);
        }
        else if (setup.Which(dp, dp_div) is { } difference)
        {
            DifferentialGauge(sketch, first, second, difference, setup.Pointer(difference));
        }
        else if (setup.Which(p1, p1_div) is { } inlet)
        {
            sketch.Gauge((first, 0), (first, -76), inlet, setup.Pointer(p1));
            sketch.Gauge((second, 0), (second, -76), setup.Which(p2, p2_div) ?? p2, setup.Pointer(p2, 120, [p1]));
            sketch.Name((first - 25, -76), "drawing.gauge", Anchor.End);
        }
        else
        {
            Piezometers(sketch, first, second, setup);
        }
    }

    /// <summary>The trace of a numbered section, down from the axis to a level.</summary>
    public static void Section(this Sketch sketch, double x, double down, int number)
    {
        sketch.Line(Thin, (x, 0), (x, down));
        sketch.Number((x, down + 11), number);
    }

    private static void Piezometers(Sketch sketch, double first, double second, Setup setup)
    {
        double upstream = setup.Between(Lowest, Top + 8, Upstream, h1, [h2]);
        double downstream = setup.Between(Lowest, Top + 8, Downstream, h2, [h1]);
        sketch.Piezometer((first, 0), upstream, Top);
        sketch.Piezometer((second, 0), downstream, Top);
        sketch.Line(Thin, (first + 6, upstream), (second + 32, upstream));
        sketch.Line(Thin, (second + 6, downstream), (second + 32, downstream));
        sketch.Height(second + 26, upstream, downstream, setup.Which(h_loss) ?? dh);
        sketch.Leader((first - 4, Top + 10), (first - 26, Top), "drawing.piezometer", Anchor.End);
        if (setup.Reads(h1))
        {
            sketch.Line(Thin, (first - 6, upstream), (first - 32, upstream));
            sketch.Height(first - 26, upstream, 0, h1, Anchor.End, beside: setup.Live is null ? null : -44);
            sketch.Height(second + 26, downstream, 0, h2, beside: setup.Live is null ? null : -44);
        }
    }

    private static void DifferentialGauge(Sketch sketch, double first, double second, Symbol difference, double pointer)
    {
        double middle = (first + second) / 2;
        sketch.Tube((first, 0), (first, -88), (second, -88), (second, 0));
        sketch.Dial((middle, -88), pointer);
        sketch.Letter((middle, -120), difference);
        sketch.Name((middle, -141), "drawing.differential-gauge");
    }

    /// <summary>The higher pressure, upstream, pushes the gauge liquid down its own leg.</summary>
    private static void UTube(Sketch sketch, double first, double second)
    {
        const double Bend = -66, Low = -92, High = -136;
        double middle = (first + second) / 2, left = middle - 16, right = middle + 16;
        Spot[] bend = Arc((middle, Bend), 16, 180, 360), filled = [(left, Low), .. bend, (right, High)];
        sketch.Tube((first, 0), (first, Top), (left, Top), (left, Bend));
        sketch.Tube((second, 0), (second, Top), (right, Top), (right, Bend));
        sketch.Area(Thin, Muted, Between(Beside(filled, Instruments.Glass + 0.5), Beside(filled, -Instruments.Glass - 0.5)));
        sketch.Line(Thin, (left + 6, Low), (right + 22, Low));
        sketch.Line(Thin, (right + 6, High), (right + 22, High));
        sketch.Height(right + 16, High, Low, h_man);
        sketch.Letter((left - 9, Bend - 6), rho_man, Anchor.End);
        sketch.Name((middle, Top - 18), "drawing.differential-gauge");
    }
}
