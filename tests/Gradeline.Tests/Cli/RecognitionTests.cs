using System.Text.Json.Nodes;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Cli;

public class RecognitionTests
{
    private static readonly string Weir = Repository.PathOf("examples/weir.csv");

    [Fact]
    public void A_sheet_alone_is_reported_in_its_own_experiments_words()
    {
        Outcome outcome = Tool.Run("lab", "run", Weir, "--json");
        Assert.Equal("weir", (string?)outcome.Json["experiment"]);
        Assert.Contains("read.recognised", outcome.Notes);

        string[] named = Tool.Run("lab", "run", "weir", Weir, "--full").Output.Split('\n');
        Assert.Empty(named.Except(Tool.Run("lab", "run", Weir, "--full").Output.Split('\n')));
    }

    [Fact]
    public void The_terminal_names_the_experiment_though_the_report_goes_to_a_file()
    {
        using Scratch scratch = new();
        Assert.Contains("(`weir`)", Tool.Run("lab", "run", Weir, "-o", scratch["report.html"]).Output);
    }

    [Fact]
    public void A_refusal_says_what_was_recognised_and_is_then_the_named_experiments()
    {
        using Scratch scratch = new();
        string sheet = scratch.Write("sheet.csv", Unclear.NoBoreOrLength);
        Tool.Run("lab", "run", sheet).AssertRefused("(`pipe-friction`)", Tool.Run("lab", "run", "pipe-friction", sheet).Error);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("check")]
    public void A_mistyped_setting_is_judged_by_the_sheets_experiment(string command) =>
        Tool.Run("lab", command, Weir, "angel=90deg").AssertRefused("`angle`");

    [Theory]
    [InlineData("run wier a.csv", "Did you mean `weir`?")]
    [InlineData("check pipe-fricton a.csv", "Did you mean `pipe-friction`?")]
    [InlineData("run pipe-fricton", "Did you mean `pipe-friction`?")]
    [InlineData("run absent.csv", "absent.csv: There is no such file")]
    [InlineData("check absent.csv other.csv", "absent.csv: There is no such file")]
    [InlineData("run d=16mm", "Name the sheet")]
    [InlineData("check weir", "takes sheets or folders")]
    public void The_first_word_is_an_experiment_or_a_sheet(string command, string says) =>
        Tool.Run(["lab", .. command.Split(' ')]).AssertRefused(says);

    [Fact]
    public void A_class_is_marked_as_most_of_its_sheets_and_a_stray_is_called_what_it_is()
    {
        string folder = Repository.PathOf("examples/class");
        Outcome outcome = Tool.Run("lab", "check", Weir, folder, "--json");
        JsonNode json = JsonNode.Parse(outcome.Output)!;
        JsonNode named = JsonNode.Parse(Tool.Run("lab", "check", "pipe-friction", Weir, folder, "--json").Output)!;
        Assert.Equal((1, "pipe-friction"), (outcome.Exit, (string?)json["experiment"]));
        Assert.Equal("marking.recognised", (string?)json["notes"]![0]!["code"]);
        Assert.Equal(named["sheets"]!.ToJsonString(), json["sheets"]!.ToJsonString());
        Assert.Contains("looks like “Flow over a thin-plate weir”", outcome.Error);
        Assert.Contains("The sheets are marked as", Tool.Run("lab", "check", folder).Output);
    }
}
