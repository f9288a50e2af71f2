using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Makes a clue of each statement, with the sections that it is about.</summary>
internal sealed class ConstantClues(Experiment experiment, Appraiser appraiser, HeadingParser parser, Sections sections)
{
    /// <summary>A value in running text may be an example or a result, however plainly it is named.</summary>
    private const double MostForProse = 6;

    /// <summary>"We obtained d = 4 mm" reports a result.</summary>
    private const double ForObtained = 6;

    private const double PerPosition = 0.002;

    private bool HasRuns => sections.All.Count > 0;

    /// <summary>The option that a statement sets, if its name is one.</summary>
    public static Option? OptionOf(Statement statement, Experiment experiment, HeadingParser parser)
    {
        string name = statement.Label.Spellings.Count > 0 ? statement.Label.Spellings[^1] : "";

        // "Variant No. 3" needs no sign.
        if (statement.Form == StatementForm.Mention)
        {
            bool isNumbered = Aliases.Words(name) is [var first, .. { Length: <= 1 }] && Aliases.Of("numbered").Contains(parser.Parse(first).Word);
            name = isNumbered ? Aliases.Words(name)[0] : "";
        }

        string? word = name == "" ? null : parser.Parse(name).Word;
        return experiment.AllOptions.FirstOrDefault(option => option.Name == word);
    }

    public List<ConstantClue> Of(IEnumerable<Statement> statements)
    {
        List<ConstantClue> clues = [];
        foreach (Statement statement in statements)
        {
            if (Clue(statement, PerPosition * Math.Min(clues.Count, 100)) is { } clue && !clues.Exists(earlier => IsRestated(earlier, clue)))
            {
                clues.Add(clue);
            }
        }

        DropQuotedProperties(clues);
        return clues;
    }

    /// <summary>A text that gives a fluid's property several values quotes handbooks and results, and states none for the bench.</summary>
    private void DropQuotedProperties(List<ConstantClue> clues)
    {
        bool IsProperty(ConstantClue clue) =>
            clue is { Statement.IsProse: true, IsLocal: false, Meanings: [var best, ..] } && best.Name is "nu" or "mu" or "rho";
        List<IGrouping<string, ConstantClue>> properties = [.. clues.Where(IsProperty).GroupBy(clue => clue.Meanings[0].Name)];
        foreach (ConstantClue clue in properties.Where(same => HasRuns && same.Count() > 2).SelectMany(same => same))
        {
            clue.Meanings.Clear();
        }
    }

    private static bool IsRestated(ConstantClue earlier, ConstantClue clue) =>
        earlier.Sections.SetEquals(clue.Sections) && clue.Meanings is not [{ Heading.IsRepeat: true }, ..]
        && (earlier.Meanings is [{ Heading.Word: { } word }, ..] && clue.Meanings is [var meaning, ..] && meaning.Name == word
            ? earlier.Place == clue.Place || earlier.Statement.Value.Text == clue.Statement.Value.Text
            : earlier.Label.Key == clue.Label.Key && earlier.Label.Unit == clue.Label.Unit && earlier.Statement.Value.Text == clue.Statement.Value.Text);

    private ConstantClue? Clue(Statement statement, double delay)
    {
        if (OptionOf(statement, experiment, parser) is { } option && statement.Form != StatementForm.Lookup)
        {
            return OfOption(statement, option);
        }

        if (statement.Form == StatementForm.Words || (statement.Form == StatementForm.Mention && !statement.Label.HasUnit && statement.Label.Words.Count == 0))
        {
            return null;
        }

        List<Section> named = NamedSections(statement);
        if (named.Count > 0)
        {
            statement = statement with { Label = WithoutSectionName(statement, named[0]) };
        }

        List<Meaning> meanings = Meanings(statement, isNamed: named.Count > 0).ConvertAll(meaning => meaning with { Score = meaning.Score - delay });
        Section? nearest = sections.Nearest(statement);
        bool isInCaption = nearest is not null && statement.Grid[statement.Row, statement.Column].Text is var text && (text == nearest.Caption || nearest.Name.Contains(text, StringComparison.Ordinal));
        ConstantClue clue = new(statement, [.. meanings.OrderByDescending(meaning => meaning.Score)]) { IsLocal = sections.All.Count > 1 && (named.Count > 0 || isInCaption) };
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

    /// <summary>A caption stands over all the runs below it, whatever their own names.</summary>
    private IEnumerable<Section> UnderSameCaption(Section nearest, Statement statement) =>
        statement.Grid[statement.Row, statement.Column].Text == nearest.Caption
            ? sections.All.Where(section => section.Caption == nearest.Caption && section.Block == nearest.Block)
            : [nearest];

    private List<Section> NamedSections(Statement statement)
    {
        if (statement.Position is { } position)
        {
            List<Section> named = sections.NamedBy(statement.Topic, byNumberAlone: sections.All.Count > 1 && !experiment.RowsAreStations);
            List<Block> blocks = [.. sections.All.Select(section => section.Block).Distinct()];
            bool isFlow = experiment.RowsAreStations && Kind.Length.Read(statement.Label.Unit) is null && Kind.Area.Read(statement.Label.Unit) is null;
            bool goesByBlock = blocks.Count > 1 && blocks.Count == position.Count && (isFlow || (named.Count == 0 && !experiment.RowsAreStations));
            return goesByBlock ? sections.All.FindAll(section => section.Block == blocks[position.Index]) : experiment.RowsAreStations ? [] : named;
        }

        // d2 is the second pipe's, unless the experiment has a d2 of its own.
        bool isNumberedAfterSection = statement.Label.Words.Any(word => word.Symbol is [_, >= '1' and <= '9'] symbol && parser.Parse(symbol, statement.Label.Unit).Symbol is null);
        return sections.All.Count > 1 ? sections.NamedBy($"{statement.Topic} {statement.Label.Text}", isNumberedAfterSection) : [];
    }

    /// <summary>The "Elbow" of "Elbow diameter" and the 2 of "Pipe 2" say whose it is, and not what.</summary>
    private static Label WithoutSectionName(Statement statement, Section section)
    {
        if (statement.Position is { } position)
        {
            return position.Heading with { Text = statement.Label.Text };
        }

        HashSet<string> own = [.. Aliases.Words($"{section.Caption.Split('=', ':', ',', '(')[0]} {section.Name}").Select(Glossary.Fold)];
        bool IsOwnNumber(Word word) => word.Kind == WordKind.Number && statement.Topic != "" && statement.Label.Words.Any(each => each.Symbol?.EndsWith(word.Text, StringComparison.Ordinal) == true);
        return statement.Label with
        {
            Words = [.. statement.Label.Words.Where(word => !own.Contains(Glossary.Fold(word.Text)) || LabelReader.NamesQuantity(word) || word.Kind == WordKind.Letter || IsOwnNumber(word))],
        };
    }

    private List<Meaning> Meanings(Statement statement, bool isNamed)
    {
        Label label = statement.Label;
        List<Meaning> meanings = appraiser.Appraise(label, [statement.Value], statement.Grid);
        if (statement.Value.Text == "0" && !label.HasUnit && label.Spellings.Count > 0 && parser.ParseUnitless(label.Spellings[^1]) is { Symbol: not null } zero)
        {
            return [new Meaning(zero with { Text = label.Text }, Meaning.OfName, Evidence.Name)];
        }

        // An unnamed row of a table is about one of a numbered line, or is named by its own words.
        bool isUnplaced = statement.Form == StatementForm.Lookup && !isNamed;
        if (isUnplaced && statement.Position!.IsRepeat && AsRepeat(statement) is { } repeat)
        {
            return [repeat];
        }

        bool hasOwnWords = isUnplaced && label.Words.Skip(statement.Position!.Heading.Words.Count).Any(word => word.Kind != WordKind.Number && Glossary.WeightOf(word.Concepts) > 1);
        return
        [
            .. meanings.Where(meaning => !isUnplaced || hasOwnWords || IsNumberedSize(meaning))
                .Where(meaning => !isUnplaced || !meaning.Heading.IsRepeat)
                .Select(meaning => AsConstant(meaning, statement)).OfType<Meaning>(),
        ];
    }

    /// <summary>Beside the runs, a table of numbered things gives their sizes. Its heads and volumes would be of other runs.</summary>
    private bool IsNumberedSize(Meaning meaning) =>
        char.IsAsciiDigit(meaning.Name[^1]) && meaning.Evidence <= Evidence.Words
        && (!HasRuns || experiment.InputOf(meaning.Heading.Symbol) is { IsFixed: true } || meaning.Name[..^1] is "d" or "A" or "x" or "z");

    /// <summary>A small table of timings of one flow, beside the table of its sections.</summary>
    private Meaning? AsRepeat(Statement statement) =>
        experiment.RowsAreStations && appraiser.Appraise(statement.Position!.Heading, [statement.Value], statement.Grid) is [var best, ..]
        && best.Score > 0 && experiment.InputOf(best.Heading.Symbol) is { } input && IsOfFlow(input)
            ? best with { Heading = best.Heading with { IsRepeat = true }, Evidence = Evidence.Words }
            : null;

    private Meaning? AsConstant(Meaning meaning, Statement statement)
    {
        Input? input = experiment.InputOf(meaning.Heading.Candidates[0]);
        bool isPlainlyGiven = statement.Form == StatementForm.Cells || (statement.Form == StatementForm.Equation && !statement.IsProse);
        if (meaning.Heading.Fault != HeadingFault.None || !statement.Value.IsValue)
        {
            bool isStated = statement.Form <= StatementForm.Equation && (input is not null || !HasRuns) && (isPlainlyGiven || input is { IsFixed: true });
            return isStated && meaning.Evidence == Evidence.Name ? meaning with { Evidence = isPlainlyGiven ? Evidence.Name : Evidence.Words } : null;
        }

        if (input is null)
        {
            // Beside a table, a result is a mean or a handbook's figure, unless it is plainly named in a cell of its own.
            return !HasRuns || (isPlainlyGiven && meaning.Evidence == Evidence.Name) ? meaning : null;
        }

        bool isSetOut = statement.Form <= StatementForm.Mention && !statement.IsProse;
        if (meaning.Evidence == Evidence.Unit && (!isSetOut || (!input.IsFixed && HasRuns)))
        {
            return null;
        }

        double doubt = statement.Form is StatementForm.Mention or StatementForm.Heading ? 0.5 : 0;
        doubt += statement.IsProse && statement.Label.Mentions("obtained") ? ForObtained : 0;
        if (HasRuns && !IsPlainEnough(meaning, meaning.Score - doubt, input, statement))
        {
            return null;
        }

        bool mayBeExample = !isPlainlyGiven && (!input.IsFixed || statement.Form != StatementForm.Equation);
        return mayBeExample
            ? meaning with { Score = Math.Min(meaning.Score, input.IsFixed ? Meaning.OfName - 1 : MostForProse) - doubt, Evidence = Evidence.Words }
            : meaning;
    }

    /// <summary>Beside a table, a lone value is of the bench. It stands for a reading only if it is plainly named as one.</summary>
    private static bool IsPlainEnough(Meaning meaning, double score, Input input, Statement statement)
    {
        if (statement.IsProse && MeaningFinder.IsOptional(input))
        {
            return score >= (input.Symbol == Quantities.temp ? 2 : input.Overrides ? 4.5 : 3.5);
        }

        return input.IsFixed || IsOfFlow(input) || input.Symbol == Quantities.temp || meaning.Evidence == Evidence.Name || score >= 4;
    }

    private static bool IsOfFlow(Input input) => Bench.FlowInputs.Any(flow => flow.Symbol == input.Symbol);

    private ConstantClue? OfOption(Statement statement, Option option)
    {
        if (statement.Form == StatementForm.Words && option is not TextOption && parser.Parse(statement.Value.Text).Candidates.Count > 0 && WordOf(option, statement.Value.Text) is null)
        {
            return null;
        }

        string text = statement.Value.Text;
        if (option is TextOption && option != Bench.RigOption)
        {
            text = string.Join(", ", statement.MoreWords.TakeWhile(word => !parser.Parse(word).IsKnown || parser.Parse(word).Word is Heading.Note or Heading.RunLabel).Prepend(text));
        }
        else
        {
            text = text.Split([";", ". "], StringSplitOptions.TrimEntries)[0].TrimEnd('.');
        }

        // A word that is not known is refused where it would change the numbers, or is a mere typo. Otherwise it is the user's own.
        string? word = WordOf(option, text);
        bool isRefused = word is null && !statement.IsProse && (option is NumberOption || Spelling.Nearest(text, option.Words) is not null);
        Heading heading = new(statement.Label.Text) { Word = option.Name };
        List<Meaning> meanings = word is not null || isRefused || option == Bench.FluidOption ? [new Meaning(heading, Meaning.OfName, Evidence.Name)] : [];
        bool hasSeveral = option.IsPerRun && statement.MoreWords.Count > 0 && option.Words.Contains(WordOf(option, statement.MoreWords[0]));
        ConstantClue clue = new(statement with { Value = new Cell(word ?? text, CellKind.Text), HasSeveralValues = hasSeveral }, meanings) { UnknownWordOf = word is null ? option : null };
        clue.Sections.UnionWith(sections.Nearest(statement) is { } nearest ? [nearest] : []);
        return clue;
    }

    /// <summary>The text as it is where the option takes it so, or else the one of its words that the text holds.</summary>
    private static string? WordOf(Option option, string text) => option switch
    {
        TextOption => text,
        RunChoice choice => choice.Words.Contains(choice.Parse(text, null)) ? text : choice.WordIn(text) ?? text,
        _ => option.Takes(text) ? text : option.WordIn(text),
    };
}
