namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>Lays a document out as one grid: a row for each paragraph, and each table between two empty rows.</summary>
internal sealed class DocumentLayout(Place file)
{
    private readonly GridBuilder _grid = new(file);

    /// <summary>One for each row of the grid; null for the empty rows around tables.</summary>
    private readonly List<DocumentPosition?> _positions = [];

    private int _paragraphs;
    private int _tables;

    private int NextRow => _positions.Count;

    public static IReadOnlyList<Grid> ToGrids(List<DocumentPart> body, Place file)
    {
        DocumentLayout layout = new(file);
        layout.Write(body);
        layout._grid.EndDocument(layout._positions);
        return layout._grid.Grids;
    }

    /// <summary>A space joins a cell's paragraphs, but would turn a 5 above a 100 into 5 100.</summary>
    private static Cell ToCell(DocumentCell cell)
    {
        string[] lines = [.. cell.Content.OfType<DocumentParagraph>().Select(paragraph => paragraph.Text)];
        bool areValues = lines.Length > 1 && Array.TrueForAll(lines, line => Cell.Typed(line) is { IsValue: true, UnitText: "" });
        return Cell.Typed(string.Join(areValues ? "; " : " ", lines));
    }

    private void Write(List<DocumentPart> parts)
    {
        foreach (DocumentPart part in parts)
        {
            if (part is DocumentTable table)
            {
                WriteTable(table);
            }
            else if (part is DocumentParagraph paragraph && Cell.Typed(paragraph.Text) is { IsEmpty: false } cell)
            {
                _paragraphs++;
                _grid.Set(NextRow, 0, cell);
                _positions.Add(new DocumentPosition(Table: null, _paragraphs, paragraph.Line));
            }
        }
    }

    /// <summary>A row with a table inside only arranges the page, so its cells' contents are written one after another.</summary>
    private void WriteTable(DocumentTable table)
    {
        int start = 0;
        for (int row = 0; row < table.Rows.Count; row++)
        {
            if (table.Rows[row].HoldsTable)
            {
                WriteRows(table, start, row);
                table.Rows[row].Cells.ForEach(cell => Write(cell.Content));
                start = row + 1;
            }
        }

        WriteRows(table, start, table.Rows.Count);
    }

    private void WriteRows(DocumentTable table, int start, int end)
    {
        if (start == end)
        {
            return;
        }

        _tables++;
        WriteGap();
        int offset = NextRow - start;
        for (int row = start; row < end; row++)
        {
            // Cells are set from the right, so that a row is sized once.
            foreach (DocumentCell cell in Enumerable.Reverse(table.Rows[row].Cells))
            {
                _grid.Set(NextRow, cell.Column, ToCell(cell));
            }

            _positions.Add(new DocumentPosition(_tables, row - start + 1, table.Rows[row].Line));
        }

        WriteGap();
        for (int row = start; row < end; row++)
        {
            foreach (DocumentCell cell in table.Rows[row].Cells.Where(cell => cell.Width > 1 || cell.LastRow > row))
            {
                int height = Math.Min(cell.LastRow + 1, end) - row;
                _grid.Merge(offset + row, cell.Column, height, cell.Width);
            }
        }
    }

    private void WriteGap()
    {
        if (_positions is not [.., null])
        {
            _grid.Set(NextRow, 0, Cell.Empty);
            _positions.Add(null);
        }
    }
}
