using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Makes a clue of each statement, with the sections that it is about.</summary>
internal sealed class ConstantClues(Experiment experiment, Appraiser appraiser, HeadingParser parser, Sections sections)
{
    /// <summary>Of two statements that are otherwise alike, the earlier is believed.</summary>
    private const double PerPosition = 0.002;

    private const int MostPositions = 100;

    private readonly ConstantMeanings _meanings = new(experiment, appraiser, parser, hasRuns: sections.All.Count > 0);
    private readonly OptionClues _options = new(parser, sections);

    /// <summary>The option that a statement sets, if its name is one.</summary>
    public static Option? OptionOf(Statement statement, Experiment experiment, HeadingParser parser)
    {
        string name = statement.Label.Spellings.Count > 0 ? statement.Label.Spellings[^1] : "";

        // "Variant No. 3" needs no sign.
        if (statement.Form == StatementForm.Mention)
        {
            string[] words = Aliases.Words(name);
            bool isNumbered = words is [_] or [_, _] && Aliases.Of("numbered").Contains(parser.Parse(words[0]).Word);
            name = isNumbered ? words[0] : "";
        }

        string? word = name == "" ? null : parser.Parse(name).Word;
        return experiment.AllOptions.FirstOrDefault(option => option.Name == word);
    }

    public List<ConstantClue> Of(IEnumerable<Statement> statements)
    {
        List<ConstantClue> clues = [];
        foreach (Statement statement in statements)
        {
            double delay = PerPosition * Math.Min(clues.Count, MostPositions);
            if (Clue(statement, delay) is { } clue && !clues.Exists(earlier => IsRestated(earlier, clue)))
            {
                clues.Add(clue);
            }
        }

        if (sections.All.Count > 0)
        {
            DropQuotedProperties(clues);
        }

        return clues;
    }

    /// <summary>A text that gives a fluid's property several values quotes handbooks and results, and states none for the bench.</summary>
    private static void DropQuotedProperties(List<ConstantClue> clues)
    {
        static bool IsProperty(ConstantClue clue) =>
            clue is { Statement.IsProse: true, IsLocal: false, Meanings: [var best, ..] } && best.Name is "nu" or "mu" or "rho";
        List<IGrouping<string, ConstantClue>> properties = [.. clues.Where(IsProperty).GroupBy(clue => clue.Meanings[0].Name)];
        foreach (ConstantClue clue in properties.Where(same => same.Count() > 2).SelectMany(same => same))
        {
            clue.Meanings.Clear();
        }
    }

    private static bool IsRestated(ConstantClue earlier, ConstantClue clue)
    {
        if (!earlier.Sections.SetEquals(clue.Sections) || clue.Meanings is [{ Heading.IsRepeat: true }, ..])
        {
            return false;
        }

        bool hasSameValue = earlier.Statement.Value.Text == clue.Statement.Value.Text;
        if (earlier.Meanings is [{ Heading.Word: { } option }, ..] && clue.Meanings is [var meaning, ..] && meaning.Name == option)
        {
            return hasSameValue || earlier.Place == clue.Place;
        }

        return hasSameValue && earlier.Label.Key == clue.Label.Key && earlier.Label.Unit == clue.Label.Unit;
    }

    private ConstantClue? Clue(Statement statement, double delay)
    {
        if (OptionOf(statement, experiment, parser) is { } option && statement.Form != StatementForm.Lookup)
        {
            return _options.Of(statement, option);
        }

        bool isBareNumber = statement.Form == StatementForm.Mention && !statement.Label.HasUnit && statement.Label.Words.Count == 0;
        if (statement.Form == StatementForm.Words || isBareNumber)
        {
            return null;
        }

        List<Section> named = NamedSections(statement);
        if (named.Count > 0)
        {
            statement = statement with { Label = WithoutSectionName(statement, named[0]) };
        }

        List<Meaning> meanings =
        [
            .. _meanings.Find(statement, isNamed: named.Count > 0)
                .Select(meaning => meaning with { Score = meaning.Score - delay })
                .OrderByDescending(meaning => meaning.Score),
        ];
        Section? nearest = sections.Nearest(statement);
        bool isInCaption = nearest is not null && IsInCaption(statement, nearest);
        ConstantClue clue = new(statement, meanings) { IsLocal = sections.All.Count > 1 && (named.Count > 0 || isInCaption) };
        if (named.Count > 0 && !isInCaption)
        {
            clue.Sections.UnionWith(named);
        }
        else if (nearest is not null)
        {
            clue.Sections.UnionWith(isInCaption ? UnderSameCaption(nearest, statement) : [nearest]);
        }

        return clue;
    }

    private static bool IsInCaption(Statement statement, Section section)
    {
        string text = statement.Grid[statement.Row, statement.Column].Text;
        return text == section.Caption || section.Name.Contains(text, StringComparison.Ordinal);
    }

    /// <summary>A caption stands over all the runs below it, whatever their own names.</summary>
    private IEnumerable<Section> UnderSameCaption(Section nearest, Statement statement) =>
        statement.Grid[statement.Row, statement.Column].Text == nearest.Caption
            ? sections.All.Where(section => section.Caption == nearest.Caption && section.Block == nearest.Block)
            : [nearest];

    private List<Section> NamedSections(Statement statement)
    {
        if (statement.Position is { } position)
        {
            return SectionsOfRow(statement, position.Index, position.Count);
        }

        if (sections.All.Count < 2)
        {
            return [];
        }

        // d2 is the second pipe's, unless the experiment has a d2 of its own.
        bool IsNumberedAfterSection(Word word) =>
            word.Symbol is [_, >= '1' and <= '9'] symbol && parser.Parse(symbol, statement.Label.Unit).Symbol is null;
        return sections.NamedBy($"{statement.Topic} {statement.Label.Text}", statement.Label.Words.Any(IsNumberedAfterSection));
    }

    /// <summary>A row of a side table is about the sections that it names, or about the block in the same position.</summary>
    private List<Section> SectionsOfRow(Statement statement, int row, int rowCount)
    {
        List<Block> blocks = [.. sections.All.Select(section => section.Block).Distinct()];
        bool hasRowForEachBlock = blocks.Count > 1 && blocks.Count == rowCount;
        List<Section> OfBlock() => sections.All.FindAll(section => section.Block == blocks[row]);
        if (experiment.RowsAreStations)
        {
            // A size is a station's, and anything else is a flow's.
            bool isSize = Kind.Length.Read(statement.Label.Unit) is not null || Kind.Area.Read(statement.Label.Unit) is not null;
            return hasRowForEachBlock && !isSize ? OfBlock() : [];
        }

        List<Section> named = sections.NamedBy(statement.Topic, byNumberAlone: sections.All.Count > 1);
        return hasRowForEachBlock && named.Count == 0 ? OfBlock() : named;
    }

    /// <summary>The "Elbow" of "Elbow diameter" and the 2 of "Pipe 2" say whose it is, and not what.</summary>
    private static Label WithoutSectionName(Statement statement, Section section)
    {
        if (statement.Position is { } position)
        {
            return position.Heading with { Text = statement.Label.Text };
        }

        string caption = section.Caption.Split('=', ':', ',', '(')[0];
        HashSet<string> sectionWords = [.. Aliases.Words($"{caption} {section.Name}").Select(Glossary.Fold)];
        bool IsOwnNumber(Word word) =>
            word.Kind == WordKind.Number && statement.Topic != ""
            && statement.Label.Words.Any(each => each.Symbol?.EndsWith(word.Text, StringComparison.Ordinal) == true);
        bool IsKept(Word word) =>
            !sectionWords.Contains(Glossary.Fold(word.Text))
            || LabelReader.NamesQuantity(word) || word.Kind == WordKind.Letter || IsOwnNumber(word);
        return statement.Label with { Words = [.. statement.Label.Words.Where(IsKept)] };
    }
}
