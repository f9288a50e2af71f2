using System.Text;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Cli;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;
using Gradeline.Networks.Results;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Jobs.Systems;

public class SystemReportTests
{
    /// <summary>Sixty pipes in a row, fed from one end.</summary>
    private static readonly string Street = Inp(
        "[RESERVOIRS]|J0 80|[TIMES]|Duration 3|[PATTERNS]|1 1 1 2 1|[COORDINATES]|J0 0 0|"
        + string.Concat(Enumerable.Range(1, 60).Select(i =>
            $"[JUNCTIONS]|J{i} 0 0.2|[PIPES]|P{i} J{i - 1} J{i} 50 150 100|[COORDINATES]|J{i} {i} {i % 7}|")));

    public static MatrixTheoryData<string, string> ExamplesInEveryLanguage =>
        new([.. Pipework.Examples.Select(row => row.Data), "street"], ["en", "uk", "ru"]);

    [Theory]
    [MemberData(nameof(ExamplesInEveryLanguage))]
    public void Every_format_is_written_and_valid(string example, string language)
    {
        using Scratch scratch = new();
        string[] names = ["r.html", "r.docx", "r.xlsx", "r.csv", "r.txt", "r.json"];
        string file = scratch.Write("system", example == "street" ? Street : Example(example));

        Outcome run = Tool.Run(["solve", file, "--lang", language, .. names.SelectMany(name => new[] { "-o", scratch[name] })]);

        Assert.True(run.Exit == 0, run.Error);
        using var document = WordprocessingDocument.Open(scratch["r.docx"], false);
        using var workbook = SpreadsheetDocument.Open(scratch["r.xlsx"], false);
        OfficeFile.AssertValid(document);
        OfficeFile.AssertValid(workbook);
        Assert.DoesNotMatch(@"NaN|∞|\{\d|system\.[a-z]", File.ReadAllText(scratch["r.txt"]));
    }

    [Fact]
    public void A_small_system_has_its_grade_lines_operating_point_and_working() => Assert.All(
        ["The grade lines along sump → inlet → outlet → tower", "The operating point of K80", "The pipe suction, checked", "will cavitate"],
        (string text) => Assert.Contains(text, Written(Example("pump.yaml"), "report.html").Text));

    [Fact]
    public void A_large_one_has_maps_and_its_worst_node_at_its_worst_time()
    {
        Assert.Matches(@"The lowest pressures(.*\n){4} +J60 +2:00", Written(Street, "report.txt").Text);
        Assert.Contains("Flows at 2:00", Written(Street, "report.html").Text);
    }

    [Fact]
    public void The_csv_has_every_element_at_every_time() =>
        Assert.Equal(1 + (4 * (61 + 60)), Written(Street, "results.csv").Text.Trim().Split('\n').Length);

    /// <summary>Four velocity heads of 1 m go: half at the entrance, two and a half along the pipe, and one with the jet.</summary>
    [Fact]
    public void The_grade_lines_are_a_velocity_head_apart_and_drop_where_the_losses_are()
    {
        const string System = """
            reservoirs: {R: {level: 4 m}}
            outlets: {air: {}}
            pipes: {P: {from: R, to: air, L: 10 m, d: 80 mm, lambda: 0.02, fittings: [entrance]}}
            """;
        SolvedSystem solved = new(NetworkFile.Read(System, new(null), SolveSystem.Catalogues), null, null);

        IEnumerable<(double, double, double)> stations = new GradeLines(solved.Moments[0], []).Stations
            .Select(each => (each.Distance, Math.Round(each.Energy, 6), Math.Round(each.Hydraulic, 6)));

        Assert.Equal([(0, 4, 4), (0, 3.5, 2.5), (10, 1, 0)], stations.Distinct());
    }

    /// <summary>Each pump gives 40 − 0.04·Q² metres at Q litres a second, and the system needs 20 m before anything flows.</summary>
    [Theory]
    [InlineData("A", "sump", 40, 1e4)]
    [InlineData("mid", "mid", 80, 8e4)]
    public void Pumps_that_work_together_have_one_plot_with_their_joint_curve(string firstTo, string secondFrom, double top, double droop)
    {
        string system = $$"""
            reservoirs: {sump: {level: 0 m}, top: {level: 20 m} }
            pumps:
              one: {from: sump, to: {{firstTo}}, curve: [[0 L/s, 40 m], [10 L/s, 36 m], [20 L/s, 24 m]]}
              two: {from: {{secondFrom}}, to: A, curve: [[0 L/s, 40 m], [10 L/s, 36 m], [20 L/s, 24 m]]}
            pipes: {main: {from: A, to: top, L: 100 m, d: 100 mm, lambda: 0.02} }
            """;
        SolvedSystem solved = new(NetworkFile.Read(system, new(null), SolveSystem.Catalogues), null, null);

        var series = Assert.Single(PumpPlot.Of(solved, solved.Moments[0])).Series.ToDictionary(each => each.Label.Key + each.Variant);

        Assert.All(series["system.joint-curve2"].Points, point => Assert.Equal(top - (droop * point.X * point.X), point.Y, 1e-3));
        Assert.All(series["system.system-curve1"].Points, point => Assert.Equal(20 + (20 * VelocityHead(point.X, 0.1)), point.Y, 1e-6));
    }

    [Fact]
    public void Names_stay_text()
    {
        string system = Example("village.yaml").Replace("hill", "'<b>=1+1'").Replace("P1", "'=2+2'");

        Assert.DoesNotContain("<b>=", Written(system, "report.html").Text);
        Assert.DoesNotContain(",=2+2", Written(system, "results.csv").Text);
    }

    [Fact]
    public void The_json_is_the_same_in_every_language() =>
        Assert.Equal(Solve(Street, "--lang", "en").Output, Solve(Street, "--lang", "uk").Output);

    [Fact]
    public void A_long_run_shows_its_progress_and_wipes_it()
    {
        using Scratch scratch = new();
        using MemoryStream output = new(), error = new();

        new Application(new Streams(output, error) { Patience = TimeSpan.Zero }, "en").Run(["solve", scratch.Write("street.inp", Street)]);

        Assert.Matches(@"\r\[#{26} {14}\]  66 %\r +\r$", Encoding.UTF8.GetString(error.ToArray()));
    }

    [Theory]
    [InlineData("8", "with its unit")]
    [InlineData("1,5h", "with its unit")]
    [InlineData("-1h", "with its unit")]
    public void A_time_that_is_not_clear_is_refused(string times, string says) => Solve(Street, "--at=" + times).AssertRefused(says);
}
