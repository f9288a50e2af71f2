using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>All that the user said besides the experiment and the file, as typed.</summary>
internal sealed record LabRequest
{
    public SheetOptions Sheet { get; init; } = new();

    /// <summary>A built-in rig's name, or the path of a rig's file.</summary>
    public string? Rig { get; init; }

    /// <summary>Each as "d=16mm" or "method=altshul-40".</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>Each as "time=0.2s".</summary>
    public IReadOnlyList<string> Limits { get; init; } = [];

    /// <summary>"1-3,5": the only runs to use.</summary>
    public string? Runs { get; init; }

    /// <summary>The number of Monte Carlo draws.</summary>
    public string? Draws { get; init; }
}
