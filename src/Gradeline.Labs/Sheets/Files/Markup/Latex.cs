using System.Text.RegularExpressions;

namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>Finds LaTeX in ordinary text, such as a heading "$\Delta p$, Pa". A price or a Windows path is left alone.</summary>
internal static partial class Latex
{
    public static string ToPlain(string text)
    {
        if (!text.AsSpan().ContainsAny('$', '\\', '{'))
        {
            return text;
        }

        // Outside math, a backslash or a brace is LaTeX only if nothing there suggests otherwise.
        string outside = MathSpan().Replace(text, match => IsMath(match) ? " " : match.Value);
        if (IsLatexText(outside))
        {
            return LatexConverter.Convert(text, isAllLatex: false);
        }

        if (outside == text)
        {
            return text;
        }

        // A tilde beside math is a space.
        text = text.Replace("$~", "$ ", StringComparison.Ordinal).Replace("~$", " $", StringComparison.Ordinal);
        return MathSpan().Replace(text, match => IsMath(match) ? LatexConverter.Convert(match.Groups["math"].Value) : match.Value);
    }

    /// <summary>The text between two prices, as in "$5 or 6$", has spaces or words but nothing of a formula.</summary>
    private static bool IsMath(Match match)
    {
        string math = match.Groups["math"].Value.Trim();
        return math.AsSpan().ContainsAny("\\_^={") || !math.Contains(' ') || (char.IsLetter(math[0]) && match.Value[1] != ' ');
    }

    private static bool IsLatexText(string text)
    {
        if (WindowsPath().IsMatch(text))
        {
            return false;
        }

        bool hasLatex = text.Contains("^{", StringComparison.Ordinal)
            || text.Contains("_{", StringComparison.Ordinal)
            || text.Contains("{,}", StringComparison.Ordinal);
        LatexScanner scanner = new(text);
        while (!scanner.AtEnd)
        {
            if (scanner.Next == '$')
            {
                return false;
            }

            if (scanner.Next != '\\')
            {
                scanner.Position++;
                continue;
            }

            string command = scanner.TakeCommand();
            if (!LatexCommands.IsKnown(command) || command == "")
            {
                return false;
            }

            if (command is "si" or "unit" or "SI" or "qty")
            {
                scanner.SkipArguments(command is "SI" or "qty" ? 2 : 1);
            }

            // "Name \ unit" is a usual heading of a table's corner.
            hasLatex |= command != " ";
        }

        return hasLatex;
    }

    /// <summary>A digit after the closing sign makes it a price or a cell's address: $5-$10, $A$1.</summary>
    [GeneratedRegex(
        @"\$\$(?<math>[^$]{1,1000})\$\$"
        + @"|(?<!\\)\$(?<math>[^$]{1,1000})\$(?![0-9])"
        + @"|\\\((?<math>(?>(?:[^\\]|\\[^()]){1,300}))\\\)")]
    private static partial Regex MathSpan();

    /// <summary>A drive, a network share, or a name with an extension after a backslash.</summary>
    [GeneratedRegex(@"\b[A-Za-z]:\\|^\\\\|\\\w{1,50}\.[A-Za-z]{2,4}\b")]
    private static partial Regex WindowsPath();
}
