using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>The sections of a sheet's runs, and which of them each constant is about.</summary>
internal sealed class Sections
{
    /// <summary>With more than this, the names are remarks or timestamps.</summary>
    private const int MostSections = 60;

    /// <summary>Words are compared by so many of their first letters, which leaves out their endings.</summary>
    private const int StemLength = 5;

    private readonly Dictionary<Section, HashSet<string>> _keys = [];
    private readonly HashSet<string> _commonKeys;
    private readonly bool _constantsFollow;

    public Sections(IReadOnlyList<Block> blocks, IReadOnlyList<Statement> statements)
    {
        All = [.. blocks.SelectMany(block => Cut(block, blocks))];
        if (All.Count > MostSections)
        {
            All = [.. blocks.Select(block => new Section(block, 0, block.Runs.Count) { Extent = block.Extent, Caption = CaptionOf(block, blocks) })];
        }

        foreach (Section section in All)
        {
            string sheetName = blocks.Any(block => block.Table.Grid.Name != section.Block.Table.Grid.Name) ? section.Block.Table.Grid.Name : "";
            _keys[section] = KeysOf($"{section.Caption.Split('=')[0]} {section.Name} {sheetName}");
        }

        _commonKeys = All.Count > 1 ? [.. _keys[All[0]].Where(key => All.TrueForAll(section => _keys[section].Contains(key)))] : [];

        // Each table has its constants under it if the last has some there, and the first has none above it.
        List<Statement> sizes = [.. statements.Where(statement => statement.Label.HasUnit && statement.Form <= StatementForm.Equation)];
        _constantsFollow = blocks.Count > 1 && sizes.Exists(last => IsAfter(last, blocks[^1]) && IsRestatedOnlyAfter(last, blocks[0], sizes));
    }

    public List<Section> All { get; }

    /// <summary>The sections that a text names by what tells them from the others. None if it names none, or all.</summary>
    public List<Section> NamedBy(string text, bool byNumberAlone)
    {
        HashSet<string> keys = KeysOf(text);
        bool sharesNoun = keys.Overlaps(_commonKeys) || byNumberAlone;
        int Likeness(Section section) =>
            _keys[section].Count(key => keys.Contains(key) && !_commonKeys.Contains(key) && (key.Length > 2 ? !IsGeneral(key) : sharesNoun));
        int best = All.Count == 0 ? 0 : All.Max(Likeness);
        List<Section> named = best == 0 ? [] : All.FindAll(section => Likeness(section) == best);
        return named.Count == All.Count && All.Count > 1 ? [] : named;
    }

    /// <summary>The section whose heading or row holds the place, or else the one that it stands over.</summary>
    public Section? Nearest(Statement statement)
    {
        List<Section> here = All.FindAll(section => section.Block.Table.Grid.Place == statement.Grid.Place);
        if (here.Count == 0)
        {
            return All.FirstOrDefault();
        }

        (int row, int column) = (statement.Row, statement.Column);
        if (here.Find(section => section.Extent.Holds(row, column)) is { } holding)
        {
            return holding;
        }

        IEnumerable<Section> below = here.Where(section => section.Extent.Bottom >= row), above = here.Where(section => section.Extent.Top < row);
        List<Section> side = _constantsFollow && above.Any() ? [.. above.Where(section => section.Extent.Top == above.Max(each => each.Extent.Top))]
            : below.Any() ? [.. below.Where(section => section.Extent.Top <= below.Min(each => each.Extent.Bottom))]
            : [.. here.Where(section => section.Extent.Bottom >= here.Max(each => each.Extent.Top) && here.TrueForAll(each => each.Extent.Top == section.Extent.Top))];

        // Over the runs of a table on its side, a constant is not about the one in whose column it happens to stand.
        side = [.. side.DistinctBy(section => section.Block)];
        return side.FindLast(section => section.Extent.Left <= column) ?? side.FirstOrDefault() ?? here[0];
    }

    private static bool IsAfter(Statement statement, Block block) => statement.Grid.Place == block.Table.Grid.Place && statement.Row > block.Extent.Bottom;

    private static bool IsRestatedOnlyAfter(Statement last, Block first, List<Statement> all) =>
        all.FindAll(other => other.Label.Key == last.Label.Key) is [_, _, ..] same && same.TrueForAll(other => IsAfter(other, first));

    private static HashSet<string> KeysOf(string text) =>
    [
        .. Aliases.Words(text).SelectMany(word => word is [var letter, >= '1' and <= '9'] && char.IsLetter(letter) ? [word[1..]] : new[] { word })
            .Select(Glossary.Fold).Select(word => word.Length > StemLength ? word[..StemLength] : word),
    ];

    /// <summary>"Pipe diameter" is not about the section "Straight pipe" alone.</summary>
    private static bool IsGeneral(string key) =>
        Glossary.ConceptsOf(key).Concat(Glossary.ConceptsOfAbbreviation(key)).ToList() is var concepts
        && (LabelReader.NamesQuantity(new Word(key, concepts)) || concepts.Exists(concept => concept is "pipe" or "water" or "plain" or "table" or "tank"));

    /// <summary>The lines over a block, less those that stand over every block.</summary>
    private static string CaptionOf(Block block, IReadOnlyList<Block> all)
    {
        if (block.Group is not null)
        {
            return block.Group;
        }

        List<string> own = block.Table.Captions.FindAll(line => all.Count == 1 || all.Any(other => !other.Table.Captions.Contains(line)));
        bool hasOtherSheets = all.Any(other => other.Table.Grid.Name != block.Table.Grid.Name);
        return own.Find(line => line.Split('=', ':')[0].Length > 3 && line.Length < 200) ?? (hasOtherSheets ? block.Table.Grid.Name : "");
    }

    private static IEnumerable<Section> Cut(Block block, IReadOnlyList<Block> all)
    {
        Table table = block.Table;
        bool hasNames = block.Runs.Count <= 500 && block.Columns.TakeWhile(column => !column.IsQuantity).Any(column => column.Word != Heading.RunLabel || !column.Column.IsNumeric);
        string caption = CaptionOf(block, all), name = "";
        int first = 0, remark = 0;
        for (int run = 0; run < block.Runs.Count; run++)
        {
            string nextCaption = caption;
            for (; remark < table.RemarkRows.Count && table.RemarkRows[remark] < block.Runs[run].Rows[0]; remark++)
            {
                string text = table.OwnCellsOf(table.RemarkRows[remark]).FirstOrDefault()?.Text ?? "";
                nextCaption = Context.WordsOf(text).Exists(word => word.Says("continued")) ? nextCaption : text;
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

    /// <summary>A blank repeats the name above it. Under the heading "Pipe", a 2 is "Pipe 2".</summary>
    private static string? NameOf(Block block, int run)
    {
        IEnumerable<BlockColumn> naming = block.Columns.TakeWhile(column => !column.IsQuantity)
            .Where(column => column.Word is not (Heading.Note or Heading.Limit) && !(column.Word == Heading.RunLabel && column.Column.IsNumeric));
        List<string> names = [.. naming.Select(column => column.Column[block.Runs[run].Rows[0]].Text is { Length: > 0 } text ? (text.Length <= 2 ? $"{column.Label.Text} {text}" : text) : "")];
        return names.TrueForAll(name => name == "") ? null : string.Join(' ', names);
    }

    private static Section Part(Block block, int first, int end, string caption, string name)
    {
        Extent whole = block.Extent;
        if (block.Runs.Count == 0 || (first == 0 && end == block.Runs.Count))
        {
            return new Section(block, first, end - first) { Caption = caption, Name = name, Extent = whole };
        }

        int from = first == 0 ? block.Table.FirstRow : block.Runs[first - 1].Rows[^1] + 1, to = block.Runs[end - 1].Rows[^1];
        Extent extent = block.Table.Grid.IsTransposed ? whole with { Left = from, Right = to } : whole with { Top = from, Bottom = to };
        return new Section(block, first, end - first) { Caption = caption, Name = name, Extent = extent };
    }
}
