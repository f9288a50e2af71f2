namespace Gradeline.Jobs.Simulating;

/// <summary>What <c>lab simulate</c> is told, as typed.</summary>
internal sealed record SimulateRequest
{
    public string? Rig { get; init; }

    public string? Seed { get; init; }

    /// <summary>Each as "d=16mm" for a constant, or as "valve=20%,50%" for a control.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    public IReadOnlyList<string> Faults { get; init; } = [];

    /// <summary>Each gets a sheet of their own. With none there is one sheet.</summary>
    public IReadOnlyList<string> Students { get; init; } = [];
}
