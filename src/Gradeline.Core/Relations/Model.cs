using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Solving;
using Gradeline.Core.Units;

namespace Gradeline.Core.Relations;

/// <summary>A relation under its chosen options, with its look-ups: the equations to solve, and the bounds on their solutions.</summary>
internal sealed class Model
{
    private readonly (Bound Bound, Mask Variables)[] _bounds;
    private readonly Fluid? _fluid;

    /// <param name="rules">The equations.</param>
    /// <param name="bounds">Those that speak of other variables are left out.</param>
    /// <param name="fluid">Whose temperatures are the only ones to try.</param>
    public Model(IReadOnlyList<Rule> rules, IEnumerable<Bound> bounds, Fluid? fluid)
    {
        (Rules, _fluid) = (rules, fluid);
        System = new EquationSystem(
            rules, new Slots([.. rules.SelectMany(rule => rule.Symbols).Distinct().OrderBy(symbol => Depth(symbol, [])).Select(Describe)]));
        _bounds = [.. bounds.Where(bound => bound.Symbols.All(Has)).Select(bound => (bound, Slots.Of(bound.Symbols)))];
    }

    public IReadOnlyList<Rule> Rules { get; }

    public EquationSystem System { get; }

    public Slots Slots => System.Slots;

    public IEnumerable<Bound> Bounds => _bounds.Select(each => each.Bound);

    public bool Has(Symbol symbol) => Slots.Of(symbol) >= 0;

    /// <summary>Whether no law gives it.</summary>
    public bool IsCause(Symbol symbol) => Rules.All(rule => rule.Target != symbol);

    public Model Without(Alternative part) => new([.. Rules.Except(part.Laws)], Bounds.Except(part.Bounds), _fluid);

    public Model With(params IEnumerable<Rule> rules) => new([.. Rules, .. rules], Bounds, _fluid);

    /// <summary>The bounds that the known values pass.</summary>
    public List<Bound> PassedBy(State state)
    {
        List<Bound> passed = [];
        foreach ((Bound bound, Mask variables) in _bounds)
        {
            if (state.Knowledge.Known.Has(variables) && bound.IsPassedBy(state))
            {
                passed.Add(bound);
            }
        }

        return passed;
    }

    /// <summary>How many laws lie between a variable and the causes that no law gives.</summary>
    private int Depth(Symbol symbol, Symbol[] visited) =>
        visited.Contains(symbol) || Rules.FirstOrDefault(rule => rule.Target == symbol) is not { } rule
            ? 0
            : 1 + rule.Inputs.Select(input => Depth(input, [.. visited, symbol])).DefaultIfEmpty().Max();

    private Variable Describe(Symbol symbol) =>
        new(symbol, MayBeZero: symbol.Domain != Domain.Positive || Variables.MayBeZero.Contains(symbol), SpanOf(symbol));

    /// <summary>An angle keeps within half a turn, and a temperature near those for which its fluid is known.</summary>
    private Interval? SpanOf(Symbol symbol)
    {
        bool FeedsLookup(Rule rule) => rule is Formula { IsLookup: true } && rule.Inputs.Contains(symbol);
        return symbol.Kind == Kind.Angle ? new Interval(symbol.Domain == Domain.Signed ? -Math.PI : 0, Math.PI)
            : symbol.Kind == Kind.Temperature && Rules.Any(FeedsLookup) ? _fluid!.Possible
            : null;
    }
}
