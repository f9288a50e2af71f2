using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Documents;

internal sealed record Table(RichText? Caption, IReadOnlyList<TableColumn> Columns, IReadOnlyList<IReadOnlyList<TableCell>> Rows) : Block
{
    /// <summary>Whether the last row sums up the others.</summary>
    public bool HasSummaryRow { get; init; }

    /// <summary>Small print under it, such as what its letters stand for.</summary>
    public RichText? Note { get; init; }

    /// <summary>Whether it is short enough to be kept on one page.</summary>
    public bool IsKeptWhole => Rows.Count <= 16;

    /// <summary>Whether it is to be filled in by hand, and so needs ruled cells with room to write. An empty column says so too.</summary>
    public bool IsForm
    {
        get => field || Columns.Index().Any(column => Rows.All(cells => cells[column.Index].Text.ToString() == ""));
        init;
    }

    /// <summary>In ems, the narrowest that a column can be wrapped, and its width with no wrapping. Numbers never wrap.</summary>
    public (double Least, double Wanted) Widths(int column)
    {
        // A word longer than this is no word, and may be broken anywhere.
        const double LongestWord = 14;
        TableColumn declared = Columns[column];
        RichText[] texts = [declared.Heading, declared.Unit, .. Rows.Select(cells => cells[column].Text)];
        double numbers = declared.Align == Align.Left ? 0 : texts.Skip(1).Max(TextWidth.Of);
        return (Math.Max(numbers, Math.Min(LongestWord, texts.Max(TextWidth.OfLongestWord))), texts.Max(TextWidth.Of));
    }

    /// <summary>
    /// For each cell of a column of numbers, by how many digits it falls short of the column's longest fraction. Padding
    /// by that much lines up the decimal marks. A whole number lacks the mark as well.
    /// </summary>
    public int[] Shortfalls(int column, char decimalMark)
    {
        int[] tails = new int[Rows.Count];
        for (int row = 0; row < tails.Length; row++)
        {
            string text = Rows[row][column].Text.ToString();
            tails[row] = text.LastIndexOf(decimalMark) is >= 0 and int mark ? text.Length - mark : 0;
        }

        int longest = tails.Length == 0 ? 0 : tails.Max();
        for (int row = 0; row < tails.Length; row++)
        {
            tails[row] = Columns[column].Align == Align.Decimal ? longest - tails[row] : 0;
        }

        return tails;
    }
}

internal enum Align
{
    Left,
    Right,
    Decimal,
}

/// <param name="Heading">Its name or letter.</param>
/// <param name="Align">How its cells line up.</param>
/// <param name="Unit">Goes under the heading.</param>
internal sealed record TableColumn(RichText Heading, Align Align = Align.Left, string Unit = "");

/// <param name="Text">What it says.</param>
/// <param name="Tone">How it should strike the eye.</param>
/// <param name="Share">From 0 to 1, for a bar behind the text.</param>
internal sealed record TableCell(RichText Text, Tone Tone = Tone.Plain, double? Share = null)
{
    public static readonly TableCell Empty = new(RichText.Empty);

    public static implicit operator TableCell(RichText text) => new(text);

    public static implicit operator TableCell(string text) => new(text);
}
