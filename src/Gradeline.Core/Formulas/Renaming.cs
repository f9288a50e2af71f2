namespace Gradeline.Core.Formulas;

/// <summary>Other letters for some of a law's symbols.</summary>
internal sealed class Renaming(params (Symbol Old, Symbol New)[] pairs)
{
    public Symbol Of(Symbol symbol)
    {
        foreach ((Symbol old, Symbol replacement) in pairs)
        {
            if (old == symbol)
            {
                return replacement;
            }
        }

        return symbol;
    }

    /// <summary>Values under the new letters, as a solver written in the old ones asks for them.</summary>
    public IValues Over(IValues values) => new View(this, values);

    private sealed class View(Renaming names, IValues values) : IValues
    {
        public double this[Symbol symbol] => values[names.Of(symbol)];
    }
}
