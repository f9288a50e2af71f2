using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>The winning source of one quantity: a constant, a column, or several columns of repeats.</summary>
internal sealed class Given
{
    private readonly IReadOnlyList<Entry[]> _entries;

    public Given(Symbol symbol, Origin origin, IReadOnlyList<Field> fields, IReadOnlyList<Entry[]> entries)
    {
        (Symbol, Origin, Fields, _entries) = (symbol, origin, fields, entries);
        Reading[] readings = [.. entries.SelectMany(cells => cells).Select(entry => entry.Reading).OfType<Reading>()];
        Unit = readings.Length > 0 ? readings[0].Unit : symbol.Kind.Si;
        LastDigit = readings.Length > 0 ? readings.Min(reading => reading.LastDigit) : 0;
    }

    public Symbol Symbol { get; }

    public Origin Origin { get; }

    /// <summary>None for a default or a handbook's value.</summary>
    public IReadOnlyList<Field> Fields { get; }

    /// <summary>The unit that it was typed in.</summary>
    public Unit Unit { get; }

    /// <summary>The finest digit typed anywhere in it, in SI, since people drop trailing zeros.</summary>
    public double LastDigit { get; }

    /// <summary>That digit's power of ten in the unit typed: −1 for 16.0 mm. Null if nothing was typed.</summary>
    public int? LastPlace => LastDigit > 0 ? (int)Math.Floor(Math.Log10(LastDigit / Unit.Factor) + 1e-6) : null;

    public bool IsConstant => _entries.Count == 1;

    /// <summary>Why it cannot be used. That matters only if it turns out to be needed.</summary>
    public Message? Problem { get; init; }

    /// <summary>What to tell the user if it is used.</summary>
    public Finding? Remark { get; init; }

    public IEnumerable<Entry> AllEntries => _entries.SelectMany(cells => cells);

    public static Given BuiltIn(Symbol symbol, Origin origin, double value, double limit = 0)
    {
        Unit unit = value == 0 ? Unit.Of(symbol.ExampleUnit) : symbol.Kind.UnitFor(value);
        return new(symbol, origin, [], [[new Entry("", new Reading(value, 0, limit, unit))]]);
    }

    /// <summary>The run's readings: one, several repeats, or none.</summary>
    public Entry[] For(int run) => _entries[IsConstant ? 0 : run];
}
