using Gradeline.Core.Formulas;

namespace Gradeline.Core.Solving;

/// <summary>Where each line of working ended: with all that follows from the givens, or at an obstacle.</summary>
internal sealed record Endings(List<State> Solutions, List<Obstacle> Obstacles);

/// <summary>Equations that can be solved for whichever of their variables are not given. It may be shared between threads.</summary>
internal sealed class EquationSystem
{
    private readonly List<Law> _laws = [];
    private readonly (int Law, Comparison Test, Mask Variables)[] _conditions;
    private readonly Planner _planner;

    /// <param name="rules">The equations.</param>
    /// <param name="slots">Their variables, causes before effects.</param>
    public EquationSystem(IEnumerable<Rule> rules, Slots slots)
    {
        foreach (Rule rule in rules)
        {
            (IReadOnlyList<Comparison> Conditions, Formula Formula)[] zones =
                rule is Piecewise zoned ? [.. zoned.Branches.Cases()] : [([], (Formula)rule)];
            var siblings = Mask.Of(Enumerable.Range(_laws.Count, zones.Length));
            _laws.AddRange(zones.Select(zone => new Law(zone.Formula, zone.Conditions, siblings)));
        }

        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Max(_laws.Count, slots.Symbols.Count), Mask.Capacity, nameof(rules));
        (Slots, _planner, AllLaws) = (slots, new Planner(slots, _laws), Mask.Of(Enumerable.Range(0, _laws.Count)));
        _conditions = [.. _laws.SelectMany((law, number) => law.Conditions.Select(test => (number, test, slots.Of(test.Symbols))))];
    }

    public Slots Slots { get; }

    private Mask AllLaws { get; }

    /// <summary>Whether a formula has already given all that it can, though some of its variables may be unknown.</summary>
    public bool HasUsed(State state, Rule rule) =>
        _laws.FindIndex(law => law.Formula == rule) is >= 0 and int number && !state.Knowledge.Unused.Has(number);

    /// <param name="given">The values to start from.</param>
    public Endings Solve(State given)
    {
        Endings endings = new([], []);
        Knowledge nothing = new(Known: default, Zero: default, Unused: AllLaws, Possible: AllLaws);
        Learn(given with { Knowledge = nothing }, given.Knowledge.Known, endings);
        return endings;
    }

    /// <summary>Notes that these variables now have values, rules out the zones that they contradict, and goes on.</summary>
    private void Learn(State state, Mask found, Endings endings)
    {
        (Mask known, Mask zero, _, Mask possible) = state.Knowledge;
        known += found;
        for (Mask rest = found - state.Inexact; !rest.IsEmpty; rest -= rest.First)
        {
            zero += state.Values[rest.First] == 0 ? rest.First : default(Mask);
        }

        foreach ((int law, Comparison test, Mask variables) in _conditions)
        {
            if (!possible.Has(law) || !variables.Meets(found) || !known.Has(variables) || test.Holds(state))
            {
                continue;
            }

            if ((possible & _laws[law].Zones).Count > 1)
            {
                possible -= law;
            }
            else if (!test.NearlyHolds(state))
            {
                endings.Obstacles.Add(new Obstacle.WrongZone(state with { Knowledge = state.Knowledge with { Known = known } }, test));
                return;
            }
        }

        Advance(state with { Knowledge = state.Knowledge with { Known = known, Zero = zero, Possible = possible } }, endings);
    }

    private void Advance(State state, Endings endings)
    {
        Knowledge now = state.Knowledge;
        switch (_planner.Next(now))
        {
            case Move.Fork fork:
                foreach (int zone in fork.Zones.Members)
                {
                    Advance(state with { Knowledge = now with { Possible = now.Possible - fork.Zones + zone }, HasForked = true }, endings);
                }

                break;
            case Move.Solve { Blocks: [{ Tears: [], Closings: [var check] }] } move:
                // Where the given values make an equation 0/0, it has nothing to say against them.
                double misfit = double.IsInfinity(check.Residual(state.Values)) ? 1 : Math.Min(1, check.Misfit(state.Values));
                Mismatch[] missed = misfit > 0 ? [new Mismatch(check, misfit, state.HasForked)] : [];
                Skip(state with { Mismatches = [.. state.Mismatches, .. missed] }, move, endings);
                break;
            case Move.Solve move:
                Array.ForEach(move.Blocks, block => Solve(state, move, block, endings));
                break;
            case Move.Stop when EqualTwins(state) is var twins && twins != now.Twins:
                Advance(state with { Knowledge = now with { Twins = twins } }, endings);
                break;
            default:
                endings.Solutions.Add(state);
                break;
        }
    }

    private Mask EqualTwins(State state)
    {
        Mask equal = default, exact = state.Knowledge.Known - state.Inexact;
        for (int pair = 0; pair < Slots.Twins.Count; pair++)
        {
            (int first, int second) = Slots.Twins[pair];
            equal += exact.Has(first) && exact.Has(second) && Slots.Difference(state.Values[first], state.Values[second]) == 0
                ? pair
                : default(Mask);
        }

        return equal;
    }

    private void Skip(State state, Move.Solve move, Endings endings) =>
        Advance(state with { Knowledge = state.Knowledge with { Unused = state.Knowledge.Unused - move.Closed } }, endings);

    private void Solve(State state, Move.Solve move, Block block, Endings endings)
    {
        List<Root>? roots = new BlockSolver(block, Slots, state.Values, state.Knowledge.Known).Solve();
        if (roots is null)
        {
            Skip(state, move, endings);
            return;
        }

        if (roots.Count == 0)
        {
            endings.Obstacles.Add(new Obstacle.NoRoot(state, block));
        }

        foreach (Root root in roots)
        {
            State next = state with
            {
                Values = root.Values,
                Knowledge = state.Knowledge with { Unused = state.Knowledge.Unused - move.Closed - move.Chained },
                Inexact = block.Variables.Meets(state.Inexact) ? state.Inexact + block.Finds : state.Inexact,
                LastStep = new Step(block, root.ClosedForm, state.LastStep),
            };
            if (Inadmissible(block, root.Values) is { } symbol)
            {
                endings.Obstacles.Add(new Obstacle.Impossible(next, symbol));
            }
            else
            {
                Learn(next, block.Finds, endings);
            }
        }
    }

    private Symbol? Inadmissible(Block block, double[] values)
    {
        for (Mask rest = block.Finds; !rest.IsEmpty; rest -= rest.First)
        {
            if (!Slots[rest.First].Admits(values[rest.First]))
            {
                return Slots.Symbols[rest.First];
            }
        }

        return null;
    }
}
