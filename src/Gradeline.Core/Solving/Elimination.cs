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
    private readonly Func<int, int> _reluctance;
    private readonly Expander _expander;
    private readonly List<Pivot> _pivots = [];

    private Elimination(Slots slots, Mask known, Func<int, int> reluctance) =>
        (_slots, _known, _reluctance, _expander) = (slots, known, reluctance, new Expander(symbol => !known.Has(slots.Of(symbol))));

    /// <summary>
    /// Among pure products this is Gauss's elimination on the exponents, and misses nothing, so those go first. Among sums, what
    /// cancels depends on what is eliminated, so it tries the unknowns that stand in fewest equations, and then the effects.
    /// </summary>
    public static Move.Solve? Find(Slots slots, List<Pending> pending, Mask known)
    {
        Pending[] ordered =
        [
            .. pending.Where(each => !each.Equation.Laws[0].Formula.IsLookup)
                .OrderBy(each => Sums(each.Equation.Left, slots, known) + Sums(each.Equation.Right, slots, known))
                .ThenBy(each => (each.Equation.Variables - known).Count),
        ];
        Func<int, int>[] preferences = [slot => ordered.Count(each => each.Equation.Variables.Has(slot)), slot => -slot];
        return preferences.SelectMany(reluctance => ordered.Select(new Elimination(slots, known, reluctance).Take))
            .FirstOrDefault(move => move is not null);
    }

    /// <summary>How many sums and functions there are of something unknown.</summary>
    private static int Sums(Expr expression, Slots slots, Mask known) => expression switch
    {
        _ when known.Has(slots.Of(expression.Symbols)) => 0,
        Binary binary => Sums(binary.Left, slots, known) + Sums(binary.Right, slots, known)
            + (binary.Operator is Operator.Add or Operator.Subtract ? 1 : 0),
        Call call => Sums(call.Argument, slots, known) + (call.Function.DimensionPower is null ? 1 : 0),
        _ => 0,
    };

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

        Assignment? way = (equation.Variables - _known).Members.Reverse().OrderBy(_reluctance)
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
