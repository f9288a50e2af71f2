using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Jobs.Calculating;
using Gradeline.Reports.Languages;

namespace Gradeline;

/// <summary>Something about a solution that its user should know, such as that it lies outside a formula's range.</summary>
/// <param name="Code">Names the kind of warning, and keeps its spelling from release to release.</param>
/// <param name="Message">In English.</param>
public sealed record SolutionWarning(string Code, string Message);

/// <summary>The values, given and found, that satisfy a relation.</summary>
public sealed class Solution
{
    private readonly Answer _answer;
    private readonly Candidate _solution;
    private readonly Phrasebook _words;

    internal Solution(Answer answer, int index, Phrasebook words) =>
        (_answer, _solution, _words) = (answer, answer.Solutions[index], words);

    /// <summary>The names of the variables that have values.</summary>
    public IReadOnlyList<string> Names => [.. _solution.State.Known.Select(symbol => symbol.Name)];

    /// <summary>The warnings about the problem and its smallest solution.</summary>
    public IReadOnlyList<SolutionWarning> Warnings =>
        [.. _answer.Warnings.Select(warning => new SolutionWarning(warning.Key, _words.Plain(warning)))];

    /// <summary>The other physical solutions, from the smallest up. A solve returns the smallest.</summary>
    public IReadOnlyList<Solution> OtherSolutions =>
        [.. _answer.Solutions.Index().Where(each => each.Item != _solution).Select(each => new Solution(_answer, each.Index, _words))];

    /// <summary>A variable's value in SI.</summary>
    /// <exception cref="KeyNotFoundException">The given values do not determine it.</exception>
    public double this[string name] => _solution.State[Named(name)];

    /// <summary>Whether the variable was given or found.</summary>
    public bool Has(string name) => Find(name) is not null;

    /// <summary>A variable's value in a unit, such as <c>"L/min"</c>.</summary>
    /// <exception cref="CalculationException">The unit does not measure it.</exception>
    public double In(string name, string unit) => CalculationException.Guard(_words, () =>
        (Named(name).Kind.Read(unit) ?? throw new InputException(TypedQuantity.WrongUnit(Named(name), unit))).FromSi(this[name]));

    /// <summary>A variable's standard uncertainty in SI, from the limits on the given values. It is zero if they had none.</summary>
    public double StandardUncertainty(string name) => _solution[Named(name)].StandardUncertainty;

    private Symbol? Find(string name) => _solution.State.Slots.Named(name) is { } symbol && _solution.State.Has(symbol) ? symbol : null;

    private Symbol Named(string name) =>
        Find(name) ?? throw new KeyNotFoundException($"The solution has no value for {name}. It has {string.Join(", ", Names)}.");
}
