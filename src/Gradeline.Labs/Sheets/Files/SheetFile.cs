using System.IO.Compression;
using System.Xml;
using Gradeline.Labs.Sheets.Files.Documents;
using Gradeline.Labs.Sheets.Files.Excel;
using Gradeline.Labs.Sheets.Files.OpenDocument;
using Gradeline.Networks.Files;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>A sheet's file. Its format is told by its content, since tabs under .csv and text under .xls are both common.</summary>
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
    public IReadOnlyList<Grid> ReadGrids(string? encoding = null)
    {
        if (Grids is not null)
        {
            return Grids;
        }

        if (OtherFormats.Refusal(Content) is { } refusal)
        {
            throw new InputException(refusal.At(Place));
        }

        try
        {
            return Content switch
            {
                [(byte)'P', (byte)'K', 3, 4, ..] => ReadPackage(),
                [0xD0, 0xCF, 0x11, 0xE0, ..] => ReadOldOfficeFile(),
                _ => ReadText(TextDecoder.Decode(Content, encoding)),
            };
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InputException(new Message("file.damaged").At(Place));
        }
    }

    private static bool IsDamage(Exception error) =>
        error is InvalidDataException or IOException or NotSupportedException or XmlException or FormatException or OverflowException;

    private IReadOnlyList<Grid> ReadOldOfficeFile() => OtherFormats.IsOldWordFile(Content) && !HasExtension(".xls")
        ? throw new InputException(new Message("file.old-document").At(Place))
        : BinaryWorkbook.Read(Content, Place);

    private IReadOnlyList<Grid> ReadPackage()
    {
        using ZipArchive archive = new(new MemoryStream(Content));
        if (archive.Entries.Sum(entry => (double)entry.Length) > SheetLimits.UnpackedMegabytes * SheetLimits.Megabyte)
        {
            throw new InputException(TooLarge.At(Place));
        }

        PackageShape.Check(archive, Place);
        Package package = new(archive);
        if (package.Has(OpenDocumentFile.ContentPart))
        {
            return OpenDocumentFile.Read(package, Place);
        }

        string main = package.LinksOf("").Find(link => link.Kind == "officeDocument")?.Path
            ?? (package.Has("word/document.xml") ? "word/document.xml" : "xl/workbook.xml");
        if (main.StartsWith("word/", StringComparison.OrdinalIgnoreCase))
        {
            return WordDocument.Read(package, main, Place);
        }

        return main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
            ? BinaryWorkbook.Read(Content, Place)
            : XlsxWorkbook.Read(package, main, Place);
    }

    private IReadOnlyList<Grid> ReadText(string text)
    {
        if (XmlSpreadsheet.Recognises(text))
        {
            return XmlSpreadsheet.Read(text, Place);
        }

        bool isBinary = text.AsSpan().ContainsAnyInRange('\0', '\b');
        if (!isBinary && FindDocumentReader(text) is { } read)
        {
            return read(text, Place);
        }

        return TextDecoder.IsPlain(text)
            ? DelimitedText.Read(text, Place)
            : throw new InputException(new Message("file.not-a-sheet").At(Place));
    }

    /// <summary>One format may quote another, and then the extension decides.</summary>
    private Func<string, Place, IReadOnlyList<Grid>>? FindDocumentReader(string text)
    {
        if (HasExtension(".md") && (MarkdownDocument.Recognises(text) || text.Contains("<table", StringComparison.OrdinalIgnoreCase)))
        {
            return MarkdownDocument.Read;
        }

        if (HtmlDocument.Recognises(text))
        {
            return HtmlDocument.Read;
        }

        if (LatexDocument.Recognises(text))
        {
            return LatexDocument.Read;
        }

        return MarkdownDocument.Recognises(text) ? MarkdownDocument.Read : null;
    }

    private bool HasExtension(string extension) => Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
