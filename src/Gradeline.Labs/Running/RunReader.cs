using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>Gives each reading its uncertainty, and sees that runs which share a constant share its error.</summary>
internal sealed class RunReader(Experiment experiment, Limits limits)
{
    private readonly Dictionary<Symbol, Input> _inputs = experiment.Inputs.ToDictionary(input => input.Symbol);
    private readonly Dictionary<Given, Uncertain> _constants = [];
    private readonly Dictionary<(Symbol, string), Uncertain> _shared = [];

    public Limits Limits => limits;

    /// <summary>Reads what the run has. A reading that is missing or bad is left unset.</summary>
    public Run Read(Run run)
    {
        List<Repeats> own = [];
        foreach (Given given in run.Procedure.Givens)
        {
            Entry[] entries = given.For(run.Index);
            if (entries.Length == 0 || Array.Exists(entries, entry => entry.Reading is null))
            {
                continue;
            }

            Repeats? repeats = entries.Length > 1 ? new Repeats(given.Symbol, [.. entries.Select(entry => entry.Reading!.Value)]) : null;
            Input? input = _inputs.GetValueOrDefault(given.Symbol);
            bool shared = given.IsConstant || (input is { IsFixed: true } && repeats is not { Scatter: > 0 });
            run.Estimates[given.Symbol] = shared ? Shared(given, entries, repeats) : WithLimit(given, entries, repeats, shared: false);
            if (repeats is not null && (repeats.Scatter > 0 || input is { IsRepeatable: true, IsFixed: false }))
            {
                run.Repeats.Add(repeats);
                own.AddRange(shared || repeats.Scatter == 0 ? [] : [repeats]);
            }
        }

        AddScatter(run, own);
        return run;
    }

    /// <summary>Sub-rows that repeat several readings were taken together: a fuller vessel goes with a longer time.</summary>
    private static void AddScatter(Run run, List<Repeats> repeated)
    {
        string Occasion(Repeats repeats) => InOneColumn(run, repeats) ? $"{repeats.Count}" : repeats.Quantity!.Name;
        foreach (Repeats[] together in repeated.GroupBy(Occasion, (_, same) => same.ToArray()))
        {
            Uncertain[] means = together is [var alone] ? [alone.Estimate()] : Repeats.EstimateTogether(together);
            for (int i = 0; i < together.Length; i++)
            {
                run.Estimates[together[i].Quantity!] += means[i] - means[i].Value;
            }
        }
    }

    private static bool InOneColumn(Run run, Repeats repeats) => run.GivenOf(repeats.Quantity!)!.Fields.Count == 1;

    private Uncertain Shared(Given given, Entry[] entries, Repeats? repeats)
    {
        Symbol thing = _inputs.GetValueOrDefault(given.Symbol)?.SharesErrorsAs ?? given.Symbol;
        if (given.IsConstant && _constants.TryGetValue(given, out Uncertain? known))
        {
            return known;
        }

        string key = FormattableString.Invariant($"{repeats?.Mean ?? entries[0].Reading!.Value:G14}±{entries[0].Reading!.Limit}");
        if (!_shared.TryGetValue((thing, key), out Uncertain? value))
        {
            value = WithLimit(given, entries, repeats, shared: true);
            _shared[(thing, key)] = value = repeats is null ? value : value + (repeats.Estimate(shared: true) - repeats.Mean);
        }

        return given.IsConstant ? _constants[given] = value : value;
    }

    /// <summary>The limit is the first that there is, in the order that docs/uncertainty.md lists.</summary>
    private Uncertain WithLimit(Given given, Entry[] entries, Repeats? repeats, bool shared)
    {
        Reading first = entries[0].Reading!;
        double value = repeats?.Mean ?? first.Value;
        double? typed = Array.Find(entries, entry => entry.Reading!.Limit is not null)?.Reading!.Limit;

        // A percentage is of the reading as the instrument shows it: 2 % of 20 °C, not of 293 K.
        double shown = value - first.Unit.Offset;
        Limit? named = given.Origin == Origin.Default
            ? limits.Named.FirstOrDefault(limit => limit.Name == given.Symbol.Name)
            : limits.OfReading(given.Symbol);
        double? stated = named?.Of(shown)
            ?? (given.Origin is Origin.CommandLine or Origin.Default ? typed : null)
            ?? limits.Rest?.Of(shown)
            ?? typed
            ?? (shared && value == 0 ? null : limits.OfInstrument(given.Symbol)?.Of(shown));

        // A constant typed as zero, such as a smooth wall's roughness, is a statement and not a measurement.
        bool exact = _inputs.GetValueOrDefault(given.Symbol) is { IsExact: true } || (shared && value == 0);
        return Uncertain.From(value, stated is { } limit
            ? Source.FromLimit(given.Symbol, limit, Basis.Limit, shared)
            : Source.FromLimit(given.Symbol, exact ? 0 : given.LastDigit / 2, Basis.AssumedLimit, shared));
    }
}
