namespace Gradeline.Core.Pneumatics;

/// <summary>The laws of <see cref="GasFlow"/> on plain numbers, for the integrator's inner loop. A test ties the two.</summary>
internal sealed record Throttle
{
    /// <summary>
    /// A square root's slope is infinite where the two pressures meet. Within this share of the pressure it gives way to a cubic,
    /// much as real flow turns laminar there.
    /// </summary>
    public const double SmoothedDrop = 1e-4;

    private readonly Law _law;
    private readonly double _critical, _kappa, _choked, _smoothed;

    private Throttle(Law law, double size, double critical, double kappa = 0)
    {
        (_law, Size, _critical, _kappa) = (law, size, critical, kappa);
        (_choked, _smoothed) = (Subsonic(critical), Subsonic(1 - SmoothedDrop));
    }

    private enum Law
    {
        Simple,
        Isentropic,
        Conductance,
    }

    private double Size { get; init; }

    private double Capacity => Size * _choked;

    /// <param name="area">With the discharge coefficient in it.</param>
    /// <param name="gasConstant">In J/(kg·K).</param>
    /// <param name="kappa">The ratio of specific heats, or null for the textbooks' simple law.</param>
    public static Throttle Nozzle(double area, double gasConstant, double? kappa) => kappa is { } k
        ? new(Law.Isentropic, area / Math.Sqrt(gasConstant), Math.Pow(2 / (k + 1), k / (k - 1)), k)
        : new(Law.Simple, area / Math.Sqrt(gasConstant), 0.5);

    public static Throttle Valve(double conductance, double criticalRatio) =>
        new(Law.Conductance, conductance * GasFlow.FreeAirDensity * Math.Sqrt(GasFlow.FreeAirTemperature), criticalRatio);

    /// <summary>With another in series: the squares of their resistances add, and this one's law holds for both.</summary>
    public Throttle After(Throttle other) => this with { Size = Size * other.Capacity / double.Hypot(Capacity, other.Capacity) };

    /// <summary>The mass flow from one side to the other, which is negative if it runs back.</summary>
    public double Flow(double pressure, double temperature, double otherPressure, double otherTemperature) =>
        pressure >= otherPressure ? OneWay(pressure, temperature, otherPressure) : -OneWay(otherPressure, otherTemperature, pressure);

    private double OneWay(double upstream, double temperature, double downstream)
    {
        double drop = (upstream - downstream) / upstream, near = drop / SmoothedDrop;
        double shape = 1 - drop <= _critical ? _choked : near < 1 ? _smoothed * near * (5 - (near * near)) / 4 : Subsonic(1 - drop);
        return Size * upstream * shape / Math.Sqrt(temperature);
    }

    private double Subsonic(double ratio)
    {
        switch (_law)
        {
            case Law.Simple:
                return Math.Sqrt(2 * ratio * (1 - ratio));
            case Law.Isentropic:
                double density = Math.Pow(ratio, 1 / _kappa);
                return Math.Sqrt(2 * _kappa / (_kappa - 1) * density * (density - ratio));
            default:
                double past = (ratio - _critical) / (1 - _critical);
                return Math.Sqrt(1 - (past * past));
        }
    }
}
