using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Virtual;

/// <summary>
/// What stands between a true value and the number that is written down. Its offset, its scatter and its scale together err about as
/// much as its limit says, whose standard uncertainty is 0.58 of it.
/// </summary>
/// <param name="Unit">Of its scale.</param>
/// <param name="Limit">Without one it only rounds.</param>
/// <param name="Own">Decides its offset.</param>
internal sealed record Instrument(Unit Unit, Limit? Limit, Chance Own)
{
    /// <summary>
    /// As shares of the limit: the largest offset, and the standard deviations of the scatter and of a person's reaction.
    /// </summary>
    private const double Offset = 0.6, Scatter = 0.4, Reaction = 0.3;

    /// <summary>The worth of the last figure that it shows near a value, in SI: the power of ten that its limit just reaches.</summary>
    public double StepAt(double value)
    {
        double size = LimitAt(value) > 0 ? LimitAt(value) / Unit.Factor : Math.Abs(Unit.FromSi(value)) / 100;
        return Unit.Factor * (size > 0 ? Math.Pow(10, Math.Floor(Math.Log10(size) + 1e-9)) : 1);
    }

    public double LimitAt(double value) => Limit?.Of(value - Unit.Offset) ?? 0;

    /// <param name="quantity">What it measures.</param>
    /// <param name="truth">In SI.</param>
    /// <param name="now">Decides this one reading's scatter.</param>
    public Reading Read(Symbol quantity, double truth, Chance now)
    {
        // A stopwatch is started late and stopped late, each time by a little more or less.
        double scatter =
            quantity.Kind == Kind.Time ? now.For("stop").Normal(Reaction) - now.For("start").Normal(Reaction) : now.Normal(Scatter);
        double shown = truth + (LimitAt(truth) * (Own.Within(Offset) + scatter));
        double step = StepAt(truth);

        // Adding zero turns −0 into 0.
        double rounded = Unit.Offset + (step * Math.Round((shown - Unit.Offset) / step)) + 0.0;
        double least = quantity.Admits(0) ? 0 : step;
        return new Reading(quantity.Admits(rounded) ? rounded : least, step, null, Unit);
    }

    /// <summary>A value that is set and not read: as its scale shows it, with more figures if it has them.</summary>
    public Reading Showing(double value)
    {
        double step = Limit is null ? Unit.Factor : StepAt(value);
        for (int more = 0; more < 4 && Math.Abs(Math.IEEERemainder((value - Unit.Offset) / step, 1)) > 1e-6; more++)
        {
            step /= 10;
        }

        return new Reading(value, step, null, Unit);
    }
}
