using System.Xml;
using Gradeline.Labs.Sheets.Files.Documents;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.OpenDocument;

/// <summary>The paragraphs and tables of an ODT file, streamed.</summary>
internal sealed class OpenDocumentText(XmlReader xml, OpenDocumentStyles styles, DocumentBuilder document)
{
    public static IReadOnlyList<Grid> Read(XmlReader xml, OpenDocumentStyles styles, Place file)
    {
        DocumentBuilder document = new(file);
        new OpenDocumentText(xml, styles, document).ReadContent();
        return document.ToGrids();
    }

    private void ReadContent()
    {
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            switch (xml.LocalName)
            {
                case "p" or "h":
                    Array.ForEach(ReadParagraph().Split('\n'), line => document.AddParagraph(line));
                    break;
                case "table":
                    document.BeginTable();
                    ReadContent();
                    document.EndTable();
                    break;
                case "table-row":
                    document.BeginRow();
                    break;
                case "table-cell":
                    ReadCell();
                    break;
                case "covered-table-cell" or "tracked-changes" or "annotation":
                    xml.SkipContent();
                    break;
            }
        }
    }

    private string ReadParagraph() => new OpenDocumentParagraph(xml, styles, ReadContent).Read();

    private void ReadCell()
    {
        int repeats = xml.Count("number-columns-repeated");
        document.BeginCell(Math.Max(repeats, xml.Count("number-columns-spanned")), xml.Count("number-rows-spanned"));
        ReadContent();
        document.EndCell();
    }
}
