using System.IO.Compression;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>
/// A quick look at a workbook's bytes before any XML reader sees them. Such a reader keeps every open element and each whole text in
/// memory, so a file of a few kilobytes could take gigabytes.
/// </summary>
internal static class PackageShape
{
    /// <summary>In bytes between two tags. A cell of Excel's holds 32,767 letters.</summary>
    private const int LongestText = 4 << 20;

    /// <exception cref="InputException">A part is nested too deeply, or has too long a text.</exception>
    public static void Check(ZipArchive package, Place file)
    {
        // A drawing of the old kind is loose HTML, whose tags need not close, and is not read.
        foreach (ZipArchiveEntry entry in package.Entries.Where(each => Path.GetExtension(each.Name) is not (".vml" or ".svg")))
        {
            using Stream part = entry.Open();
            if (!IsUsual(part))
            {
                throw SheetLimits.OddShape(file);
            }
        }
    }

    private static bool IsUsual(Stream part)
    {
        byte[] buffer = new byte[1 << 16];
        (int count, int depth, int sinceTag, byte last) = (part.ReadAtLeast(buffer, 64, throwOnEndOfStream: false), 0, 0, 0);

        // Pictures and other binary parts are never read as XML.
        bool isXml = buffer.AsSpan(0, count).TrimStart("\uFEFF \t\r\n"u8) is [(byte)'<', ..];
        for (; isXml && count > 0 && depth <= SheetLimits.XmlDepth && sinceTag <= LongestText; count = part.Read(buffer))
        {
            foreach (byte next in buffer.AsSpan(0, count))
            {
                depth += last == '<' ? (next == '/' ? -1 : next is (byte)'?' or (byte)'!' ? 0 : 1) : last == '/' && next == '>' ? -1 : 0;
                (sinceTag, last) = (next == '<' ? 0 : sinceTag + 1, next);
            }
        }

        return depth <= SheetLimits.XmlDepth && sinceTag <= LongestText;
    }
}
