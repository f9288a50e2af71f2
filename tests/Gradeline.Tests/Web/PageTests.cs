using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Core.Relations;
using Gradeline.Labs.Experiments;
using Gradeline.Tests.Labs.Virtual;
using Gradeline.Tests.Support;
using Gradeline.Web.Calculator;

namespace Gradeline.Tests.Web;

/// <summary>Every declaration has a page, whose numbers are the command line's.</summary>
public sealed class PageTests : IDisposable
{
    private static readonly (string, string) AsJson = ("as-file", "json");

    private readonly Site _site = new();

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task A_dropped_sheet_gives_the_command_lines_numbers()
    {
        using Scratch scratch = new();
        foreach (string id in ExperimentList.Ids)
        {
            Benches.Sheet(id, "--lang", "uk", "-o", scratch[id + ".xlsx"]);
            foreach (string file in (string[])[Repository.PathOf($"examples/{id}.csv"), scratch[id + ".xlsx"]])
            {
                string sheet = await _site.Upload("/sheet/open", await File.ReadAllBytesAsync(file));
                AssertSame(
                    Tool.Run("lab", "run", id, file, "--json"),
                    await _site.Post("/lab/" + id, ("sheet", sheet), AsJson),
                    "runs",
                    "summary");
            }
        }
    }

    [Fact]
    public async Task Every_relation_has_a_form_that_holds_its_example_and_gives_the_command_lines_numbers()
    {
        foreach (Relation relation in RelationList.All)
        {
            string address = CalcRoutes.ExampleAddress(relation);
            Assert.DoesNotContain("class=\"flaw ", await _site.Client.GetStringAsync(address + "&lang=uk"));
            AssertSame(
                Tool.Run(["calc", relation.Id, .. relation.Example.Split(' '), "--json"]), await _site.Post(address, AsJson), "values");
        }
    }

    [Theory]
    [InlineData("solve", "systems/village.yaml")]
    [InlineData("surge", "surge/valve.yaml")]
    public async Task A_system_gives_the_command_lines_numbers(string tool, string example)
    {
        string file = Repository.PathOf("examples/" + example);
        AssertSame(
            Tool.Run(tool, file, "--json"),
            await _site.Post("/tool/" + tool, ("text", await File.ReadAllTextAsync(file)), AsJson),
            "nodes");
    }

    [Fact]
    public async Task A_cylinder_gives_the_command_lines_numbers()
    {
        string[] values = ["bore=25mm", "stroke=200mm", "mass=3kg", "p_supply=0.5MPa", "d=1.5mm"];
        AssertSame(
            Tool.Run(["pneumatic", .. values, "--json"]),
            await _site.Post("/tool/pneumatic", ("text", string.Join('\n', values)), AsJson),
            "values");
    }

    [Theory]
    [MemberData(nameof(Benches.OnEveryRig), MemberType = typeof(Benches))]
    public async Task Every_bench_is_drawn_and_its_record_gives_a_report(string id, string rig)
    {
        Assert.Contains("id=\"record\"", await _site.Client.GetStringAsync($"/bench/{id}?rig={rig}"));
        Assert.Contains("</svg>", await _site.Post("/bench/" + id, ("rig", rig)));
        string sheet = JsonNode.Parse(await _site.Post($"/bench/{id}/record", ("rig", rig), ("timed", "20")))!["sheet"]!.ToJsonString();
        Assert.Contains("class=\"headlines\"", await _site.Post("/lab/" + id, ("sheet", sheet)));
    }

    [Fact]
    public async Task A_corrected_column_keeps_its_limit()
    {
        string sheet = await _site.Upload("/sheet/open", "angle [deg],90\n\nQ [L/s],Gauge [mm] ±3\n0.8,50\n"u8.ToArray());
        JsonNode run =
            JsonNode.Parse(await _site.Post("/lab/weir", ("sheet", sheet), ("meaning-2", "h"), ("unit-2", "mm"), AsJson))!["runs"]![0]!;
        Near.Relative(0.003 / Math.Sqrt(3), (double)run["h"]!["u"]!);
    }

    [Fact]
    public async Task A_rig_that_is_not_the_sheets_own_is_pointed_out()
    {
        string sheet = await _site.Upload("/sheet/open", Encoding.UTF8.GetBytes(Benches.Sheet("pipe-friction", "--rig", "gs-2")));
        Assert.Contains("rig.other-named", await _site.Post("/lab/pipe-friction", ("sheet", sheet), ("rig", "pipe-25mm"), AsJson));
    }

    [Fact]
    public async Task The_browsers_language_is_spoken_until_another_is_chosen()
    {
        _site.Client.DefaultRequestHeaders.Add("Accept-Language", "de, uk;q=0.8");
        Assert.Contains("Лабораторні роботи", await _site.Client.GetStringAsync("/"));
        _site.Client.DefaultRequestHeaders.Add("Cookie", "lang=ru");
        Assert.Contains("Лабораторные работы", await _site.Client.GetStringAsync("/"));
    }

    private static void AssertSame(Outcome command, string page, params string[] members) =>
        Assert.All(members, member => Assert.Equal(command.Json[member]!.ToJsonString(), JsonNode.Parse(page)![member]!.ToJsonString()));
}
