using Gradeline.Core.Formulas;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Results;

internal static class Legend
{
    /// <summary>Says what each letter stands for, with no full stop.</summary>
    public static RichText Of(IEnumerable<Symbol> symbols, Phrasebook words) =>
        RichText.Join("; ", symbols.Select(symbol => words["legend.symbol", symbol]));
}
