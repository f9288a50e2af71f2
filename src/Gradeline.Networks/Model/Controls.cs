namespace Gradeline.Networks.Model;

/// <summary>Opens or closes a link, or gives it a setting: a pump's speed, or what a valve holds.</summary>
/// <param name="Link">Its position.</param>
/// <param name="State">Open, closed, or active for a valve with a setting.</param>
/// <param name="Setting">Null for a plain opening or closing.</param>
internal sealed record Command(int Link, LinkState State, double? Setting = null);

internal enum Trigger
{
    Below,
    Above,
    Time,
    ClockTime,
}

/// <summary>A command that is given when a level, a pressure or a time is reached.</summary>
/// <param name="Command">What to do.</param>
/// <param name="Trigger">When.</param>
/// <param name="Node">Whose level or pressure head is watched.</param>
/// <param name="Value">In metres above that node, or in seconds.</param>
internal sealed record Control(Command Command, Trigger Trigger, int? Node, double Value)
{
    public bool IsEnabled { get; init; } = true;
}

/// <summary>
/// What a rule may look at. Those before <see cref="Flow"/> are a node's, and those from <see cref="Time"/> on the system's.
/// </summary>
internal enum Watched
{
    Demand,
    Head,
    Level,
    Pressure,
    FillTime,
    DrainTime,
    Flow,
    Status,
    Setting,
    Time,
    ClockTime,
    SystemDemand,
}

internal enum Test
{
    Equal,
    Unequal,
    AtMost,
    AtLeast,
    Less,
    Greater,
}

/// <summary>One condition of a rule.</summary>
/// <param name="Watched">What is looked at.</param>
/// <param name="Element">The node's or the link's position.</param>
/// <param name="Test">How it is compared.</param>
/// <param name="Value">In SI, with a pressure as a head; or a <see cref="LinkState"/>.</param>
internal sealed record Premise(Watched Watched, int Element, Test Test, double Value)
{
    /// <summary>It is joined to the one before by "or", which binds more tightly than "and".</summary>
    public bool IsAlternative { get; init; }

    /// <summary>Values this close count as equal.</summary>
    public double Tolerance { get; init; }

    public bool IsOfNode => Watched < Watched.Flow;

    public bool IsOfLink => Watched is >= Watched.Flow and < Watched.Time;
}

/// <summary>Where rules disagree about a link, the higher priority wins, and then the earlier rule.</summary>
internal sealed record OperatingRule(string Id, IReadOnlyList<Premise> If, IReadOnlyList<Command> Then, IReadOnlyList<Command> Else)
{
    public double Priority { get; init; }

    public bool IsEnabled { get; init; } = true;
}
