using System.Buffers;
using System.Net;
using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>Strips the marks from a line of Markdown. Every pattern is bounded, so that a long line of marks stays quick.</summary>
internal static partial class MarkdownText
{
    private static readonly SearchValues<char> Marks = SearchValues.Create("<&[*_`$\\^~{");

    /// <summary>The plain text, with "\n" for each line break in it.</summary>
    public static string ToPlain(string text)
    {
        if (!text.AsSpan().ContainsAny(Marks))
        {
            return text;
        }

        text = EscapedPunctuation().Replace(text, "$1");
        text = Superscript().Replace(text, match => Raise(match, text));
        text = Subscript().Replace(text, "$1");
        text = Latex.ToPlain(text);
        text = LineBreak().Replace(text, "\n");
        text = InlineTag().Replace(text, "");
        text = Link().Replace(text, "$1");
        text = Strong().Replace(text, "${text}");
        text = Emphasis().Replace(text, "${text}");
        text = EscapedMark().Replace(text, "$1");
        return WebUtility.HtmlDecode(text.Replace("`", "", StringComparison.Ordinal));
    }

    private static string Raise(Match match, string text) =>
        LinearMath.Superscript(WebUtility.HtmlDecode(match.Groups["text"].Value), text.AsSpan(0, match.Index));

    [GeneratedRegex(@"\\([\[\]|.<>+-])")]
    private static partial Regex EscapedPunctuation();

    [GeneratedRegex(@"\\([*_#$~^])")]
    private static partial Regex EscapedMark();

    /// <summary>In HTML, or between carets as Pandoc writes it.</summary>
    [GeneratedRegex(@"<sup>(?<text>[^<]{0,50})</sup>|\^(?<text>[-−]?[0-9]{1,3})\^")]
    private static partial Regex Superscript();

    [GeneratedRegex(@"(?<=\p{L}\*?)~(\w{1,8})~")]
    private static partial Regex Subscript();

    [GeneratedRegex(@"<br ?/?>")]
    private static partial Regex LineBreak();

    [GeneratedRegex(@"</?(?:sub|b|i|u|em|strong|span|code|small|center|div|p|font|a|img)(?: [^<>]{0,300})?>|<!--.{0,300}?-->")]
    private static partial Regex InlineTag();

    /// <summary>A link's target has a dot, a slash or a hash, which tells it from a heading such as "h [mm](left)".</summary>
    [GeneratedRegex(@"!?\[([^\[\]]{0,200})\]\((?=[^()]{0,300}[./#])[^()]{1,500}\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\*\*(?<text>[^\s*].{0,300}?|\*[^*]{1,300}\*)\*\*|(?<!\w)__(?<text>[^\s_][^_]{0,300})__")]
    private static partial Regex Strong();

    /// <summary>Stars inside a product, as in 2*g*h, are not marks. Those in Δ*p* and *h*1 are.</summary>
    [GeneratedRegex(@"(?<![A-Za-z0-9)\\*])\*(?<text>[^\s*][^*]{0,300})(?<![\s\\])\*|(?<![\w\\])_(?<text>[^\s_][^_]{0,300})_(?!\p{L})")]
    private static partial Regex Emphasis();
}
