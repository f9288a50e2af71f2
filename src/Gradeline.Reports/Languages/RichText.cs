using Gradeline.Core.Text;

namespace Gradeline.Reports.Languages;

internal enum SpanStyle
{
    Plain,

    /// <summary>A quantity's letter, set in italics.</summary>
    Variable,
    Subscript,
    Superscript,

    /// <summary>Something to type.</summary>
    Code,
}

internal sealed record Span(string Text, SpanStyle Style = SpanStyle.Plain);

/// <summary>Text with its styles beside it and never inside it, so that nothing a user typed can be taken for markup.</summary>
internal sealed record RichText(params IReadOnlyList<Span> Spans)
{
    public static readonly RichText Empty = new();

    public static implicit operator RichText(string text) => new(new Span(text));

    public static RichText operator +(RichText left, RichText right) => new([.. left.Spans, .. right.Spans]);

    public static RichText Code(string text) => new(new Span(text, SpanStyle.Code));

    public static RichText Join(string separator, IEnumerable<RichText> parts) =>
        new([.. parts.SelectMany((part, i) => i == 0 ? part.Spans : part.Spans.Prepend(new Span(separator)))]);

    public RichText Capitalised() => Spans is [{ Style: SpanStyle.Plain, Text: [var first, .. var rest] }, ..]
        ? new([new Span(char.ToUpperInvariant(first) + rest), .. Spans.Skip(1)])
        : this;

    /// <summary>For prose with no typeface to set apart what is to be typed: that goes between backticks.</summary>
    public RichText Ticked() => new([.. Spans.Select(span => span.Style == SpanStyle.Code ? span with { Text = $"`{span.Text}`" } : span)]);

    /// <summary>As plain text: h_f, 10⁻⁶.</summary>
    public override string ToString() => string.Concat(Spans.Select(span => span.Style switch
    {
        SpanStyle.Subscript => span.Text.All(char.IsAsciiDigit) ? span.Text : "_" + span.Text,
        SpanStyle.Superscript => Spelling.Raised(span.Text.Replace('−', '-')),
        _ => span.Text,
    }));
}
