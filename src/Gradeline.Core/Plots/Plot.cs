using Gradeline.Core.Numbers;
using Gradeline.Core.Text;

namespace Gradeline.Core.Plots;

/// <summary>A plot as data, in SI and in no language. Whoever knows the physics declares it; the writers draw it.</summary>
internal sealed record Plot(Message Caption, PlotAxis X, PlotAxis Y, IReadOnlyList<Series> Series)
{
    /// <summary>A stretch of the x axis to shade.</summary>
    public Band? Band { get; init; }

    /// <summary>A curve that moves over the others, in a format that can play it.</summary>
    public IReadOnlyList<Frame> Frames { get; init; } = [];
}

internal sealed record Frame(Message Label, IReadOnlyList<PlotPoint> Points);

internal sealed record Band(Interval Range, Message Label);

/// <summary>What a series is, from which a writer chooses how it looks.</summary>
internal enum SeriesRole
{
    /// <summary>A faint curve for orientation, labelled at its end.</summary>
    Guide,
    Theory,

    /// <summary>A computed record that swings too quickly for dashes.</summary>
    Trace,
    Fit,
    Measured,

    /// <summary>Measured points that the findings speak of.</summary>
    Flagged,

    /// <summary>Measured points joined by straight lines, as a grade line is.</summary>
    Joined,

    /// <summary>A point that was found and not measured, such as an operating point.</summary>
    Found,

    /// <summary>The wall of the apparatus.</summary>
    Wall,
}

/// <summary>Series with the same role and label share one entry in the legend.</summary>
internal sealed record Series(SeriesRole Role, Message Label, IReadOnlyList<PlotPoint> Points)
{
    /// <summary>Tells apart the series of one role, counting from 0. A curve takes the colour of the points with its number.</summary>
    public int? Variant { get; init; }

    /// <summary>False for a curve that the legend's entry for its points already explains.</summary>
    public bool IsInLegend { get; init; } = true;
}

/// <summary>A point, with the half-widths of its error bars where it has any.</summary>
internal sealed record PlotPoint(double X, double Y, double MarginX = 0, double MarginY = 0)
{
    /// <summary>The part of <see cref="MarginY"/> that is this point's alone, and does not shift the others with it.</summary>
    public double OwnMarginY { get; init; }

    /// <summary>The position in the sheet of the run that it shows, so that a workbook's chart can follow that run's cells.</summary>
    public int? Run { get; init; }

    /// <summary>The run's quantity that it shows, where that is not the axis's own.</summary>
    public Formulas.Symbol? Quantity { get; init; }
}
