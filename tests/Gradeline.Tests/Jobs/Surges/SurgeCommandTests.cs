using System.Text;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Cli;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hammer;

namespace Gradeline.Tests.Jobs.Surges;

public class SurgeCommandTests
{
    public static MatrixTheoryData<string, string> ExamplesInEveryLanguage =>
        new(Hammer.Examples.Select(row => row.Data), ["en", "uk", "ru"]);

    [Theory]
    [MemberData(nameof(ExamplesInEveryLanguage))]
    public void Every_format_is_written_and_valid(string example, string language)
    {
        using Scratch scratch = new();
        string[] names = ["r.html", "r.docx", "r.xlsx", "r.csv", "r.txt", "r.svg"];
        string file = scratch.Write("system", Example(example).Replace("gas: ?", "gas: 1"));

        Outcome run =
            Tool.Run(["surge", file, "--until", "1s", "--lang", language, .. names.SelectMany(name => new[] { "-o", scratch[name] })]);

        Assert.True(run.Exit == 0, run.Error);
        using var document = WordprocessingDocument.Open(scratch["r.docx"], false);
        using var workbook = SpreadsheetDocument.Open(scratch["r.xlsx"], false);
        OfficeFile.AssertValid(document);
        OfficeFile.AssertValid(workbook);
        Assert.DoesNotMatch(@"NaN|∞|\{\d|surge\.[a-z]+ ", File.ReadAllText(scratch["r.txt"]));
    }

    [Fact]
    public void Only_the_page_plays_the_wave_and_it_needs_no_script()
    {
        using Scratch scratch = new();

        Tool.Run("surge", Repository.PathOf("examples/surge/valve.yaml"), "-o", scratch["r.html"], "-o", scratch["r.svg"]);

        string page = File.ReadAllText(scratch["r.html"]);
        Assert.InRange(page.Split("class=\"frame\"").Length, 100, 241);
        Assert.DoesNotContain("<script", page);
        Assert.DoesNotContain("class=\"frame\"", File.ReadAllText(scratch["r-1.svg"]));
    }

    [Theory]
    [InlineData("PN25", true)]
    [InlineData("24bar", false)]
    public void A_pipe_passes_or_fails_by_its_rating_and_says_where_and_when(string rating, bool passes)
    {
        Outcome run = Surge(Ideal.Replace("intake: 0 m", "intake: 10 m"), $"--close V --over 1s --start 3s --until 8s --rating {rating}");

        Near.Relative((150 + Rise) * Reference.Density * Reference.G, run.At("links.P.pressure_max.value"), 1e-5);
        Assert.Equal(1000, run.At("links.P.pressure_max.distance"));
        Assert.Equal(4, run.At("links.P.pressure_max.time"), 1e-9);
        Assert.Equal(passes, (bool)run.Json["links"]!["P"]!["passes"]!);
        Assert.Equal(!passes, run.Warnings.Contains("surge.overloaded"));
    }

    [Fact]
    public void A_lowest_pressure_may_be_a_vacuum() =>
        Assert.True((bool)Surge(Ideal, "--close V --over 0s --min-pressure -5m").Json["passes"]!);

    [Fact]
    public void Watched_nodes_have_series_and_all_have_extremes()
    {
        Outcome run = Surge(Ideal, "--close V --over 0s --until 1s --dt 0.25s --watch R --stats");

        Assert.Equal([0, 0.25, 0.5, 0.75, 1], run.Series("times"));
        Assert.Equal([150, 150, 150, 150, 150], run.Series("nodes.R.head"));
        Assert.Null(run.Json["nodes"]!["J"]!["head"]);
        Assert.Equal(150 + Rise, run.At("nodes.J.head_max"), 1e-4);
        Assert.Equal((4, 5), (run.At("stats.steps"), run.At("stats.grid_points")));
    }

    [Theory]
    [InlineData("--close v --over 1s", "Did you mean `V`?")]
    [InlineData("--close V", "--over 2s")]
    [InlineData("--close V --over 2", "needs its unit")]
    [InlineData("--close V --over 1s --wave-speed 1200km/s", "from 10 to 3000 m/s")]
    [InlineData("--close V --over 1s --friction wobbly", "quasi-steady")]
    [InlineData("--close V --over 1s --watch K", "no node “K”")]
    [InlineData("--close V --over 1s --start 5s --until 4s", "only after the run has ended")]
    [InlineData("--close V --over 1s --dt 1e-9s --until 10s", "A step of")]
    [InlineData("--close V --over 1s --dt 1e-4s --until 1000h", "A step of")]
    [InlineData("--close V --over shortest", "needs a limit")]
    [InlineData("--open V --over 1s", "open or running in the steady state already")]
    [InlineData("--trip V", "not a pump")]
    [InlineData("--over 1s", "need one event")]
    [InlineData("--close V --over 1s --over 9s", "given twice")]
    [InlineData("--close V --over 1s --inertia 5kg*m2", "would change nothing")]
    [InlineData("--valve ball", "would change nothing")]
    [InlineData("--close V --over 1s --rating 16", "16 kPa")]
    public void A_bad_option_is_refused_with_its_mend(string arguments, string says) => Surge(Ideal, arguments).AssertRefused(says);

    [Theory]
    [InlineData("surge_tanks: {S: {at: R, area: 1 m2}}", "has a given head")]
    [InlineData("surge_tanks: {S: {at: K, area: 1 m2}}", "no node “K”")]
    [InlineData("relief_valves: {X: {at: J, setting: 100 m, d: 50 mm}}", "would act in the steady state")]
    [InlineData("air_vessels: {A: {at: J, gas: 2 m3, volume: 1 m3}}", "less than the vessel’s whole")]
    [InlineData("surge: {events: [{shut: V}]}", "exactly one of")]
    [InlineData("surge: {events: [{move: V, law: [[0 s, 100], [2 s, 0]]}]}", "100 %")]
    [InlineData("surge: {events: [{close: V, time: 2 s}]}", "`over` for how long")]
    [InlineData("surge: {events: [{close: V, start: ?}]}", "cannot be found here")]
    [InlineData("surge: {events: [{burst: J, diameter: 50 m}]}", "far wider than its pipe")]
    [InlineData("surge_tanks: {S: {at: J, area: 1 m2, diameter: 2 m}}", "not both")]
    public void A_bad_file_is_refused_with_its_mend(string lines, string says) => Surge(Ideal + lines).AssertRefused(says);

    [Theory]
    [InlineData("intake: 0 m", "intake: 151 m", "above the surface")]
    [InlineData("wave_speed: 1000 m/s", "wall: 5 mm\nmodulus: 200 GPa\nbulk_modulus: 2.1 Pa", "which no pipe has")]
    public void What_no_pipe_could_be_is_refused(string sound, string slip, string says) =>
        Surge(Ideal.Replace(sound, slip)).AssertRefused(says);

    [Theory]
    [InlineData("--over 0.5s --dt 0.2s", "surge.coarse")]
    [InlineData("--over 0s --dt 5s", "surge.coarse")]
    [InlineData("--over 1s --until 0.5s", "surge.cut-short")]
    [InlineData("--over 0s --until 2.01s", "surge.still-worsening")]
    public void A_run_that_may_miss_its_worst_says_so(string arguments, string warning) =>
        Assert.Contains(warning, Surge(Ideal, "--close V " + arguments).Warnings);

    [Fact]
    public void A_short_run_does_not_shrink_the_vessel_that_is_found() =>
        Assert.Equal(
            Surge(Example("vessel.yaml"), "--dt 0.05s").At("found.value"),
            Surge(Example("vessel.yaml"), "--dt 0.05s --until 2s").At("found.value"));

    [Fact]
    public void A_vessel_that_would_run_empty_is_no_answer()
    {
        Outcome run = Surge(Example("vessel.yaml").Replace("gas: ?", "volume: 0.1 m3, gas: ?"), "--dt 0.1s");
        Assert.Equal(3, run.Exit);
        Assert.Contains("runs out of liquid", run.Error);
    }

    [Fact]
    public void What_is_assumed_is_said()
    {
        Outcome run = Surge(Ideal.Replace("wave_speed: 1000 m/s", ""));

        Assert.Equal(["surge.speed-assumed", "surge.no-event"], run.Warnings);
    }

    [Fact]
    public void A_file_for_surge_is_still_solved_and_its_conversion_names_what_is_lost()
    {
        Assert.InRange(Pipework.Solve(Example("vessel.yaml")).Flow("pump"), 0.06, 0.08);
        Assert.Contains("for `surge` alone", Pipework.Written(Example("vessel.yaml"), "theirs.inp").Outcome.Error);
    }

    [Fact]
    public void A_long_run_shows_its_progress()
    {
        using Scratch scratch = new();
        using MemoryStream output = new(), error = new();
        string[] arguments = ["surge", scratch.Write("system", Ideal), .. "--close V --over 0s --dt 1e-4s --until 0.3s".Split(' ')];

        new Application(new Streams(output, error) { Patience = TimeSpan.Zero }, "en").Run(arguments);

        Assert.Matches(@"\r\[#+ +\] +\d+ %", Encoding.UTF8.GetString(error.ToArray()));
    }
}
