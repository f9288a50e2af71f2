namespace Gradeline.Core.Formulas;

/// <summary>The SI value of each symbol.</summary>
internal interface IValues
{
    double this[Symbol symbol] { get; }
}

/// <summary>Plain values, optionally laid over others that they leave untouched: the way to ask "what if".</summary>
internal sealed class Values(IValues? beneath = null) : IValues
{
    // A calculation has a few dozen symbols at most, and scanning them beats hashing.
    private Symbol[] _symbols = new Symbol[8];
    private double[] _values = new double[8];
    private int _count;

    public double this[Symbol symbol]
    {
        get => IndexOf(symbol) is var at && at < _count
            ? _values[at]
            : beneath?[symbol] ?? throw new KeyNotFoundException($"No value for {symbol}.");
        set
        {
            int at = IndexOf(symbol);
            if (at == _symbols.Length)
            {
                Array.Resize(ref _symbols, 2 * at);
                Array.Resize(ref _values, 2 * at);
            }

            (_symbols[at], _values[at], _count) = (symbol, value, Math.Max(_count, at + 1));
        }
    }

    private int IndexOf(Symbol symbol)
    {
        int at = 0;
        while (at < _count && _symbols[at] != symbol)
        {
            at++;
        }

        return at;
    }
}
