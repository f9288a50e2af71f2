using Gradeline.Core.Formulas;
using Gradeline.Core.Solving;
using Gradeline.Core.Uncertainty;

namespace Gradeline.Core.Relations;

/// <summary>The numbers that a solve starts from: the user's, the defaults and the handbook's.</summary>
internal sealed class Givens
{
    private readonly List<(Symbol Symbol, double Value)> _values;
    private readonly Dictionary<Symbol, Uncertain> _inexact = [];

    public Givens(IReadOnlyList<Symbol> symbols, ReadOnlySpan<Uncertain> values, IReadOnlyList<Supplied> supplied)
    {
        (Typed, _values) = (symbols, new(symbols.Count + supplied.Count));
        for (int i = 0; i < symbols.Count; i++)
        {
            Add(symbols[i], values[i]);
        }

        for (int i = 0; i < supplied.Count; i++)
        {
            Add(supplied[i].Symbol, supplied[i].Value);
        }
    }

    /// <summary>Those that the user gave.</summary>
    public IReadOnlyList<Symbol> Typed { get; }

    public IReadOnlyDictionary<Symbol, Uncertain> Inexact => _inexact;

    /// <summary>As the state from which a model is solved, if need be with one of them left open.</summary>
    public State On(Model model, Symbol? without = null)
    {
        double[] values = new double[model.Slots.Symbols.Count];
        Mask known = default, inexact = default;
        foreach ((Symbol symbol, double value) in _values)
        {
            if (symbol != without && model.Slots.Of(symbol) is >= 0 and int slot)
            {
                (values[slot], known) = (value, known + slot);
                inexact += _inexact.ContainsKey(symbol) ? slot : default(Mask);
            }
        }

        return new State(model.Slots, values, new Knowledge { Known = known }) { Inexact = inexact };
    }

    private void Add(Symbol symbol, Uncertain value)
    {
        _values.Add((symbol, value.Value));
        if (!value.IsExact)
        {
            _inexact[symbol] = value;
        }
    }
}
