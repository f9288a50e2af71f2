using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Friction;

namespace Gradeline.Labs.Experiments;

/// <summary>Every experiment. A new one is added here and nowhere else in the code.</summary>
internal static class ExperimentList
{
    public static readonly IReadOnlyList<Experiment> All = [new PipeFriction()];

    public static Experiment Find(string id)
    {
        List<string> ids = [.. All.Select(experiment => experiment.Id)];
        return All.FirstOrDefault(experiment => experiment.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(Spelling.Nearest(id, ids) is { } nearest
                ? new Message("usage.unknown-experiment-near", id, nearest)
                : new Message("usage.unknown-experiment", id, ids));
    }
}
