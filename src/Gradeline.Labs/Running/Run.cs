using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;

namespace Gradeline.Labs.Running;

/// <summary>One run's readings and results.</summary>
/// <param name="label">The sheet's label for it, or its number.</param>
/// <param name="index">Its position among the sheet's runs, those left out included.</param>
internal sealed class Run(string label, int index)
{
    public string Label => label;

    public int Index => index;

    public Estimates Estimates { get; } = new();

    /// <summary>Results such as the regime, by name.</summary>
    public OrderedDictionary<string, string> Words { get; } = [];

    /// <summary>The readings that were taken more than once.</summary>
    public List<Repeats> Repeats { get; } = [];

    public double this[Symbol symbol] => Estimates[symbol].Value;
}
