using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.FlowMeasurement;

namespace Gradeline.Labs.Rigs;

/// <summary>A table that turns an instrument's own reading into a quantity.</summary>
/// <param name="Target">The quantity.</param>
/// <param name="Unit">The unit of the readings.</param>
/// <param name="Points">In SI, with the readings rising.</param>
internal sealed record Calibration(Symbol Target, Unit Unit, IReadOnlyList<(double X, double Y)> Points)
{
    public const int MostPoints = 200;

    /// <summary>An instrument is not trusted beyond the ends of its table.</summary>
    public Requirement Requirement =>
        new(reading, new Interval(Points[0].X, Points[^1].X), value =>
            new Message("rig.off-table", new Amount(value, Unit), new Amount(Points[0].X, Unit), new Amount(Points[^1].X, Unit)));

    /// <summary>A bare number is a number of divisions. It is not a percentage.</summary>
    public static bool AreComparable(Unit a, Unit b)
    {
        Dimension first = a.Dimension with { Division = 0 }, second = b.Dimension with { Division = 0 };
        return first == second && (first != Dimension.None || a.Factor == b.Factor);
    }

    /// <exception cref="InputException">The sheet's readings are in a unit that the table's are not.</exception>
    public Rule RuleFor(Given given) =>
        given.AllEntries.All(entry => entry.Reading is null || AreComparable(entry.Reading.Unit, Unit))
            ? Interpolation.Linear(Target, reading, Points, "calibration")
            : throw new InputException(
                new Message("rig.reading-unit", $"reading [{(Unit.Typed is "" ? "-" : Unit.Typed)}]").At(given.Fields[0].Place));
}
