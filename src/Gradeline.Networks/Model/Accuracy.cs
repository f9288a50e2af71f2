namespace Gradeline.Networks.Model;

/// <summary>When a solution is accepted, and how far past a threshold a link must be to change its state.</summary>
/// <param name="Head">The energy residual allowed in any link, in metres.</param>
/// <param name="FlowShare">The error of flow allowed at any node or in any link, as a share of the largest flow.</param>
/// <param name="SwitchingHead">In metres.</param>
/// <param name="SwitchingFlow">In m³/s.</param>
internal sealed record Accuracy(double Head, double FlowShare, double SwitchingHead, double SwitchingFlow)
{
    public static readonly Accuracy Exact = new(1e-8, 1e-8, 1e-7, 1e-10);

    /// <summary>With EPANET's own thresholds, 0.0005 ft and 0.0001 ft³/s, so that the same valves open.</summary>
    public static readonly Accuracy Municipal = new(1e-4, 2e-5, 1.524e-4, 2.8317e-6) { TakesEpanetsPath = true };

    /// <summary>
    /// Within those thresholds a check valve may be either open or closed, and so may a pump of constant power with the valve after it.
    /// Which it is depends on the first iterations. With this they are EPANET's.
    /// </summary>
    public bool TakesEpanetsPath { get; private init; }
}
