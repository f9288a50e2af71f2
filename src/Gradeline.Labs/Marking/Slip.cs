using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Marking;

/// <summary>A way to get a cell wrong.</summary>
/// <param name="Cause">Its code, which keeps its spelling.</param>
/// <param name="Site">The quantity in whose step or value it is made.</param>
/// <param name="Result">The derivation with it made.</param>
internal sealed record Slip(string Cause, Symbol Site, Derivation Result);

/// <summary>A wrong cell.</summary>
/// <param name="Run">Whose it is.</param>
/// <param name="Name">Of its quantity, or of its word.</param>
/// <param name="Causes">Each slip that would give it, the likeliest first. None if it is not recognised.</param>
internal sealed record Mistake(Run Run, string Name, IReadOnlyList<(string Code, Symbol Site)> Causes)
{
    public const string Unknown = "unknown";

    public Symbol? Quantity { get; init; }

    public Reading? Cell { get; init; }

    /// <summary>What the student's own earlier cells give.</summary>
    public double Expected { get; init; }

    /// <summary>For a number, the way to it.</summary>
    public Derivation? Working { get; init; }

    /// <summary>For a word.</summary>
    public (string Given, string Expected)? Words { get; init; }

    public string Cause => Causes is [var first, ..] ? first.Code : Unknown;
}
