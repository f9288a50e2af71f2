using Gradeline.Tests.Support;

namespace Gradeline.Tests.Cli;

public class CommandTests
{
    [Theory]
    [InlineData("", "gradeline lab run")]
    [InlineData("lab", "gradeline lab list")]
    [InlineData("lab run --help", "--monte-carlo N")]
    [InlineData("lab run -h --lang uk", "Приклад")]
    [InlineData("--version", "0.")]
    [InlineData("lab list", "pipe-friction")]
    [InlineData("--lang ru lab list pipe-friction", "диаметр трубы")]
    [InlineData("lab list --json", "\"id\": \"pipe-friction\"")]
    public void Help_and_lists_are_printed(string command, string says)
    {
        Outcome outcome = Tool.Run(command.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((0, ""), (outcome.Exit, outcome.Error));
        Assert.Contains(says, outcome.Output);
    }

    [Theory]
    [InlineData("lba", "`lab`")]
    [InlineData("lab rnu", "`run`")]
    [InlineData("lab run", "sheet")]
    [InlineData("lab run pipe-friction d=16mm", "sheet")]
    [InlineData("lab run pipe-fricton a.csv", "`pipe-friction`")]
    [InlineData("lab run pipe-friction absent.csv", "absent.csv: There is no such file")]
    [InlineData("lab run pipe-friction .", "folder")]
    [InlineData("lab run pipe-friction a.csv --jsn", "`--json`")]
    [InlineData("lab run pipe-friction a.csv --limit", "needs a value")]
    [InlineData("lab run pipe-friction a.csv -o --json", "needs a value")]
    [InlineData("lab list --lang de", "`en`, `uk` or `ru`")]
    public void Bad_usage_is_refused_with_its_mend(string command, string says) => Tool.Run(command.Split(' ')).AssertRefused(says);

    [Theory]
    [InlineData("uk-UA", "Помилка")]
    [InlineData("ru_RU.UTF-8", "Ошибка")]
    [InlineData("de-DE", "Error")]
    [InlineData("", "Error")]
    public void Messages_follow_the_locale(string locale, string says) => Assert.StartsWith(says, Tool.RunIn(locale, "nonsense").Error);

    [Fact]
    public void Options_may_stand_among_the_settings_and_timings_are_added_on_request()
    {
        Outcome outcome = Tool.Friction(Reference.Table, "d=16mm", "--limit", "time=0.2s", "L=1.9m", "--stats", "--lang=uk", "temp=20degC");
        Reference.AssertClean(outcome);
        Assert.True((double)outcome.Json["stats"]!["read_seconds"]! > 0);
        Assert.StartsWith("Увага", outcome.Error);
    }

    [Theory]
    [InlineData("pipe-friction.csv", "")]
    [InlineData("pipe-friction-uk.csv", "theory.stray")]
    public void The_examples_have_the_findings_that_the_README_promises(string name, string warnings) =>
        Assert.Equal(warnings, string.Join(' ', Tool.Friction(File.ReadAllBytes(Repository.PathOf("examples/" + name))).Warnings));
}
