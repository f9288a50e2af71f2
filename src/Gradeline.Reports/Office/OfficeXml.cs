using System.Globalization;
using System.Text;
using DocumentFormat.OpenXml.Packaging;

namespace Gradeline.Reports.Office;

/// <summary>
/// The parts of Office's files are written as text, which reads like ECMA-376 and needs no tree in memory. The tests hold them to
/// the schema.
/// </summary>
internal static class OfficeXml
{
    public const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static void Fill(this OpenXmlPart part, string content) =>
        Write(part.GetStream(FileMode.Create, FileAccess.Write), xml => xml.Write(content));

    /// <summary>Writes a part, and closes it.</summary>
    public static void Write(Stream part, Action<TextWriter> write)
    {
        using StreamWriter xml = new(part, new UTF8Encoding(false), 1 << 14);
        xml.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        write(xml);
    }

    public static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Some locales have a minus sign of their own, so a number that may be negative is never left to interpolation.</summary>
    public static string Whole(double value) => ((long)Math.Round(value)).ToString(CultureInfo.InvariantCulture);
}
