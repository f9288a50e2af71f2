using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Rigs;

/// <summary>What a rig gives one experiment.</summary>
internal sealed record RigSetup(Rig? Rig)
{
    public static readonly RigSetup None = new((Rig?)null);

    public IReadOnlyList<Field> Constants { get; init; } = [];

    /// <summary>Its sections, radii, fittings or nozzles, each with constants of its own.</summary>
    public IReadOnlyList<IReadOnlyList<Field>> Rows { get; init; } = [];

    /// <summary>The instruments' limits of error, by name.</summary>
    public IReadOnlyDictionary<string, Limit> Limits { get; init; } = new Dictionary<string, Limit>();

    /// <summary>What the bench can reach.</summary>
    public IReadOnlyDictionary<Symbol, Interval> Ranges { get; init; } = new Dictionary<Symbol, Interval>();

    /// <summary>The columns of its blank sheet, where they are not the experiment's usual ones.</summary>
    public IReadOnlyList<Heading>? Columns { get; init; }

    /// <summary>What its course means by the symbols in its tables.</summary>
    public IReadOnlyList<Notation> Notation { get; init; } = [];

    public Calibration? Calibration { get; init; }

    /// <summary>Whether a value is one that the rig only assumes, even if a blank sheet has copied it from there.</summary>
    public bool Assumes(Given given)
    {
        IEnumerable<Entry> guesses = Rows.Append(Constants).SelectMany(row => row)
            .Where(field => field.Heading.Symbol == given.Symbol)
            .SelectMany(field => field.AllEntries)
            .Where(entry => entry.IsAssumed);
        return given.Origin != Origin.CommandLine && Rig is not null
            && given.Fields.SelectMany(field => field.AllEntries).Take(1000)
                .Any(entry =>
                    entry.IsAssumed || guesses.Any(guess => Math.Abs((guess.Reading!.Value / entry.Reading?.Value ?? 0) - 1) < 1e-9));
    }

    /// <summary>Adds the calibration table, as one more way to what it gives.</summary>
    public Model AddTo(Model model, Givens givens) =>
        givens.Supplied.GetValueOrDefault(FlowMeasurement.reading) is { } reading && Calibration is { } table
            ? model with { Rules = [.. model.Rules, table.RuleFor(reading)], Requirements = [table.Requirement, .. model.Requirements] }
            : model;
}
