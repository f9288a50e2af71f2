namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>
/// Collects a document's paragraphs and tables in reading order, and refuses the file as soon as it passes a limit.
/// A paragraph goes into the open cell if there is one. A row or a cell outside any table is ignored.
/// </summary>
internal sealed class DocumentBuilder(Place file)
{
    private readonly List<DocumentPart> _body = [];
    private readonly Stack<DocumentTable> _openTables = [];
    private long _rows;
    private long _cells;

    public Place File => file;

    public bool HasTable { get; private set; }

    private List<DocumentPart> Destination => _openTables.FirstOrDefault(table => table.OpenCell is not null)?.OpenCell!.Content ?? _body;

    public void AddParagraph(string text, int? line = null)
    {
        if (text.Length > SheetLimits.LongestCell)
        {
            throw SheetLimits.OddShape(file);
        }

        if (string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        List<DocumentPart> destination = Destination;
        int newRows = destination == _body ? 1 : 0;
        int newCells = destination.Count > 0 ? 1 : 0;
        Count(newRows, newCells);
        string[] words = text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        destination.Add(new DocumentParagraph(string.Join(' ', words), line));
    }

    public void BeginTable()
    {
        if (_openTables.Count >= SheetLimits.XmlDepth)
        {
            throw SheetLimits.OddShape(file);
        }

        Count(rows: 1, cells: 0);
        _openTables.Push(new DocumentTable());
    }

    /// <summary>The table takes its place only now, so that a caption inside it comes before it.</summary>
    public void EndTable()
    {
        if (_openTables.TryPop(out DocumentTable? table) && table.Rows.Exists(row => row.Cells.Count > 0))
        {
            Destination.Add(table);
            HasTable = true;
        }
    }

    public void BeginRow(int? line = null)
    {
        if (_openTables.TryPeek(out DocumentTable? table))
        {
            Count(rows: 1, cells: 0);
            table.AddRow(line);
        }
    }

    /// <summary>Takes back a row that has only just begun.</summary>
    public void RemoveRow()
    {
        if (_openTables.TryPeek(out DocumentTable? table) && table.Rows is [.., { Cells.Count: 0 }])
        {
            table.Rows.RemoveAt(table.Rows.Count - 1);
        }
    }

    /// <param name="width">How many columns it spans.</param>
    /// <param name="height">How many rows it spans, where the rows below leave out the cells that it covers.</param>
    /// <param name="continuesAbove">It is the lower part of the cell above, where the rows below do list such cells.</param>
    public void BeginCell(int width = 1, int height = 1, bool continuesAbove = false)
    {
        if (!_openTables.TryPeek(out DocumentTable? table))
        {
            return;
        }

        if (table.Rows.Count == 0)
        {
            BeginRow();
        }

        width = Math.Clamp(width, 1, SheetLimits.Columns);
        int start = table.NextColumn;
        if (!continuesAbove || !table.ExtendCellAbove(width))
        {
            table.AddCell(width, Math.Clamp(height, 1, SheetLimits.Rows));
        }

        Count(rows: 0, cells: table.NextColumn - start);
        if (table.NextColumn > SheetLimits.Columns)
        {
            throw SheetLimits.TooManyCells(file);
        }
    }

    public void EndCell()
    {
        if (_openTables.TryPeek(out DocumentTable? table))
        {
            table.OpenCell = null;
        }
    }

    public void EndAllTables()
    {
        while (_openTables.Count > 0)
        {
            EndTable();
        }
    }

    public IReadOnlyList<Grid> ToGrids()
    {
        EndAllTables();
        return DocumentLayout.ToGrids(_body, file);
    }

    private void Count(int rows, int cells)
    {
        _rows += rows;
        _cells += cells;
        if (_rows > SheetLimits.Rows || _cells > SheetLimits.Cells)
        {
            throw SheetLimits.TooManyCells(file);
        }
    }
}
