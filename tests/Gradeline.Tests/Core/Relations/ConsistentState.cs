using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Solving;
using Gradeline.Core.Uncertainty;
using MathNet.Numerics.LinearAlgebra;

namespace Gradeline.Tests.Core.Relations;

/// <summary>
/// Random values of all of a relation's variables that satisfy its laws, and an opinion of their own on what determines what.
/// </summary>
internal sealed class ConsistentState
{
    private const int Tries = 20_000;

    private static readonly Dictionary<string, (double Low, double High)> Ranges = new()
    {
        ["m"] = (0.05, 5),
        ["m2"] = (0.01, 2),
        ["m3"] = (0.01, 2),
        ["m4"] = (1e-3, 0.1),
        ["s"] = (0.5, 50),
        ["kg"] = (0.05, 50),
        ["K"] = (280, 360),
        ["m3/s"] = (1e-4, 0.3),
        ["m/s"] = (0.2, 10),
        ["m/s2"] = (5, 12),
        ["Pa"] = (3e3, 3e5),
        ["kg/m3"] = (700, 1400),
        ["m2/s"] = (1e-6, 1e-2),
        ["Pa*s"] = (5e-4, 1),
        ["rad"] = (0.2, 1.4),
        ["N"] = (10, 1e4),
        ["rad/s"] = (2, 100),
        ["1"] = (0.3, 1),
        ["1/K"] = (1e-4, 1e-3),
        ["1/K2"] = (1e-4, 3e-4),
        ["Pa*s/K"] = (1e-5, 1e-3),
        ["1/Pa"] = (3e-10, 9e-10),
        ["J/(kg*K)"] = (200, 500),
        ["s2/m5"] = (100, 5000),
        ["k"] = (1e-6, 3e-3),
        ["lambda"] = (0.015, 0.03),
        ["gap"] = (1e-4, 1e-3),
        ["wall"] = (2e-3, 0.01),
        ["K_bulk"] = (1e9, 3e9),
        ["E_wall"] = (1e10, 2e11),
        ["kappa"] = (1.1, 1.7),
        ["n_pow"] = (6, 10),
        ["rho_man"] = (2000, 14_000),
        ["A_visc"] = (100, 2000),
        ["alpha"] = (1, 1.1),
        ["alpha1"] = (1, 1.1),
        ["alpha2"] = (1, 1.1),
        ["count"] = (2, 20),
        ["stages"] = (2, 6),
        ["d"] = (0.005, 1),
        ["zeta"] = (0.005, 10),
    };

    private readonly Values _values;

    private ConsistentState(Question question, Model model, IReadOnlyList<Symbol> basis, Values values) =>
        (Question, Model, Basis, _values) = (question, model, basis, values);

    public Question Question { get; }

    public Model Model { get; }

    /// <summary>The variables that were drawn. The rest follow from them.</summary>
    public IReadOnlyList<Symbol> Basis { get; }

    public IReadOnlyList<Symbol> Symbols => Model.Slots.Symbols;

    public double this[Symbol symbol] => _values[symbol];

    /// <summary>Each relation with its defaults, and then with each other word of each option.</summary>
    public static IEnumerable<Question> EveryVariant =>
        RelationList.All.SelectMany(relation => relation.Choices.SelectMany(choice => choice.Alternatives.Skip(1))
            .Select(alternative => new Question(relation) { Chosen = [alternative] })
            .Prepend(new Question(relation)));

    public static string NameOf(Question variant) => string.Join(' ', variant.Chosen.Select(each =>
        $"{variant.Relation.Choices.First(choice => choice.Alternatives.Contains(each)).Name}={each.Word}").Prepend(variant.Relation.Id));

    public static ConsistentState Draw(Question variant, Random random)
    {
        Model model = new Problem(variant).Model;
        for (int i = 0; i < Tries; i++)
        {
            // The causes usually make a basis, but some that look independent are not: two resistances fix that of the pair.
            List<Symbol> basis = BasisOf(model, i < Tries / 10 ? model.Slots.Symbols : model.Slots.Symbols.Reverse());
            Attempt attempt = new(model, new Givens(basis, [.. basis.Select(symbol => (Uncertain)Pick(symbol, random))], []), []);
            if (attempt.Best is [{ State: var state } found, ..] && !found.Passes(Strictness.Valid) && model.Slots.Symbols.All(state.Has))
            {
                Values values = new();
                model.Slots.Symbols.ToList().ForEach(symbol => values[symbol] = state[symbol]);
                return new ConsistentState(variant, model, basis, values);
            }
        }

        throw new InvalidOperationException($"No state was found for {NameOf(variant)}.");
    }

    /// <summary>The two sides of each law, straight from the declarations.</summary>
    public IEnumerable<(double Left, double Right)> Sides() =>
        Model.Rules.Select(rule => rule.Choose(_values)).Select(law => (law.Left.Evaluate(_values), law.Right.Evaluate(_values)));

    /// <summary>Solves with just these variables given. Those that have defaults are freed.</summary>
    public Attempt SolveFrom(IReadOnlyList<Symbol> given) =>
        new(Model, new Givens(given, [.. given.Select(symbol => (Uncertain)this[symbol])], []), []);

    /// <summary>
    /// The hidden variables that no small change can move while the laws hold, from the null space of the laws' slopes. Null where
    /// that is not clear-cut, as near a turning point.
    /// </summary>
    public List<Symbol>? Determined(IReadOnlyList<Symbol> given)
    {
        Symbol[] hidden = [.. Symbols.Except(given)];
        Formula[] laws = [.. Model.Rules.Select(rule => rule.Choose(_values))];
        double Slope(Formula law, Symbol by) =>
            Calculus.Derivative(law.Left - law.Right, by).Evaluate(_values) * (this[by] == 0 ? 1 : this[by]);
        Matrix<double> slopes = Matrix<double>.Build.Dense(laws.Length + hidden.Length, hidden.Length, (row, column) =>
            row < laws.Length
                ? Slope(laws[row], hidden[column]) / Math.Max(1e-300, laws[row].Symbols.Max(by => Math.Abs(Slope(laws[row], by))))
                : 0);
        var parts = slopes.Svd();
        double[] freedom =
        [
            .. hidden.Select((_, column) =>
                Enumerable.Range(0, hidden.Length).Where(row => parts.S[row] < 1e-14).Sum(row => Math.Abs(parts.VT[row, column]))),
        ];
        bool isFaint = laws.Index()
            .Any(law =>
                hidden.Index().Any(each =>
                    law.Item.Symbols.Contains(each.Item) && this[each.Item] != 0 && Math.Abs(slopes[law.Index, each.Index]) < 1e-6));
        return isFaint || parts.S.Any(size => size is >= 1e-14 and < 1e-5) || freedom.Any(size => size is > 1e-12 and < 1e-5)
            ? null
            : [.. hidden.Where((_, column) => freedom[column] <= 1e-12)];
    }

    private static List<Symbol> BasisOf(Model model, IEnumerable<Symbol> order)
    {
        List<Symbol> basis = [];
        foreach (Symbol symbol in order)
        {
            Mask known = model.Slots.Of(basis);
            if (!Matching.Determined([.. model.Rules.Select(rule => model.Slots.Of(rule.Symbols) - known)]).Has(model.Slots.Of(symbol)))
            {
                basis.Add(symbol);
            }
        }

        return basis;
    }

    private static double Pick(Symbol symbol, Random random)
    {
        (double low, double high) = Ranges.TryGetValue(symbol.Name, out (double, double) own) ? own : Ranges[symbol.Kind.SiName];
        double size = low * Math.Pow(high / low, random.NextDouble());
        return symbol.Domain == Domain.Signed && random.Next(4) == 0 ? -size : size;
    }
}
