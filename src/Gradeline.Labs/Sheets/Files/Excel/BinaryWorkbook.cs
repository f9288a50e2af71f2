using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Gradeline.Labs.Sheets.Files.Excel;

/// <summary>XLS and XLSB. No other class names the library, so no other format loads it.</summary>
internal static class BinaryWorkbook
{
    /// <summary>A formatted but empty range is read cell by cell, so it too must end somewhere.</summary>
    private const long MostCellsScanned = 20L * SheetLimits.Cells;

    public static IReadOnlyList<Grid> Read(byte[] content, Place file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(content));
            GridBuilder builder = new(file);
            do
            {
                ReadWorksheet(reader, builder, file);
            }
            while (reader.NextResult());
            return builder.Grids;
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(new Message("file.password").At(file));
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library lets through whatever a damaged file makes its parsers throw.
            throw new InputException(new Message("file.damaged").At(file));
        }
    }

    private static void ReadWorksheet(IExcelDataReader reader, GridBuilder builder, Place file)
    {
        if ((long)reader.RowCount * reader.FieldCount > MostCellsScanned)
        {
            throw SheetLimits.TooManyCells(file);
        }

        Dictionary<string, NumberFormat> formats = [];
        for (int row = 0; reader.Read(); row++)
        {
            if (reader.RowHeight == 0)
            {
                builder.HideRows(row, 1);
            }

            for (int column = reader.FieldCount - 1; column >= 0; column--)
            {
                if (ReadCell(reader, column, formats) is { IsEmpty: false } cell)
                {
                    builder.Set(row, column, cell);
                }
            }
        }

        foreach (CellRange range in reader.MergeCells ?? [])
        {
            builder.Merge(range.FromRow, range.FromColumn, range.ToRow - range.FromRow + 1, range.ToColumn - range.FromColumn + 1);
        }

        builder.EndWorksheet(reader.Name ?? "", hidden: reader.VisibleState is "hidden" or "veryhidden");
    }

    private static Cell ReadCell(IExcelDataReader reader, int column, Dictionary<string, NumberFormat> formats)
    {
        object? value = reader.GetValue(column);
        if (value is null or string or bool)
        {
            return Cell.Typed(value?.ToString() ?? "");
        }

        string code = reader.GetNumberFormatString(column) ?? "";
        if (!formats.TryGetValue(code, out NumberFormat? format))
        {
            format = new NumberFormat(code);
            formats[code] = format;
        }

        return value switch
        {
            TimeSpan duration => format.ToDateOrTime(duration.TotalDays, countsFrom1904: false),
            DateTime moment when IsDuration(moment) => format.ToDateOrTime(moment.TimeOfDay.TotalDays, countsFrom1904: false),
            DateTime moment => new Cell(moment.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date),
            _ => format.ToCell(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        };
    }

    /// <summary>Excel stores a duration as a moment on the first day of its calendar, which starts with 1900 or 1904.</summary>
    private static bool IsDuration(DateTime moment) => moment.Year < 1900 || moment.Date == new DateTime(1904, 1, 1);
}
