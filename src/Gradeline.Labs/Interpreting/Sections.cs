using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>The sections of a sheet's runs, and which of them each constant is about.</summary>
internal sealed class Sections
{
    /// <summary>Words are compared by so many of their first letters, which leaves out their endings.</summary>
    private const int StemLength = 5;

    /// <summary>A key as short as this is a number or a letter, and not a word.</summary>
    private const int LongestMark = 2;

    private readonly Dictionary<Section, HashSet<string>> _keys = [];
    private readonly HashSet<string> _commonKeys;
    private readonly bool _constantsFollow;

    public Sections(IReadOnlyList<Block> blocks, IReadOnlyList<Statement> statements)
    {
        All = SectionCutter.Cut(blocks);
        foreach (Section section in All)
        {
            string sheetName = SectionCutter.DistinctSheetName(section.Block, blocks);
            _keys[section] = KeysOf($"{section.Caption.Split('=')[0]} {section.Name} {sheetName}");
        }

        _commonKeys = All.Count > 1 ? [.. _keys[All[0]].Where(key => All.TrueForAll(section => _keys[section].Contains(key)))] : [];

        // Each table has its constants under it if the last has some there, and the first has none above it.
        List<Statement> sizes = [.. statements.Where(statement => statement.Label.HasUnit && statement.Form <= StatementForm.Equation)];
        _constantsFollow = blocks.Count > 1
            && sizes.Exists(last => IsAfter(last, blocks[^1]) && IsRestatedOnlyAfter(last, blocks[0], sizes));
    }

    public List<Section> All { get; }

    /// <summary>The sections that a text names by what tells them from the others. None if it names none, or all.</summary>
    public List<Section> NamedBy(string text, bool byNumberAlone)
    {
        HashSet<string> keys = KeysOf(text);
        bool sharesNoun = keys.Overlaps(_commonKeys) || byNumberAlone;
        bool IsTelling(string key) => !_commonKeys.Contains(key) && (key.Length > LongestMark ? !IsGeneral(key) : sharesNoun);
        int Likeness(Section section) => _keys[section].Count(key => keys.Contains(key) && IsTelling(key));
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

        // Over the runs of a table on its side, a constant is not about the one in whose column it happens to stand.
        List<Section> side = [.. NearestInHeight(here, row).DistinctBy(section => section.Block)];
        return side.FindLast(section => section.Extent.Left <= column) ?? side.FirstOrDefault() ?? here[0];
    }

    private static bool IsAfter(Statement statement, Block block) =>
        statement.Grid.Place == block.Table.Grid.Place && statement.Row > block.Extent.Bottom;

    private static bool IsRestatedOnlyAfter(Statement last, Block first, List<Statement> all)
    {
        List<Statement> same = all.FindAll(other => other.Label.Key == last.Label.Key);
        return same.Count > 1 && same.TrueForAll(other => IsAfter(other, first));
    }

    private static HashSet<string> KeysOf(string text) => [.. Aliases.Words(text).Select(KeyOf)];

    /// <summary>A word's stem, or the digit of a mark such as "d2".</summary>
    private static string KeyOf(string word)
    {
        bool isNumberedLetter = word is [var letter, >= '1' and <= '9'] && char.IsLetter(letter);
        string folded = Glossary.Fold(isNumberedLetter ? word[1..] : word);
        return folded.Length > StemLength ? folded[..StemLength] : folded;
    }

    /// <summary>"Pipe diameter" is not about the section "Straight pipe" alone.</summary>
    private static bool IsGeneral(string key)
    {
        List<string> concepts = [.. Glossary.ConceptsOf(key), .. Glossary.ConceptsOfAbbreviation(key)];
        return LabelReader.NamesQuantity(new Word(key, concepts))
            || concepts.Exists(concept => concept is "pipe" or "water" or "plain" or "table" or "tank");
    }

    /// <summary>The sections, side by side, that a constant in this row may be about.</summary>
    private List<Section> NearestInHeight(List<Section> here, int row)
    {
        List<Section> above = here.FindAll(section => section.Extent.Top < row);
        if (_constantsFollow && above.Count > 0)
        {
            int lastTop = above.Max(section => section.Extent.Top);
            return above.FindAll(section => section.Extent.Top == lastTop);
        }

        List<Section> below = here.FindAll(section => section.Extent.Bottom >= row);
        if (below.Count > 0)
        {
            int firstBottom = below.Min(section => section.Extent.Bottom);
            return below.FindAll(section => section.Extent.Top <= firstBottom);
        }

        // Under them all, its column can choose only among sections that start in one row.
        int top = here[0].Extent.Top;
        bool areLevel = here.TrueForAll(section => section.Extent.Top == top);
        return areLevel ? here.FindAll(section => section.Extent.Bottom >= top) : [];
    }
}
