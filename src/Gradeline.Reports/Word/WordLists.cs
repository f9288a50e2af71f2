namespace Gradeline.Reports.Word;

/// <summary>The numbering of a document's headings and lists.</summary>
internal sealed class WordLists
{
    /// <summary>The numberings that styles.xml refers to, in the order of their ids.</summary>
    private static readonly (string Style, string Format, string Text, int Indent)[] Kinds =
        [("Heading1", "decimal", "%1", 425), ("ListBullet", "bullet", "–", 850), ("ListNumber", "decimal", "%1.", 425)];

    private int _lists;

    /// <summary>The properties of the paragraphs of a new list, which counts from 1.</summary>
    public string Start() => $"""<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{Kinds.Length + ++_lists}"/></w:numPr>""";

    public string ToXml()
    {
        IEnumerable<string> definitions = Kinds.Select((kind, i) => $"""
            <w:abstractNum w:abstractNumId="{i}">
              <w:multiLevelType w:val="singleLevel"/>
              <w:lvl w:ilvl="0">
                <w:start w:val="1"/><w:numFmt w:val="{kind.Format}"/><w:pStyle w:val="{kind.Style}"/>
                <w:lvlText w:val="{kind.Text}"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="{kind.Indent}" w:hanging="425"/></w:pPr>
              </w:lvl>
            </w:abstractNum>
            """);
        IEnumerable<string> uses = Enumerable.Range(0, Kinds.Length + _lists).Select(i =>
            $"""<w:num w:numId="{i + 1}"><w:abstractNumId w:val="{Math.Min(i, Kinds.Length - 1)}"/>"""
            + (i < Kinds.Length ? "" : """<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>""") + "</w:num>");
        return $"<w:numbering {WordText.Namespace}>{string.Concat(definitions)}{string.Concat(uses)}</w:numbering>";
    }
}
