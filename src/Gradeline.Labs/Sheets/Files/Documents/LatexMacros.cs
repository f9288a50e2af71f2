using System.Text.RegularExpressions;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>Expands a document's own short commands without arguments, such as \newcommand{\degC}{^\circ C}. It does so once.</summary>
internal static partial class LatexMacros
{
    /// <summary>The most characters that expansion may add to a file.</summary>
    private const int MostGrowth = 1 << 20;

    public static string Expand(string source)
    {
        Dictionary<string, string> bodies = [];
        string rest = Definition().Replace(source, definition =>
        {
            bodies[definition.Groups["name"].Value] = definition.Groups["body"].Value;
            return "";
        });
        if (bodies.Count == 0)
        {
            return rest;
        }

        int growth = 0;
        return Command().Replace(rest, command =>
        {
            if (growth > MostGrowth || !bodies.TryGetValue(command.Value, out string? body))
            {
                return command.Value;
            }

            growth += body.Length;
            return "{" + body + "}";
        });
    }

    /// <summary>A definition on one line, with at most one level of braces in its body.</summary>
    [GeneratedRegex(
        @"\\(?:newcommand\*?|def)\{?(?<name>\\[A-Za-z]{1,40})\}?\{(?<body>(?>[^{}#\n]|\{[^{}#\n]{0,60}\}){0,100})\}")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\\(?:[A-Za-z]+|\\)")]
    private static partial Regex Command();
}
