namespace Gradeline.Core.Formulas;

/// <summary>A way to get one symbol from others: a formula, or a choice among formulas.</summary>
internal abstract class Rule(Symbol target)
{
    public Symbol Target => target;

    public abstract IReadOnlyList<Symbol> Inputs { get; }

    public IEnumerable<Symbol> Symbols => Inputs.Append(Target);

    /// <summary>The formula that applies to these values.</summary>
    public abstract Formula Choose(IValues values);

    public abstract Rule Renamed(Renaming names);

    public double Evaluate(IValues values) => Choose(values).Solve(values);
}
