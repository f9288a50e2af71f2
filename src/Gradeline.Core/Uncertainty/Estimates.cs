using Gradeline.Core.Formulas;

namespace Gradeline.Core.Uncertainty;

/// <summary>An uncertain value for each of some symbols, and the propagation of these through formulas.</summary>
/// <param name="capacity">How many to make room for.</param>
internal sealed class Estimates(int capacity = 8) : IValues
{
    private SymbolTable<Uncertain> _values = new(capacity);

    public Uncertain this[Symbol symbol]
    {
        get => _values.TryGet(symbol, out Uncertain value) ? value : throw new KeyNotFoundException($"No value for {symbol}.");
        set => _values.Set(symbol, value);
    }

    double IValues.this[Symbol symbol] => this[symbol].Value;

    public void Forget(Symbol symbol) => _values.Remove(symbol);

    public bool Has(Symbol symbol) => _values.TryGet(symbol, out _);

    /// <summary>Adds each step's result.</summary>
    public Estimates Propagate(Calculation calculation)
    {
        foreach (Rule step in calculation.Steps)
        {
            this[step.Target] = Evaluate(step);
        }

        return this;
    }

    /// <summary>The rule's result. A zoned law is differentiated within the zone that applies.</summary>
    public Uncertain Evaluate(Rule rule)
    {
        Formula formula = rule.Choose(this);
        if (formula.Right is Symbol same)
        {
            return this[same];
        }

        double value = formula.Solve(this);
        IValues point = formula.IsImplicit ? new Values(this) { [formula.Target] = value } : this;
        var inputs = new Uncertain[formula.Inputs.Count];
        double[] slopes = new double[inputs.Length];
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = this[formula.Inputs[i]];
            slopes[i] = inputs[i].IsExact ? 0 : formula.Slopes[i].Evaluate(point);
            slopes[i] = double.IsFinite(slopes[i]) ? slopes[i] : Secant(formula, formula.Inputs[i], value);
        }

        return Uncertain.Linear(value, inputs, slopes);
    }

    /// <summary>A root has no slope at zero, so it takes that of the chord over one standard uncertainty.</summary>
    private double Secant(Formula formula, Symbol input, double value)
    {
        double Chord(double step) => (formula.Solve(new Values(this) { [input] = this[input].Value + step }) - value) / step;
        return Chord(this[input].StandardUncertainty) is var up && double.IsFinite(up) ? up : Chord(-this[input].StandardUncertainty);
    }
}
