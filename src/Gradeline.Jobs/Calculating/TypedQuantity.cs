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
    /// <param name="style">What the other numbers of the command show of how it writes them.</param>
    /// <param name="sharedUnit">The unit of the last value of a range or a list, for an earlier one that has none.</param>
    /// <exception cref="InputException">It is no number, or has no unit that fits.</exception>
    public static TypedQuantity Read(Symbol symbol, string text, NumberStyle style, string sharedUnit = "")
    {
        TypedValue typed = Parse(symbol, text, style);
        Unit unit = UnitOf(symbol, text, typed with { Unit = typed.Unit == "" ? sharedUnit : typed.Unit });
        double value = unit.ToSi(typed.Number.Value);
        double? limit = typed.Limit is null ? 0 : typed.SizeOf(typed.Limit, unit.Factor, other => symbol.Kind.Read(other)?.Factor);
        return !double.IsFinite(value) ? throw Refusal(new Message("value.impossible", text, symbol))
            : limit is { } size && double.IsFinite(size) ? new TypedQuantity(Uncertain.From(value, Source.FromLimit(symbol, size)), unit)
            : throw Refusal(new Message("value.bad-limit", text));
    }

    /// <summary>1,125 is a fraction if another of the numbers has a decimal comma, or if a unit is in Cyrillic.</summary>
    public static NumberStyle StyleOf(IEnumerable<string> texts)
    {
        TypedValue[] values = [.. texts.Select(text => TypedValue.Parse(text, NumberStyle.Unknown)).OfType<TypedValue>()];
        NumberHabits habits = values.Aggregate(NumberHabits.None, (all, value) => all | value.Number.Habits);
        bool isCyrillic = Array.Exists(values, value => value.Unit.AsSpan().ContainsAnyInRange('А', 'я'));
        return (isCyrillic || habits.HasFlag(NumberHabits.DecimalComma)) && !habits.HasFlag(NumberHabits.ThousandsComma)
            ? NumberStyle.Unknown with { Comma = Separator.Decimal }
            : NumberStyle.Unknown;
    }

    public static Message WrongUnit(Symbol symbol, string unit) =>
        !symbol.Kind.NeedsUnit ? new Message("calc.plain-number", symbol, unit)
        : new Message(UnitParser.IsUnit(unit) ? "calc.wrong-unit" : "calc.unknown-unit", symbol, unit, symbol.Kind.UnitNames.ToList());

    private static TypedValue Parse(Symbol symbol, string text, NumberStyle style) => TypedValue.Parse(text, style) switch
    {
        null or { Unit: ['-' or ',' or '–', >= '0' and <= '9', ..] }
            when text is [>= '0' and <= '9', ..] && text.AsSpan().ContainsAny(",-–") => throw Refusal(new Message("calc.range-form", text)),
        null => throw Refusal(new Message("value.not-a-number", text, symbol)),
        { IsAmbiguous: true } => throw Refusal(new Message("calc.ambiguous", text)),

        // In 2e-41/K the 1 may end the number or begin the unit.
        { Unit: ['/', ..] } typed => text.Contains('1' + typed.Unit, StringComparison.Ordinal)
            ? throw Refusal(new Message("calc.ambiguous-unit", text, typed.Unit))
            : typed with { Unit = '1' + typed.Unit },
        var typed => typed,
    };

    private static Unit UnitOf(Symbol symbol, string text, TypedValue typed) =>
        symbol.Kind.Read(PressureUnits.Plain(symbol, typed.Unit)) switch
        {
            { Typed: "mPa" } => throw Refusal(new Message("calc.millipascals", text)),
            { } unit => unit,
            _ when typed.Unit != "" => throw Refusal(WrongUnit(symbol, typed.Unit)),

            // Zero is zero in any unit, apart from a temperature's.
            _ when typed is { Number.Value: 0, Limit: null } && symbol.Kind != Kind.Temperature => symbol.Kind.UnitFor(0),
            _ => throw Refusal(new Message("calc.no-unit", symbol, symbol.Name, text + symbol.ExampleUnit.TrimStart('1'))),
        };

    private static InputException Refusal(Message problem) => new(problem);
}
