using Gradeline.Core.Uncertainty;

namespace Gradeline.Labs.Running;

/// <summary>A result of the whole series, or of one part's runs.</summary>
internal sealed record SummaryValue(Symbol Symbol, Uncertain Value, bool IsUpperBound = false)
{
    public Part? Part { get; init; }

    /// <summary>How it follows from the runs, where a spreadsheet could do the same.</summary>
    public Statistic? Statistic { get; init; }

    /// <summary>How it follows from earlier results of the series, and from the worked run's values for the rest.</summary>
    public Formula? Formula { get; init; }

    /// <summary>What the formula was given.</summary>
    public Estimates? Arguments { get; init; }

    /// <summary>Whether it passes or fails, where it has a rating.</summary>
    public string? Verdict { get; init; }

    /// <summary>Ready for a message.</summary>
    public Amount Amount => new(Value.Value, Symbol.Kind, Value.Margin);
}
