using System.IO.Compression;
using Gradeline.Networks.Files;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>A sheet's file. Its format is told by its first bytes, since tabs under .csv and text under .xls are both common.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Content">All its bytes.</param>
internal sealed record SheetFile(string Name, byte[] Content)
{
    /// <summary>Where a rig's file that it names is looked for. Null for an upload, which may name none.</summary>
    public string? Folder { get; private init; }

    /// <summary>Its cells, for a sheet that was typed into a page and has no bytes.</summary>
    public IReadOnlyList<Grid>? Grids { get; init; }

    private Place Place => new(Name);

    private static Message TooLarge => new("file.too-large", SheetLimits.FileMegabytes, SheetLimits.UnpackedMegabytes);

    public static SheetFile Load(string path) =>
        new(path, InputFile.Read(path, SheetLimits.FileMegabytes, TooLarge)) { Folder = Path.GetDirectoryName(path) ?? "" };

    /// <param name="encoding">A text file's encoding, where the user names it.</param>
    public IReadOnlyList<Grid> ReadGrids(string? encoding = null) => Grids ?? Content switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => ReadPackage(),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => ExcelWorkbook.Read(Content, Place),
        _ => DelimitedText.Read(TextDecoder.DecodePlain(Content, encoding, Place), Place),
    };

    private IReadOnlyList<Grid> ReadPackage()
    {
        try
        {
            using ZipArchive package = new(new MemoryStream(Content));
            if (package.Entries.Sum(entry => (double)entry.Length) > SheetLimits.UnpackedMegabytes * SheetLimits.Megabyte)
            {
                throw new InputException(TooLarge.At(Place));
            }

            PackageShape.Check(package, Place);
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
