namespace Gradeline.Core.Solving;

/// <summary>What the solver does next.</summary>
internal abstract record Move
{
    /// <summary>Solves a block. There are several where a link of the chain has two roots.</summary>
    /// <param name="Blocks">The same equations, with each choice of roots.</param>
    /// <param name="Closed">The laws that are used up even if the block proves to determine nothing.</param>
    /// <param name="Chained">The laws that are used up with them if it does.</param>
    public sealed record Solve(Block[] Blocks, Mask Closed, Mask Chained = default) : Move;

    /// <summary>Tries each of a zoned law's remaining zones.</summary>
    public sealed record Fork(Mask Zones) : Move;

    /// <summary>Nothing more follows.</summary>
    public sealed record Stop : Move;
}
