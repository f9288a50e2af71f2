using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Solving;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Core.Relations;

/// <summary>Hides variables of a consistent state, under every relation and option, and expects them back.</summary>
public class RecoveryTests
{
    private const int States = 3;

    public static TheoryData<string> Variants => [.. ConsistentState.EveryVariant.Select(ConsistentState.NameOf)];

    [Theory]
    [MemberData(nameof(Variants))]
    public void Each_variable_is_recovered_from_all_the_others(string variant)
    {
        int recovered = 0;
        foreach (ConsistentState state in Draw(variant, States))
        {
            Assert.All(state.Sides(), sides => Near.Relative(sides.Left, sides.Right, 1e-9));
            recovered += state.Symbols.Count(hidden => Recovers(state, [.. state.Symbols.Except([hidden])], hidden));
        }

        Assert.True(recovered >= 2 * States);
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void Each_cause_is_recovered_from_each_single_effect(string variant)
    {
        static int Recovered(ConsistentState state) =>
            state.Basis.Sum(cause =>
                state.Symbols.Except(state.Basis).Count(effect => Recovers(state, [.. state.Basis.Except([cause]), effect], cause)));

        // A state at a turning point, as in choked flow, settles nothing, and the next one is taken.
        Assert.Contains(Draw(variant, 20), state => Recovered(state) > 0);
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void Whatever_is_given_the_true_state_is_among_the_solutions(string variant)
    {
        Random random = new(7);
        foreach (ConsistentState state in Draw(variant, States))
        {
            for (int fewer = 0; fewer < 3; fewer++)
            {
                Symbol[] given = [.. state.Symbols.OrderBy(_ => random.Next()).Take(Math.Max(1, state.Basis.Count - fewer))];
                Assert.True(state.Determined(given) is null || Truth(state, given) is not null, Command(state, given));
            }
        }
    }

    private static IEnumerable<ConsistentState> Draw(string variant, int count)
    {
        Question question = ConsistentState.EveryVariant.First(each => ConsistentState.NameOf(each) == variant);
        Random random = new(2024);
        return Enumerable.Range(0, count).Select(_ => ConsistentState.Draw(question, random));
    }

    /// <summary>False where the givens do not determine it. Where they do, it must be found.</summary>
    private static bool Recovers(ConsistentState state, Symbol[] given, Symbol hidden)
    {
        if (state.Determined(given)?.Contains(hidden) != true)
        {
            return false;
        }

        // Where the zone is left open, another zone's formula would not have fixed the variable.
        State? found = Truth(state, given);
        bool isZoneOpen =
            found is { HasForked: true } && !state.Model.Rules.OfType<Piecewise>().SelectMany(law => law.Inputs).All(found.Has);
        Assert.True(found is not null && (found.Has(hidden) || isZoneOpen), $"{hidden} from {Command(state, given)}");
        return found.Has(hidden);
    }

    /// <summary>The solution in which every value that was found is the state's own.</summary>
    private static State? Truth(ConsistentState state, Symbol[] given) => state.SolveFrom(given).Best.Select(each => each.State)
        .FirstOrDefault(found => found.Known.All(symbol => Math.Abs(found[symbol] - state[symbol]) <= 1e-6 * Math.Abs(state[symbol])));

    private static string Command(ConsistentState state, Symbol[] given) =>
        string.Join(
            ' ',
            given.Select(symbol => FormattableString.Invariant($"{symbol}={state[symbol]:R}"))
                .Prepend(ConsistentState.NameOf(state.Question)));
}
