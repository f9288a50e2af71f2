using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.OpenDocument;

/// <summary>An ODS or ODT file. Both keep their styles and then their content in one part.</summary>
internal static class OpenDocumentFile
{
    public const string ContentPart = "content.xml";
    public const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    public const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    public const string Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    public static IReadOnlyList<Grid> Read(Package package, Place file)
    {
        using XmlReader xml = package.Open(ContentPart);
        OpenDocumentStyles styles = new();
        GridBuilder builder = new(file);
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.IsAt("automatic-styles", Office))
            {
                styles.Read(xml);
            }
            else if (xml.IsAt("text", Office))
            {
                return OpenDocumentText.Read(xml, styles, file);
            }
            else if (xml.IsAt("table", Table))
            {
                new OpenDocumentWorksheet(xml, styles, builder).Read();
            }
        }

        return builder.Grids.Count > 0 ? builder.Grids : throw new InvalidDataException();
    }

    public static bool IsAt(this XmlReader xml, string name, string space) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name && xml.NamespaceURI == space;

    /// <summary>A repeat count or a span, which is 1 unless it is given.</summary>
    public static int Count(this XmlReader xml, string attribute) => Math.Max(1, xml.Integer(attribute) ?? 1);
}
