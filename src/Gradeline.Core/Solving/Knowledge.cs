namespace Gradeline.Core.Solving;

/// <summary>All that the choice of the next move depends on.</summary>
/// <param name="Known">The variables that have values.</param>
/// <param name="Zero">Those of them that are exactly zero.</param>
/// <param name="Unused">The laws not yet used.</param>
/// <param name="Possible">The laws whose zones have not been ruled out.</param>
internal readonly record struct Knowledge(Mask Known, Mask Zero, Mask Unused, Mask Possible)
{
    /// <summary>The pairs of <see cref="Slots.Twins"/> that are equal. They are looked at only once nothing else follows.</summary>
    public Mask Twins { get; init; }
}
