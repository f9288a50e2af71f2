using System.Text;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>Recognises the files that people often offer and that cannot be read, so that the refusal says what to do.</summary>
internal static class OtherFormats
{
    /// <summary>Null for any other file.</summary>
    public static Message? Refusal(ReadOnlySpan<byte> content)
    {
        if (content.StartsWith("%PDF"u8))
        {
            return new Message("file.pdf");
        }

        if (content.StartsWith(@"{\rtf"u8))
        {
            return new Message("file.old-document");
        }

        return IsPicture(content) ? new Message("file.picture") : null;
    }

    /// <summary>An old Word file is the same kind of container as an XLS file, and names its main stream in UTF-16.</summary>
    public static bool IsOldWordFile(ReadOnlySpan<byte> content) => content.IndexOf(Encoding.Unicode.GetBytes("WordDocument\0")) >= 0;

    /// <summary>PNG, JPEG, TIFF, GIF, WebP, or a phone's HEIC.</summary>
    private static bool IsPicture(ReadOnlySpan<byte> content) =>
        content is [0x89, 0x50, 0x4E, 0x47, ..] or [0xFF, 0xD8, 0xFF, ..] or [0x49, 0x49, 0x2A, 0, ..] or [0x4D, 0x4D, 0, 0x2A, ..]
        || content.StartsWith("GIF8"u8)
        || (content.Length > 12 && (content[8..].StartsWith("WEBP"u8) || content[4..].StartsWith("ftyphei"u8)));
}
