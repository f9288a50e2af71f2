using Gradeline.Core.Formulas;

namespace Gradeline.Core.Uncertainty;

/// <summary>The values of a solved problem, given and found, each with its uncertainty.</summary>
internal interface ISolution
{
    IEnumerable<Symbol> Known { get; }

    Uncertain this[Symbol symbol] { get; }

    bool Has(Symbol symbol);
}
