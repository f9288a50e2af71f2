namespace Gradeline.Labs.Interpreting;

/// <summary>Units of pressure that are the height of a liquid, and so may also be read as a length.</summary>
internal static class LiquidColumn
{
    public const string Water = "H₂O", Mercury = "Hg";

    /// <summary>The "mm" of mmHg. Null if the unit is not a column of this liquid.</summary>
    public static string? LengthOf(string unit, string liquid)
    {
        string? spelled = unit == "" ? null : UnitParser.Find(unit, Kind.Pressure.Dimension)?.Spell(Language.English);
        return spelled is not null && spelled.EndsWith(liquid, StringComparison.Ordinal) ? spelled[..^liquid.Length] : null;
    }
}
