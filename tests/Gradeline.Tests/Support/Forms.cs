using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Tests.Support;

internal static class Forms
{
    /// <summary>Every experiment on no rig, and on each built-in rig that has it.</summary>
    public static TheoryData<string, string?> OnEachRig =>
    [
        .. ExperimentList.Ids.Select(id => (id, (string?)null)),
        .. Rig.BuiltInNames.SelectMany(rig => Rig.Open(rig).Experiments.Select(id => (id, (string?)rig))),
    ];

    public static BlankSheet Blank(string id, string? rig)
    {
        Experiment experiment = ExperimentList.Find(id);
        return new(experiment, rig is null ? RigSetup.None : Rig.Open(rig).SetUp(experiment, new HeadingParser(experiment.Vocabulary)), []);
    }
}
