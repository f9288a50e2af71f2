using Gradeline.Cli;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Cli;

public class CompletionTests
{
    [Theory]
    [InlineData(":s", "solve surge serve")]
    [InlineData("lab :t", "template")]
    [InlineData("lab run :pi", "pipe-friction")]
    [InlineData("lab run weir :", "")]
    [InlineData("lab run weir a.csv :--r", "--rig --rows --runs")]
    [InlineData("lab run weir --rig :gs", "gs-2 gs-3m")]
    [InlineData("--lang :", "en uk ru")]
    [InlineData("calc -o :", "")]
    [InlineData("calc venturi Q=1L/s :v", "v1= v2=")]
    public void The_next_word_is_offered(string typed, string offered) =>
        Assert.Equal(offered, Tool.Run(["[complete]", .. typed.Split(' ')]).Output.ReplaceLineEndings(" ").Trim());

    [Fact]
    public void A_sheet_is_offered_beside_the_experiments_where_it_may_come_first()
    {
        using Scratch scratch = new();
        scratch.Write("week1.csv", "");
        Completion completion = new(new Grammar(), scratch.Folder);
        Assert.Equal(["weir", "week1.csv"], completion.Candidates(["lab", "run", ":we"]));
        Assert.Equal(["weir"], completion.Candidates(["lab", "template", ":we"]));
    }

    [Fact]
    public void Each_shell_has_a_script()
    {
        Assert.All(["bash", "zsh", "powershell"], shell => Assert.Contains("[complete]", Tool.Run("completion", shell).Output));
        Tool.Run("completion", "fish").AssertRefused("powershell");
    }
}
