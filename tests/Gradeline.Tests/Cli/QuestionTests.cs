using System.Text;
using Gradeline.Cli;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Cli;

public sealed class QuestionTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_numbered_answer_gives_the_report_that_its_printed_option_gives()
    {
        string sheet = _scratch.Write("sheet.csv", Unclear.TwoBores);
        Outcome asked = Typing(["7", "2"], "lab", "run", sheet);
        Assert.True(asked.Exit == 0, asked.Error);
        Assert.Contains("  2) “d [mm]” (17.0) is the pipe diameter", asked.Error);
        Assert.Contains("“7” is not the number of an answer", asked.Error);
        Assert.EndsWith("  d=17.0mm", asked.Error.TrimEnd());
        Assert.Equal(Tool.Run("lab", "run", sheet, "d=17.0mm").Output, asked.Output);
    }

    [Fact]
    public void Missing_values_are_asked_for_in_turn_and_a_bad_one_again()
    {
        string sheet = _scratch.Write("sheet.csv", Unclear.NoBoreOrLength);
        Outcome asked = Typing(["16", "16,0 мм", "L=2.00m"], "lab", "run", sheet, "-o", _scratch["out.json"]);
        Assert.True(asked.Exit == 0, asked.Error);
        Assert.Contains("has no unit", asked.Error);
        Assert.Single(asked.Error.Split('\n'), line => line.Contains("was recognised as"));
        Assert.EndsWith("\"d=16,0 мм\" L=2.00m", asked.Error.TrimEnd());
        Assert.Equal(0.0285, new Outcome(0, File.ReadAllText(_scratch["out.json"]), "").Values("lambda")[0], 0.0001);
    }

    [Fact]
    public void An_answer_may_name_another_experiment()
    {
        string sheet = Repository.PathOf("examples/weir.csv");
        Outcome asked = Typing(["1"], "lab", "run", "pipe-friction", sheet);
        Assert.Equal(Tool.Run("lab", "run", "weir", sheet).Output, asked.Output);
        Assert.Contains("name the experiment as `weir`", asked.Error);
        Assert.DoesNotContain("pipe diameter", asked.Error);
    }

    [Theory]
    [InlineData("")]
    [InlineData(null)]
    public void An_empty_line_or_the_end_of_input_gives_up(string? line) =>
        Typing([line], "lab", "run", _scratch.Write("sheet.csv", Unclear.TwoBores)).AssertRefused("Add `d=17.0mm`");

    [Theory]
    [InlineData("run", "--json")]
    [InlineData("check", "--full")]
    public void Where_nothing_is_asked_the_answers_stand_under_one_error(string command, string option)
    {
        Outcome outcome = Typing([], "lab", command, "pipe-friction", _scratch.Write("sheet.csv", Unclear.TwoBores), option);
        outcome.AssertRefused("Which is right?");
        Assert.Equal(["Error:", "    1)", "    2)"], outcome.Error.TrimEnd().Split('\n').Select(line => line[..6]));
    }

    [Fact]
    public void In_a_class_the_question_is_that_sheets_problem()
    {
        string unclear = _scratch.Write("sheet.csv", Unclear.TwoBores);
        Outcome outcome = Typing([], "lab", "check", "pipe-friction", Repository.PathOf("examples/class"), unclear);
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("Which is right?", outcome.Error);
        Assert.Contains("`d=17.0mm`", outcome.Error);
    }

    /// <summary>Asking for more lines than these is a fault, with exit code 70.</summary>
    private static Outcome Typing(string?[] lines, params string[] arguments)
    {
        using MemoryStream output = new(), error = new();
        Streams streams = new(output, error) { ReadLine = new Queue<string?>(lines).Dequeue };
        int exit = new Application(streams, "en-US").Run(arguments);
        return new Outcome(exit, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
