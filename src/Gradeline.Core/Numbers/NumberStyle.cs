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

    public static readonly NumberStyle Mixed = new(Separator.Ambiguous, Separator.Ambiguous);

    /// <summary>
    /// The style that other numbers by the same hand prove. A decimal comma does not prove that a point groups thousands,
    /// since people who write one also type the other.
    /// </summary>
    public static NumberStyle From(NumberHabits habits)
    {
        const NumberHabits English = NumberHabits.DecimalPoint | NumberHabits.ThousandsComma;
        const NumberHabits Continental = NumberHabits.DecimalComma | NumberHabits.ThousandsPoint;
        return (habits & English) != 0 && (habits & Continental) != 0 ? Mixed
            : habits.HasFlag(NumberHabits.ThousandsComma) ? DecimalPoint
            : habits.HasFlag(NumberHabits.ThousandsPoint) ? DecimalComma
            : habits.HasFlag(NumberHabits.DecimalComma) ? new(Separator.Decimal, Separator.Ambiguous)
            : Unknown;
    }

    /// <summary>In a sheet typed both ways, a column or a cell may still speak for itself.</summary>
    public NumberStyle Narrowed(NumberHabits own) => this == Mixed && own != NumberHabits.None ? From(own) : this;
}
