using System.Globalization;
using Gradeline.Core.Text;

namespace Gradeline.Core.Units;

/// <summary>A product of powers of named units, such as m³/h, which any language can spell.</summary>
internal sealed class Unit
{
    /// <summary>The unit of a plain number.</summary>
    public static readonly Unit One = new([]);

    private readonly IReadOnlyList<UnitPower> _parts;
    private readonly int _powerOfTen;

    public Unit(IReadOnlyList<UnitPower> parts, int powerOfTen = 0)
    {
        (_parts, _powerOfTen) = (parts, powerOfTen);
        (Factor, Dimension) = (Math.Pow(10, powerOfTen), Dimension.None);
        foreach (UnitPower part in parts)
        {
            Factor *= Math.Pow(part.Unit.Factor, part.Power);
            Dimension *= part.Unit.Dimension.Pow(part.Power);
        }

        // Within a product, as in 1/°C, a degree is a difference and has no zero of its own.
        Offset = parts is [{ Power: 1 } only] ? only.Unit.Offset : 0;
    }

    public double Factor { get; }

    public double Offset { get; }

    public Dimension Dimension { get; }

    /// <summary>As a plain keyboard types it, for commands that a message suggests.</summary>
    public string Typed =>
        Spelling.Plain(Spell(Language.English)).Replace("°", "deg", StringComparison.Ordinal).Replace('·', '*').Replace('μ', 'u');

    /// <summary>For units named in source code, which must exist.</summary>
    public static Unit Of(string spelling) => UnitParser.Readings(spelling).First();

    /// <summary>So many powers of ten larger: 10⁶ m²/s.</summary>
    public Unit Scaled(int powerOfTen) => new(_parts, _powerOfTen + powerOfTen);

    public double ToSi(double value) => (value * Factor) + Offset;

    /// <summary>Taking a scale's zero off leaves binary noise, which would show 0 °F as 3·10⁻¹⁴.</summary>
    public double FromSi(double value) => Offset == 0 ? value / Factor : Math.Round((value - Offset) / Factor, 10);

    public string Spell(Language language)
    {
        string above = Product(_parts.Where(part => part.Power > 0), language);
        UnitPower[] below = [.. _parts.Where(part => part.Power < 0)];
        string under = below.Length > 1 ? $"({Product(below, language)})" : Product(below, language);
        string unit = under == "" ? above : $"{(above == "" ? "1" : above)}/{under}";
        return _powerOfTen == 0 ? unit : $"10{Raised(_powerOfTen)} {unit}".TrimEnd();
    }

    private static string Product(IEnumerable<UnitPower> parts, Language language) =>
        string.Join('·', parts.Select(part => part.Unit.Spell(language) + (part.Power is 1 or -1 ? "" : Raised(Math.Abs(part.Power)))));

    private static string Raised(int power) => Spelling.Raised(power.ToString(CultureInfo.InvariantCulture));
}

/// <summary>One factor of a <see cref="Unit"/>.</summary>
internal sealed record UnitPower(NamedUnit Unit, int Power);
