using System.CommandLine;
using System.CommandLine.Parsing;
using Gradeline.Core.Text;

namespace Gradeline.Cli;

/// <summary>A parsed command line.</summary>
internal sealed class Arguments(Grammar grammar, IReadOnlyList<string> typed)
{
    // A file whose name starts with @ is a file, and -ojson is a typo.
    private readonly ParseResult _parsed = grammar.Root.Parse(
        typed,
        new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });

    public Command Command => _parsed.CommandResult.Command;

    public List<string> Words => [.. _parsed.GetResult(grammar.Words)?.Tokens.Select(token => token.Value) ?? []];

    public bool Has(Option option) => _parsed.GetResult(option) is { Implicit: false };

    public List<string> All(Option option) => [.. _parsed.GetResult(option)?.Tokens.Select(token => token.Value) ?? []];

    /// <summary>Of an option given twice, the later counts.</summary>
    public string? Last(Option option) => All(option).LastOrDefault();

    /// <exception cref="InputException">It has two values, of which each may have been meant for its own event.</exception>
    public string Only(Option option) =>
        All(option).Distinct().ToList() is [var only] ? only : throw new InputException(new Message("usage.twice", option.Name));

    /// <exception cref="InputException">An option or a command is unknown, or an option lacks its value.</exception>
    public void Check()
    {
        IEnumerable<string> names = grammar.OptionsOf(Command).Select(option => option.Name[2..]);
        List<string> loose = [.. _parsed.UnmatchedTokens, .. Words];
        if (Command.Subcommands.Count > 0 && loose is [var command and not ['-', ..], ..])
        {
            List<string> known = [.. Command.Subcommands.Select(each => each.Name)];
            throw new InputException(Spelling.Nearest(command, known) is { } nearest
                ? new Message("usage.unknown-command-near", command, nearest)
                : new Message(
                    "usage.unknown-command", command, Command == grammar.Root
                        ? [.. grammar.Lab.Subcommands.Select(each => "lab " + each.Name), .. known[1..]]
                        : known));
        }

        if (loose.Find(word => word is ['-', not (>= '0' and <= '9'), ..] && !typed.Contains("--")) is { } unknown)
        {
            throw new InputException(Spelling.Nearest(unknown.Split('=')[0].TrimStart('-'), names) is { } nearest
                ? new Message("usage.unknown-option-near", unknown, "--" + nearest)
                : new Message("usage.unknown-option", unknown));
        }

        foreach (Option option in grammar.OptionsOf(Command).Where(option => option.HelpName is not null))
        {
            if (
                _parsed.GetResult(option) is OptionResult result
                && (result.Tokens.Count < result.IdentifierTokenCount || All(option).Contains("")))
            {
                throw new InputException(new Message("usage.no-value", option.Name, $"{option.Name} {option.HelpName}"));
            }
        }
    }
}
