namespace Gradeline.Labs.Sheets.Files;

/// <summary>The most that a sheet may hold. docs/limits.md states the same figures.</summary>
internal static class SheetLimits
{
    public const int FileMegabytes = 50;
    public const int UnpackedMegabytes = 250;
    public const int Rows = 200_000;
    public const int Columns = 1_000;
    public const int Cells = 3_000_000;
    public const int Worksheets = 200;
    public const int LongestCell = 100_000;
    public const int XmlDepth = 200;

    /// <summary>Longer text is a remark: it is kept, but never read as a number or a heading.</summary>
    public const int LongestValue = 200;

    public const long Megabyte = 1 << 20;

    public static InputException OddShape(Place place) => new(new Message("file.odd-shape", XmlDepth, LongestCell).At(place));

    public static InputException TooManyCells(Place place) =>
        new(new Message("file.too-many-cells", Rows, Columns, Cells, Worksheets).At(place));
}
