namespace Gradeline.Core.Formulas;

/// <summary>A value for each of a few dozen symbols, for which a scan is quicker than a hash and takes half the memory.</summary>
internal struct SymbolTable<T>(int capacity)
{
    private Symbol?[] _symbols = new Symbol?[capacity];
    private T[] _values = new T[capacity];
    private int _count;

    public readonly bool TryGet(Symbol symbol, out T value)
    {
        int at = IndexOf(symbol);
        value = at < _count ? _values[at] : default!;
        return at < _count;
    }

    public void Set(Symbol symbol, T value)
    {
        int at = IndexOf(symbol);
        if (at == _symbols.Length)
        {
            Array.Resize(ref _symbols, (2 * at) + 1);
            Array.Resize(ref _values, (2 * at) + 1);
        }

        (_symbols[at], _values[at], _count) = (symbol, value, Math.Max(_count, at + 1));
    }

    public readonly void Remove(Symbol symbol)
    {
        if (IndexOf(symbol) is var at && at < _count)
        {
            _symbols[at] = null;
        }
    }

    private readonly int IndexOf(Symbol symbol)
    {
        int at = 0;
        while (at < _count && _symbols[at] != symbol)
        {
            at++;
        }

        return at;
    }
}
