namespace Gradeline.Networks.Results;

/// <summary>Where a pump works.</summary>
internal sealed class PumpDuty(Readings readings, int link)
{
    public Pump Pump { get; } = (Pump)readings.Network.Links[link];

    public double Flow => readings.Flow(link);

    public double Speed => readings.Setting(link);

    public bool IsRunning => readings.State(link) > LinkState.Closed && Speed > 0 && double.IsFinite(Head);

    public double Head => -readings.HeadLoss(link);

    /// <summary>What the liquid gets.</summary>
    public double Power => IsRunning ? readings.Network.Liquid.Weight * Flow * Head : 0;

    public double? ShaftPower => Power / Pump.Efficiency;

    /// <summary>The total head at its inlet above that at which the liquid boils. It needs an inlet with an elevation of its own.</summary>
    public double? NpshAvailable => readings.Network is { Liquid: { VapourPressure: not null } liquid } network
        && network.Nodes[Pump.From] is Junction inlet && IsRunning
            ? readings.Head(Pump.From) - inlet.Elevation - liquid.BoilingHead
            : null;

    /// <summary>
    /// Whether it runs past the last of the points that describe it, or for a formula past the flow at which it has no head.
    /// </summary>
    public bool IsBeyondCurve =>
        IsRunning && (Head < 0 || (Pump.Curve.Points is { Count: > 1 } points && Flow > 1.001 * Speed * points.X[^1]));
}
