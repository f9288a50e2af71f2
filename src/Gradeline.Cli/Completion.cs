using System.CommandLine;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;

namespace Gradeline.Cli;

/// <summary><c>completion</c>: a script for a shell, and the words that the script then asks for.</summary>
/// <param name="grammar">The commands.</param>
/// <param name="folder">Where the command is typed.</param>
internal sealed class Completion(Grammar grammar, string folder = ".")
{
    /// <summary>
    /// What a script sends first, before all that has been typed. The last word has a colon before it, since it may be empty.
    /// </summary>
    public const string Request = "[complete]";

    private static readonly string[] Shells = ["bash", "zsh", "powershell"];

    /// <exception cref="InputException">They do not name a shell.</exception>
    public static string Script(IReadOnlyList<string> words) => words is [var shell] && Shells.Contains(shell)
        ? DataFile.Text(typeof(Completion), "completion." + shell)
        : throw new InputException(new Message("completion.usage", Shells.ToList()));

    /// <summary>Where there are none, the shell offers files.</summary>
    public IEnumerable<string> Candidates(IReadOnlyList<string> typed)
    {
        (List<string> before, string start) = ([.. typed.SkipLast(1)], typed.Count > 0 ? typed[^1].TrimStart(':') : "");
        Arguments arguments = new(grammar, before);
        List<Option> options = [.. grammar.OptionsOf(arguments.Command)];
        Option? awaited =
            options.Find(each => each.HelpName is not null && each.Aliases.Append(each.Name).Contains(before.LastOrDefault()));
        IEnumerable<string> all = awaited is not null ? ValuesOf(awaited)
            : start.StartsWith('-') ? options.Select(option => option.Name)
            : arguments.Command.Subcommands.Count > 0 ? arguments.Command.Subcommands.Select(command => command.Name)
            : WordsOf(arguments.Command, arguments.Words);
        bool Matches(string word) => word.StartsWith(start, StringComparison.Ordinal);
        List<string> found = [.. all.Where(Matches)];

        // A sheet may stand in the experiment's place, and the shell offers no files of its own beside other words.
        bool takesSheet = arguments.Command == grammar.Run || arguments.Command == grammar.Check;
        if (takesSheet && awaited is null && found.Exists(ExperimentList.Ids.Contains))
        {
            found.AddRange(NamesIn(folder).Where(Matches));
        }

        return found.Distinct();
    }

    private static IEnumerable<string> NamesIn(string folder) =>
        new DirectoryInfo(folder).EnumerateFileSystemInfos("*", new EnumerationOptions()).Select(entry => entry.Name).Order();

    private IEnumerable<string> ValuesOf(Option option) =>
        option == grammar.Rig ? Rig.BuiltInNames : option == grammar.Lang || option == grammar.Decimal ? option.HelpName!.Split('|') : [];

    private IEnumerable<string> WordsOf(Command command, List<string> words) =>
        command == grammar.Calc && words is [var id, ..]
            ? RelationList.All.Where(each => each.Id == id).SelectMany(each => each.Variables, (_, symbol) => symbol.Name + "=")
        : words.Count > 0 ? []
        : command == grammar.Calc ? RelationList.All.Select(relation => relation.Id)
        : command == grammar.Completion ? Shells
        : grammar.Lab.Subcommands.Contains(command) ? ExperimentList.Ids
        : [];
}
