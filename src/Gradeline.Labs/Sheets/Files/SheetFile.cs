using System.IO.Compression;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>A sheet's file. Its format is told by its first bytes, since tabs under .csv and text under .xls are both common.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Content">All its bytes.</param>
internal sealed record SheetFile(string Name, byte[] Content)
{
    private Place Place => new(Name);

    public static SheetFile Load(string path)
    {
        Place place = new(path);
        try
        {
            // Shared, because the sheet is usually still open in Excel.
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using MemoryStream content = new();
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, count);
                if (content.Length > SheetLimits.FileMegabytes * SheetLimits.Megabyte)
                {
                    throw new InputException(
                        new Message("file.too-large", SheetLimits.FileMegabytes, SheetLimits.UnpackedMegabytes).At(place));
                }
            }

            return new SheetFile(path, content.ToArray());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputException(
                (
                    Directory.Exists(path) ? new Message("file.is-folder")
                    : File.Exists(path) ? new Message("file.locked")
                    : new Message("file.absent")
                ).At(place));
        }
    }

    /// <param name="encoding">A text file's encoding, where the user names it.</param>
    public IReadOnlyList<Grid> ReadGrids(string? encoding = null) => Content switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => ReadPackage(),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => ExcelWorkbook.Read(Content, Place),
        _ => DelimitedText.Read(TextDecoder.Decode(Content, encoding, Place), Place),
    };

    private IReadOnlyList<Grid> ReadPackage()
    {
        try
        {
            using ZipArchive package = new(new MemoryStream(Content));
            if (package.Entries.Sum(entry => (double)entry.Length) > SheetLimits.UnpackedMegabytes * SheetLimits.Megabyte)
            {
                throw new InputException(new Message("file.too-large", SheetLimits.FileMegabytes, SheetLimits.UnpackedMegabytes).At(Place));
            }

            return package.GetEntry("content.xml") is { } content
                ? OpenDocumentWorkbook.Read(content, Place)
                : ExcelWorkbook.Read(Content, Place);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InputException(new Message("file.damaged").At(Place));
        }
    }
}
