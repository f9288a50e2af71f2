using Gradeline.Labs.Experiments;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Running;

/// <summary>Whichever of an experiment's readings and results a sheet has, it is computed or refused, and never crashes.</summary>
public class SubsetTests
{
    private const int SheetsEach = 30;

    private static readonly string[] Reports = ["report.html", "report.docx", "report.xlsx"];

    public static TheoryData<string> Experiments => [.. ExperimentList.Ids];

    [Theory]
    [MemberData(nameof(Experiments))]
    public void Any_subset_is_computed_or_refused(string experiment)
    {
        SubsetSheets sheets = new(ExperimentList.Find(experiment));
        using Scratch scratch = new();
        Dictionary<string, string> crashes = [];
        for (int seed = 0; seed < SheetsEach * Mutator.Times; seed++)
        {
            SubsetSheet sheet = sheets.Make(new Random(seed));
            string[] arguments = [experiment, scratch.Write("sheet.csv", sheet.Text), .. sheet.Arguments];
            foreach (Outcome outcome in Outcomes(arguments, seed, scratch).Where(outcome => outcome.Exit is not (0 or 1 or 2)))
            {
                crashes.TryAdd(outcome.Error, $"Seed {seed}: {outcome.Error}{string.Join(' ', sheet.Arguments)}\n{sheet.Text}");
            }
        }

        Assert.True(crashes.Count == 0, string.Join('\n', crashes.Values));
    }

    [Theory]
    [InlineData("weir", "Q [L/s],Cd\n0.21,0.61\n0.27,0.62\n", "angle=90deg", "h [mm]")]
    [InlineData("flow-meter", "Q [L/s],Cd\n0.21,0.61\n0.27,0.62\n", "d1=26mm d2=16mm", "dh [mm]")]
    [InlineData("outflow", "Q [L/s],Cd\n0.21,0.61\n0.27,0.62\n", "d=8mm", "H [m]")]
    [InlineData("local-losses", "Q [L/s],zeta\n0.21,1.2\n0.27,1.3\n", "d=16mm", "dh [mm]")]
    [InlineData("tank-draining", "H1 [m],H2 [m],Cd\n1,0.5,0.61\n1,0.2,0.62\n", "d=8mm A_tank=0.1m2", "time [s]")]
    public void A_coefficient_does_not_stand_in_for_its_readings(string experiment, string sheet, string constants, string missing) =>
        Tool.Lab(experiment, sheet, constants.Split(' ')).AssertRefused(missing);

    [Fact]
    public void An_opening_may_be_given_by_its_area() => Near.Relative(
        1e-4 / (50e-6 * Math.Sqrt(2 * 10 * 0.8)),
        Tool.Lab("outflow", "H [m],Q [L/s]\n0.8,0.1\n", "A=50mm2", "g=10m/s2").Values("Cd")[0]);

    /// <summary>Every sheet goes to JSON. Of those that are computed, some go on to a report and some are marked.</summary>
    private static IEnumerable<Outcome> Outcomes(string[] arguments, int seed, Scratch scratch)
    {
        Outcome json = Tool.Run(["lab", "run", .. arguments, "--json"]);
        yield return json;
        if (json.Exit != 0)
        {
            yield break;
        }

        int turn = seed % (Reports.Length + 1);
        yield return turn < Reports.Length
            ? Tool.Run(["lab", "run", .. arguments, "-o", scratch[Reports[turn]]])
            : Tool.Run(["lab", "check", .. arguments, "--full"]);
    }
}
