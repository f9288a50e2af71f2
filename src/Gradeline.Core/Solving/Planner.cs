using System.Collections.Concurrent;
using Gradeline.Core.Formulas;

namespace Gradeline.Core.Solving;

/// <summary>An equation that can be used now, with its law's number.</summary>
internal sealed record Pending(int Number, Equation Equation);

/// <summary>
/// Decides what to do next, in the order in which a person would try: one equation at a time, then a loop of them, then each
/// zone of a zoned law, then substitution, and last a search in several unknowns. It sees no numbers, so its moves are kept.
/// </summary>
internal sealed class Planner(Slots slots, IReadOnlyList<Law> laws)
{
    private const int MostTears = 3;

    private readonly ConcurrentDictionary<Knowledge, Move> _moves = [];
    private readonly Dictionary<(int Law, Mask Zero), Equation?> _equations = [];
    private readonly Mask[] _variables = [.. laws.Select(law => slots.Of(law.Formula.Symbols))];
    private readonly Lock _planning = new();

    public Move Next(Knowledge knowledge)
    {
        if (_moves.TryGetValue(knowledge, out Move? move))
        {
            return move;
        }

        lock (_planning)
        {
            return _moves[knowledge] = Plan(knowledge);
        }
    }

    private static Move.Solve? Single(List<Pending> pending, Mask known) =>
        pending.Where(each => (each.Equation.Variables - known).Count <= 1)
            .MinBy(each => (each.Equation.Variables - known) is { IsEmpty: false } unknown ? Tearing.Cost(each.Equation, unknown.First) : 0)
            is { } next
            ? Tearing.Alone(next.Equation, known, next.Number)
            : null;

    private Move Plan(Knowledge knowledge)
    {
        Mask open = knowledge.Unused & knowledge.Possible;
        Mask undecided = Mask.Of(open.Members.Where(number => (laws[number].Zones & knowledge.Possible).Count > 1));
        List<Pending> pending = [];
        foreach (int number in (open - undecided).Members)
        {
            if (Struck(number, knowledge.Zero) is { } equation)
            {
                pending.Add(new Pending(number, equation));
            }
        }

        // What a zoned law gives is better taken from each zone and checked than searched for: choked flow is a double root.
        Move.Fork? fork = undecided.IsEmpty ? null : new Move.Fork(laws[undecided.First].Zones & undecided);
        if (Single(pending, knowledge.Known) is { } single)
        {
            return fork is not null && single.Blocks[0] is { Tears: [var tear], Roots: not [_] }
                && slots.Symbols[tear] == laws[undecided.First].Formula.Target
                ? fork
                : single;
        }

        pending = knowledge.Twins.IsEmpty ? pending : pending.ConvertAll(each => Merged(each, knowledge.Twins));

        Tearing tearing = new(slots, pending, knowledge.Known);
        return tearing.With(1)
            ?? (Move?)fork
            ?? Elimination.Find(slots, pending, knowledge.Known)
            ?? Enumerable.Range(2, MostTears - 1).Select(tearing.With).FirstOrDefault(move => move is not null)
            ?? (Move)new Move.Stop();
    }

    /// <summary>With the first of each equal pair in place of the second.</summary>
    private Pending Merged(Pending pending, Mask twins)
    {
        IEnumerable<(int First, int Second)> pairs = twins.Members.Select(pair => slots.Twins[pair]);
        Renaming alike = new([.. pairs.Select(pair => (slots.Symbols[pair.Second], slots.Symbols[pair.First]))]);
        Equation equation = pending.Equation;
        return pending with { Equation = new Equation(slots, equation.Left.Renamed(alike), equation.Right.Renamed(alike), equation.Laws) };
    }

    private Equation? Struck(int number, Mask zero)
    {
        zero &= _variables[number];
        if (!_equations.TryGetValue((number, zero), out Equation? equation))
        {
            Formula formula = laws[number].Formula;
            _equations[(number, zero)] = equation =
                new Zeros(symbol => zero.Has(slots.Of(symbol))).StrikeFrom(formula.Left, formula.Right) is var (left, right)
                    ? new Equation(slots, left, right, laws[number])
                    : null;
        }

        return equation;
    }
}
