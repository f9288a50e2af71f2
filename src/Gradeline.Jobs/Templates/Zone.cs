using Gradeline.Core.Formulas;
using Gradeline.Core.Units;

namespace Gradeline.Jobs.Templates;

/// <summary>One case of a zoned law: a formula, and the conditions that lead to it.</summary>
internal sealed record Zone(IReadOnlyList<Comparison> Conditions, Formula Formula)
{
    /// <summary>Puts a switch in each test's place, and walks every path by turning off the last switch that is on.</summary>
    public static IEnumerable<Zone> Of(Decision<Formula> law)
    {
        Dictionary<Symbol, Comparison> tests = [];
        Values position = new();
        Decision<Formula> switched = law.Select(formula => formula, test =>
        {
            Symbol toggle = new("", Kind.Number);
            (tests[toggle], position[toggle]) = (test, 1);
            return toggle > 0;
        });
        while (true)
        {
            Symbol[] path = [.. switched.Reasons(position).Select(reason => (Symbol)reason.Left)];
            yield return new([.. path.Select(toggle => IsOn(toggle) ? tests[toggle] : tests[toggle].Opposite)], switched.Decide(position));
            if (path.LastOrDefault(IsOn) is not { } last)
            {
                yield break;
            }

            position[last] = 0;
        }

        bool IsOn(Symbol toggle) => position[toggle] > 0;
    }
}
