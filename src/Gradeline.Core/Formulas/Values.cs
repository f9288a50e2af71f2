namespace Gradeline.Core.Formulas;

/// <summary>The SI value of each symbol.</summary>
internal interface IValues
{
    double this[Symbol symbol] { get; }
}

/// <summary>Plain values, optionally laid over others that they leave untouched: the way to ask "what if".</summary>
internal sealed class Values(IValues? beneath = null) : IValues
{
    private SymbolTable<double> _values = new(capacity: 8);

    public double this[Symbol symbol]
    {
        get =>
            _values.TryGet(symbol, out double value)
                ? value
                : beneath?[symbol] ?? throw new KeyNotFoundException($"No value for {symbol}.");
        set => _values.Set(symbol, value);
    }
}
