using Gradeline.Core.Formulas;
using Gradeline.Core.Units;

namespace Gradeline.Jobs.Templates;

/// <summary>Unfolds a zoned law into its cases.</summary>
internal static class Zones
{
    /// <summary>Each formula with the conditions that lead to it, found by putting a switch in each test's place.</summary>
    public static IEnumerable<(IReadOnlyList<Comparison> Conditions, Formula Formula)> Of(Decision<Formula> law)
    {
        Dictionary<Symbol, Comparison> tests = [];
        Decision<Formula> switched = law.Select(formula => formula, test =>
        {
            Symbol toggle = new("", Kind.Number);
            tests[toggle] = test;
            return toggle > 0;
        });
        Values position = new();
        tests.Keys.ToList().ForEach(toggle => position[toggle] = 1);
        while (true)
        {
            Symbol[] path = [.. switched.Reasons(position).Select(reason => (Symbol)reason.Left)];
            yield return ([.. path.Select(toggle => position[toggle] > 0 ? tests[toggle] : tests[toggle].Opposite)], switched.Decide(position));
            if (path.LastOrDefault(toggle => position[toggle] > 0) is not { } last)
            {
                yield break;
            }

            position[last] = 0;
        }
    }
}
