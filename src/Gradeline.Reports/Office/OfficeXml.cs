using System.Globalization;
using System.Text;
using DocumentFormat.OpenXml.Packaging;

namespace Gradeline.Reports.Office;

/// <summary>
/// The Open XML SDK keeps a file's parts and their relationships. Their content is written as text, which reads like ECMA-376 and
/// needs no tree in memory; the tests hold it to the schema.
/// </summary>
internal static class OfficeXml
{
    public const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static void Fill(this OpenXmlPart part, string content) => part.Fill(xml => xml.Write(content));

    public static void Fill(this OpenXmlPart part, Action<TextWriter> write)
    {
        using StreamWriter xml = new(part.GetStream(FileMode.Create, FileAccess.Write), new UTF8Encoding(false), 1 << 16);
        xml.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        write(xml);
    }

    public static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Some locales have a minus sign of their own, so a number that may be negative is never left to interpolation.</summary>
    public static string Whole(double value) => ((long)Math.Round(value)).ToString(CultureInfo.InvariantCulture);
}
