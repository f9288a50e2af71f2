using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>Works back from the results to the readings, choosing for each quantity the first formula that they allow.</summary>
internal sealed class Planner
{
    private readonly Experiment _experiment;
    private readonly Model _model;
    private readonly IReadOnlyDictionary<Symbol, Given> _givens;
    private readonly List<Rule> _steps = [];
    private readonly HashSet<Symbol> _known = [];
    private readonly HashSet<Symbol> _sought = [];

    public Planner(Experiment experiment, Model model, IReadOnlyDictionary<Symbol, Given> givens)
    {
        (_experiment, _model, _givens) = (experiment, model, givens);
        Symbol[] found = [.. experiment.Results.Union(experiment.Essentials).Union(model.Needs).Where(CanFind)];
        Calculation = new Calculation([.. _steps]).LeadingTo(found);
        Used = [.. Calculation.Inputs.Union(found).Except(Calculation.Steps.Select(step => step.Target)).Select(symbol => givens[symbol])];
        IsComplete = experiment.Essentials.Concat(model.Needs).All(found.Contains);
    }

    public Calculation Calculation { get; }

    /// <summary>The givens that the calculation starts from.</summary>
    public IReadOnlyList<Given> Used { get; }

    public bool IsComplete { get; }

    public bool CanFind(Symbol symbol)
    {
        if (_known.Contains(symbol))
        {
            return true;
        }

        // A formula that needs what it is being tried for leads nowhere.
        if (!_sought.Add(symbol))
        {
            return false;
        }

        Given? given = _givens.GetValueOrDefault(symbol);
        bool found = (given is not null && Overrides(given))
            || Derive(symbol, _model.Rules.Concat(_model.Links.Select(link => link.Step)))
            || given is not null
            || Derive(symbol, _model.Fallbacks);
        _sought.Remove(symbol);
        return found && _known.Add(symbol);
    }

    /// <summary>Whether a value is used as it stands, even where it could be computed.</summary>
    private bool Overrides(Given given) =>
        given.Origin == Origin.CommandLine
        || (given.Origin != Origin.Default
            && _experiment.InputOf(given.Symbol) is { } input
            && (input.Overrides || given.Fields.Any(field => field.IsChosen)));

    private bool Derive(Symbol symbol, IEnumerable<Rule> rules)
    {
        // A way that the command line or --column speaks for comes before one that the sheet merely allows.
        Rule? rule = rules.Where(rule => rule.Target == symbol)
            .OrderBy(rule => rule.Inputs.Any(IsInsistedOn) ? 0 : 1)
            .FirstOrDefault(rule => rule.Inputs.All(CanFind));
        _steps.AddRange(rule is null ? [] : [rule]);
        return rule is not null;
    }

    private bool IsInsistedOn(Symbol symbol) =>
        _givens.GetValueOrDefault(symbol) is { } given && (given.Origin == Origin.CommandLine || given.Fields.Any(field => field.IsChosen))
        && _experiment.Inputs.Any(input => input.Symbol == symbol && !input.IsFixed)
        && _model.Rules.Count(rule => rule.Inputs.Contains(symbol)) == 1;
}
