using System.Text;
using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;
using static Gradeline.Labs.Sheets.Files.OpenDocument.OpenDocumentFile;

namespace Gradeline.Labs.Sheets.Files.OpenDocument;

/// <summary>A worksheet of an ODS file. Files pad it to a million empty rows by repeat counts, which are never expanded.</summary>
internal sealed class OpenDocumentWorksheet(XmlReader xml, OpenDocumentStyles styles, GridBuilder builder)
{
    private readonly OpenDocumentParagraph _paragraphs = new(xml, styles, readFrame: xml.SkipContent);
    private readonly List<Action> _merges = [];
    private long _row;
    private long _declaredColumns;

    private bool IsHidden => xml.GetAttribute("visibility", Table) is "collapse" or "filter";

    public void Read()
    {
        string name = xml.GetAttribute("name", Table) ?? "";
        bool isHidden = styles.HidesTable(xml.GetAttribute("style-name", Table));
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.IsAt("table-row", Table))
            {
                ReadRow();
            }
            else if (xml.IsAt("table-column", Table))
            {
                ReadColumn();
            }
        }

        _merges.ForEach(merge => merge());
        builder.EndWorksheet(name, isHidden);
    }

    private void ReadColumn()
    {
        int columns = xml.Count("number-columns-repeated");
        if (IsHidden)
        {
            builder.HideColumns(_declaredColumns, columns);
        }

        _declaredColumns += columns;
    }

    private void ReadRow()
    {
        int rows = xml.Count("number-rows-repeated");
        if (IsHidden)
        {
            builder.HideRows(_row, rows);
        }

        long column = 0;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (!xml.IsAt("table-cell", Table) && !xml.IsAt("covered-table-cell", Table))
            {
                continue;
            }

            int columns = xml.Count("number-columns-repeated");
            int height = xml.Count("number-rows-spanned");
            int width = xml.Count("number-columns-spanned");
            if (ReadCell() is { IsEmpty: false } cell)
            {
                for (long copy = 0; copy < (long)rows * columns; copy++)
                {
                    builder.Set(_row + (copy / columns), column + (copy % columns), cell);
                }

                (int top, int left) = ((int)_row, (int)column);
                if (height > 1 || width > 1)
                {
                    _merges.Add(() => builder.Merge(top, left, height, width));
                }
            }

            column += columns;
        }

        _row += rows;
    }

    private Cell ReadCell()
    {
        string? formula = xml.GetAttribute("formula", Table);
        string? type = xml.GetAttribute("value-type", Office);
        string? value = xml.GetAttribute(type == "time" ? "time-value" : "value", Office);
        bool hasResult = type is not null;
        Cell cell = ToCell(type, value, ReadText());
        if (formula is null)
        {
            return cell;
        }

        // The formula's language comes first, as in "of:=[.A1]*2".
        formula = formula[(formula.IndexOf('=') + 1)..];
        return hasResult || !cell.IsEmpty ? cell with { IsFormula = CellFormula.RefersToCells(formula) } : CellFormula.Uncached(formula);
    }

    private static Cell ToCell(string? type, string? value, string shown) => (type, value) switch
    {
        _ when ErrorValues.Contains(shown) => new Cell(shown, CellKind.Error),
        _ when shown is ['#', not '#', ..] => Cell.Typed(shown),
        ("float" or "currency", not null) => Number(XmlConvert.ToDouble(value), shown),
        ("percentage", not null) => Percentage(100 * XmlConvert.ToDouble(value), shown),
        ("time", not null) => Duration(XmlConvert.ToTimeSpan(value), shown),
        ("date", _) => new Cell(shown, CellKind.Date),
        _ => Cell.Typed(shown),
    };

    /// <summary>A unit that the cell's format shows after the number is the number's unit.</summary>
    private static Cell Number(double value, string shown)
    {
        int? decimals = Decimals(shown, value);
        if (decimals is null || !shown.Any(IsUnitLetter) || Cell.Typed(shown) is not { IsValue: true, UnitText: { Length: > 0 } unit })
        {
            return Cell.Stored(value, decimals);
        }

        return Cell.Stored(value, decimals, " " + unit);
    }

    private static bool IsUnitLetter(char letter) => char.IsLetter(letter) || letter is '°' or '%';

    private static Cell Percentage(double percent, string shown) => Cell.Stored(percent, Decimals(shown, percent), "%");

    /// <summary>1:30 typed for a minute and a half is stored as an hour and a half, so what is shown must say the same.</summary>
    private static Cell Duration(TimeSpan stored, string shown) =>
        TypedValue.Parse(shown, NumberStyle.Unknown) is { Unit: "s", Number: var typed } && Math.Abs(typed.Value - stored.TotalSeconds) <= 1
            ? Cell.Stopwatch(stored, DecimalsOf(typed))
            : new Cell(shown, CellKind.Date);

    /// <summary>The shown text is in its author's locale, so it counts only in the reading that matches the stored value.</summary>
    private static int? Decimals(string shown, double value)
    {
        foreach (NumberStyle style in (ReadOnlySpan<NumberStyle>)[NumberStyle.DecimalPoint, NumberStyle.DecimalComma])
        {
            if (TypedValue.Parse(shown, style)?.Number is { LastDigit: > 0 } typed && Math.Abs(typed.Value - value) < typed.LastDigit / 2)
            {
                return shown.Contains('E', StringComparison.Ordinal) ? null : DecimalsOf(typed);
            }
        }

        return null;
    }

    private static int DecimalsOf(TypedNumber typed) => Math.Clamp((int)Math.Round(-Math.Log10(typed.LastDigit)), 0, 15);

    /// <summary>The cell's paragraphs, without its comment or any drawing anchored in it.</summary>
    private string ReadText()
    {
        StringBuilder text = new();
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.IsAt("p", OpenDocumentFile.Text))
            {
                text.Append(' ').Append(_paragraphs.Read());
            }
            else
            {
                xml.SkipContent();
            }
        }

        return text.Replace('\n', ' ').ToString().Trim();
    }
}
