using Gradeline.Core.Units;

namespace Gradeline.Core.Numbers;

/// <summary>A value in two or three units, such as 1 m 90 cm, 1 min 5 s or 5 ft 3 in. It is given in its last unit.</summary>
internal static class CompoundValue
{
    private const int InchesInFoot = 12;
    private const int LongestRest = 40;

    private static readonly Dimension Time = new(Time: 1);
    private static readonly Dimension[] Dimensions = [Time, new(Length: 1), new(Mass: 1), new(Length: 3)];

    /// <summary>Null unless the parts are of one kind, and each is less than one of the unit before it.</summary>
    /// <param name="first">The first number.</param>
    /// <param name="rest">All that follows it.</param>
    /// <param name="style">How to read the later numbers.</param>
    public static TypedValue? Parse(TypedNumber first, string rest, NumberStyle style)
    {
        int digit = rest.AsSpan().IndexOfAnyInRange('0', '9');
        if (digit <= 0 || first.LastDigit != 1 || first.IsStopwatch || rest.Length > LongestRest)
        {
            return null;
        }

        // The digit in m3 or m2 s-1 is a power.
        string firstUnit = rest[..digit].TrimEnd();
        if (TypedValue.ParseAlone(rest[digit..], style) is not { Unit: not "" } second || UnitParser.IsUnit(rest))
        {
            return null;
        }

        if (firstUnit == "'" && second.Unit is "\"" or "''")
        {
            // 5'3" may be feet and inches. Only seconds have a leading zero or reach 12.
            bool isTime = second.Number.Value >= InchesInFoot || (rest[digit] == '0' && char.IsAsciiDigit(rest[digit + 1]));
            return isTime ? Join(first, "min", second with { Unit = "s" }) : null;
        }

        // A stopwatch shows 1m 05s.
        bool isMinutes = firstUnit is "m" or "м" && UnitParser.Find(second.Unit, Time) is { Factor: 1 };
        return Join(first, isMinutes ? "min" : firstUnit, second);
    }

    private static TypedValue? Join(TypedNumber first, string firstUnit, TypedValue second)
    {
        foreach (Dimension dimension in Dimensions)
        {
            if (UnitParser.Find(firstUnit, dimension) is not { } large || UnitParser.Find(second.Unit, dimension) is not { } small)
            {
                continue;
            }

            double ratio = Math.Round(large.Factor / small.Factor);
            bool isWholeRatio = ratio > 1 && Math.Abs((large.Factor / small.Factor / ratio) - 1) < 1e-9;
            double size = (Math.Abs(first.Value) * ratio) + second.Number.Value;
            if (isWholeRatio && second.Number.Value < ratio && double.IsFinite(size))
            {
                return second with { Number = second.Number with { Value = Math.CopySign(size, first.Value) } };
            }
        }

        return null;
    }
}
