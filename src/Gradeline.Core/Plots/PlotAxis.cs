using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Units;

namespace Gradeline.Core.Plots;

internal sealed record PlotAxis(Symbol Quantity, Interval Range, bool IsLogarithmic)
{
    /// <summary>Values grow downwards, as a depth does.</summary>
    public bool IsReversed { get; init; }

    /// <summary>One that suits the range, unless another was asked for.</summary>
    public Unit Unit { get => field ?? Quantity.Kind.UnitFor(Math.Max(Math.Abs(Range.Low), Math.Abs(Range.High)) / 3); init; }

    /// <summary>A logarithmic axis around the positive values, with room at both ends.</summary>
    public static PlotAxis Logarithmic(Symbol quantity, IEnumerable<double> values, double room = 1.3)
    {
        var span = Interval.Around(values.Where(value => value > 0));
        return new PlotAxis(quantity, new Interval(span.Low / room, span.High * room), IsLogarithmic: true);
    }

    /// <summary>A linear axis around the values, with room at each end that is not zero.</summary>
    public static PlotAxis Linear(Symbol quantity, IEnumerable<double> values)
    {
        var span = Interval.Around(values.Where(double.IsFinite).DefaultIfEmpty());
        double room = span.HalfWidth > 0 ? span.HalfWidth / 8 : Math.Max(Math.Abs(span.Low) / 20, 1e-3);
        Interval range = new(span.Low == 0 ? 0 : span.Low - room, span.High == 0 && span.Low < 0 ? 0 : span.High + room);
        return new PlotAxis(quantity, range, IsLogarithmic: false);
    }

    /// <summary>An error bar's ends. On a logarithmic axis it is the interval of the logarithm. It stops at the frame.</summary>
    public Interval Reach(double value, double margin)
    {
        double factor = Math.Exp(margin / value);
        (double low, double high) = IsLogarithmic ? (value / factor, value * factor) : (value - margin, value + margin);
        return new Interval(Math.Max(Range.Low, low), Math.Min(Range.High, high));
    }
}
