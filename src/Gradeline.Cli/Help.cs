using System.CommandLine;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Terminal;

namespace Gradeline.Cli;

/// <summary><c>--help</c>, from the grammar and the catalogues.</summary>
internal static class Help
{
    private const int NameWidth = 34;

    public static void Write(Grammar grammar, Command command, TerminalText text, Phrasebook words)
    {
        Command[] jobs = [.. Jobs(command)];
        text.Paragraph(words[command.Subcommands.Count > 0 ? "help.about" : $"help.{command.Name}.about"]);
        Heading("help.usage");
        foreach (Command job in jobs)
        {
            text.Paragraph(words[$"help.{job.Name}.usage"], "  ");
            if (jobs.Length > 1)
            {
                text.Paragraph(words[$"help.{job.Name}.about"], "      ");
            }
        }

        Heading("help.options");
        foreach (Option option in grammar.OptionsOf(command))
        {
            string names = string.Join(", ", option.Aliases.Where(alias => alias is ['-', >= 'a']).Append(option.Name));
            text.Paragraph(words["help." + option.Name], $"  {names} {option.HelpName}".PadRight(NameWidth));
        }

        Heading("help.example");
        foreach (Command job in jobs)
        {
            text.Paragraph(words[$"help.{job.Name}.example"], "  ");
        }

        void Heading(string key)
        {
            text.Line();
            text.Paragraph(words[key]);
        }
    }

    private static IEnumerable<Command> Jobs(Command command) =>
        command.Subcommands.Count == 0 ? [command] : command.Subcommands.SelectMany(Jobs);
}
