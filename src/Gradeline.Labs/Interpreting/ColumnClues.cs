using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Makes a clue of each column of the runs. Columns that have one heading in several blocks are one clue.</summary>
internal static class ColumnClues
{
    /// <summary>Of two columns that are otherwise alike, the earlier is the reading.</summary>
    private const double PerPosition = 0.002;

    /// <summary>The columns of a joined table that stands above the runs count as so many positions earlier.</summary>
    private const int LeadOfTableAbove = 100;

    public static List<ColumnClue> Of(Arrangement arrangement, Sections sections)
    {
        Dictionary<string, ColumnClue> clues = [];
        foreach (Block block in arrangement.Stacked)
        {
            List<Join> tables = [new Join(block, block.Runs), .. arrangement.Joins[block]];
            List<Seen> seen = [];
            foreach (Join table in tables)
            {
                foreach (Placement placement in Placements(table, isMain: table.Block == block))
                {
                    BlockColumn column = table.Block.Columns.Find(each => each.Column == placement.Column)!;
                    string heading = HeadingKey(column);
                    string key = $"{heading}|{seen.Count(each => each.HeadingKey == heading)}";
                    if (!clues.TryGetValue(key, out ColumnClue? clue))
                    {
                        int position = IsBefore(table.Block, block) ? clues.Count - LeadOfTableAbove : clues.Count;
                        clue = ClueOf(column, position);
                        clue.Original = seen.Find(earlier => IsCopy(column, placement, earlier, arrangement))?.Clue;
                        clues[key] = clue;
                    }

                    clue.Placements[block] = placement;
                    clue.Sections.UnionWith(sections.All.Where(section => section.Block == block));
                    seen.Add(new Seen(heading, column, placement, clue));
                }
            }
        }

        return [.. clues.Values];
    }

    /// <summary>The same for columns that have one heading.</summary>
    private static string HeadingKey(BlockColumn column) =>
        $"{column.Label.Key}|{column.Label.Unit}|{column.Label.Power}|{column.Label.LimitText}|{column.Meanings.FirstOrDefault()?.Name}";

    private static ColumnClue ClueOf(BlockColumn column, int position)
    {
        List<Meaning> meanings = column.Meanings.ConvertAll(meaning => meaning with { Score = meaning.Score - (PerPosition * position) });
        return new ColumnClue(column.Label, meanings, column.Column);
    }

    private static bool IsBefore(Block block, Block other) =>
        block.Table.Grid.Place == other.Table.Grid.Place && block.Extent.Bottom < other.Extent.Top;

    private static IEnumerable<Placement> Placements(Join table, bool isMain)
    {
        List<BlockColumn> columns = table.Block.Columns;
        for (int at = 0; at < columns.Count; at++)
        {
            BlockColumn column = columns[at];
            BlockColumn? next = columns.ElementAtOrDefault(at + 1);
            bool isBlank = column.Label.Text == "" && column.Column.Sample.Count == 0 && column.Meanings.Count == 0;
            bool labelsRuns = column.Word == Heading.RunLabel || (at == 0 && column.Meanings.Count == 0 && !column.IsQuantity);
            if (isBlank || (labelsRuns && !isMain))
            {
                continue;
            }

            bool hasSeconds = next is not null && AreMinutesAndSeconds(column, next);
            yield return new Placement(column.Column, table.Runs)
            {
                Limits = next?.Word == Heading.Limit ? next.Column : null,
                Seconds = hasSeconds ? next!.Column : null,
            };
            at += hasSeconds ? 1 : 0;
        }
    }

    private static bool AreMinutesAndSeconds(BlockColumn first, BlockColumn second)
    {
        static IEnumerable<double> Numbers(Column column) =>
            column.Sample.Select(cell => cell.Read(NumberStyle.Unknown)?.Number.Value ?? 0);
        return first.Meanings is [{ Heading.Unit.Typed: "min" }, ..] && second.Meanings is [{ Heading.Unit.Typed: "s" }, ..]
            && Numbers(first.Column).All(double.IsInteger) && Numbers(second.Column).All(seconds => seconds < 60);
    }

    /// <summary>Repeats may well agree, but a reading that is written again in another unit or table is a copy.</summary>
    private static bool IsCopy(BlockColumn column, Placement placement, Seen earlier, Arrangement arrangement)
    {
        if (column.Meanings is not [{ Heading: { Symbol: not null, IsRepeat: false } own }, ..]
            || earlier.Column.Meanings is not [{ Heading: { IsRepeat: false } other }, ..]
            || other.Symbol != own.Symbol)
        {
            return false;
        }

        bool isWrittenAgain = own.Unit!.Factor != other.Unit!.Factor || column.Column.Table != earlier.Column.Column.Table;
        return isWrittenAgain && arrangement.HaveSameValues(earlier.Column, earlier.Placement.Runs, column, placement.Runs);
    }

    private sealed record Seen(string HeadingKey, BlockColumn Column, Placement Placement, ColumnClue Clue);
}
