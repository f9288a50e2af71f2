using Gradeline.Core.Formulas;

namespace Gradeline.Core.Solving;

/// <summary>Why a line of working came to nothing.</summary>
internal abstract record Obstacle(State State)
{
    /// <summary>A variable came out at a value that it cannot have.</summary>
    public sealed record Impossible(State State, Symbol Symbol) : Obstacle(State);

    /// <summary>No value of the tears meets the block's equations.</summary>
    public sealed record NoRoot(State State, Block Block) : Obstacle(State);

    /// <summary>One zone's formula was assumed, and led to values outside that zone.</summary>
    public sealed record WrongZone(State State, Comparison Condition) : Obstacle(State);
}
