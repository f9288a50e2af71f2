namespace Gradeline.Networks.Surge;

/// <summary>The history of vapour at one place.</summary>
/// <param name="opened">When it first formed.</param>
internal sealed class CavityLog(double opened)
{
    public double Opened => opened;

    /// <summary>When it was first gone again.</summary>
    public double? Collapsed { get; private set; }

    public double Largest { get; private set; }

    /// <summary>Notes a volume, and starts a log if this is the first.</summary>
    public static CavityLog? Noting(CavityLog? log, double time, double volume)
    {
        log ??= volume > 0 ? new CavityLog(time) : null;
        log?.Largest = Math.Max(log.Largest, volume);
        log?.Collapsed ??= volume > 0 ? null : time;
        return log;
    }
}
