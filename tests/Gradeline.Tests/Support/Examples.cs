using Gradeline.Labs.Experiments;

namespace Gradeline.Tests.Support;

/// <summary>The example sheets. Each one's name starts with the id of its experiment.</summary>
internal static class Examples
{
    public static TheoryData<string> Sheets =>
        [.. new DirectoryInfo(Repository.PathOf("examples")).GetFiles("*.csv").Select(file => file.Name).Order()];

    public static string PathOf(string sheet) => Repository.PathOf("examples/" + sheet);

    public static string ExperimentOf(string sheet) => ExperimentList.All.Select(experiment => experiment.Id)
        .Where(id => sheet.StartsWith(id, StringComparison.Ordinal)).MaxBy(id => id.Length)!;

    /// <summary>Runs an example, and returns the path of the file that it was told to write.</summary>
    public static string Write(string sheet, string output, params string[] arguments)
    {
        Outcome outcome = Tool.Run(["lab", "run", ExperimentOf(sheet), PathOf(sheet), "-o", output, .. arguments]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return output;
    }
}
