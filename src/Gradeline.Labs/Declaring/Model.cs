using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Declaring;

/// <summary>An experiment's formulas, once its options are known.</summary>
internal sealed record Model
{
    /// <summary>Where several give the same symbol, the first that the readings allow is used.</summary>
    public required IReadOnlyList<Rule> Rules { get; init; }

    /// <summary>Formulas run backwards, for a sheet that has a result in place of its readings. Tried last.</summary>
    public IReadOnlyList<Rule> Fallbacks { get; init; } = [];

    /// <summary>Results that are words, by name.</summary>
    public IReadOnlyDictionary<string, Decision<string>> Words { get; init; } = new Dictionary<string, Decision<string>>();

    /// <summary>What runs take from each other.</summary>
    public IReadOnlyList<Link> Links { get; init; } = [];

    /// <summary>
    /// What must be known with these settings, besides the experiment's essentials. A sheet may give a result in place of its
    /// readings, so this must list whatever the analysis takes from every run.
    /// </summary>
    public IReadOnlyList<Symbol> Needs { get; init; } = [];

    /// <summary>Results that a run goes without when its readings make them impossible.</summary>
    public IReadOnlyList<Symbol> Dispensable { get; init; } = [];

    /// <summary>Picks out the rows of a log that lie outside the test.</summary>
    public Func<IReadOnlyList<Run>, IEnumerable<LeftOut>>? Screen { get; init; }

    public IReadOnlyList<Requirement> Requirements { get; init; } = [];

    /// <summary>Inputs that an option supplies from a handbook.</summary>
    public IReadOnlyList<HandbookValue> Handbook { get; init; } = [];

    /// <summary>A difference that must be positive. If it is negative in every run, its two readings were swapped.</summary>
    public Symbol? Drop { get; init; }
}

/// <summary>Something that a run's values must satisfy to be possible at all.</summary>
/// <param name="Quantity">It applies wherever this is known.</param>
/// <param name="Range">What that may be.</param>
/// <param name="Problem">What to say of a value outside it.</param>
internal sealed record Requirement(Symbol Quantity, Interval Range, Func<double, Message> Problem)
{
    public bool IsBrokenBy(Run run) => run.Has(Quantity) && double.IsFinite(run[Quantity]) && !Range.Contains(run[Quantity]);

    public Message Describe(Run run) => Problem(run[Quantity]);
}

/// <summary>A handbook's range, whose middle is the value and whose ends are the limits.</summary>
/// <param name="Quantity">What it gives.</param>
/// <param name="Range">In SI.</param>
/// <param name="AskedFrom">Where the option was set, which decides whether it overrides a value in the sheet.</param>
internal sealed record HandbookValue(Symbol Quantity, Interval Range, Origin AskedFrom);
