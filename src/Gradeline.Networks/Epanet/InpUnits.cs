using System.Globalization;
using Gradeline.Networks.Files;

namespace Gradeline.Networks.Epanet;

/// <summary>The units of an .inp file, as their sizes in SI. Its unit of flow decides between feet and metres.</summary>
/// <param name="FlowName">One of <see cref="Flows"/>.</param>
/// <param name="PressureName">One of <see cref="Pressures"/>, or null for the usual one.</param>
/// <param name="SpecificGravity">The liquid's density over that of water.</param>
internal sealed record InpUnits(string FlowName, string? PressureName = null, double SpecificGravity = 1) : INumberFormat
{
    public const double Foot = 0.3048;

    /// <summary>EPANET's 32.2 ft/s².</summary>
    public const double Gravity = 32.2 * Foot;

    /// <summary>EPANET's 1.1·10⁻⁵ ft²/s.</summary>
    public const double WaterViscosity = 1.1e-5 * Foot * Foot;

    /// <summary>EPANET's 0.4333 psi to a foot, in N/m³.</summary>
    public const double WaterWeight = 0.4333 * Psi / Foot;

    public static readonly string[] Flows = ["CFS", "GPM", "MGD", "IMGD", "AFD", "LPS", "LPM", "MLD", "CMH", "CMD", "CMS"];
    public static readonly string[] Pressures = ["PSI", "KPA", "BAR", "METERS", "FEET"];

    private const double Psi = 6894.757293168, CubicFoot = Foot * Foot * Foot, Gallon = 3.785411784e-3, Day = Schedule.Day;

    private static readonly double[] FlowSizes =
        [
            CubicFoot,
            Gallon / 60,
            1e6 * Gallon / Day,
            4546.09 / Day,
            43_560 * CubicFoot / Day,
            1e-3,
            1e-3 / 60,
            1e3 / Day,
            1.0 / 3600,
            1 / Day,
            1
        ];

    public long BareTime => Schedule.Hour;

    public bool IsMetric { get; } = Array.IndexOf(Flows, FlowName) >= Array.IndexOf(Flows, "LPS");

    public double Flow { get; } = FlowSizes[Array.IndexOf(Flows, FlowName)];

    public double Length => IsMetric ? 1 : Foot;

    public double Diameter => IsMetric ? 1e-3 : Foot / 12;

    /// <summary>As a head.</summary>
    public double Pressure => HeadOf(PressureName);

    /// <summary>An emitter's coefficient is for metres or psi, whatever the unit of pressure.</summary>
    public double EmitterPressure => HeadOf(null);

    /// <summary>As a head times a flow: EPANET's 8.814 ft⁴/s to a horsepower, whatever the liquid.</summary>
    public double Power => 8.814 * Foot * CubicFoot / (IsMetric ? 0.7457 : 1);

    /// <summary>A report is metric, and keeps the file's unit of flow where that is a usual one.</summary>
    public Dictionary<Kind, Unit> Shown => new()
    {
        [Kind.Flow] = Unit.Of(FlowName switch { "CMH" => "m3/h", "CMS" => "m3/s", "LPM" => "L/min", _ => "L/s" }),
    };

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    public double SizeOf(Measure measure) => measure switch
    {
        Measure.Length => Length,
        Measure.Pressure => Pressure,
        Measure.Flow => Flow,
        Measure.Percentage => 0.01,
        _ => 1,
    };

    /// <summary>EPANET passes over any words after the number.</summary>
    public double? Read(string text, Measure measure) => Number(text.Split(' ')[0]) * SizeOf(measure);

    public string Write(double value, Measure measure) => ControlSyntax.Digits(value / SizeOf(measure));

    public double Tolerance(Measure measure) => 1e-3 * SizeOf(measure);

    private double HeadOf(string? unit) => (unit ?? (IsMetric ? "METERS" : "PSI")) switch
    {
        "METERS" => 1,
        "FEET" => Foot,
        var named => (named == "PSI" ? Psi : named == "KPA" ? 1e3 : 1e5) / (WaterWeight * SpecificGravity),
    };
}
