using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>XLSX and XLS. No other class names the library, so a CSV run never loads it.</summary>
internal static class ExcelWorkbook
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

        for (int row = 0; reader.Read(); row++)
        {
            for (int column = reader.FieldCount - 1; column >= 0; column--)
            {
                if (ReadCell(reader, column) is { IsEmpty: false } cell)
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

    private static Cell ReadCell(IExcelDataReader reader, int column)
    {
        object? value = reader.GetValue(column);
        if (value is null or string or bool)
        {
            return Cell.Typed(value?.ToString() ?? "");
        }

        string format = (reader.GetNumberFormatString(column) ?? "").Split(';')[0];
        bool showsSeconds = format.Contains("ss", StringComparison.OrdinalIgnoreCase);
        return value switch
        {
            TimeSpan duration when showsSeconds => Cell.Stopwatch(duration, Decimals(format)),
            DateTime moment when showsSeconds && IsDuration(moment) => Cell.Stopwatch(moment.TimeOfDay, Decimals(format)),
            DateTime moment => new Cell(
                moment.ToString(IsDuration(moment) ? "H:mm" : "yyyy-MM-dd", CultureInfo.InvariantCulture),
                CellKind.Date),
            TimeSpan duration => new Cell(duration.ToString(), CellKind.Date),
            _ when format.EndsWith("0%", StringComparison.Ordinal) => Cell.Stored(100 * Number(value), Decimals(format), "%"),
            _ => Cell.Stored(Number(value), format.Contains("E+", StringComparison.OrdinalIgnoreCase) ? null : Decimals(format)),
        };
    }

    /// <summary>Excel stores a duration as a moment on the first day of its calendar, which starts with 1900 or 1904.</summary>
    private static bool IsDuration(DateTime moment) => moment.Year < 1900 || moment.Date == new DateTime(1904, 1, 1);

    private static double Number(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    private static int? Decimals(string format) =>
        format.IndexOf(".0", StringComparison.Ordinal) is >= 0 and int point
            ? format.Skip(point + 1).TakeWhile(digit => digit == '0').Count()
            : null;
}
