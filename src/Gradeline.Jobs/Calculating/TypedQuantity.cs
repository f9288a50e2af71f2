using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;

namespace Gradeline.Jobs.Calculating;

/// <summary>A variable's value as typed on a command line: in SI, with its limit, and with the unit to show it in again.</summary>
internal sealed record TypedQuantity(Uncertain Value, Unit Unit)
{
    /// <param name="symbol">The variable.</param>
    /// <param name="text">What followed its equals sign.</param>
    /// <param name="sharedUnit">The unit of the last value of a range or a list, for an earlier one that has none.</param>
    /// <exception cref="InputException">It is no number, or has no unit that fits.</exception>
    public static TypedQuantity Read(Symbol symbol, string text, string sharedUnit = "")
    {
        TypedValue typed = TypedValue.Parse(text, NumberStyle.Unknown) ?? throw Refusal(new Message("value.not-a-number", text, symbol));
        if (typed.IsAmbiguous)
        {
            throw Refusal(new Message("calc.ambiguous", text));
        }

        // Zero is zero in any unit, apart from a temperature's.
        string spelled = typed.Unit == "" ? sharedUnit : typed.Unit;
        Unit unit = symbol.Kind.Read(spelled)
            ?? (spelled == "" && typed is { Number.Value: 0, Limit: null } && symbol.Kind != Kind.Temperature ? symbol.Kind.UnitFor(0) : null)
            ?? throw Refusal(
                spelled == "" ? new Message("calc.no-unit", symbol, $"{symbol.Name}={text}{symbol.ExampleUnit}") : WrongUnit(symbol, spelled));
        double value = unit.ToSi(typed.Number.Value);
        double? limit = typed.Limit is null ? 0 : typed.SizeOf(typed.Limit, unit.Factor, other => symbol.Kind.Read(other)?.Factor);
        return !double.IsFinite(value) ? throw Refusal(new Message("value.impossible", text, symbol))
            : limit is { } size && double.IsFinite(size) ? new TypedQuantity(Uncertain.From(value, Source.FromLimit(symbol, size)), unit)
            : throw Refusal(new Message("value.bad-limit", text));
    }

    public static Message WrongUnit(Symbol symbol, string unit) =>
        !symbol.Kind.NeedsUnit ? new Message("calc.plain-number", symbol, unit)
        : new Message(UnitParser.IsUnit(unit) ? "calc.wrong-unit" : "calc.unknown-unit", symbol, unit, symbol.Kind.UnitNames.ToList());

    private static InputException Refusal(Message problem) => new(problem);
}
