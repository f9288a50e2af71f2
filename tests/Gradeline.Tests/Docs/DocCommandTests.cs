using System.Text.RegularExpressions;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Docs;

/// <summary>Runs every command that a page shows, in its order, in a folder that has only the examples.</summary>
public class DocCommandTests
{
    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.Root, "*.md").Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md"))
            .Select(page => Path.GetRelativePath(Repository.Root, page)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_commands_run(string page)
    {
        using Scratch scratch = new();
        IEnumerable<string[]> commands =
            from block in Regex.Matches(File.ReadAllText(Repository.PathOf(page)), "```sh\n(.*?)```", RegexOptions.Singleline)
            from line in Regex.Matches(
                block.Groups[1].Value, "^(?:gradeline|dotnet run --project src/Gradeline.Cli --) ([^#\n]*)", RegexOptions.Multiline)
            select Regex.Matches(line.Groups[1].Value, "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"')).ToArray();
        string Placed(string word) => word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word)
            : Regex.IsMatch(word, @"^[^=]*(\.[a-z]{3,4}|/)$") ? scratch[word]
            : word;

        // The page's own tests start the server, which never ends by itself.
        Assert.All(commands.Where(words => words[0] != "serve"), words =>
        {
            Outcome outcome = Tool.Run([.. words.Select(Placed)]);
            Assert.True(outcome.Exit == 0 || (outcome.Exit == 1 && words[1] == "check"), outcome.Error);
        });
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_links_lead_somewhere(string page) => Assert.All(
        Regex.Matches(File.ReadAllText(Repository.PathOf(page)), @"\]\((?!https:)([^)#]*)#?([^)]*)\)"),
        link =>
        {
            string own = Repository.PathOf(page), target = link.Groups[1].Length == 0
                ? own
                : Path.Combine(Path.GetDirectoryName(own)!, link.Groups[1].Value);
            Assert.True(Path.Exists(target), link.Value);
            Assert.True(link.Groups[2].Length == 0 || Anchors(target).Contains(link.Groups[2].Value), link.Value);
        });

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => Regex.Replace(line.ToLowerInvariant(), @"[^\w -]", "").Trim().Replace(' ', '-'));
}
