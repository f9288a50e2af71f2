using Gradeline.Core.Text;
using Gradeline.Jobs.Simulating;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Virtual;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Virtual;

/// <summary>Sheets from virtual benches, as files.</summary>
internal static class Benches
{
    public static TheoryData<string> Experiments => [.. ExperimentList.Ids];

    /// <summary>Each experiment on the usual bench, and on every rig that has it.</summary>
    public static TheoryData<string, string> OnEveryRig =>
    [
        .. ExperimentList.Ids.Select(id => (id, "")),
        .. Rig.BuiltInNames.SelectMany(name => Rig.Open(name).Experiments, (name, id) => (id, name)),
    ];

    /// <summary>A class is the quickest way to many benches.</summary>
    public static IEnumerable<(Visit Visit, SheetFile File)> Class(string experiment, string rig, int size, params string[] settings)
    {
        Phrasebook words = new(Language.English, experiment);
        SimulateRequest request =
            new() { Rig = rig == "" ? null : rig, Settings = settings, Students = [.. Enumerable.Range(1, size).Select(n => $"S{n}")] };
        SimulateLab job = new(experiment, request, words);
        return job.Visits.Select(each =>
        {
            using MemoryStream text = new();
            CsvWriter.Write(job.SheetOf(each.Student, each.Visit).Records!.Value, words, text);
            return (each.Visit, new SheetFile("sheet.csv", text.ToArray()));
        });
    }

    public static Analysis Truth(string experiment, string rig = "", params string[] settings) =>
        Class(experiment, rig, 1, settings).Single().Visit.Truth;

    public static string Sheet(string experiment, params string[] arguments)
    {
        Outcome run = Tool.Run(["lab", "simulate", experiment, .. arguments]);
        Assert.True(run.Exit == 0, run.Error);
        return run.Output;
    }
}
