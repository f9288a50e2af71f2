using System.Text.RegularExpressions;

namespace Gradeline.Networks.Files;

/// <summary>Mends what people type, and plainly mean, but YAML does not take. Every line keeps its number.</summary>
internal static partial class Typing
{
    public static string Mended(string text)
    {
        // Text pasted from a document has no-break spaces, which YAML takes for letters, and that editor's quotes and dashes.
        text = Fence().Replace(text.ReplaceLineEndings("\n").Replace('\u00A0', ' '), "");
        text = Bullet().Replace(CurlyQuotes().Replace(text, "\"$1\""), "-");
        text = Indent().Replace(text, indent => indent.Value.Replace("\t", "    ", StringComparison.Ordinal));
        text = Title().Replace(text, title => $"'{title.Value.Replace("'", "''", StringComparison.Ordinal)}'");
        text = CrampedName().Replace(text, name => name.Groups["quoted"].Success ? name.Value : name.Value + " ");

        // To YAML a bare question mark begins a key.
        return QuestionMark().Replace(text, "\"$0\"");
    }

    /// <summary>Of Markdown, copied along with an example.</summary>
    [GeneratedRegex(@"^```\w*$", RegexOptions.Multiline)]
    private static partial Regex Fence();

    /// <summary>Around a whole name or value.</summary>
    [GeneratedRegex(@"(?<=(?:^|[:,\[{-]) {0,40})[“„«‘]([^“”„«»‘""\\\n]{0,200})[”“»’](?= {0,40}(?:[,\]}:#]|$))", RegexOptions.Multiline)]
    private static partial Regex CurlyQuotes();

    [GeneratedRegex(@"(?<=^[ \t]{0,40})[–—•](?=[ \t])", RegexOptions.Multiline)]
    private static partial Regex Bullet();

    [GeneratedRegex(@"^ *\t[ \t]*", RegexOptions.Multiline)]
    private static partial Regex Indent();

    /// <summary>One with a colon in it.</summary>
    [GeneratedRegex(@"(?<=^title: {1,20})[^\s'""|>#][^\r\n:]*:[^\r\n]*", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    /// <summary>A name with no space after its colon. 6:30 is a time, and no name.</summary>
    [GeneratedRegex(
        @"(?<=(?:^|[{,:]|^ {0,40}-) {0,40})(?:(?<quoted>'(?:[^'\r\n]|'')*'|""[^""\r\n]*"")|(?!\d+:\d)\w[\w-]{0,60}:(?=\S))",
        RegexOptions.Multiline)]
    private static partial Regex CrampedName();

    [GeneratedRegex(@"(?<=\w: {1,20})\?(?: ?[^\s,}\]#""]+)?(?= *(?:[,}\]#\r\n]|$))", RegexOptions.Multiline)]
    private static partial Regex QuestionMark();
}
