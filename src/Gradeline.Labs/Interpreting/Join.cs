using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>A block that gives further columns to the runs of another.</summary>
/// <param name="Block">The block.</param>
/// <param name="Runs">Its run for each of the other's, where it has one.</param>
internal sealed record Join(Block Block, IReadOnlyList<RunRows?> Runs);
