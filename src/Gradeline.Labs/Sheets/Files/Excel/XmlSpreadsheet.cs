using System.Globalization;
using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Excel;

/// <summary>Excel 2003's XML, which some instruments export under the name .xls.</summary>
internal sealed class XmlSpreadsheet(XmlReader xml, GridBuilder builder)
{
    private const string Namespace = "urn:schemas-microsoft-com:office:spreadsheet";

    private readonly Dictionary<string, NumberFormat> _formats = [];
    private readonly List<Action> _merges = [];
    private long _row;

    /// <summary>A web page that Excel saved may name the same namespace.</summary>
    public static bool Recognises(string text) =>
        text.AsSpan().TrimStart().StartsWith('<')
        && text.Contains(Namespace, StringComparison.Ordinal)
        && !text.Contains("<html", StringComparison.OrdinalIgnoreCase);

    public static IReadOnlyList<Grid> Read(string text, Place file)
    {
        using var xml = XmlReader.Create(new StringReader(text.TrimStart()), XmlWalk.Settings);
        xml.MoveToContent();
        GridBuilder builder = new(file);
        new XmlSpreadsheet(xml, builder).ReadWorkbook();
        return builder.Grids.Count > 0 ? builder.Grids : throw new InvalidDataException();
    }

    private static NumberFormat FormatNamed(string name) => name switch
    {
        "Fixed" or "Standard" => new NumberFormat("0.00"),
        "Percent" => new NumberFormat("0.00%"),
        "Long Time" => new NumberFormat("h:mm:ss"),
        "General Number" or "Scientific" or "Currency" or "Euro Currency" => NumberFormat.General,
        _ => new NumberFormat(name),
    };

    private void ReadWorkbook()
    {
        string style = "";
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            switch (xml.LocalName)
            {
                case "Style":
                    style = xml.Attribute("ID") ?? "";
                    break;
                case "NumberFormat":
                    _formats[style] = FormatNamed(xml.Attribute("Format") ?? "");
                    break;
                case "Worksheet":
                    ReadWorksheet();
                    break;
            }
        }
    }

    private void ReadWorksheet()
    {
        string name = xml.Attribute("Name") ?? "";
        bool isHidden = false;
        _row = 0;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName == "Row")
            {
                ReadRow();
            }
            else if (xml.LocalName == "Visible")
            {
                isHidden = xml.ReadText() is "SheetHidden" or "SheetVeryHidden";
            }
        }

        _merges.ForEach(merge => merge());
        _merges.Clear();
        builder.EndWorksheet(name, isHidden);
    }

    private void ReadRow()
    {
        _row = xml.Integer("Index") is > 0 and int number ? number - 1 : _row;
        long rows = 1L + (xml.Integer("Span") ?? 0);
        if (xml.IsTrue("Hidden"))
        {
            builder.HideRows(_row, rows);
        }

        long column = 0;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName != "Cell")
            {
                continue;
            }

            column = xml.Integer("Index") is > 0 and int index ? index - 1 : column;
            int height = checked(1 + (xml.Integer("MergeDown") ?? 0));
            int width = checked(1 + (xml.Integer("MergeAcross") ?? 0));
            if (ReadCell() is { IsEmpty: false } cell)
            {
                builder.Set(_row, column, cell);
                (int top, int left) = ((int)_row, (int)column);
                if (height > 1 || width > 1)
                {
                    _merges.Add(() => builder.Merge(top, left, height, width));
                }
            }

            column += width;
        }

        _row += rows;
    }

    private Cell ReadCell()
    {
        string? formula = xml.Attribute("Formula")?.TrimStart('=');
        NumberFormat format = _formats.GetValueOrDefault(xml.Attribute("StyleID") ?? "", NumberFormat.General);
        Cell? cell = null;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName == "Data")
            {
                cell = ReadData(format);
            }
            else
            {
                xml.SkipContent();
            }
        }

        if (formula is null)
        {
            return cell ?? Cell.Empty;
        }

        return cell is null ? CellFormula.Uncached(formula) : cell with { IsFormula = CellFormula.RefersToCells(formula) };
    }

    private Cell ReadData(NumberFormat format)
    {
        string? type = xml.Attribute("Type");
        string text = ReadRichText();
        if (type == "Number" && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return double.IsFinite(number) ? format.ToCell(number) : Cell.Typed(text);
        }

        if (type == "DateTime" && DateTime.TryParse(text, CultureInfo.InvariantCulture, out DateTime moment))
        {
            return moment.Year < 1900
                ? format.ToDateOrTime(moment.TimeOfDay.TotalDays, countsFrom1904: false)
                : new Cell(moment.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date);
        }

        return type == "Error" ? new Cell(text, CellKind.Error) : Cell.Typed(text);
    }

    private string ReadRichText()
    {
        RunText text = new();
        for (int depth = xml.Enter(); xml.NextInside(depth);)
        {
            if (xml.IsText())
            {
                text.Append(xml.Value);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "Sup" })
            {
                text.Append(xml.ReadText(), isSuperscript: true);
            }
        }

        return text.Take();
    }
}
