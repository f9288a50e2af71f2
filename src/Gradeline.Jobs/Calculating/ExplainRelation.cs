using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Units;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Jobs.Calculating;

/// <summary><c>calc venturi</c>: a relation's equations under the chosen options, its variables, its range and an example.</summary>
internal sealed class ExplainRelation(Question question, Phrasebook words)
{
    private readonly Relation _relation = question.Relation;
    private readonly Model _model = new Problem(question).Model;

    public static string Command(Relation relation) =>
        $"gradeline calc {relation.Id} "
        + string.Join(' ', relation.Example.Split(' ').Select(word => word.Contains('*') ? $"\"{word}\"" : word));

    public static DataObject Data(Relation relation) => new()
    {
        ["id"] = relation.Id,
        ["topic"] = RelationList.Topics.First(topic => topic.Relations.Contains(relation)).Id,
        ["variables"] = relation.Variables.Select(symbol =>
            new DataObject { ["name"] = symbol.Name, ["unit"] = symbol.Kind.SiName, ["default"] = relation.DefaultOf(symbol) }),
        ["options"] = RelationOptions.Of(relation).Select(option =>
            new DataObject { ["name"] = option.Name, ["values"] = option.Option.Words, ["default"] = option.DefaultWord }),
        ["example"] = relation.Example.Split(' '),
    };

    /// <summary>As they come, but with d2 after d1, and those that need not be given last.</summary>
    public static IEnumerable<Symbol> InReadingOrder(IEnumerable<Symbol> symbols, Relation relation) =>
        symbols.GroupBy(symbol => symbol.Name.TrimEnd('1', '2', '3'))
            .SelectMany(family => family.OrderBy(symbol => symbol.Name, StringComparer.Ordinal))
            .OrderBy(symbol => relation.DefaultOf(symbol) is not null);

    public static Table Variables(IEnumerable<Symbol> symbols, Func<Symbol, double?> defaultOf, Phrasebook words) => new(
        null,
        [new(words["heading.name"]), new(words["heading.quantity"]), new(words["heading.unit"]), new(words["heading.default"])],
        [
            .. symbols.Select(TableCell[] (symbol) =>
            [
                RichText.Code(symbol.Name),
                words.NameAndGlyph(symbol),
                symbol.Kind.NeedsUnit ? words.Spell(Unit.Of(symbol.ExampleUnit)) : "",
                defaultOf(symbol) is { } value ? words.Say(new Amount(value, symbol.Kind), 6) : RichText.Empty,
            ]),
        ]);

    public Report Build()
    {
        RelationOption[] options = [.. RelationOptions.Of(_relation)];
        return new Report(words, words[$"relation.{_relation.Id}.title"])
        {
            Subtitles = [words[$"relation.{_relation.Id}.about"]],
            Sections = new(() =>
            [
                new(words["calc.section-equations"], [new WorkingBlock([.. _model.Rules.Select(rule => new Statement(words).Of(rule))])]),
                new(words["calc.section-variables"],
                    [Variables(InReadingOrder(_model.Slots.Symbols, _relation), _relation.DefaultOf, words)]),
                .. options.Length > 0 ? [new Section(words["list.options"], [Options(options)])] : Array.Empty<Section>(),
                new(words["calc.section-range"], [.. Range()]),
                new(words["calc.section-example"], [new Paragraph(RichText.Code(Command(_relation)))]),
            ]),
            Data = new() { ["relations"] = new[] { Data(_relation) } },
        };
    }

    private IEnumerable<Block> Range()
    {
        yield return new Paragraph(words[$"relation.{_relation.Id}.valid"]);
        IEnumerable<Bound> general = _model.Bounds.Where(bound => bound is { When: [], Strictness: not Strictness.Usual });
        if (general.Select(bound => Statements.Of(bound.Test)).ToList() is [_, ..] tests)
        {
            yield return new Paragraph(words["calc.checked", tests]);
        }
    }

    private Table Options(RelationOption[] options) =>
        new(null, [new(words["heading.name"]), new(words["heading.meaning"])], [.. options.SelectMany(Rows)]);

    /// <summary>The words of a relation's own option are explained. A list of fluids or methods is too long for that.</summary>
    private IEnumerable<TableCell[]> Rows(RelationOption option)
    {
        RichText Meaning(string word) =>
            word == option.DefaultWord ? words["calc.by-default", option.Option.NameOf(word)] : words.Say(option.Option.NameOf(word));
        RichText all = words[option.Meaning] + ": " + RichText.Join(", ", option.Option.Words.Select(RichText.Code));
        return option.IsOwn
            ? option.Option.Words.Select(TableCell[] (word) => [RichText.Code($"{option.Name}={word}"), Meaning(word)])
            : [[RichText.Code(option.Name + "=…"), all]];
    }
}
