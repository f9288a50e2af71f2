namespace Gradeline.Core.Pneumatics;

/// <summary>How closely, and for how long, a stroke is followed.</summary>
internal sealed record StrokeLimits
{
    public const double Hour = 3600;

    public static readonly StrokeLimits Usual = new();

    public double Tolerance { get; init; } = 1e-7;

    public double Horizon { get; init; } = Hour;

    /// <summary>A few hundred is usual. This many take a fraction of a second.</summary>
    public int MostSteps { get; init; } = 400_000;

    /// <summary>If given, every step is kept, and none is longer than this.</summary>
    public double? TraceStep { get; init; }
}
