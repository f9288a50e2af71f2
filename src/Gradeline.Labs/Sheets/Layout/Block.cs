using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>One table of a worksheet. Its grid is on its side where the runs go across the columns.</summary>
internal sealed class Block(Grid grid, Grid withoutConstants, List<int> headerRows)
{
    public Grid Grid => grid;

    /// <summary>Headings are read from this, since constants beside the table share its rows.</summary>
    public Grid WithoutConstants => withoutConstants;

    /// <summary>Top to bottom; none for bare numbers.</summary>
    public List<int> HeaderRows => headerRows;

    public List<int> DataRows { get; } = [];

    /// <summary>Rows among the data that hold words alone.</summary>
    public List<int> RemarkRows { get; } = [];

    public int FirstRow => headerRows.Count > 0 ? headerRows[0] : DataRows[0];

    public bool Holds(int row) => headerRows.Contains(row) || DataRows.BinarySearch(row) >= 0;
}
