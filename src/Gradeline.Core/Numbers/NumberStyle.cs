namespace Gradeline.Core.Numbers;

/// <summary>What a separator can mean in a number such as 1,234, which does not say by itself.</summary>
internal enum Separator
{
    Ambiguous,
    Decimal,
    Thousands,
}

/// <summary>What numbers that are not ambiguous reveal about the habits of whoever typed them.</summary>
[Flags]
internal enum NumberHabits
{
    None = 0,
    DecimalComma = 1,
    DecimalPoint = 2,
    ThousandsComma = 4,
    ThousandsPoint = 8,
}

/// <summary>How to read 1,234 and 1.234. Every other number reads the same in every style, and none depends on a locale.</summary>
internal sealed record NumberStyle(Separator Comma, Separator Point)
{
    /// <summary>For a number that stands alone, as on a command line.</summary>
    public static readonly NumberStyle Unknown = new(Separator.Ambiguous, Separator.Decimal);

    public static readonly NumberStyle DecimalPoint = new(Separator.Thousands, Separator.Decimal);

    public static readonly NumberStyle DecimalComma = new(Separator.Decimal, Separator.Thousands);

    /// <summary>The style that a sheet's other numbers prove. A separator that they use both ways stays ambiguous.</summary>
    public static NumberStyle From(NumberHabits habits) => new(
        (habits & (NumberHabits.DecimalComma | NumberHabits.ThousandsComma)) switch
        {
            NumberHabits.DecimalComma => Separator.Decimal,
            NumberHabits.ThousandsComma => Separator.Thousands,
            _ => Separator.Ambiguous,
        },
        (habits & (NumberHabits.DecimalPoint | NumberHabits.ThousandsPoint)) switch
        {
            NumberHabits.DecimalPoint => Separator.Decimal,
            NumberHabits.ThousandsPoint => Separator.Thousands,
            NumberHabits.None when (habits & NumberHabits.DecimalComma) == 0 => Separator.Decimal,
            _ => Separator.Ambiguous,
        });
}
