namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A rectangle of an upright worksheet. Both ends of each side are inside it.</summary>
internal sealed record Extent(int Top, int Left, int Bottom, int Right)
{
    public bool Holds(int row, int column) => row >= Top && row <= Bottom && column >= Left && column <= Right;

    public bool SharesColumns(Extent other) => Left <= other.Right && other.Left <= Right;

    public bool SharesRows(Extent other) => Top <= other.Bottom && other.Top <= Bottom;

    public bool Overlaps(Extent other) => SharesColumns(other) && SharesRows(other);
}
