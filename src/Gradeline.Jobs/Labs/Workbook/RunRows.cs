using Gradeline.Labs.Running;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>The row of each run on a tab.</summary>
internal sealed class RunRows(IReadOnlyList<Run> runs, int first)
{
    /// <summary>Later runs of a log are stored as values, or Excel would take minutes over every change.</summary>
    public const int MostLive = 5000;

    private readonly Dictionary<Run, int> _positions = runs.Index().ToDictionary(each => each.Item, each => each.Index);

    public int this[Run run] => first + _positions[run];

    public bool Holds(Run run) => _positions.ContainsKey(run);

    public bool IsLive(Run run) => _positions[run] < MostLive;
}
