using Gradeline.Core.Formulas;

namespace Gradeline.Core.Solving;

/// <summary>
/// Substitutes equations into one another until one is left with a single unknown. That finds what counting cannot: a
/// float's draft needs no area, and a laminar flow no density, because these cancel.
/// </summary>
internal sealed class Elimination
{
    /// <summary>An expression with more letters than this is not going to collapse.</summary>
    private const int Longest = 60;

    private readonly Slots _slots;
    private readonly Mask _known;
    private readonly Expander _expander;
    private readonly List<Pivot> _pivots = [];

    private Elimination(Slots slots, Mask known) =>
        (_slots, _known, _expander) = (slots, known, new Expander(symbol => !known.Has(slots.Of(symbol))));

    public static Move.Solve? Find(Slots slots, List<Pending> pending, Mask known)
    {
        Elimination elimination = new(slots, known);
        return pending.Where(each => !each.Equation.Laws[0].Formula.IsLookup)
            .OrderBy(each => (each.Equation.Left - each.Equation.Right).Symbols.Count())
            .Select(elimination.Take)
            .FirstOrDefault(move => move is not null);
    }

    private Move.Solve? Take(Pending next)
    {
        Pivot[] used = [.. _pivots.Where(pivot => next.Equation.Variables.Has(_slots.Of(pivot.Symbol)))];
        Expr Through(Expr side) => used.Aggregate(side, (sofar, pivot) => sofar.Replace(pivot.Symbol, pivot.Value));
        (Expr left, Expr right) = (Through(next.Equation.Left), Through(next.Equation.Right));
        if ((left - right).Symbols.Count() > Longest)
        {
            return null;
        }

        (left, right) = _expander.Cancelled(left, right, symbol => _slots[_slots.Of(symbol)].MayBeZero);
        Equation equation = new(_slots, left, right, [.. used.SelectMany(pivot => pivot.Laws).Union(next.Equation.Laws)]);
        if ((equation.Variables - _known).Count <= 1)
        {
            return Tearing.Alone(equation, _known, next.Number);
        }

        // The variables are numbered from causes to effects, and a person eliminates the effects.
        Assignment? way = (equation.Variables - _known).Members.Reverse()
            .Select(slot => equation.For(slot) is [var only] ? only : null)
            .FirstOrDefault(each => each is not null);
        return way is null ? null : Add(new Pivot(way.Formula.Target, way.Formula.Right, next.Number, equation.Laws));
    }

    /// <summary>Puts a new substitution into the earlier ones, any of which may then be free of unknowns.</summary>
    private Move.Solve? Add(Pivot added)
    {
        for (int i = 0; i < _pivots.Count; i++)
        {
            if (_pivots[i] is var earlier && earlier.Value.Contains(added.Symbol))
            {
                Expr value = _expander.Simplified(earlier.Value.Replace(added.Symbol, added.Value));
                _pivots[i] = earlier with { Value = value, Laws = [.. earlier.Laws.Union(added.Laws)] };
                if (_known.Has(_slots.Of(value.Symbols)))
                {
                    return Tearing.Alone(new Equation(_slots, earlier.Symbol, value, _pivots[i].Laws), _known, earlier.Number);
                }
            }
        }

        _pivots.RemoveAll(pivot => pivot.Value.Symbols.Count() > Longest);
        _pivots.Add(added);
        return null;
    }

    /// <summary>An unknown in terms of others, with the number of the law that it stands in for and all the laws behind it.</summary>
    private sealed record Pivot(Symbol Symbol, Expr Value, int Number, IReadOnlyList<Law> Laws);
}
