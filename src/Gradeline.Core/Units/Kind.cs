namespace Gradeline.Core.Units;

/// <summary>A kind of quantity: its dimension, and the units in which people expect to see it.</summary>
/// <param name="siName">Its SI unit as JSON spells it.</param>
/// <param name="shown">Units for display, smallest first.</param>
internal sealed class Kind(string siName, params string[] shown)
{
    /// <summary>Degrees have no dimension either, but those of a scale such as Engler's are no fractions of a radian.</summary>
    public static readonly Kind Number =
        new("1") { Interpretation = unit => Math.Abs(unit.Factor - (Math.PI / 180)) < 1e-12 ? null : unit };

    public static readonly Kind Percentage = new("1", "%");
    public static readonly Kind Length = new("m", "mm", "m");
    public static readonly Kind Area = new("m2", "mm2", "m2");
    public static readonly Kind Volume = new("m3", "mL", "L", "m3");
    public static readonly Kind Time = new("s");
    public static readonly Kind Mass = new("kg", "g", "kg");
    public static readonly Kind Temperature = new("K", "degC");
    public static readonly Kind Flow = new("m3/s", "mL/s", "L/s", "m3/s");
    public static readonly Kind Velocity = new("m/s");
    public static readonly Kind Acceleration = new("m/s2");
    public static readonly Kind Pressure = new("Pa", "Pa", "kPa", "MPa");
    public static readonly Kind Density = new("kg/m3");
    public static readonly Kind KinematicViscosity = new("m2/s", "mm2/s");
    public static readonly Kind DynamicViscosity = new("Pa*s", "uPa*s", "mPa*s", "Pa*s");

    public static readonly Kind Angle = new("rad", "deg");
    public static readonly Kind Force = new("N", "N", "kN") { SmallestShown = 2 };
    public static readonly Kind Torque = new("N*m");
    public static readonly Kind Power = new("W", "W", "kW") { SmallestShown = 2 };
    public static readonly Kind Current = new("A");
    public static readonly Kind Voltage = new("V");
    public static readonly Kind SpecificEnergy = new("J/kg");
    public static readonly Kind ThermalExpansion = new("1/K");
    public static readonly Kind PerSquareKelvin = new("1/K2");
    public static readonly Kind ViscositySlope = new("Pa*s/K");
    public static readonly Kind SpecificWeight = new("N/m3", "N/m3", "kN/m3") { SmallestShown = 2 };
    public static readonly Kind Modulus = new("Pa", "kPa", "MPa", "GPa") { SmallestShown = 10 };
    public static readonly Kind Compressibility = new("1/Pa");
    public static readonly Kind GasConstant = new("J/(kg*K)");
    public static readonly Kind SecondMoment = new("m4", "cm4", "m4") { SmallestShown = 1e-4 };
    public static readonly Kind MassFlow = new("kg/s", "g/s", "kg/s");
    public static readonly Kind Resistance = new("s2/m5");
    public static readonly Kind Energy = new("J");
    public static readonly Kind Inertia = new("kg*m2");
    public static readonly Kind Stiffness = new("N/m");
    public static readonly Kind Damping = new("N*s/m");
    public static readonly Kind HeatTransfer = new("W/(m2*K)");
    public static readonly Kind Conductance = new("m3/(s*Pa)", "dm3/(s*bar)");

    /// <summary>Where a formula has ω, a speed in s⁻¹ counts radians, as textbooks write it; one in min⁻¹ counts revolutions.</summary>
    public static readonly Kind AngularSpeed = new("rad/s") { Interpretation = unit => unit.Typed == "1/min" ? Unit.Of("rpm") : unit };

    /// <summary>A speed in min⁻¹ counts revolutions. One in s⁻¹ may count them or radians, and so is refused.</summary>
    public static readonly Kind RotationalSpeed = new("rad/s", "rpm")
    {
        Interpretation = unit => unit.Typed switch { "1/min" => Unit.Of("rpm"), "1/s" => null, _ => unit },
    };

    /// <summary>A reading in whatever unit its instrument has, which only a calibration table can make sense of.</summary>
    public static readonly Kind Uncalibrated = new("1");

    /// <summary>A reading on a gauge's scale. It must say so, or any column without a unit would pass for one.</summary>
    public static readonly Kind ScaleReading = new("div");

    public static readonly Kind ScaleLength = new("div") { NeedsUnit = false };

    private IReadOnlyList<Unit>? _shown;

    public string SiName => siName;

    public Unit Si => field ??= Unit.Of(siName);

    public Dimension Dimension => Si.Dimension;

    /// <summary>Whether a bare number is refused.</summary>
    public bool NeedsUnit { get; private init; } = siName != "1";

    /// <summary>Some units of it, as a keyboard types them.</summary>
    public IEnumerable<string> UnitNames => shown.Union([siName]);

    /// <summary>The middle one of its display units.</summary>
    public string ExampleUnit => shown.Length == 0 ? siName : shown[(shown.Length - 1) / 2];

    /// <summary>A larger unit takes over once the value is this much of it.</summary>
    private double SmallestShown { get; init; } = 0.2;

    /// <summary>For a kind whose units say more than their dimension does.</summary>
    private Func<Unit, Unit?>? Interpretation { get; init; }

    /// <summary>The largest of the kind's display units in which the value is not a small fraction.</summary>
    public Unit UnitFor(double value)
    {
        _shown ??= shown.Length == 0 ? [Si] : [.. shown.Select(Unit.Of)];
        return value == 0
            ? _shown[(_shown.Count - 1) / 2]
            : _shown.LastOrDefault(unit => SmallestShown * unit.Factor <= Math.Abs(value)) ?? _shown[0];
    }

    /// <summary>The unit that the text names, if it measures this kind. No text will do where no unit is needed.</summary>
    public Unit? Read(string unit) =>
        unit == "" ? (NeedsUnit ? null : Si) : UnitParser.Readings(unit).Select(Accept).FirstOrDefault(each => each is not null);

    /// <summary>What the unit means for this kind; null when it measures something else.</summary>
    public Unit? Accept(Unit unit) =>
        this == Uncalibrated ? unit : unit.Dimension != Dimension ? null : Interpretation is null ? unit : Interpretation(unit);
}
