using Gradeline.Core.Formulas;
using Gradeline.Core.Solving;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;

namespace Gradeline.Core.Relations;

/// <summary>One set of values that satisfies a relation.</summary>
/// <param name="State">The values, and the steps that gave them.</param>
/// <param name="Passed">The bounds that it passes.</param>
/// <param name="Inexact">The givens that carry an uncertainty.</param>
internal sealed record Candidate(State State, List<Bound> Passed, IReadOnlyDictionary<Symbol, Uncertain> Inexact) : ISolution
{
    private Estimates? _estimates;

    public double Misfit => State.Mismatches.Count == 0 ? 0 : State.Mismatches.Max(mismatch => mismatch.Misfit);

    public IEnumerable<Symbol> Known => State.Known;

    public Estimates Estimates => _estimates ??= Propagation.Through(State, Inexact);

    /// <summary>At a turning point the slope is infinite and the linear law has no answer. The value is then given alone.</summary>
    public Uncertain this[Symbol symbol] =>
        Inexact.Count > 0 && double.IsFinite(Estimates[symbol].StandardUncertainty) ? Estimates[symbol] : State[symbol];

    public bool Has(Symbol symbol) => State.Has(symbol);

    public bool Passes(Strictness strictness) => Passed.Exists(bound => bound.Strictness == strictness);
}

/// <summary>The solutions of a problem, the smallest first, and what the user should know about them.</summary>
internal sealed record Answer(Model Model, IReadOnlyList<Candidate> Solutions, IReadOnlyList<Message> Warnings)
{
    public Candidate First => Solutions[0];
}
