namespace Gradeline.Jobs.Surges;

/// <summary>What <c>surge</c> is told on the command line, as typed. It overrides the file.</summary>
internal sealed record SurgeRequest
{
    public IReadOnlyList<string> Close { get; init; } = [];

    public IReadOnlyList<string> Open { get; init; } = [];

    public IReadOnlyList<string> Trip { get; init; } = [];

    public IReadOnlyList<string> Watch { get; init; } = [];

    /// <summary>The options that take one value, by their names.</summary>
    public IReadOnlyDictionary<string, string> Values { get; init; } = new Dictionary<string, string>();

    public bool NoCavitation { get; init; }

    public bool WithStats { get; init; }

    /// <summary>Is told the share that is done.</summary>
    public Action<double>? Progress { get; init; }
}
