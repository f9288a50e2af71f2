using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>A LaTeX file, or a table cut out of one. The preamble, comments, drawings and listings are skipped.</summary>
internal sealed partial class LatexDocument(string source, DocumentBuilder document)
{
    private readonly LatexScanner _scanner = new(source);
    private readonly LineCounter _lines = new(source);
    private int _paragraphStart;

    public static bool Recognises(string text) => text.Contains('\\') && Opening().IsMatch(text);

    public static IReadOnlyList<Grid> Read(string text, Place file)
    {
        // Empty rows never reach the builder, which counts the others.
        if (text.AsSpan().Count(@"\\") > 2 * SheetLimits.Rows || text.AsSpan().Count('&') > SheetLimits.Cells)
        {
            throw SheetLimits.TooManyCells(file);
        }

        DocumentBuilder document = new(file);
        string source = LatexMacros.Expand(Comment().Replace(text.ReplaceLineEndings("\n"), "$1"));
        new LatexDocument(source, document).ReadBody();
        return document.ToGrids();
    }

    /// <summary>Plain text with LaTeX's dashes and quotation marks.</summary>
    public static string ToText(string latex) => LatexConverter.Convert(latex)
        .Replace("---", "—", StringComparison.Ordinal)
        .Replace("--", "–", StringComparison.Ordinal)
        .Replace("``", "\"", StringComparison.Ordinal)
        .Replace("''", "\"", StringComparison.Ordinal);

    private void ReadBody()
    {
        _scanner.Position = Math.Max(0, source.IndexOf(@"\begin{document}", StringComparison.Ordinal));
        _paragraphStart = _scanner.Position;
        while (!_scanner.AtEnd)
        {
            int start = _scanner.Position;
            if (_scanner.Next == '\\')
            {
                ReadCommand(_scanner.TakeCommand(), start);
            }
            else if (_scanner.Next == '\n')
            {
                _scanner.SkipSpaces();
                if (source.AsSpan(start.._scanner.Position).Count('\n') > 1)
                {
                    EndParagraph(start);
                }
            }
            else
            {
                _scanner.Position++;
            }
        }

        EndParagraph(source.Length);
    }

    /// <summary>Acts on the commands that end a paragraph. The others stay in its text.</summary>
    private void ReadCommand(string command, int start)
    {
        switch (command)
        {
            case "\\" or "tabularnewline":
                _scanner.SkipLength();
                EndParagraph(start);
                break;
            case "par" or "item" or "newline" or "[" or "]":
                EndParagraph(start);
                break;
            case "chapter" or "section" or "subsection" or "subsubsection" or "paragraph" or "caption" or "captionof" or "title":
                _scanner.SkipArguments(command == "captionof" ? 1 : 0);
                _scanner.SkipOptions();
                string heading = _scanner.TakeArgument();
                EndParagraph(start);
                AddParagraph(heading, start);
                break;
            case "begin":
                string environment = _scanner.TakeEnvironment();
                EndParagraph(start);
                ReadEnvironment(environment);
                _paragraphStart = _scanner.Position;
                break;
            case "end":
                if (_scanner.TakeArgument() == "document")
                {
                    _scanner.Position = source.Length;
                }

                EndParagraph(start);
                break;
        }
    }

    private void ReadEnvironment(string name)
    {
        if (LatexCommands.IsTable(name))
        {
            new LatexTable(_scanner, _lines, document).Read();
        }
        else if (name is "tikzpicture" or "verbatim" or "lstlisting" or "minted" or "comment" or "thebibliography")
        {
            _scanner.SkipPast($"\\end{{{name}}}");
        }
    }

    /// <summary>Adds the text before a position. The next paragraph starts where the scanner stands.</summary>
    private void EndParagraph(int end)
    {
        string text = source[_paragraphStart..end].TrimStart();
        AddParagraph(text, end - text.Length);
        _paragraphStart = _scanner.Position;
    }

    private void AddParagraph(string latex, int start)
    {
        if (latex.Length > SheetLimits.LongestCell)
        {
            throw SheetLimits.OddShape(document.File);
        }

        if (latex != "")
        {
            document.AddParagraph(ToText(latex), _lines.LineAt(start));
        }
    }

    [GeneratedRegex(@"\\documentclass|\\begin\{(?:document|tabular|longtable|xltabular|supertabular|tblr|longtblr|NiceTabular)")]
    private static partial Regex Opening();

    /// <summary>A comment, or an escaped backslash or percent sign, which is kept.</summary>
    [GeneratedRegex(@"(\\[\\%])|%.*")]
    private static partial Regex Comment();
}
