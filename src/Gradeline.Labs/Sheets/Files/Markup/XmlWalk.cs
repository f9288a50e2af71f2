using System.Globalization;
using System.Text;
using System.Xml;

namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>Steps through streamed XML. Each method starts on an element's opening tag and stops on its closing tag.</summary>
internal static class XmlWalk
{
    public static XmlReaderSettings Settings =>
        new() { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true, CheckCharacters = false };

    /// <summary>The depth of the current element, for <see cref="NextInside"/>; negative when it has no content.</summary>
    public static int Enter(this XmlReader xml) => xml.IsEmptyElement ? -1 : xml.Depth;

    /// <summary>Moves to the next node, at any level, inside the element that was entered.</summary>
    public static bool NextInside(this XmlReader xml, int depth)
    {
        if (depth < 0 || !xml.Read())
        {
            return false;
        }

        // The readers are recursive, so this also protects the stack.
        if (xml.Depth > SheetLimits.XmlDepth)
        {
            throw new XmlException();
        }

        return xml.Depth > depth;
    }

    public static bool NextElementInside(this XmlReader xml, int depth)
    {
        while (xml.NextInside(depth))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    public static void SkipContent(this XmlReader xml)
    {
        int depth = xml.Enter();
        while (xml.NextInside(depth))
        {
        }
    }

    public static bool IsText(this XmlReader xml) =>
        xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace;

    /// <summary>All the text inside the element. It is nearly always one piece, which needs no copying.</summary>
    public static string ReadText(this XmlReader xml)
    {
        string? first = null;
        StringBuilder? several = null;
        for (int depth = xml.Enter(); xml.NextInside(depth);)
        {
            if (!xml.IsText())
            {
                continue;
            }

            if (first is null)
            {
                first = xml.Value;
                continue;
            }

            several ??= new StringBuilder(first);
            several.Append(xml.Value);
        }

        return several?.ToString() ?? first ?? "";
    }

    /// <summary>An attribute in any namespace, since Strict files use other namespaces for the same names.</summary>
    public static string? Attribute(this XmlReader xml, string localName)
    {
        string? value = null;
        while (value is null && xml.MoveToNextAttribute())
        {
            if (xml.LocalName == localName && xml.Prefix != "xmlns")
            {
                value = xml.Value;
            }
        }

        xml.MoveToElement();
        return value;
    }

    /// <exception cref="FormatException">The attribute is there, and is not a whole number of zero or more.</exception>
    public static int? Integer(this XmlReader xml, string localName) =>
        xml.Attribute(localName) is { } text ? int.Parse(text.AsSpan().Trim(), NumberStyles.None, CultureInfo.InvariantCulture) : null;

    public static bool IsTrue(this XmlReader xml, string localName) => xml.Attribute(localName) is "1" or "true";
}
