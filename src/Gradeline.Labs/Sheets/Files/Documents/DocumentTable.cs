namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>A paragraph or a table.</summary>
internal abstract class DocumentPart;

/// <param name="text">Plain text.</param>
/// <param name="line">Where it starts, in a format that is edited as text.</param>
internal sealed class DocumentParagraph(string text, int? line) : DocumentPart
{
    public string Text => text;

    public int? Line => line;
}

internal sealed class DocumentCell(int column, int width, int lastRow)
{
    public int Column => column;

    public int Width => width;

    /// <summary>The last row of its table that it covers.</summary>
    public int LastRow { get; set; } = lastRow;

    public List<DocumentPart> Content { get; } = [];
}

internal sealed class DocumentRow(int? line)
{
    public int? Line => line;

    public List<DocumentCell> Cells { get; } = [];

    public bool HoldsTable => Cells.Exists(cell => cell.Content.Exists(part => part is DocumentTable));
}

/// <summary>A table as it is read, cell by cell. It works out the column of each cell from the spans before and above it.</summary>
internal sealed class DocumentTable : DocumentPart
{
    /// <summary>The latest cell in each column.</summary>
    private readonly Dictionary<int, DocumentCell> _above = [];

    public List<DocumentRow> Rows { get; } = [];

    /// <summary>The cell that is being read.</summary>
    public DocumentCell? OpenCell { get; set; }

    public int NextColumn { get; private set; }

    private int RowIndex => Rows.Count - 1;

    public void AddRow(int? line)
    {
        Rows.Add(new DocumentRow(line));
        NextColumn = 0;
        OpenCell = null;
    }

    /// <summary>Adds a cell in the next column that no cell above covers.</summary>
    public void AddCell(int width, int height)
    {
        while (_above.TryGetValue(NextColumn, out DocumentCell? above) && above.LastRow >= RowIndex)
        {
            NextColumn++;
        }

        OpenCell = new DocumentCell(NextColumn, width, RowIndex + height - 1);
        Rows[^1].Cells.Add(OpenCell);
        for (int i = 0; i < width; i++)
        {
            _above[NextColumn + i] = OpenCell;
        }

        NextColumn += width;
    }

    /// <summary>Stretches the cell above the next column down over this row. False if there is no such cell.</summary>
    public bool ExtendCellAbove(int width)
    {
        if (!_above.TryGetValue(NextColumn, out DocumentCell? above) || above.Column != NextColumn || above.LastRow != RowIndex - 1)
        {
            return false;
        }

        above.LastRow = RowIndex;
        OpenCell = above;
        NextColumn += width;
        return true;
    }
}
