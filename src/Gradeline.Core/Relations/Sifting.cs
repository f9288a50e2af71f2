using Gradeline.Core.Formulas;
using Gradeline.Core.Solving;

namespace Gradeline.Core.Relations;

/// <summary>Chooses, among the lines of working that came to an end, those worth reporting.</summary>
internal static class Sifting
{
    /// <summary>Values typed to five digits cannot be expected to agree better than this.</summary>
    public const double Agreement = 1e-4;

    private const double Same = 1e-6;

    /// <param name="candidates">At least one, and none beyond a required bound.</param>
    /// <param name="asked">The variables by which to order them, before all others.</param>
    public static List<Candidate> Best(List<Candidate> candidates, IEnumerable<Symbol> asked)
    {
        if (candidates.Count == 1)
        {
            return candidates;
        }

        double closest = Math.Max(Agreement, (1 + Same) * candidates.Min(each => each.Misfit));
        candidates = candidates.FindAll(each => each.Misfit <= closest);
        foreach (Strictness strictness in (Strictness[])[Strictness.Valid, Strictness.Usual])
        {
            int Passed(Candidate candidate) => candidate.Passed.Count(bound => bound.Strictness == strictness);
            int fewest = candidates.Min(Passed);
            candidates = candidates.FindAll(each => Passed(each) == fewest);
        }

        // Where one zone fixes a variable and another leaves it open, it is open.
        List<Candidate> distinct = [];
        foreach (Candidate candidate in candidates.OrderBy(each => each.State.Knowledge.Known.Count))
        {
            if (!distinct.Exists(kept => kept.State.Known.All(symbol => Agree(kept.State, candidate.State, symbol))))
            {
                distinct.Add(candidate);
            }
        }

        Symbol[] order = [.. asked.Union(candidates[0].State.Slots.Symbols)];
        distinct.Sort((a, b) =>
            Array.Find(order, symbol => a.State.Has(symbol) && b.State.Has(symbol) && !Agree(a.State, b.State, symbol)) is { } telling
                ? a.State[telling].CompareTo(b.State[telling])
                : 0);
        return distinct;
    }

    public static bool Agree(State a, State b, Symbol symbol) =>
        a.Has(symbol) && b.Has(symbol) && Math.Abs(a[symbol] - b[symbol]) <= Same * Math.Abs(a[symbol]);
}
