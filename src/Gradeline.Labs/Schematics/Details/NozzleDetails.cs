using Gradeline.Labs.Schematics.Kit;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Jets.NozzleOutflow;
using static Gradeline.Labs.Schematics.Kit.Palette;
using static Gradeline.Labs.Schematics.Kit.Paths;

namespace Gradeline.Labs.Schematics.Details;

/// <summary>Each nozzle in section, in the wall of a tank on the left, with the jet that it gives.</summary>
internal static class NozzleDetails
{
    private const double Radius = 13, Length = 62, Wall = 46, Back = -44, End = 104;

    public static List<Detail> Of(Setup setup) =>
        setup.Kinds(Opening).ConvertAll(nozzle => new Detail(new Message("drawing.nozzle-" + nozzle), cell => Draw(cell, nozzle)));

    private static void Draw(Sketch cell, string nozzle)
    {
        // The inward tube needs its length of tank behind the wall.
        Sketch sketch = cell.At(nozzle == "internal" ? 4 : -30, 0);
        double back = nozzle == "internal" ? Back - 34 : Back, end = back + End - Back;
        Spot[] bore = nozzle switch
        {
            "external" => [(0, Radius), (Length, Radius)],
            "convergent" => [(0, Radius + 8), (Length, Radius)],
            "divergent" => [(0, Radius - 5), (Length, Radius)],
            "conoidal" => [.. Rounded(22, (0, Radius + 23), (0, Radius), (Length - 22, Radius))[1..]],
            _ => [(0, Radius)],
        };
        sketch.Duct([(0, Wall), .. bore]);
        sketch.Liquid(Box(back, -Wall, 0, Wall));
        Spot mouth = bore[^1];
        Spot[] jet = nozzle == "orifice" ? Curve(t => (end * t, Radius * (0.76 + (0.24 * Math.Exp(-12 * t))))) : [mouth, (end, Radius)];
        sketch.Liquid(Between([(-2, bore[0].Y), .. bore, .. jet], [(-2, -bore[0].Y), .. bore.Flipped(), .. jet.Flipped()]));
        sketch.BothSides(Streamline, jet);
        if (nozzle == "internal")
        {
            sketch.BothSides(Solid with { Width = 1.8 }, [(-Length + 8, Radius + 0.8), (0, Radius + 0.8)]);
        }

        if (nozzle is "external" or "internal" or "divergent")
        {
            // The jet contracts inside the tube, and the pocket around it is below the pressure of the air.
            Spot inlet = nozzle == "internal" ? (-Length + 8, Radius) : bore[0];
            Spot again = (inlet.X + 40, inlet.Y + (nozzle == "divergent" ? 3.2 : 0));
            Spot[] pocket = Curve(t => inlet + ((again - inlet) * t) - (0, 0.36 * inlet.Y * double.SinPi(Math.Pow(t, 0.6))));
            sketch.Area(Streamline, Paper, pocket);
            sketch.Area(Streamline, Paper, pocket.Flipped());
        }

        sketch.Line(Axis, (back + 4, 0), (end + 6, 0));
        if (nozzle == "orifice")
        {
            sketch.BothSides(Thin, [(0, Radius), (-24, Radius)]);
        }

        sketch.Bore(nozzle == "orifice" ? -20 : mouth.X + (nozzle == "internal" ? 14 : 6), Radius, d);
    }
}
