using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Jobs.Calculating;
using Gradeline.Reports.Languages;

namespace Gradeline;

/// <summary>
/// Solves a relation for whatever its given values determine, as <c>gradeline calc</c> does. An instance is one question, made
/// ready to be answered for many sets of numbers. It may be shared between threads.
/// </summary>
public sealed class Calculator
{
    private readonly Problem _problem;
    private readonly Phrasebook _words;
    private readonly Uncertain[] _fixed;

    /// <summary>Prepares a question in which some values stay fixed and others change from call to call.</summary>
    /// <param name="relation">One of <see cref="Relations"/>.</param>
    /// <param name="inputs">The names of the variables whose values <see cref="Solve(ReadOnlySpan{double})"/> will take.</param>
    /// <param name="settings">Fixed values and options, as on the command line: <c>"L=150m"</c>, <c>"fluid=water"</c>,
    /// <c>"d=?"</c>.</param>
    /// <exception cref="CalculationException">A name, a value or a unit cannot be read.</exception>
    public Calculator(string relation, IEnumerable<string> inputs, params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(relation);
        _words = new Phrasebook(Language.English, Calculate.SubjectOf(relation.ToLowerInvariant()));
        (_problem, _fixed) = CalculationException.Guard(_words, () =>
        {
            TypedQuestion typed = new(Calculate.Find(relation, _words), settings, new CalcRequest(), _words);
            typed.Expect(inputs);
            return typed.Sweep is { } sweep
                ? throw new InputException(new Message("calc.library-range", sweep.Symbol))
                : (new Problem(typed.Question), typed.Values.ToArray());
        });
    }

    /// <summary>The names of the relations, in a course's order.</summary>
    public static IReadOnlyList<string> Relations { get; } = [.. RelationList.All.Select(relation => relation.Id)];

    /// <summary>Solves a relation once.</summary>
    /// <param name="relation">One of <see cref="Relations"/>.</param>
    /// <param name="settings">Values and options, as on the command line: <c>"d=16±0.1mm"</c>, <c>"method=altshul"</c>.</param>
    /// <exception cref="CalculationException">The input is bad, or nothing physical satisfies it.</exception>
    public static Solution Solve(string relation, params IEnumerable<string> settings) => new Calculator(relation, [], settings).Solve();

    /// <summary>Solves the prepared question.</summary>
    /// <param name="values">One for each of the inputs, in their order and in SI.</param>
    /// <exception cref="CalculationException">The values are impossible or too few, or nothing physical satisfies them.</exception>
    public Solution Solve(params ReadOnlySpan<double> values)
    {
        IReadOnlyList<Symbol> given = _problem.Question.Given;
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, given.Count - _fixed.Length, nameof(values));
        var all = new Uncertain[given.Count];
        _fixed.CopyTo(all, 0);
        for (int i = 0; i < values.Length; i++)
        {
            all[_fixed.Length + i] = values[i];
        }

        return new Solution(CalculationException.Guard(_words, () => _problem.Solve(all)), 0, _words);
    }
}
