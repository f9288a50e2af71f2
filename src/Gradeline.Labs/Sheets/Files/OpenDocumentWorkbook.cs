using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>ODS, streamed. Files pad each sheet to a million empty rows by repeat counts, which are skipped and never expanded.</summary>
internal sealed class OpenDocumentWorkbook
{
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string TextNamespace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    private readonly XmlReader _xml;
    private readonly GridBuilder _builder;
    private readonly List<Action> _merges = [];
    private long _row;

    private OpenDocumentWorkbook(XmlReader xml, Place file) => (_xml, _builder) = (xml, new GridBuilder(file));

    public static IReadOnlyList<Grid> Read(ZipArchiveEntry content, Place file)
    {
        try
        {
            using Stream stream = content.Open();
            using var xml = XmlReader.Create(stream, new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit });
            OpenDocumentWorkbook workbook = new(xml, file);
            while (xml.ReadToFollowing("table", Table))
            {
                workbook.ReadWorksheet();
            }

            return workbook._builder.Grids;
        }
        catch (Exception error) when (error is XmlException or FormatException or OverflowException)
        {
            throw new InputException(new Message("file.damaged").At(file));
        }
    }

    private void ReadWorksheet()
    {
        string name = _xml.GetAttribute("name", Table) ?? "";
        _row = 0;
        for (int depth = Enter(); NextInside(depth);)
        {
            if (At("table-row", Table))
            {
                ReadRow();
            }
        }

        _merges.ForEach(merge => merge());
        _merges.Clear();
        _builder.EndWorksheet(name);
    }

    private void ReadRow()
    {
        int rows = Count("number-rows-repeated");
        long column = 0;
        for (int depth = Enter(); NextInside(depth);)
        {
            if (!At("table-cell", Table) && !At("covered-table-cell", Table))
            {
                continue;
            }

            (int columns, int height, int width) = (
                Count("number-columns-repeated"),
                Count("number-rows-spanned"),
                Count("number-columns-spanned"));
            if (ReadCell() is { IsEmpty: false } cell)
            {
                for (long copy = 0; copy < (long)rows * columns; copy++)
                {
                    _builder.Set(_row + (copy / columns), column + (copy % columns), cell);
                }

                (int top, int left) = ((int)_row, (int)column);
                if (height > 1 || width > 1)
                {
                    _merges.Add(() => _builder.Merge(top, left, height, width));
                }
            }

            column += columns;
        }

        _row += rows;
    }

    private Cell ReadCell()
    {
        string? type = _xml.GetAttribute("value-type", Office);
        string? value = _xml.GetAttribute(type == "time" ? "time-value" : "value", Office);
        string shown = ReadText();
        return (type, value) switch
        {
            _ when shown is ['#', not '#', ..] or ['E', 'r', 'r', ':', ..] => Cell.Typed(shown),
            ("float" or "currency", not null) => Cell.Stored(XmlConvert.ToDouble(value), Decimals(shown, XmlConvert.ToDouble(value))),
            ("percentage", not null) => Cell.Stored(100 * XmlConvert.ToDouble(value), null, "%"),
            ("time", not null) => Duration(XmlConvert.ToTimeSpan(value), shown),
            ("date", _) => new Cell(shown, CellKind.Date),
            _ => Cell.Typed(shown),
        };
    }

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
        bool inParagraph = false;
        for (int depth = Enter(); NextInside(depth);)
        {
            if (_xml.Depth == depth + 1)
            {
                inParagraph = At("p", TextNamespace);
                text.Append(inParagraph ? " " : "");
            }
            else if (inParagraph)
            {
                text.Append(At("s", TextNamespace) || At("tab", TextNamespace) || At("line-break", TextNamespace) ? " " : _xml.Value);
            }
        }

        return text.ToString().Trim();
    }

    /// <summary>The depth of the current element, for <see cref="NextInside"/>; negative when it has no content.</summary>
    private int Enter() => _xml.IsEmptyElement ? -1 : _xml.Depth;

    private bool NextInside(int depth) => depth >= 0 && _xml.Read() && _xml.Depth > depth;

    private bool At(string name, string space) =>
        _xml.NodeType == XmlNodeType.Element && _xml.LocalName == name && _xml.NamespaceURI == space;

    private int Count(string attribute) => Math.Max(1, int.Parse(_xml.GetAttribute(attribute, Table) ?? "1", CultureInfo.InvariantCulture));
}
