using Gradeline.Core.Formulas;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Jobs.Templates;

/// <summary>The steps by which a filled sheet will be computed, in letters.</summary>
internal sealed class FormulaList(Rehearsal rehearsal, Phrasebook words)
{
    private readonly Typesetter _letters = new(words);
    private readonly Statement _statement = new(words);

    public IEnumerable<Block> Blocks()
    {
        // What a run takes from other runs has no formula of its own, and is explained by its name.
        HashSet<Rule> links = [.. rehearsal.Groups.SelectMany(kind => kind.Model.Links).Select(link => link.Step)];
        SeriesStep[] closing = [.. rehearsal.SeriesSteps];
        Symbol[] wanted = [.. rehearsal.Results, .. closing.SelectMany(step => step.Rule.Inputs)];
        Rule[] steps = [.. rehearsal.Groups.SelectMany(kind => kind.Plan.Calculation.LeadingTo(wanted).Steps).Except(links)];
        List<Symbol> tabled =
            [.. steps.Where(step => step is Formula { IsLookup: true, IsSimulated: false }).Select(step => step.Target).Distinct()];
        Rule[] shown = [.. steps.Where(step => step is not Formula { IsLookup: true } && !tabled.Contains(step.Target))];
        Rule[] all = [.. shown, .. closing.Select(step => step.Rule)];
        IEnumerable<Symbol> others = all.SelectMany(step => step.Inputs).Except(all.Select(step => step.Target));
        RichText legend = words["protocol.where", Legend.Of(others, words)];
        return
        [
            new WorkingBlock([.. InOrder(shown).SelectMany(Steps), .. closing.Select(step => _statement.Of(step.Rule, step.IsSum))]),
            new Paragraph(tabled.Count > 0 ? legend + " " + words["protocol.looked-up", tabled] : legend),
        ];
    }

    /// <summary>Each quantity after all that any of its formulas need, since one fitting may need a step that another does not.</summary>
    private static List<Symbol> InOrder(Rule[] steps)
    {
        ILookup<Symbol, Rule> ways = steps.ToLookup(step => step.Target);
        List<Symbol> ordered = [];
        HashSet<Symbol> met = [];
        Visit(steps.Select(step => step.Target));
        return ordered;

        void Visit(IEnumerable<Symbol> symbols)
        {
            foreach (Symbol symbol in symbols.Where(symbol => ways.Contains(symbol) && met.Add(symbol)))
            {
                Visit(ways[symbol].SelectMany(way => way.Inputs));
                ordered.Add(symbol);
            }
        }
    }

    /// <summary>A step for each different way to a quantity, but one for all the values that a handbook gives it.</summary>
    private IEnumerable<WorkedStep> Steps(Symbol target)
    {
        Way[] ways = [.. Ways(target)];
        IReadOnlyList<MathNode>[] values = [.. ways.Where(way => way.Rule.Inputs.Count == 0).Select(Value)];
        IEnumerable<WorkedStep> steps = ways.Where(way => way.Rule.Inputs.Count > 0)
            .Select(way =>
                _statement.Of(way.Rule) is var step && way.Parts == "" ? step : step with { Title = step.Title + ": " + way.Parts });
        return values.Length == 0 ? steps : steps.Append(new WorkedStep(words.Name(target).Capitalised(), values));
    }

    private IEnumerable<Way> Ways(Symbol target) =>
        from kind in rehearsal.Groups
        from rule in kind.Plan.Calculation.Steps
        where rule.Target == target
        let written = string.Concat(_statement.Of(rule).Lines.SelectMany(line => line).Select(PlainMath.Write))
        group (kind.Settings, Rule: rule) by written into same
        let parts = same.SelectMany(way => way.Settings.All).Where(setting => setting.Option is RunChoice { NamesPart: true })
            .Select(part => words.Say(part.Option.NameOf((string)part.Value)).ToString()).Distinct()
        select new Way(same.First().Rule, same.Count() == rehearsal.Groups.Count ? "" : string.Join("; ", parts));

    private List<MathNode> Value(Way way)
    {
        (Symbol target, double value) = (way.Rule.Target, way.Rule.Evaluate(new Values()));
        MathRow equation = new(_letters.Set(target), MathOperator.Equal, _letters.Set(value, target.Kind.UnitFor(value)));
        return way.Parts == "" ? [equation] : [equation, Statement.Aside(way.Parts)];
    }

    /// <summary>A way to a quantity, with the fittings or nozzles that it serves, unless it serves them all.</summary>
    private sealed record Way(Rule Rule, string Parts);
}
