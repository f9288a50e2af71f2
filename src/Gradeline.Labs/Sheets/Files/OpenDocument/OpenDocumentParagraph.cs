using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.OpenDocument;

/// <summary>Reads paragraphs of an ODS or ODT file as plain text, without their comments and footnotes.</summary>
/// <param name="xml">The file's content.</param>
/// <param name="styles">The file's styles.</param>
/// <param name="readFrame">Reads a text box or a drawing that is anchored in the paragraph.</param>
internal sealed class OpenDocumentParagraph(XmlReader xml, OpenDocumentStyles styles, Action readFrame)
{
    /// <summary>The paragraph's text, with "\n" for each line break in it.</summary>
    public string Read()
    {
        RunText text = new();
        ReadSpan(text, isSuperscript: false, isSymbol: false);
        return text.Take();
    }

    private void ReadSpan(RunText text, bool isSuperscript, bool isSymbol)
    {
        for (int depth = xml.Enter(); xml.NextInside(depth);)
        {
            if (xml.IsText())
            {
                string run = xml.Value.Replace('\n', ' ');
                text.Append(isSymbol ? SymbolFont.ToUnicode(run) : run, isSuperscript);
            }
            else if (xml.NodeType == XmlNodeType.Element)
            {
                ReadElement(text, isSuperscript, isSymbol);
            }
        }
    }

    private void ReadElement(RunText text, bool isSuperscript, bool isSymbol)
    {
        switch (xml.LocalName)
        {
            case "span":
                string? style = xml.Attribute("style-name");
                ReadSpan(text, isSuperscript || styles.IsSuperscript(style), isSymbol || styles.IsSymbol(style));
                break;
            case "s" or "tab":
                text.Append(" ");
                break;
            case "line-break":
                text.Append("\n");
                break;
            case "annotation" or "note":
                xml.SkipContent();
                break;
            case var _ when xml.NamespaceURI != OpenDocumentFile.Text:
                readFrame();
                break;
        }
    }
}
