namespace Gradeline.Networks.Solving;

/// <summary>The whole network at one time.</summary>
/// <param name="Time">In seconds from the start.</param>
/// <param name="Heads">By node. Not a number for one that is cut off from every source.</param>
/// <param name="Outflows">By node: what leaves the system there, or goes into a tank.</param>
/// <param name="Flows">By link.</param>
/// <param name="Switched">The links that may change, by their positions. Any other is as the network has it.</param>
internal sealed record Snapshot(
    long Time, double[] Heads, double[] Outflows, double[] Flows, IReadOnlyDictionary<int, (LinkState State, double Setting)> Switched);
