namespace Gradeline.Core.Numbers;

/// <summary>A number as somebody typed it.</summary>
/// <param name="Value">What it says.</param>
/// <param name="LastDigit">The worth of its last digit: 0.01 for 1.50. Zero for a fraction such as 3/4.</param>
/// <param name="Habits">What its separators reveal.</param>
/// <param name="IsAmbiguous">It could be a thousand times larger than <paramref name="Value"/>, and must not be used.</param>
/// <param name="IsStopwatch">It was typed as minutes and seconds, and <paramref name="Value"/> is in seconds.</param>
internal readonly record struct TypedNumber(
    double Value, double LastDigit, NumberHabits Habits = NumberHabits.None, bool IsAmbiguous = false, bool IsStopwatch = false);
