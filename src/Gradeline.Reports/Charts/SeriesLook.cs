using Gradeline.Core.Drawings;
using Gradeline.Core.Plots;

namespace Gradeline.Reports.Charts;

/// <summary>The shapes that SVG and Office charts share.</summary>
internal enum MarkShape
{
    Circle,
    Square,
    Triangle,
    Diamond,
    Cross,
}

/// <param name="Shape">Its outline.</param>
/// <param name="Radius">In pixels.</param>
/// <param name="IsHollow">Whether what lies under it shows through.</param>
internal sealed record Mark(MarkShape Shape, double Radius, bool IsHollow);

/// <summary>A pattern of dashes.</summary>
/// <param name="Preset">Its name in DrawingML.</param>
/// <param name="Lengths">Dashes and gaps by turns, in proportion to the line's width.</param>
internal sealed record Dashes(string Preset, params double[] Lengths)
{
    public static readonly Dashes None = new("solid");

    public static readonly Dashes[] Distinct =
    [
        None,
        new("dash", 4, 2),
        new("sysDot", 0.8, 1.2),
        new("lgDashDot", 7, 1.5, 1, 1.5),
        new("lgDash", 9, 2.5),
        new("sysDashDotDot", 3, 1, 0.7, 1, 0.7, 1),
        new("sysDash", 2, 1),
        new("dot", 0.8, 3),
    ];
}

/// <param name="Width">In pixels.</param>
/// <param name="Dashes">Its pattern.</param>
internal sealed record Stroke(double Width, Dashes Dashes);

/// <summary>How a series looks in every format. Series differ in shape or dashes as well as colour, for black-and-white printers.</summary>
internal sealed record SeriesLook(Colour Colour, Stroke? Line, Mark? Mark)
{
    public const double BarWidth = 0.9, OwnBarWidth = 2.2, BarOpacity = 0.43;

    public static readonly Colour Ink = new(0x1C2430), Muted = new(0x5A6573), Faint = new(0x9AA5B1);
    public static readonly Colour Moving = new(0x6A1FD0);
    public static readonly Colour MajorGrid = new(0xD9DFE6), MinorGrid = new(0xEEF1F5);

    /// <summary>More marks than this are drawn small.</summary>
    private const int Crowd = 60;

    /// <summary>After Okabe and Ito's set for colour-blind readers, darkened to show on white.</summary>
    private static readonly Colour[] Palette =
        [new(0x12588F), new(0xC4560C), new(0x009E73), new(0xB5589A), new(0xD99400), new(0x3BA3E0), Ink, new(0x7A4A21)];

    public static SeriesLook Of(Series series, Plot plot)
    {
        int variant = (series.Variant ?? 0) % Palette.Length;
        Colour Own(Colour otherwise) => series.Variant is null ? otherwise : Palette[variant];
        var shape = (MarkShape)(variant % 4);
        double radius = series.Points.Count > Crowd ? 2 : 3.9;
        Mark point = new(shape, radius, IsHollow: variant >= 4);
        return series.Role switch
        {
            SeriesRole.Guide => new(Faint, new Stroke(0.9, Dashes.None), null),
            SeriesRole.Wall => new(Muted, new Stroke(3, Dashes.None), null),
            SeriesRole.Theory => new(Own(Ink), new Stroke(1.8, DashesOf(series, plot)), null),
            SeriesRole.Trace => new(Palette[variant], new Stroke(variant == 0 ? 1.8 : 1.1, Dashes.None), null),
            SeriesRole.Fit => new(Palette[variant], new Stroke(1.4, DashesOf(series, plot)), null),
            SeriesRole.Measured => new(Palette[variant], null, point),
            SeriesRole.Joined => new(Palette[variant], new Stroke(1.4, Dashes.None), point),
            SeriesRole.Found => new(Own(Ink), null, new Mark(shape, 7, IsHollow: true)),
            _ => new(Own(Palette[1]), null, new Mark(series.Variant is null ? MarkShape.Diamond : MarkShape.Cross, radius, false)),
        };
    }

    /// <summary>Each kind of curve in a plot takes the next pattern, theory first. A lone fit is dashed, lest it pass for theory.</summary>
    private static Dashes DashesOf(Series series, Plot plot)
    {
        List<(SeriesRole Role, int? Variant)> curves =
        [
            .. plot.Series.Where(each => each.Role is SeriesRole.Theory or SeriesRole.Fit)
                .Select(each => (each.Role, each.Variant)).Distinct().Order(),
        ];
        int skipped = curves is [(SeriesRole.Fit, _)] || plot.Series.Any(each => each.Role == SeriesRole.Joined) ? 1 : 0;
        return Dashes.Distinct[(curves.IndexOf((series.Role, series.Variant)) + skipped) % Dashes.Distinct.Length];
    }
}
