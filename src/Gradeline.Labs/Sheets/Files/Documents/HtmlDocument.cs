using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>The paragraphs and tables of a web page, or of an "xls" file that is one. Tags need not be closed.</summary>
internal sealed partial class HtmlDocument(string html, DocumentBuilder document)
{
    private readonly RunText _text = new();
    private int _position;
    private bool _isSuperscript;

    public static bool Recognises(string text) =>
        text.AsSpan().TrimStart().StartsWith('<') && text.Contains("<table", StringComparison.OrdinalIgnoreCase);

    public static IReadOnlyList<Grid> Read(string text, Place file)
    {
        DocumentBuilder document = new(file);
        new HtmlDocument(text, document).Read();
        return document.HasTable ? document.ToGrids() : throw new InputException(new Message("file.not-a-sheet").At(file));
    }

    public void Read()
    {
        while (Tag().Match(html, _position) is { Success: true } tag)
        {
            AppendText(tag.Index);
            _position = tag.Index + tag.Length;
            string name = tag.Groups["name"].Value.ToLowerInvariant();
            if (tag.Value == "<!--")
            {
                SkipPast("-->");
            }
            else if (tag.Value[1] == '/')
            {
                Close(name);
            }
            else
            {
                Open(name, tag.Value);
            }
        }

        AppendText(html.Length);
        EndParagraph();
        document.EndAllTables();
    }

    private static bool IsBlock(string name) => name
        is "p" or "div" or "br" or "hr" or "li" or "dt" or "dd" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "pre" or "blockquote"
        or "section" or "figcaption" or "caption" or "table" or "tr" or "td" or "th";

    private static int SpanOf(string tag, string attribute)
    {
        Match? span = Span().Matches(tag).FirstOrDefault(each => each.Value.StartsWith(attribute, StringComparison.OrdinalIgnoreCase));
        return span is null ? 1 : int.Parse(span.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
    }

    private void Open(string name, string tag)
    {
        if (IsBlock(name))
        {
            EndParagraph();
        }

        switch (name)
        {
            case "script" or "style" or "title" or "svg" or "xml" or "annotation" or "del" when tag is not [.., '/', '>']:
                SkipPast("</" + name);
                SkipPast(">");
                break;
            case "sup":
                _isSuperscript = true;
                break;
            case "table":
                document.BeginTable();
                break;
            case "tr":
                document.BeginRow();
                break;
            case "td" or "th":
                document.BeginCell(SpanOf(tag, "colspan"), SpanOf(tag, "rowspan"));
                break;
        }
    }

    private void Close(string name)
    {
        if (IsBlock(name))
        {
            EndParagraph();
        }

        switch (name)
        {
            case "sup":
                _isSuperscript = false;
                break;
            case "table":
                document.EndTable();
                break;
            case "td" or "th" or "tr":
                document.EndCell();
                break;
        }
    }

    private void AppendText(int end) => _text.Append(WebUtility.HtmlDecode(html[_position..end]), _isSuperscript);

    private void EndParagraph()
    {
        document.AddParagraph(_text.Take());
        _isSuperscript = false;
    }

    private void SkipPast(string text)
    {
        int found = html.IndexOf(text, _position, StringComparison.OrdinalIgnoreCase);
        _position = found < 0 ? html.Length : found + text.Length;
    }

    [GeneratedRegex(@"<!--|<[!?][^<>]*>|</?(?<name>(?>[A-Za-z][A-Za-z0-9:]*))[^<>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"(?:col|row)span\s{0,9}=[\s""']{0,9}([0-9]{1,6})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Span();
}
