using System.Globalization;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Virtual;

/// <summary>What one seed makes of the values that a rig states: each is somewhere within its limit.</summary>
internal sealed class TrueValues(Stand stand, Chance own)
{
    /// <summary>Equal values of one dimension are one thing, measured once. A zero and a count are statements.</summary>
    public double Of(Symbol symbol, Reading stated)
    {
        Input? input = stand.Experiment.InputOf(symbol);
        bool isMeasured = symbol.Kind.NeedsUnit && symbol.Kind != Kind.Angle && symbol.Kind != Kind.Percentage;
        double ofLastDigit = isMeasured ? stated.LastDigit / 2 : 0;
        double limit = input is { IsExact: true } || stated.Value == 0
            ? 0
            : stated.Limit ?? stand.LimitOf(symbol)?.Of(stated.Value - stated.Unit.Offset) ?? ofLastDigit;
        Chance thing = own.For((input?.SharesErrorsAs ?? symbol).Name).For(stated.Value.ToString("G9", CultureInfo.InvariantCulture));
        return stated.Value + thing.Within(symbol.Domain == Domain.Signed ? limit : Math.Min(limit, 0.9 * stated.Value));
    }

    public Field Of(Field stated) =>
        stated with { Entries = [.. stated.Entries.Select(cells => Array.ConvertAll(cells, cell => Of(stated.Heading, cell)))] };

    public Entry Of(Heading heading, Entry stated) =>
        stated.Reading is { } reading ? Exactly(heading, Of(heading.Symbol!, reading)) : stated;

    public double Of(HandbookValue tabled) => own.For(tabled.Quantity.Name).Between(tabled.Range.Low, tabled.Range.High);

    public static Entry Exactly(Heading heading, double value) => new("", new Reading(value, 0, 0, heading.Unit!));
}
