using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>One run's readings and results.</summary>
/// <param name="label">The sheet's label for it, or its number.</param>
/// <param name="index">Its position among the runs, those left out included.</param>
/// <param name="procedure">How it is computed.</param>
internal sealed class Run(string label, int index, Procedure procedure)
{
    private static readonly Dictionary<Symbol, Statistic> Unlinked = [];

    private Dictionary<Symbol, Statistic>? _links;

    public string Label => label;

    public int Index => index;

    /// <summary>Where it stands in a sheet whose rows each held several runs.</summary>
    public Slot? Slot { get; init; }

    /// <summary>Its position among the entries of the sheet's own columns.</summary>
    public int Row => Slot?.Row ?? index;

    public Procedure Procedure { get; set; } = procedure;

    public Calculation Working => Procedure.Working;

    public Estimates Estimates { get; } = new(procedure.Givens.Count + procedure.Working.Steps.Count);

    /// <summary>Words such as the fitting and the regime, by name.</summary>
    public OrderedDictionary<string, string> Words { get; } = [];

    /// <summary>The readings that were taken more than once.</summary>
    public List<Repeats> Repeats { get; } = [];

    /// <summary>The steps of its working whose values come from other runs, and not from their formulas.</summary>
    public IReadOnlyDictionary<Symbol, Statistic> Links => _links ?? Unlinked;

    public double this[Symbol symbol] => Estimates[symbol].Value;

    public bool Has(Symbol symbol) => Estimates.Has(symbol);

    /// <summary>Whether it is one of this run's readings, and not a result.</summary>
    public bool StartsFrom(Symbol symbol) => GivenOf(symbol) is not null;

    public Given? GivenOf(Symbol symbol) => Procedure.Givens.FirstOrDefault(given => given.Symbol == symbol);

    /// <summary>Ready for a message.</summary>
    public Amount Amount(Symbol symbol) => new(this[symbol], symbol.Kind);

    public string? Word(Option option) => Words.GetValueOrDefault(option.Name);

    public void Link(Symbol target, Statistic source) => (Estimates[target], (_links ??= [])[target]) = (source.Value, source);
}
