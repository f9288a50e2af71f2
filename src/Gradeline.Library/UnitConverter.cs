using Gradeline.Core.Units;
using Gradeline.Jobs.Calculating;

namespace Gradeline;

/// <summary>Converts between any units that Gradeline reads, in any of its three languages.</summary>
public static class UnitConverter
{
    /// <summary>An amount in another unit: <c>Convert(2, "kgf/cm2", "kPa")</c>. Temperatures are readings, not differences.</summary>
    /// <exception cref="CalculationException">One is no unit, or they measure different things.</exception>
    public static double Convert(double value, string from, string to)
    {
        (Unit given, Unit wanted) = CalculationException.Guard(null, () => ConvertUnits.Pair(from, to));
        return wanted.FromSi(given.ToSi(value));
    }
}
