using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Word;

/// <summary>Paragraphs and runs. Their looks are in styles.xml, so that a student can restyle the whole report at once.</summary>
internal static class WordText
{
    public const string Namespace = "xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\"";

    public const string KeepWithNext = "<w:keepNext/>";

    /// <summary>Between the margins of the page, in twentieths of a point.</summary>
    public const int PageWidth = 9638;

    /// <param name="style">The id of a paragraph style.</param>
    /// <param name="runs">Its content.</param>
    /// <param name="properties">Any that the style does not give, in the schema's order.</param>
    public static string Para(string style, string runs, string properties = "") =>
        $"""<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>""";

    /// <param name="text">What they say.</param>
    /// <param name="style">The id of a character style.</param>
    /// <param name="look">A colour and a size.</param>
    public static string Runs(RichText text, string? style = null, string look = "") => string.Concat(text.Spans.Select(span =>
    {
        string named = (span.Style == SpanStyle.Code ? "Code" : style) is { } id ? $"<w:rStyle w:val=\"{id}\"/>" : "";
        string properties = span.Style switch
        {
            SpanStyle.Variable => $"{named}<w:i/><w:noProof/>{look}",
            SpanStyle.Subscript => $"""{named}<w:noProof/>{look}<w:vertAlign w:val="subscript"/>""",
            SpanStyle.Superscript => $"""{named}{look}<w:vertAlign w:val="superscript"/>""",
            _ => named + look,
        };
        return $"""<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{Markup.Escape(span.Text)}</w:t></w:r>""";
    }));

    /// <summary>A number that Word keeps up to date, with the value that it has now.</summary>
    public static string Field(string instruction, int value, string? style = null) =>
        $"""<w:fldSimple w:instr=" {Markup.Escape(instruction)} ">{Runs($"{value}", style)}</w:fldSimple>""";

    /// <summary>"Table 2." and its text. The number is counted under the word before it, as Word's own captions are.</summary>
    public static string Caption(string labelKey, int number, RichText text, Phrasebook words)
    {
        const string Gap = "#";
        string[] around = words[labelKey, Gap].ToString().Split(Gap);
        return Runs(around[0], "Strong") + Field($@"SEQ {around[0].Trim()} \* ARABIC", number, "Strong") + Runs(around[1], "Strong")
            + Runs(" " + text);
    }

    public static string Size(double points) => $"<w:sz w:val=\"{(int)(2 * points)}\"/>";
}
