namespace Gradeline.Networks.Model;

/// <summary>The clock of a run, in whole seconds.</summary>
internal sealed record Schedule
{
    public const long Hour = 3600, Day = 24 * Hour;

    public long Duration { get; init; }

    public long Step { get; init; } = Hour;

    public long PatternStep { get; init; } = Hour;

    /// <summary>How far into its patterns the run starts.</summary>
    public long PatternStart { get; init; }

    public long ReportStep { get; init; } = Hour;

    public long ReportStart { get; init; }

    /// <summary>How often rules are tested. Zero means ten times in a step.</summary>
    public long RuleStep { get; init; }

    /// <summary>The time of day at the start.</summary>
    public long Clock { get; init; }

    public IEnumerable<long> ReportTimes
    {
        get
        {
            for (long time = ReportStart <= Duration ? ReportStart : 0; time <= Duration; time += ReportStep)
            {
                yield return time;
            }
        }
    }

    /// <summary>How many pattern steps have passed.</summary>
    public long PeriodAt(long time) => (time + PatternStart) / PatternStep;
}
