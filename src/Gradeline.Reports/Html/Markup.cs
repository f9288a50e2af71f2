using System.Text;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Html;

/// <summary>The one door through which text enters HTML and XML.</summary>
internal static class Markup
{
    /// <summary>Escapes what is markup, and leaves Cyrillic readable, which the framework's encoders do not.</summary>
    public static string Escape(string text)
    {
        StringBuilder escaped = new(text.Length);
        foreach (char letter in text)
        {
            _ = letter switch
            {
                '&' => escaped.Append("&amp;"),
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '"' => escaped.Append("&quot;"),
                _ => escaped.Append(char.IsControl(letter) || letter >= '\uFFFE' ? ' ' : letter),
            };
        }

        return escaped.ToString();
    }

    public static string Styled(RichText text) => string.Concat(text.Spans.Select(span => span.Style switch
    {
        SpanStyle.Variable => $"<var>{Escape(span.Text)}</var>",
        SpanStyle.Subscript => $"<sub>{Escape(span.Text)}</sub>",
        SpanStyle.Superscript => $"<sup>{Escape(span.Text)}</sup>",
        SpanStyle.Code => $"<code>{Escape(span.Text)}</code>",
        _ => Escape(span.Text),
    }));
}
