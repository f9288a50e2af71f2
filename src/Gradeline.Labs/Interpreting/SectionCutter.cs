using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Cuts blocks into sections, wherever the caption or the name of their runs changes.</summary>
internal static class SectionCutter
{
    /// <summary>With more than this, the names are remarks or timestamps.</summary>
    private const int MostSections = 60;

    /// <summary>A longer block is a log, whose rows have no names.</summary>
    private const int MostNamedRuns = 500;

    private const int ShortestCaption = 4, LongestCaption = 199;

    /// <summary>A name as short as this means nothing without its heading.</summary>
    private const int LongestMark = 2;

    public static List<Section> Cut(IReadOnlyList<Block> blocks)
    {
        List<Section> sections = [.. blocks.SelectMany(block => Cut(block, blocks))];
        if (sections.Count <= MostSections)
        {
            return sections;
        }

        return [.. blocks.Select(block => Part(block, 0, block.Runs.Count, CaptionOf(block, blocks), ""))];
    }

    /// <summary>The name of a block's worksheet. It is empty if all the blocks are on that one.</summary>
    public static string DistinctSheetName(Block block, IReadOnlyList<Block> all)
    {
        string name = block.Table.Grid.Name;
        return all.Any(other => other.Table.Grid.Name != name) ? name : "";
    }

    private static IEnumerable<Section> Cut(Block block, IReadOnlyList<Block> all)
    {
        Table table = block.Table;
        bool hasNames = block.Runs.Count <= MostNamedRuns && LeadingColumns(block).Any(column => !IsRunNumber(column));
        string caption = CaptionOf(block, all), name = "";
        int first = 0, remark = 0;
        for (int run = 0; run < block.Runs.Count; run++)
        {
            string nextCaption = caption;
            for (; remark < table.RemarkRows.Count && table.RemarkRows[remark] < block.Runs[run].Rows[0]; remark++)
            {
                string text = table.OwnCellsOf(table.RemarkRows[remark]).FirstOrDefault()?.Text ?? "";
                if (!Context.WordsOf(text).Exists(word => word.Says("continued")))
                {
                    nextCaption = text;
                }
            }

            string nextName = hasNames ? NameOf(block, run) ?? name : "";
            if (run > first && (nextCaption != caption || nextName != name))
            {
                yield return Part(block, first, run, caption, name);
                first = run;
            }

            (caption, name) = (nextCaption, nextName);
        }

        yield return Part(block, first, block.Runs.Count, caption, name);
    }

    /// <summary>The lines over a block, less those that stand over every block.</summary>
    private static string CaptionOf(Block block, IReadOnlyList<Block> all)
    {
        if (block.Group is not null)
        {
            return block.Group;
        }

        bool IsOwn(string line) => all.Count == 1 || all.Any(other => !other.Table.Captions.Contains(line));
        static bool IsCaption(string line) => line.Split('=', ':')[0].Length >= ShortestCaption && line.Length <= LongestCaption;
        return block.Table.Captions.Find(line => IsOwn(line) && IsCaption(line)) ?? DistinctSheetName(block, all);
    }

    private static IEnumerable<BlockColumn> LeadingColumns(Block block) => block.Columns.TakeWhile(column => !column.IsQuantity);

    private static bool IsRunNumber(BlockColumn column) => column.Word == Heading.RunLabel && column.Column.IsNumeric;

    /// <summary>Null for a blank, which repeats the name above it.</summary>
    private static string? NameOf(Block block, int run)
    {
        IEnumerable<BlockColumn> naming = LeadingColumns(block)
            .Where(column => column.Word is not (Heading.Note or Heading.Limit) && !IsRunNumber(column));
        List<string> names = [.. naming.Select(column => NameIn(column, block.Runs[run].Rows[0]))];
        return names.TrueForAll(name => name == "") ? null : string.Join(' ', names);
    }

    /// <summary>Under the heading "Pipe", a 2 is "Pipe 2".</summary>
    private static string NameIn(BlockColumn column, int row)
    {
        string text = column.Column[row].Text;
        return text.Length is > 0 and <= LongestMark ? $"{column.Label.Text} {text}" : text;
    }

    private static Section Part(Block block, int first, int end, string caption, string name) =>
        new(block, first, end - first) { Caption = caption, Name = name, Extent = ExtentOf(block, first, end) };

    private static Extent ExtentOf(Block block, int first, int end)
    {
        Extent whole = block.Extent;
        if (block.Runs.Count == 0 || (first == 0 && end == block.Runs.Count))
        {
            return whole;
        }

        int from = first == 0 ? block.Table.FirstRow : block.Runs[first - 1].Rows[^1] + 1;
        int to = block.Runs[end - 1].Rows[^1];
        return block.Table.Grid.IsTransposed ? whole with { Left = from, Right = to } : whole with { Top = from, Bottom = to };
    }
}
