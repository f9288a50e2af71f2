using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;

namespace Gradeline.Core.Plots;

/// <summary>A plot as data, in SI and in no language. Whoever knows the physics declares it; the writers draw it.</summary>
internal sealed record Plot(Message Caption, PlotAxis X, PlotAxis Y, IReadOnlyList<Series> Series)
{
    /// <summary>A stretch of the x axis to shade.</summary>
    public Band? Band { get; init; }
}

internal sealed record PlotAxis(Symbol Quantity, Interval Range, bool IsLogarithmic)
{
    /// <summary>A logarithmic axis around the positive values, with room at both ends.</summary>
    public static PlotAxis Logarithmic(Symbol quantity, IEnumerable<double> values, double room = 1.3)
    {
        var span = Interval.Around(values.Where(value => value > 0));
        return new PlotAxis(quantity, new Interval(span.Low / room, span.High * room), IsLogarithmic: true);
    }
}

internal sealed record Band(Interval Range, Message Label);

/// <summary>What a series is, from which a writer chooses how it looks.</summary>
internal enum SeriesRole
{
    /// <summary>A faint curve for orientation, labelled at its end.</summary>
    Guide,
    Theory,
    Fit,
    Measured,

    /// <summary>Measured points that the findings speak of.</summary>
    Flagged,
}

/// <summary>Series with the same role and label share one entry in the legend.</summary>
internal sealed record Series(SeriesRole Role, Message Label, IReadOnlyList<PlotPoint> Points);

/// <summary>A point, with the half-widths of its error bars where it has any.</summary>
internal sealed record PlotPoint(double X, double Y, double MarginX = 0, double MarginY = 0)
{
    /// <summary>The part of <see cref="MarginY"/> that is this point's alone, and does not shift the others with it.</summary>
    public double OwnMarginY { get; init; }
}
