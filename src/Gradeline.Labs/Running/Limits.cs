using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>The limits of error that do not come from the sheet: the <c>--limit</c> options, and the rig's instruments.</summary>
internal sealed class Limits
{
    private readonly Dictionary<string, Limit> _named = [];

    public Limits(IEnumerable<string> options, HeadingParser parser)
    {
        foreach (string option in options)
        {
            if (option.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name and not "", var text])
            {
                throw new InputException(new Message("option.limit-form", option));
            }

            if (name.Equals("all", StringComparison.OrdinalIgnoreCase))
            {
                Rest = Limit.ParseRelative(text) ?? throw new InputException(new Message("option.limit-form", option));
                continue;
            }

            Limit limit = Limit.Parse(name, text, parser) ?? throw new InputException(new Message("option.limit-form", option));
            _named[limit.Name] = limit;
        }
    }

    /// <summary>The limit of every reading that is not named.</summary>
    public Limit? Rest { get; }

    public IReadOnlyCollection<Limit> Named => _named.Values;

    public IReadOnlyDictionary<string, Limit> Instruments { get; set; } = new Dictionary<string, Limit>();

    /// <summary>The instruments' limits that were asked for so far, and that the rig marks as assumed.</summary>
    public HashSet<Symbol> Assumed { get; } = [];

    public Limit? OfReading(Symbol reading) => Find(_named, reading);

    public Limit? OfInstrument(Symbol reading)
    {
        Limit? limit = Find(Instruments, reading);
        if (limit is { IsAssumed: true })
        {
            Assumed.Add(reading);
        }

        return limit;
    }

    /// <summary>The rig's limit on a result counts only where the result is an instrument's, as a calibrated flow is.</summary>
    public Limit? OfResult(Rule step)
    {
        // A limit on the mass, or on the manometer, has already been laid on each of its two readings.
        if (step == FlowMeasurement.NetMass || step == HeadMeasurement.LimbDifference)
        {
            return null;
        }

        bool isInstruments = step.Inputs.Contains(FlowMeasurement.reading) || step.Inputs.Contains(FlowMeasurement.h_weir);
        return _named.GetValueOrDefault(step.Target.Name) ?? (isInstruments && Rest is null ? OfInstrument(step.Target) : null);
    }

    public static Limit? Find(IReadOnlyDictionary<string, Limit> limits, Symbol reading) =>
        limits.Count == 0 ? null : limits.GetValueOrDefault(reading.Name) ?? limits.GetValueOrDefault(Limit.StemOf(reading));
}
