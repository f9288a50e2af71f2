using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>Reads the rows of a tabular or a longtable. A table inside a cell only breaks lines, and is read as text.</summary>
internal sealed class LatexTable(LatexScanner scanner, LineCounter lines, DocumentBuilder document)
{
    private readonly List<Row> _rows = [];
    private readonly List<Row> _lastFoot = [];

    /// <summary>The cells of the row that is being read, by their first columns.</summary>
    private SortedList<int, LatexCell> _cells = [];

    private int _cellStart = scanner.Position;
    private int _column;
    private int _cellCount;

    /// <summary>The first row after a longtable's latest head or foot.</summary>
    private int _sectionStart;

    private bool _hasHead;

    /// <summary>Starts after the table's arguments, and stops after its \end.</summary>
    public void Read()
    {
        int nesting = 0;
        while (!scanner.AtEnd)
        {
            int start = scanner.Position;
            if (scanner.Next == '{')
            {
                scanner.TakeArgument();
                continue;
            }

            if (scanner.Next != '\\')
            {
                bool endsCell = scanner.Next == '&' && nesting == 0;
                scanner.Position++;
                if (endsCell)
                {
                    EndCell(start);
                }

                continue;
            }

            string command = scanner.TakeCommand();
            if (command == "end" && nesting == 0)
            {
                EndRow(start);
                scanner.TakeArgument();
                break;
            }

            if (command is "begin" or "end")
            {
                nesting += command == "begin" ? 1 : -1;
            }
            else if (nesting == 0)
            {
                ReadCommand(command, start);
            }
        }

        _rows.AddRange(_lastFoot);
        MoveTextToTopOfSpans();
        Write();
    }

    private void ReadCommand(string command, int start)
    {
        switch (command)
        {
            case "\\" or "tabularnewline" or "cr":
                EndRow(start);
                scanner.SkipLength();
                _cellStart = scanner.Position;
                break;
            case "caption":
                scanner.SkipOptions();
                string caption = LatexDocument.ToText(scanner.TakeArgument());
                document.AddParagraph(_hasHead ? "" : caption, lines.LineAt(start));
                _cellStart = scanner.Position;
                break;
            case "endfirsthead" or "endhead" or "endfoot" or "endlastfoot":
                EndRow(start);
                EndSection(command);
                break;
        }
    }

    /// <summary>A longtable lists its heads and feet first. Only the first head and the last foot belong to the table as a whole.</summary>
    private void EndSection(string command)
    {
        List<Row> section = _rows[_sectionStart..];
        if (command == "endlastfoot")
        {
            _lastFoot.AddRange(section);
        }

        bool isFirstHead = !_hasHead && command is "endfirsthead" or "endhead";
        if (!isFirstHead)
        {
            _rows.RemoveRange(_sectionStart, section.Count);
        }

        _hasHead |= isFirstHead;
        _sectionStart = _rows.Count;
    }

    private void EndCell(int end)
    {
        if (end - _cellStart > SheetLimits.LongestCell)
        {
            throw SheetLimits.OddShape(document.File);
        }

        _cellCount++;
        if (_column >= SheetLimits.Columns || _cellCount > SheetLimits.Cells || _rows.Count > SheetLimits.Rows)
        {
            throw SheetLimits.TooManyCells(document.File);
        }

        var cell = LatexCell.Parse(scanner.Since(_cellStart)[..(end - _cellStart)]);
        _cells.Add(_column, cell);
        _column += Math.Max(1, cell.Width);
        _cellStart = scanner.Position;
    }

    /// <summary>What is left between two row ends may be only a rule, which is no row.</summary>
    private void EndRow(int end)
    {
        EndCell(end);
        if (_cells.Count > 1 || _cells[0].Text != "")
        {
            _rows.Add(new Row(_cells, lines.LineAt(end)));
        }

        _cells = [];
        _column = 0;
    }

    private void MoveTextToTopOfSpans()
    {
        for (int row = 0; row < _rows.Count; row++)
        {
            foreach ((int column, LatexCell cell) in _rows[row].Cells.Where(each => each.Value.Height < -1).ToList())
            {
                int top = row + cell.Height + 1;
                if (top >= 0 && _rows[top].Cells.GetValueOrDefault(column) is { Text: "" } above)
                {
                    _rows[top].Cells[column] = above with { Text = cell.Text, Height = -cell.Height };
                    _rows[row].Cells[column] = cell with { Text = "", Height = 1 };
                }
            }
        }
    }

    /// <summary>\multirow covers the empty cells below it.</summary>
    private void Write()
    {
        Dictionary<int, int> spanEnds = [];
        document.BeginTable();
        for (int row = 0; row < _rows.Count; row++)
        {
            document.BeginRow(_rows[row].Line);
            foreach ((int column, LatexCell cell) in _rows[row].Cells)
            {
                bool isCovered = cell.Text == "" && row < spanEnds.GetValueOrDefault(column);
                if (!isCovered)
                {
                    spanEnds[column] = row + cell.Height;
                }

                document.BeginCell(cell.Width, continuesAbove: isCovered);
                document.AddParagraph(cell.Text);
            }
        }

        document.EndTable();
    }

    private sealed record Row(SortedList<int, LatexCell> Cells, int Line);
}
