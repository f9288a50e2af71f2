using System.Globalization;
using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Excel;

/// <summary>Reads the cell elements of one XLSX worksheet.</summary>
internal sealed class XlsxCells(XmlReader xml, XlsxWorkbook workbook)
{
    /// <summary>Excel's own limit on a formula's length.</summary>
    private const int LongestFormula = 8192;

    /// <summary>A formula that was filled down is written only in its first cell. The others name it by a number.</summary>
    private readonly Dictionary<string, string> _sharedFormulas = [];

    /// <param name="formula">Its formula without the "=", if it has one.</param>
    public Cell Read(out string? formula)
    {
        string? type = xml.GetAttribute("t");
        int style = xml.GetAttribute("s") is { Length: > 0 } index ? int.Parse(index, NumberStyles.None, CultureInfo.InvariantCulture) : 0;
        string? value = null;
        XlsxString? inline = null;
        formula = null;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            switch (xml.LocalName)
            {
                case "v":
                    value = xml.ReadText();
                    break;
                case "f":
                    formula = ReadFormula();
                    break;
                case "is":
                    inline = XlsxString.Read(xml);
                    break;
            }
        }

        Cell cell = inline?.ToCell(workbook.Styles.HasSymbolFont(style)) ?? ToCell(type, value, style);
        if (formula is null)
        {
            return cell;
        }

        // A formula may rightly give an empty text.
        bool hasResult = !cell.IsEmpty || (type is "str" or "s" && value is not null);
        return hasResult ? cell with { IsFormula = CellFormula.RefersToCells(formula) } : CellFormula.Uncached(formula);
    }

    private string ReadFormula()
    {
        string? sharedId = xml.GetAttribute("si");
        string formula = xml.ReadText().TrimStart('=');
        formula = formula[..Math.Min(formula.Length, LongestFormula)];
        if (sharedId is null)
        {
            return formula;
        }

        if (formula != "")
        {
            _sharedFormulas[sharedId] = formula;
        }

        return _sharedFormulas.GetValueOrDefault(sharedId, "");
    }

    private Cell ToCell(string? type, string? value, int style)
    {
        if (string.IsNullOrWhiteSpace(value))
        {
            return Cell.Empty;
        }

        return type switch
        {
            "s" => workbook.SharedString(int.Parse(value, CultureInfo.InvariantCulture)).ToCell(workbook.Styles.HasSymbolFont(style)),
            "str" or "inlineStr" => Cell.Typed(XlsxString.Unescaped(value)),
            "b" => new Cell(value is "1" or "true" ? "True" : "False", CellKind.Text),
            "e" => new Cell(value, CellKind.Error),
            "d" => ToDate(value, style),
            _ => ToNumber(value, style),
        };
    }

    private Cell ToNumber(string value, int style) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? workbook.Styles.FormatOf(style).ToCell(number, workbook.CountsFrom1904)
            : Cell.Typed(value);

    /// <summary>A Strict workbook writes dates, times and durations as ISO 8601 does.</summary>
    private Cell ToDate(string value, int style)
    {
        NumberFormat format = workbook.Styles.FormatOf(style);
        if (value.StartsWith('P'))
        {
            return format.ToDateOrTime(XmlConvert.ToTimeSpan(value).TotalDays, workbook.CountsFrom1904);
        }

        const DateTimeStyles AsWritten = DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AdjustToUniversal;
        if (!DateTime.TryParse(value.TrimStart('T'), CultureInfo.InvariantCulture, AsWritten, out DateTime moment))
        {
            return new Cell(value, CellKind.Date);
        }

        TimeSpan sinceEpoch = moment.Year < 1900 ? moment.TimeOfDay : moment - NumberFormat.Epoch(workbook.CountsFrom1904);
        return format.ToDateOrTime(sinceEpoch.TotalDays, workbook.CountsFrom1904);
    }
}
