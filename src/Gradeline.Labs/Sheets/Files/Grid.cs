namespace Gradeline.Labs.Sheets.Files;

/// <summary>One worksheet's cells. Rows and columns count from 0 here, and from 1 in a <see cref="Place"/>.</summary>
internal sealed class Grid(Place place, IReadOnlyList<Cell[]> rows, bool isTransposed = false)
{
    private static readonly HashSet<int> NoneHidden = [];

    public Place Place => place;

    /// <summary>The worksheet's name; empty for a text file.</summary>
    public string Name { get; init; } = "";

    public bool IsHidden { get; init; }

    /// <summary>The rows that are hidden or filtered out. In a transposed grid these are the worksheet's hidden columns.</summary>
    public IReadOnlySet<int> HiddenRows { get; init; } = NoneHidden;

    public IReadOnlySet<int> HiddenColumns { get; init; } = NoneHidden;

    /// <summary>Whether it holds a document's paragraphs and tables. A paragraph is a row with one cell.</summary>
    public bool IsDocument { get; init; }

    /// <summary>In a document, where each row came from; null for the empty rows around tables.</summary>
    public IReadOnlyList<DocumentPosition?> Positions { get; init; } = [];

    /// <summary>What separated the fields, in a text file.</summary>
    public char? Separator { get; init; }

    public bool IsTransposed => isTransposed;

    public int Height => rows.Count;

    public int Width { get; } = rows.Count == 0 ? 0 : rows.Max(row => row.Length);

    public Cell this[int row, int column] =>
        row >= 0 && row < rows.Count && column >= 0 && column < rows[row].Length ? rows[row][column] : Cell.Empty;

    /// <summary>The row's cells, as many as the file gave it.</summary>
    public Cell[] Row(int row) => rows[row];

    /// <summary>Where the user sees this cell, row or column.</summary>
    public Place PlaceOf(int? row, int? column)
    {
        int? fileRow = isTransposed ? column : row;
        int? fileColumn = isTransposed ? row : column;
        DocumentPosition? position = fileRow is { } index ? Positions.ElementAtOrDefault(index) : null;
        return place with { Row = fileRow + 1, Column = fileColumn + 1, InDocument = position };
    }

    /// <summary>The same sheet on its side, for runs that go across the columns.</summary>
    public Grid Transposed()
    {
        var columns = new Cell[Width][];
        for (int column = 0; column < Width; column++)
        {
            columns[column] = new Cell[Height];
            for (int row = 0; row < Height; row++)
            {
                columns[column][row] = this[row, column];
            }
        }

        return new Grid(place, columns, !isTransposed)
        {
            Name = Name,
            IsDocument = IsDocument,
            Positions = Positions,
            HiddenRows = HiddenColumns,
            HiddenColumns = HiddenRows,
        };
    }

    /// <summary>The same sheet with some rows changed, each keeping its number.</summary>
    public Grid Select(Func<Cell[], int, Cell[]> change) => Copy(place, [.. rows.Select(change)]);

    public Grid At(Place other) => Copy(other, rows);

    private Grid Copy(Place newPlace, IReadOnlyList<Cell[]> newRows) => new(newPlace, newRows, isTransposed)
    {
        Name = Name,
        Separator = Separator,
        IsHidden = IsHidden,
        IsDocument = IsDocument,
        Positions = Positions,
        HiddenRows = HiddenRows,
        HiddenColumns = HiddenColumns,
    };
}
