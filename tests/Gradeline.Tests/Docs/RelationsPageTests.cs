using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Relations.Topics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Calculating;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Tests.Docs;

public class RelationsPageTests
{
    [Fact]
    public void The_page_of_relations_is_current()
    {
        Phrasebook words = new(Language.English);
        GeneratedPage.AssertCurrent(
            "relations.md",
            [
                "# Relations",
                "",
                "<!-- Written from the declarations by RelationsPageTests: run the tests with GRADELINE_WRITE_DOCS=1. -->",
                "",
                "`gradeline calc <relation>` shows the same in any language. [The calculator](calculator.md) has a page of its own,",
                "and so have the [friction methods](pipe-friction.md). The first word of an option is its default.",
                "",
                .. RelationList.Topics.Select(topic =>
                    $"- {words["topic." + topic.Id]}: {string.Join(", ", topic.Relations.Select(each => $"[{each.Id}](#{each.Id})"))}"),
                .. RelationList.All.SelectMany(Section),
            ]);
    }

    private static IEnumerable<string> Section(Relation relation)
    {
        Phrasebook words = new(Language.English, Calculate.SubjectOf(relation.Id));
        string Text(string part) => words[$"relation.{relation.Id}.{part}"].Ticked().ToString();
        IEnumerable<string> Laws(IEnumerable<Rule> rules) => rules.SelectMany(rule => new Statement(words).Of(rule).Lines)
            .Select(line => $"`{string.Join(' ', line.Select(PlainMath.Write))}`");
        string Range(IEnumerable<Bound> bounds) =>
            string.Concat(bounds.Where(bound => bound is { When: [], Strictness: not Strictness.Usual })
            .Select((bound, i) => $"{(i == 0 ? " Checked: " : ", ")}`{words.Say(Statements.Of(bound.Test))}`"));
        string Variable(Symbol symbol) => $"| `{symbol.Name}` | {words.Glyph(symbol)} | {words.Name(symbol)} | "
            + $"{(relation.DefaultOf(symbol) is { } value ? words.Say(new Amount(value, symbol.Kind), 6) : RichText.Empty)} |";
        string[] others =
        [
            .. RelationOptions.Of(relation).Where(option => !option.IsOwn)
                .Select(option => $"`{option.Name}`"),
        ];
        return
        [
            "",
            $"## {relation.Id}",
            "",
            $"**{Text("title")}.** {Text("about")} {Text("valid")}{Range(relation.Bounds)}",
            "",
            "    " + ExplainRelation.Command(relation),
            "",
            .. relation.Laws.Count > 0 ? ["- " + string.Join("; ", Laws(relation.Laws))] : Array.Empty<string>(),
            .. relation.Choices.Except([FrictionChoice.Method]).SelectMany(choice => choice.Alternatives.Select(each =>
                $"- `{choice.Name}={each.Word}`, {words[$"choice.{choice.Name}.{each.Word}"].Ticked()}"
                    + string.Concat(Laws(each.Laws).Select((law, i) => (i == 0 ? ": " : "; ") + law)) + "." + Range(each.Bounds))),
            .. others.Length > 0 ? [$"- Also takes {string.Join(", ", others)}."] : Array.Empty<string>(),
            "",
            "| Name | Letter | Meaning | Default |",
            "|---|---|---|---|",
            .. ExplainRelation.InReadingOrder(relation.Variables, relation).Select(Variable),
        ];
    }
}
