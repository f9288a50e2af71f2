using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using static Gradeline.Reports.Word.WordText;

namespace Gradeline.Reports.Word;

/// <summary>A table as wide as the page, in the largest type at which nothing but words has to wrap.</summary>
internal sealed class WordTable
{
    /// <summary>In points.</summary>
    private const double UsualType = 10.5, SmallestType = 6;

    /// <summary>In twentieths of a point: on each side of a cell, and the height of a row to write in (8 mm).</summary>
    private const int Padding = 57, WritingHeight = 454;

    /// <summary>Times New Roman is this much narrower than <see cref="TextWidth"/> allows for.</summary>
    private const double Narrowing = 0.9;

    /// <summary>In ems, for a bold heading.</summary>
    private const double Slack = 0.35;

    private readonly Table _table;
    private readonly char _decimalMark;
    private readonly bool _isForm;
    private readonly double _type;
    private readonly int[] _widths;
    private readonly int[][] _shortfalls;

    private WordTable(Table table, char decimalMark)
    {
        (_table, _decimalMark, _isForm) = (table, decimalMark, table.IsForm);
        _shortfalls = [.. table.Columns.Select((_, column) => table.Shortfalls(column, decimalMark))];
        (double Least, double Wanted)[] ems = [.. table.Columns.Select((_, column) => table.Widths(column))];
        ems = [.. ems.Select(column => (column.Least + Slack, column.Wanted + Slack))];
        double room = (PageWidth - (2.0 * Padding * ems.Length)) / (20 * Narrowing);
        _type = Math.Clamp(Math.Floor(2 * room / ems.Sum(column => column.Least)) / 2, SmallestType, UsualType);
        double[] shared = Share(room / _type, ems);
        _widths = [.. shared.Select(width => (int)(width * _type * 20 * Narrowing) + (2 * Padding))];
    }

    private string Look => _type == UsualType ? "" : Size(_type);

    public static string Write(Table table, Phrasebook words) => new WordTable(table, words.Numbers.DecimalMark).Write();

    /// <param name="style">The id of a table style.</param>
    /// <param name="widths">Of the columns.</param>
    /// <param name="rows">Its content.</param>
    public static string Frame(string style, IReadOnlyList<int> widths, IEnumerable<string> rows) => $"""
        <w:tbl>
        <w:tblPr>
          <w:tblStyle w:val="{style}"/><w:tblW w:w="{widths.Sum()}" w:type="dxa"/><w:tblLayout w:type="fixed"/>
          <w:tblCellMar><w:left w:w="{Padding}" w:type="dxa"/><w:right w:w="{Padding}" w:type="dxa"/></w:tblCellMar>
          <w:tblLook w:val="0620"/>
        </w:tblPr>
        <w:tblGrid>{string.Concat(widths.Select(width => $"<w:gridCol w:w=\"{width}\"/>"))}</w:tblGrid>
        {string.Join('\n', rows)}
        </w:tbl>
        """;

    public static string Row(IEnumerable<string> cells, bool isForWriting = false, bool isHeader = false) =>
        $"<w:tr><w:trPr><w:cantSplit/>{(isForWriting ? $"<w:trHeight w:val=\"{WritingHeight}\"/>" : "")}"
        + (isHeader ? "<w:tblHeader/>" : "")
        + $"</w:trPr>{string.Concat(cells)}</w:tr>";

    public static string Cell(int width, string paragraphs, string properties = "") =>
        $"""<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{properties}</w:tcPr>{paragraphs}</w:tc>""";

    /// <summary>Each column gets the least that it needs. The rest goes first to wrapped text, then to all alike.</summary>
    private static double[] Share(double room, (double Least, double Wanted)[] ems)
    {
        double least = ems.Sum(column => column.Least), wanted = ems.Sum(column => column.Wanted);
        return
        [
            .. ems.Select(column =>
                least >= room ? column.Least * room / least
                : wanted > room ? column.Least + ((column.Wanted - column.Least) * (room - least) / (wanted - least))
                : column.Wanted + ((room - wanted) / ems.Length)),
        ];
    }

    private string Write()
    {
        IEnumerable<string> headings = _table.Columns.Select((column, i) => Cell(
            _widths[i],
            Text(Runs(column.Heading, "Strong", Look) + (column.Unit == "" ? "" : "<w:r><w:br/></w:r>" + Runs(column.Unit, null, Look)),
                KeepWithNext + """<w:jc w:val="center"/>""")));
        IEnumerable<string> rows = _table.Rows.Select((cells, row) => Row(cells.Select((_, column) => Body(row, column)), _isForm));
        return Frame("ReportTable", _widths, rows.Prepend(Row(headings, isHeader: true)));
    }

    private string Text(string runs, string properties) =>
        Para("TableText", runs, properties + (Look == "" ? "" : $"<w:rPr>{Look}</w:rPr>"));

    private string Body(int row, int column)
    {
        (TableCell cell, bool last) = (_table.Rows[row][column], row == _table.Rows.Count - 1);
        string? style = last && _table.HasSummaryRow ? "Strong" : cell.Tone == Tone.Plain ? null : cell.Tone.ToString();
        string keep = (last ? _table.Note is not null : _table.IsKeptWhole) ? KeepWithNext : "";
        string align =
            _table.Columns[column].Align == Align.Left ? "" : $"""<w:ind w:right="{Indent(row, column)}"/><w:jc w:val="right"/>""";
        return Cell(_widths[column], Text(Runs(cell.Text, style, Look), keep + align));
    }

    /// <summary>Centres a column of numbers as a block, with its decimal marks in line. A digit is half an em, a mark a quarter.</summary>
    private int Indent(int row, int column)
    {
        int shortfall = _shortfalls[column][row];
        bool lacksMark = shortfall > 0 && !_table.Rows[row][column].Text.ToString().Contains(_decimalMark);
        double em = 20 * _type, longest = _table.Rows.Max(cells => TextWidth.Of(cells[column].Text)) + (0.5 * _shortfalls[column].Max());
        double spare = Math.Max(0, _widths[column] - (2 * Padding) - (longest * em * Narrowing));
        return (int)((spare / 2) + (em * ((0.5 * shortfall) - (lacksMark ? 0.25 : 0))));
    }
}
