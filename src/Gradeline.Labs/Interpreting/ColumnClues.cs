using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Makes a clue of each column of the runs. Columns that have one heading in several blocks are one clue.</summary>
internal static class ColumnClues
{
    /// <summary>Of two columns that are otherwise alike, the earlier is the reading.</summary>
    private const double PerPosition = 0.002;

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
                    string key = $"{column.Label.Key}|{column.Label.Unit}|{column.Label.Power}|{column.Label.LimitText}|{column.Meanings.FirstOrDefault()?.Name}";
                    key += $"|{seen.Count(each => each.Key == key)}";
                    if (!clues.TryGetValue(key, out ColumnClue? clue))
                    {
                        double delay = PerPosition * (clues.Count + (IsBefore(table.Block, block) ? -100 : 0));
                        clues[key] = clue = new ColumnClue(column.Label, column.Meanings.ConvertAll(meaning => meaning with { Score = meaning.Score - delay }), column.Column);
                        clue.Original = seen.Find(earlier => IsCopy(column, placement, earlier, arrangement))?.Clue;
                    }

                    clue.Placements[block] = placement;
                    clue.Sections.UnionWith(sections.All.Where(section => section.Block == block));
                    seen.Add(new Seen(key[..key.LastIndexOf('|')], column, placement, clue));
                }
            }
        }

        return [.. clues.Values];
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
            if (isBlank || (!isMain && (column.Word == Heading.RunLabel || (column.Meanings.Count == 0 && !column.IsQuantity && at == 0))))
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
        static IEnumerable<double> Numbers(Column column) => column.Sample.Select(cell => cell.Read(NumberStyle.Unknown)?.Number.Value ?? 0);
        return first.Meanings is [{ Heading.Unit.Typed: "min" }, ..] && second.Meanings is [{ Heading.Unit.Typed: "s" }, ..]
            && Numbers(first.Column).All(double.IsInteger) && Numbers(second.Column).All(seconds => seconds < 60);
    }

    /// <summary>Repeats may well agree, but a reading that is written again in another unit or table is a copy.</summary>
    private static bool IsCopy(BlockColumn column, Placement placement, Seen earlier, Arrangement arrangement) =>
        column.Meanings is [{ Heading: { Symbol: { } symbol, IsRepeat: false } own }, ..]
        && earlier.Column.Meanings is [{ Heading: { IsRepeat: false } other }, ..] && other.Symbol == symbol
        && (own.Unit!.Factor != other.Unit!.Factor || column.Column.Table != earlier.Column.Column.Table)
        && Arrangement.HaveSameValues(arrangement.ValuesOf(earlier.Column, earlier.Placement.Runs), arrangement.ValuesOf(column, placement.Runs));

    private sealed record Seen(string Key, BlockColumn Column, Placement Placement, ColumnClue Clue);
}
