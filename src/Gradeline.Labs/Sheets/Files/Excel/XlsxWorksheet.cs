using System.Globalization;
using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Excel;

/// <summary>Reads one worksheet of an XLSX file into a builder: its cells, merges, and hidden rows and columns.</summary>
internal sealed class XlsxWorksheet(XmlReader xml, XlsxWorkbook workbook, GridBuilder builder)
{
    private readonly XlsxCells _cells = new(xml, workbook);
    private readonly List<PlacedCell> _rowCells = [];

    /// <summary>Some programs store 0 as the result of every formula. These are kept until a real result shows otherwise.</summary>
    private List<PlacedCell>? _suspectZeros = workbook.AsksForRecalculation ? [] : null;

    private long _row = -1;

    public void Read()
    {
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            switch (xml.LocalName)
            {
                case "col" when xml.IsTrue("hidden") && xml.Integer("min") is > 0 and int first:
                    builder.HideColumns(first - 1, (xml.Integer("max") ?? first) - first + 1);
                    break;
                case "sheetData":
                    ReadRows();
                    break;
                case "mergeCell" when xml.Attribute("ref")?.Split(':') is [var start, var end]:
                    Merge(start, end);
                    break;
                case "extLst" or "customSheetViews":
                    xml.SkipContent();
                    break;
            }
        }
    }

    /// <summary>The row and the column of an address such as B7, counted from 0.</summary>
    private static (int Row, int Column) ParseAddress(string address)
    {
        const int MostLetters = 3;
        int column = 0;
        int letters = 0;
        while (letters < Math.Min(address.Length, MostLetters) && char.IsAsciiLetter(address[letters]))
        {
            column = (column * 26) + (char.ToUpperInvariant(address[letters]) - 'A' + 1);
            letters++;
        }

        int row = int.Parse(address.AsSpan(letters), NumberStyles.None, CultureInfo.InvariantCulture);
        return row > 0 && column > 0 ? (row - 1, column - 1) : throw new FormatException();
    }

    private void Merge(string start, string end)
    {
        (int top, int left) = ParseAddress(start);
        (int bottom, int right) = ParseAddress(end);
        builder.Merge(top, left, bottom - top + 1, right - left + 1);
    }

    private void ReadRows()
    {
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName == "row")
            {
                ReadRow();
            }
        }

        foreach (PlacedCell zero in _suspectZeros ?? [])
        {
            builder.Set(zero.Row, zero.Column, zero.Cell);
        }

        _suspectZeros = null;
    }

    /// <summary>A row or a cell without an address follows the one before it.</summary>
    private void ReadRow()
    {
        _row = xml.Integer("r") is > 0 and int number ? number - 1 : _row + 1;
        if (xml.IsTrue("hidden"))
        {
            builder.HideRows(_row, 1);
        }

        int column = -1;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName != "c")
            {
                continue;
            }

            column++;
            if (xml.GetAttribute("r") is { } address)
            {
                (_row, column) = ParseAddress(address);
            }

            ReadCell(column);
        }

        StoreRow();
    }

    private void ReadCell(int column)
    {
        Cell cell = _cells.Read(out string? formula);
        if (cell.IsEmpty)
        {
            return;
        }

        _rowCells.Add(new PlacedCell(_row, column, cell));
        if (_rowCells.Count > SheetLimits.Columns)
        {
            StoreRow();
        }

        if (formula is null || _suspectZeros is null || cell.Kind == CellKind.Uncached)
        {
            return;
        }

        if (cell.Read(NumberStyle.Unknown) is { Number.Value: 0 } && _suspectZeros.Count < SheetLimits.Cells)
        {
            _suspectZeros.Add(new PlacedCell(_row, column, CellFormula.Uncached(formula)));
        }
        else
        {
            _suspectZeros = null;
        }
    }

    /// <summary>Cells are set from the right, so that a row is sized once.</summary>
    private void StoreRow()
    {
        for (int i = _rowCells.Count - 1; i >= 0; i--)
        {
            builder.Set(_rowCells[i].Row, _rowCells[i].Column, _rowCells[i].Cell);
        }

        _rowCells.Clear();
    }

    private sealed record PlacedCell(long Row, int Column, Cell Cell);
}
