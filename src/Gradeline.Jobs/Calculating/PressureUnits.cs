using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Core.Units;

namespace Gradeline.Jobs.Calculating;

/// <summary>Units that also say what a pressure is measured from, such as psig and bara.</summary>
internal static class PressureUnits
{
    private static readonly (string Gauge, string Absolute, string Plain)[] Marked =
        [("psig", "psia", "psi"), ("barg", "bara", "bar"), ("kpag", "kpaa", "kPa"), ("ати", "ата", "at")];

    /// <summary>The unit without its mark. Any other unit is returned as it is.</summary>
    /// <exception cref="InputException">The mark says gauge and the variable is absolute, or the other way round.</exception>
    public static string Plain(Symbol symbol, string unit)
    {
        string key = string.Concat(unit.Where(char.IsLetter)).ToLowerInvariant();
        bool isAbsolute = ((string[])["_abs", "_atm", "_vapour"]).Any(end => symbol.Name.EndsWith(end, StringComparison.Ordinal));
        (string Gauge, string Absolute, string? Plain) marked = Array.Find(Marked, each => each.Gauge == key || each.Absolute == key);
        return symbol.Kind != Kind.Pressure || marked.Plain is null ? unit
            : isAbsolute == (marked.Absolute == key) ? marked.Plain
            : throw new InputException(new Message(isAbsolute ? "calc.gauge-unit" : "calc.absolute-unit", symbol, unit));
    }
}
