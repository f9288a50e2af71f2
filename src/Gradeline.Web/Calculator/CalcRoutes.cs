using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Jobs.Calculating;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Web.Pages;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Calculator;

/// <summary>A relation's form, with what is typed in it and what follows.</summary>
internal sealed record CalcForm(Relation Relation, IReadOnlyList<KeyValuePair<string, string>> Typed, Outcome Outcome)
{
    /// <summary>Those of the usual question come first.</summary>
    public IEnumerable<Symbol> Variables =>
        ExplainRelation.InReadingOrder(Relation.Variables.Union(Lookups.VariablesOf(Relation)), Relation)
        .OrderBy(symbol => symbol != Relation.Finds[0] && !$" {Relation.Example}".Contains($" {symbol.Name}=", StringComparison.Ordinal));

    /// <summary>What the address has beyond the form's own fields. It gets a field too, in which it can be mended.</summary>
    public IEnumerable<KeyValuePair<string, string>> Others => Typed.ExceptBy(
        Variables.Select(symbol => symbol.Name).Concat(RelationOptions.Of(Relation).Select(option => option.Name)), pair => pair.Key);

    public string? this[string name] => Typed.LastOrDefault(pair => pair.Key == name).Value;
}

/// <summary>The inputs are in the address, also of a post, so that the address can be shared.</summary>
internal static class CalcRoutes
{
    public static Task List(Exchange exchange) => exchange.Show<RelationsPage, IReadOnlyList<Topic>>(RelationList.Topics);

    public static async Task Page(Exchange exchange)
    {
        Relation relation = RelationOf(exchange);
        await exchange.Show<RelationPage, CalcForm>(
            new(relation, exchange.Query(), await exchange.Run(_ => Outcome.Of(() => Answer(relation, exchange)).Written())));
    }

    public static Task Solve(Exchange exchange)
    {
        Relation relation = RelationOf(exchange);
        return exchange.Reply(relation.Id, _ => Answer(relation, exchange));
    }

    /// <summary>Its example, in the names that its form has.</summary>
    public static string ExampleAddress(Relation relation) =>
        $"/calc/{relation.Id}?" + string.Join(
            '&', relation.Example.Split(' ').Select(setting => string.Join('=', setting.Split('=', 2).Select(Uri.EscapeDataString))));

    private static Relation RelationOf(Exchange exchange)
    {
        Relation relation = Calculate.Find(exchange.Id, exchange.Words);
        exchange.Speak(Calculate.SubjectOf(relation.Id));
        return relation;
    }

    private static Outcome Answer(Relation relation, Exchange exchange)
    {
        (List<KeyValuePair<string, string>> typed, Phrasebook words) = (exchange.Query(), exchange.Words);
        static string Setting(KeyValuePair<string, string> pair) => $"{pair.Key}={pair.Value}";
        var outcome = Outcome.Of(() => new(Calculate.Run([relation.Id, .. typed.Select(Setting)], new CalcRequest(), words), []));
        List<Flaw> own = outcome.Report is not null ? [] :
        [
            .. from pair in typed
               from flaw in Outcome.FlawsOf(() => new TypedQuestion(relation, [Setting(pair)], new CalcRequest(), words))
               where outcome.Flaws.Any(each => each.Message.Key == flaw.Message.Key)
               select flaw with { Field = pair.Key },
        ];

        if (outcome.Report is not null || own.Count > 0)
        {
            return own.Count > 0 ? new(null, own) : outcome with { IsOnlyHelp = outcome.Report!.Data.ContainsKey("relations") };
        }

        // While values are missing, the equations are of more use than an empty space.
        Report? help = exchange[Replies.Format] is null ? Calculate.Run([relation.Id], new CalcRequest(), words) : null;
        return new(help, [.. outcome.Flaws.Select(flaw => flaw with { IsMild = true })]) { IsOnlyHelp = true };
    }
}
