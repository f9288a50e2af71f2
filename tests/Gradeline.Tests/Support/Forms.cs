using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;

namespace Gradeline.Tests.Support;

internal static class Forms
{
    /// <summary>Every experiment on no rig, and on each built-in rig that has it.</summary>
    public static TheoryData<string, string?> OnEachRig =>
    [
        .. ExperimentList.Ids.Select(id => (id, (string?)null)),
        .. Rig.BuiltInNames.SelectMany(rig => Rig.Open(rig).Experiments.Select(id => (id, (string?)rig)))
            .Where(each => each != ("hydrostatics", "hydraulics-lab")),
    ];
}
