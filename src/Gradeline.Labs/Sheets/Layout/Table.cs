using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A block whose headings have been read, with the user's own choices of column applied.</summary>
internal sealed class Table
{
    private readonly List<Message> _problems = [];
    private readonly HashSet<int> _chosen = [];

    public Table(Block block, HeadingParser parser, IReadOnlyList<ColumnChoice> choices)
    {
        (Block, HasSubRows) = (block, parser.Vocabulary.HasSubRows);
        HeaderReader header = new(block, parser);
        int width = block.HeaderRows.Concat(block.DataRows).Max(row => Array.FindLastIndex(block.Grid.Row(row), cell => !cell.IsEmpty) + 1);
        Headings = [.. Enumerable.Range(0, width).Select(header.Read)];
        SettleCapitals(header);
        Weight = Headings.SelectMany(heading => heading.Candidates.Take(1)).Distinct().Sum(parser.Vocabulary.Weight);
        foreach (ColumnChoice choice in choices)
        {
            int[] columns = Find(choice, header);
            if (columns is not [var column])
            {
                _problems.Add(
                    columns.Length == 0
                        ? new Message(
                            "sheet.no-such-column",
                            choice.Source,
                            Headings.Select(heading => heading.Text).Where(text => text != "").ToList(),
                            width)
                        : new Message("sheet.column-twice", choice.Source, columns.Select(each => $"#{each + 1}").ToList()));
                continue;
            }

            (Heading own, Heading meant) = (Headings[column], header.Read(column, choice.Meaning));
            string? stated =
                meant.Symbol is null ? null : header.Names(column).Select(HeadingParser.LimitOf).FirstOrDefault(limit => limit is not null);
            Headings[column] = meant with { Text = own.Text, LimitText = meant.LimitText ?? own.LimitText ?? stated };
            Weight += choice.Number is null ? 8 : 0;
            _chosen.Add(column);
        }
    }

    public Block Block { get; }

    public bool HasSubRows { get; }

    public Grid Grid => Block.Grid;

    public Heading[] Headings { get; }

    /// <summary>How much it looks like the table of readings.</summary>
    public int Weight { get; }

    /// <summary>The choices that fit no column here.</summary>
    public IReadOnlyList<Message> Problems => _problems;

    public bool IsChosen(int column) => _chosen.Contains(column);

    /// <summary>Whether a cell, given by its place in the upright worksheet, belongs to this table.</summary>
    public bool Holds(int row, int column) => Grid.IsTransposed
        ? Block.Holds(column) && Block.DataRows.Count(across => !Grid[across, row].IsEmpty) > 1
        : Block.Holds(row) && (Block.HeaderRows.Count == 0 || (column < Headings.Length && Headings[column].Text != ""))
            && (Block.HeaderRows.Contains(row) || !Grid.Row(row).Take(column).All(cell => cell.IsEmpty) || Grid[row, column + 2].IsValue);

    /// <summary>Where the whole header is in capitals and has no other time, "T, С" is in seconds and not in degrees.</summary>
    private void SettleCapitals(HeaderReader header)
    {
        int column = Array.FindIndex(Headings, heading => heading.Symbol?.Kind == Kind.Temperature && heading.UnitText == "С");
        if (column >= 0
            && !Headings.Any(heading => heading.Symbol?.Kind == Kind.Time || heading.Text.Any(char.IsLower))
            && header.Read(column, header.Names(column)[0].Replace('С', 'с')) is { Symbol: not null } seconds)
        {
            Headings[column] = seconds with { Text = Headings[column].Text };
        }
    }

    private int[] Find(ColumnChoice choice, HeaderReader header)
    {
        IEnumerable<int> all = Enumerable.Range(0, Headings.Length);
        if (choice.Number is { } number)
        {
            return [.. all.Where(column => column == number - 1)];
        }

        int[] exact = [.. all.Where(column => Headings[column].Text == choice.Source)];
        int[] whole = exact.Length > 0 ? exact : [.. all.Where(column => choice.Names(Headings[column].Text, whole: true))];
        return whole.Length > 0
            ? whole
            :
            [
                .. all.Where(column =>
                    header.Names(column).Exists(name => choice.Names(name, whole: true) || choice.Names(name, whole: false))),
            ];
    }
}
