using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Puts together each column's heading from a header of several rows: groups above, names, units below.</summary>
internal sealed class HeaderReader(Block block, HeadingParser parser)
{
    private readonly Grid _grid = block.WithoutConstants;

    /// <summary>The row of units, if there is one. It is told by the whole row, since L alone is as much a name as a unit.</summary>
    private readonly int? _unitRow = block
        .HeaderRows.Skip(1)
        .Cast<int?>()
        .LastOrDefault(row => IsUnitRow(block.WithoutConstants.Row(row!.Value)));

    /// <summary>The texts above a column, nearest first, without its unit.</summary>
    public List<string> Names(int column) =>
        [
            .. Enumerable
                .Reverse(block.HeaderRows)
                .Where(row => row != _unitRow)
                .Select(row => Above(row, column))
                .Where(text => text != "")
                .Distinct(),
        ];

    public Heading Read(int column)
    {
        List<string> names = Names(column);
        string unitBelow = UnitBelow(column);
        string shown = string.Join(' ', Enumerable.Reverse(names).Append(unitBelow).Where(text => text != ""));

        // A power of ten in a row of its own belongs to the name above it.
        if (names is [var power, var above, ..] && Spelling.Plain(power).TrimStart('·', '*', 'x', 'х', ' ') is ['1', '0', _, ..] bare)
        {
            names = [$"{above}·{bare}"];
        }

        IEnumerable<string> spellings =
            names.Count > 1
                ? [names[0], $"{HeadingParser.NameOf(names[1])} {names[0]}", .. IsQualifier(names[0]) ? names[1..2] : []]
                : names;
        Heading[] known = [.. spellings.Select(name => Read(column, name)).Where(heading => heading.IsKnown)];
        return (known.FirstOrDefault(heading => heading.Fault == HeadingFault.None) ?? known.FirstOrDefault() ?? new Heading("")) with
        {
            Text = shown,
        };
    }

    /// <summary>Reads a name for this column. Without a unit of its own, it takes the one below, above or in the cells.</summary>
    public Heading Read(int column, string name)
    {
        string stated = Names(column).Select(HeadingParser.UnitOf).Prepend(UnitBelow(column)).FirstOrDefault(UnitParser.IsUnit)
            ?? UnitBelow(column);
        Heading heading = parser.Parse(name, stated);
        if (heading is not { Symbol: null, Fault: HeadingFault.None or HeadingFault.NoUnit }
            || UnitsInCells(column).FirstOrDefault(UnitParser.IsUnit) is not { } borrowed)
        {
            return heading;
        }

        // "Stroke" heads a column of directions, or one of lengths.
        Heading measured = parser.Parse(heading.IsKnown ? HeadingParser.NameOf(name) : name, borrowed) with { HasBorrowedUnit = true };
        return heading.Word is null || (measured.Symbol is not null && heading.Word != Heading.RunLabel) ? measured : heading;
    }

    /// <summary>Under a known heading, a number or a short symbol adds nothing; another word may change the meaning.</summary>
    private static bool IsQualifier(string text) => HeadingParser.NameOf(text).Length <= 2 || UnitParser.IsUnit(text);

    private static bool IsUnitRow(Cell[] cells)
    {
        Cell[] own = [.. cells.Where(cell => cell.IsText && !cell.IsMergedCopy)];

        // Beside gauge M1, M2 is another gauge and no square metre.
        bool IsNumbered(string text) => text is ['h' or 'H' or 'p' or 'P' or 't' or 'T', '1' or '2']
            || (text is [var letter, >= '1' and <= '9'] && Array.Exists(own, cell => cell.Text == $"{letter}1"));
        int units = own.Count(cell => UnitParser.IsUnit(cell.Text) && !IsNumbered(cell.Text));
        return units > 0 && 3 * units >= 2 * own.Length;
    }

    private string UnitBelow(int column) => _unitRow is { } row && _grid[row, column] is { IsText: true } cell
        && !(cell.IsMergedCopy && cell.Text == _grid[row - 1, column].Text)
        ? cell.Text.Trim('[', ']', ' ')
        : "";

    private IEnumerable<string> UnitsInCells(int column) =>
        block.DataRows.Take(20).Select(row => _grid[row, column]).Where(cell => cell.IsValue).Select(cell => cell.UnitText);

    /// <summary>Saving as text leaves a merged group in its first column only. It carries on over h1, h2 or 1, 2, 3.</summary>
    private string Above(int row, int column)
    {
        while (
            _grid[row, column].IsEmpty
            && row != block.HeaderRows[^1]
            && column > 0
            && Continues(_grid[row + 1, column - 1], _grid[row + 1, column]))
        {
            column--;
        }

        return _grid[row, column].Text;
    }

    private static bool Continues(Cell left, Cell right) =>
        HeadingParser.NameOf(left.Text) is [.. var stem, >= '0' and <= '9']
        && HeadingParser.NameOf(right.Text) is [.. var same, >= '0' and <= '9'] && stem == same;
}
