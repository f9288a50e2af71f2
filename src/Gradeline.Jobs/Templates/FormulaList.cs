using Gradeline.Core.Formulas;
using Gradeline.Labs.Declaring;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Jobs.Templates;

/// <summary>The steps that a filled sheet will be computed by, in letters.</summary>
internal sealed class FormulaList(Rehearsal rehearsal, Phrasebook words)
{
    private readonly Typesetter _letters = new(words);

    public IEnumerable<Block> Blocks()
    {
        // What a run takes from other runs has no formula of its own, and is explained by its name.
        HashSet<Rule> links = [.. rehearsal.Groups.SelectMany(kind => kind.Model.Links).Select(link => link.Step)];
        List<Symbol> tabled = [.. rehearsal.Steps.Where(step => step is Formula { IsLookup: true }).Select(step => step.Target).Distinct()];
        Rule[] shown = [.. rehearsal.Steps.Where(step => !links.Contains(step) && !tabled.Contains(step.Target))];
        Symbol[] targets = InOrder(shown);
        IEnumerable<Symbol> others = shown.SelectMany(step => step.Inputs).Except(targets);
        RichText legend = words["protocol.where", RichText.Join("; ", others.Select(symbol => words["legend.symbol", symbol]))];
        return
        [
            new WorkingBlock([.. targets.SelectMany(Steps)]),
            new Paragraph(tabled.Count > 0 ? legend + " " + words["protocol.looked-up", tabled] : legend),
        ];
    }

    /// <summary>Each quantity after all that any of its formulas need, since one fitting may need a step that another does not.</summary>
    private static Symbol[] InOrder(Rule[] steps)
    {
        List<Symbol> ordered = [];
        HashSet<Symbol> met = [];
        Array.ForEach(steps, step => Visit(step.Target));
        return [.. ordered];

        void Visit(Symbol symbol)
        {
            if (Array.FindAll(steps, step => step.Target == symbol) is [_, ..] ways && met.Add(symbol))
            {
                ways.SelectMany(way => way.Inputs).ToList().ForEach(Visit);
                ordered.Add(symbol);
            }
        }
    }

    /// <summary>A step for each different way to a quantity, with the parts that it serves unless it serves them all.</summary>
    private IEnumerable<WorkedStep> Steps(Symbol target)
    {
        var ways = rehearsal.Groups
            .SelectMany(kind => kind.Plan.Calculation.Steps.Where(step => step.Target == target).Select(step => (Kind: kind, Step: Show(step))))
            .GroupBy(way => string.Concat(way.Step.Lines.SelectMany(line => line).Select(PlainMath.Write)));
        foreach (var same in ways)
        {
            WorkedStep step = same.First().Step;
            RichText[] parts = [.. same.SelectMany(way => way.Kind.Settings.All).Where(setting => setting.Option is RunChoice { NamesPart: true })
                .Select(setting => (setting.Option, Word: (string)setting.Value)).Distinct().Select(part => words.Say(part.Option.NameOf(part.Word)))];
            yield return same.Count() == rehearsal.Groups.Count || parts.Length == 0 ? step : step with { Title = step.Title + ": " + RichText.Join("; ", parts) };
        }
    }

    private WorkedStep Show(Rule rule)
    {
        RichText name = words.Name(rule.Target).Capitalised();
        if (rule is Piecewise zoned)
        {
            return new WorkedStep(name, [.. Zones.Of(zoned.Branches).Select(Zone)]);
        }

        var formula = (Formula)rule;
        return new WorkedStep(formula.Law is { } law ? name + " (" + words["law." + law] + ")" : name, [[Equation(formula)]]);
    }

    private MathNode Equation(Formula formula) => new MathRow(_letters.Set(formula.Left), MathOperator.Equal, _letters.Set(formula.Right));

    private List<MathNode> Zone((IReadOnlyList<Comparison> Conditions, Formula Formula) zone)
    {
        // A later bound on the same side of the same quantity is the tighter one.
        Comparison[] bounds =
        [
            .. zone.Conditions.GroupBy(test => (PlainMath.Write(_letters.Set(test.Left)), test.Relation is Relation.Less or Relation.AtMost), (_, same) => same.Last()),
        ];
        return
        [
            .. bounds.Select((test, i) => new MathRow(_letters.Set(test.Left), Sign(test), _letters.Set(test.Right), new MathText(i == bounds.Length - 1 ? ":\u2002" : ";\u2002"))),
            Equation(zone.Formula),
            .. zone.Formula.Law is { } law ? [new MathText($"\u2002({words["law." + law]})")] : Array.Empty<MathNode>(),
        ];
    }

    private static MathOperator Sign(Comparison test) =>
        new(test.Relation switch { Relation.Less => "<", Relation.AtMost => "≤", Relation.Greater => ">", _ => "≥" });
}
