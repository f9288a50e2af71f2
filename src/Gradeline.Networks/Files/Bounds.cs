using Gradeline.Core.Numbers;

namespace Gradeline.Networks.Files;

/// <summary>What a number in a file may be. No real value comes near 10¹², and beyond it arithmetic overflows.</summary>
internal enum Bounds
{
    Any,
    NotNegative,
    Positive,

    /// <summary>Above 0, and up to 1.</summary>
    Share,

    /// <summary>From 0 to 1.</summary>
    ShareOrNone,

    /// <summary>A share of a pump's rated speed. Anything above it is a number of revolutions.</summary>
    Speed,

    /// <summary>From that in a frothy hose to more than any liquid's speed of sound.</summary>
    WaveSpeed,
}

internal static class BoundsCheck
{
    private static readonly Interval AnySize = new(-1e12, 1e12), FromZero = new(0, 1e12), AboveZero = new(1e-12, 1e12);

    public static bool Admit(this Bounds bounds, double value) => bounds.Range().Contains(value);

    public static Interval Range(this Bounds bounds) => bounds switch
    {
        Bounds.Any => AnySize,
        Bounds.NotNegative => FromZero,
        Bounds.Positive => AboveZero,
        Bounds.Share => new(1e-12, 1),
        Bounds.Speed => new(0, 5),
        Bounds.WaveSpeed => new(10, 3000),
        _ => new(0, 1),
    };

    public static Message Describe(this Bounds bounds) => bounds switch
    {
        Bounds.Positive => new("bounds.positive"),
        Bounds.NotNegative => new("bounds.not-negative"),
        Bounds.Share => new("bounds.some-share"),
        Bounds.ShareOrNone => new("bounds.share"),
        Bounds.Speed => new("bounds.speed"),
        Bounds.WaveSpeed => new("bounds.wave-speed"),
        _ => new("bounds.any"),
    };
}
