namespace Gradeline.Labs.Sheets.Wording;

/// <summary>A heading, parted into its name and its unit.</summary>
internal sealed record NameAndUnit(string Name, string Unit = "", UnitMark Mark = UnitMark.None)
{
    /// <summary>A power of ten that may multiply the quantity or its unit, as in "Q·10^4".</summary>
    public int Power { get; init; }
}
