namespace Gradeline.Core.Units;

/// <summary>An SI value on its way to a reader, with the unit to show it in.</summary>
/// <param name="Value">In SI.</param>
/// <param name="Unit">The unit to show.</param>
/// <param name="Margin">The half-width of its interval in SI, shown after a ± and deciding the rounding. Zero for none.</param>
internal sealed record Amount(double Value, Unit Unit, double Margin = 0)
{
    public Amount(double value, Kind kind, double margin = 0)
        : this(value, kind.UnitFor(value), margin)
    {
    }

    /// <summary>A difference, such as a limit, to which the unit's zero does not apply: 0.5 K is 0.5 °C.</summary>
    public static Amount Difference(double size, Unit unit) => new(size + unit.Offset, unit);
}
