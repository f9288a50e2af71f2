using Gradeline.Core.Formulas;

namespace Gradeline.Core.Relations;

/// <summary>What happens to a solution that passes a bound.</summary>
internal enum Strictness
{
    /// <summary>Nothing physical lies beyond: it is no solution.</summary>
    Required,

    /// <summary>The formulas end here: it is dropped if another solution lies inside, and is otherwise warned of.</summary>
    Valid,

    /// <summary>The formulas grow rough here: it is warned of.</summary>
    Caution,

    /// <summary>Beyond lies a mirror image of what is inside: it is dropped if another solution lies inside.</summary>
    Usual,
}

/// <summary>An inequality that a relation's values should keep to.</summary>
/// <param name="Test">What should hold.</param>
/// <param name="Strictness">What follows if it does not.</param>
/// <param name="Why">The catalogue key of what goes wrong beyond it, where the inequality does not speak for itself.</param>
internal sealed record Bound(Comparison Test, Strictness Strictness, string? Why = null)
{
    /// <summary>It applies only where all of these hold.</summary>
    public IReadOnlyList<Comparison> When { get; init; } = [];

    public IEnumerable<Symbol> Symbols => When.Append(Test).SelectMany(test => test.Symbols);

    public static Bound Required(Comparison test, string? why = null) => new(test, Strictness.Required, why);

    public static Bound Valid(Comparison test, string? why = null) => new(test, Strictness.Valid, why);

    public static Bound Caution(Comparison test, string? why = null) => new(test, Strictness.Caution, why);

    public static Bound Usual(Comparison test) => new(test, Strictness.Usual);

    public bool IsPassedBy(IValues values) => !Test.NearlyHolds(values) && AppliesTo(values);

    private bool AppliesTo(IValues values) => When.All(test => test.Holds(values));
}
