using System.Globalization;
using System.Text.RegularExpressions;

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>Finds the unit in a heading, wherever it stands and whether or not the name is known.</summary>
internal static partial class UnitFinder
{
    /// <summary>Stands for minutes and seconds typed with a point between them: 1.05 is 65 s.</summary>
    public const string MinutesDotSeconds = "min.s";

    private const int LongestUnit = 40, MostReadings = 16;

    private static readonly Dimension[] BenchDimensions =
    [
        .. new[]
        {
            Kind.Length, Kind.Time, Kind.Volume, Kind.Temperature, Kind.Pressure, Kind.Flow, Kind.Number, Kind.Area, Kind.Mass,
            Kind.Velocity, Kind.Acceleration, Kind.Density, Kind.KinematicViscosity, Kind.DynamicViscosity, Kind.Force, Kind.Torque,
            Kind.Power, Kind.Current, Kind.Voltage, Kind.SpecificEnergy, Kind.ThermalExpansion, Kind.SpecificWeight, Kind.MassFlow,
            Kind.RotationalSpeed, Kind.Damping, Kind.Stiffness, Kind.Conductance, Kind.HeatTransfer,
        }.Select(kind => kind.Dimension),
    ];

    public static NameAndUnit Split(string plain)
    {
        string text = plain.Trim().TrimEnd(':', '=', ' ');
        if (Tidied(text) is { } whole && UnitPosition.IsSurelyUnit(text))
        {
            return new NameAndUnit("", whole, UnitMark.Sure);
        }

        Match power = text.Contains("10", StringComparison.Ordinal) ? PowerOfTen().Match(text) : Match.Empty;
        NameAndUnit split = UnitPosition.Split(text);
        bool unitHasPower = split.Mark == UnitMark.Sure && split.Unit.Contains("10", StringComparison.Ordinal);
        if (!power.Success || (unitHasPower && IsUnitsOwn(power, text)))
        {
            return split;
        }

        int exponent = int.Parse(power.Groups["exponent"].Value, CultureInfo.InvariantCulture);
        string rest = text.Remove(power.Index, power.Length).Insert(power.Index, " ").Replace("( )", "", StringComparison.Ordinal);
        return UnitPosition.Split(rest.Trim().TrimEnd(',', ' ')) with { Power = exponent };
    }

    /// <summary>The unit as <see cref="UnitParser"/> reads it, or null if the text is no unit.</summary>
    public static string? Tidied(string text)
    {
        string unit = text.Trim(' ', ',');
        unit = unit is ['[', .., ']'] or ['(', .., ')'] ? unit[1..^1].Trim() : unit;
        if (unit.Length is 0 or > LongestUnit)
        {
            return null;
        }

        if (unit.Length > 3 && Clock().Match(unit) is { Success: true } clock)
        {
            return clock.Groups["sign"].Value == ":" ? "s" : MinutesDotSeconds;
        }

        if (IsBenchUnit(unit))
        {
            return unit;
        }

        string respelled = UnitSpelling.Respelled(unit);
        return respelled != unit && IsBenchUnit(respelled) ? respelled : null;
    }

    /// <summary>"h1 cm" and "V/t" are products of units too, but of none that a bench measures in.</summary>
    public static bool IsBenchUnit(string text)
    {
        // A Latin H is no newton here, and h1 no hour.
        if (text is ['h' or 'H', >= '0' and <= '9' or ' ' or '/', ..] or [not ('m' or 'м'), '1', ' ', ..])
        {
            return false;
        }

        // "gs-2" is a name, though g·s⁻² is a stiffness.
        if (text is [not ('m' or 'м' or 'c' or 'k'), _, '-', >= '2' and <= '9', ..])
        {
            return false;
        }

        bool isCompound = text.AsSpan().ContainsAny("/ ·*")
            && !text.StartsWith("10", StringComparison.Ordinal)
            && !text.Contains('%', StringComparison.Ordinal);
        bool IsMeasured(Dimension dimension) => BenchDimensions.Contains(dimension) && !(isCompound && dimension == Dimension.None);
        return UnitParser.Readings(text).Take(MostReadings).Any(unit => unit.Dimension.Division != 0 || IsMeasured(unit.Dimension));
    }

    /// <summary>In "Q, 10^-3 m3/s" the power plainly belongs to the unit.</summary>
    private static bool IsUnitsOwn(Match power, string text) =>
        text[..power.Index].TrimEnd() is [] or [.., ',' or '(' or '[' or '/']
        && (power.Groups["exponent"].Value.StartsWith('-') || !power.Groups["times"].Success);

    [GeneratedRegex(@"(?<times>[*·xх] *)?(?<![0-9.,])10(?:\^\(?|(?=-)|(?(times)|(?!)))(?<exponent>[-+]?[0-9]{1,2})\)?(?![0-9])(?: *[*·])?")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(
        @"^(?:h+:)?(?:mm?|min|хв|мин|мм)\.? *(?<sign>[:.,]) *(?:ss|s|sec|с|сс|сек)(?:[.,][s0с]+)?\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Clock();
}
