using static Gradeline.Networks.Files.ControlSyntax;

namespace Gradeline.Networks.Files;

/// <summary>One line of a control or a rule.</summary>
internal sealed record Clause(string[] Words, Place Place)
{
    public string this[int index] => index < Words.Length ? Words[index] : "";

    public string From(int index) => string.Join(' ', Words.Skip(index));

    public InputException Refused(Message problem) => new(problem.At(Place));
}

/// <summary>Reads controls and rules in EPANET's words.</summary>
internal sealed class ControlReader(
    IReadOnlyList<Node> nodes, IReadOnlyList<Link> links, Names nodeNames, Names linkNames, INumberFormat numbers)
{
    /// <summary>LINK id setting IF NODE id ABOVE|BELOW value, or LINK id setting AT TIME|CLOCKTIME time.</summary>
    /// <exception cref="InputException">It is neither.</exception>
    public Control ReadControl(Clause line)
    {
        bool isEnabled = !line.Words[^1].Says("DISABLED");
        line = isEnabled ? line : line with { Words = line.Words[..^1] };
        int when = Array.FindIndex(line.Words, Math.Min(3, line.Words.Length), word => word.ToUpperInvariant() is "IF" or "AT");
        if (when < 0 || line.Words.Length < when + 3)
        {
            throw line.Refused(new Message("control.form"));
        }

        Command command = ReadCommand(line, line[1], string.Join(' ', line.Words[2..when]));
        if (Attributes.Find(line[when + 1]) is Watched.Time or Watched.ClockTime && line[when + 1].Says("CLOCK") is var isClock)
        {
            long time = Time(line, line.From(when + 2));
            return new Control(command, isClock ? Trigger.ClockTime : Trigger.Time, null, isClock ? time % Schedule.Day : time)
            {
                IsEnabled = isEnabled
            };
        }

        int node = Find(line, nodeNames, line[when + 2]);
        Trigger trigger = line[when + 3].Says("ABOVE") ? Trigger.Above
            : line[when + 3].Says("BELOW") ? Trigger.Below
            : throw line.Refused(new Message("control.form"));
        return new Control(command, trigger, node, Number(line, line.From(when + 4), LevelOf(nodes[node]))) { IsEnabled = isEnabled };
    }

    /// <param name="id">Its name.</param>
    /// <param name="lines">From IF to any PRIORITY.</param>
    /// <param name="place">Where it starts.</param>
    /// <exception cref="InputException">With the first fault in it.</exception>
    public OperatingRule ReadRule(string id, IEnumerable<Clause> lines, Place place)
    {
        (List<Premise> premises, List<Command> then, List<Command> otherwise) = ([], [], []);
        OperatingRule rule = new(id, premises, then, otherwise);
        string part = "";
        foreach (Clause line in lines)
        {
            string word = line[0].ToUpperInvariant();
            part = (word, part) is ("IF", "") or ("THEN", "IF") or ("ELSE", "THEN") ? word
                : (word, part) is ("AND", not "") or ("OR", "IF") or ("PRIORITY" or "DISABLED", "THEN" or "ELSE") ? part
                : throw line.Refused(new Message("rule.order", id, line[0]));
            if (word is "PRIORITY" or "DISABLED")
            {
                rule = word == "PRIORITY"
                    ? rule with { Priority = Number(line, line.From(1), Measure.Plain) }
                    : rule with { IsEnabled = false };
            }
            else if (part == "IF")
            {
                premises.Add(ReadPremise(line) with { IsAlternative = word == "OR" });
            }
            else
            {
                (part == "THEN" ? then : otherwise).Add(
                    line.Words.Length >= 6
                        ? ReadCommand(line, line[2], line.From(5))
                        : throw line.Refused(new Message("rule.action-form")));
            }
        }

        return then.Count > 0 ? rule : throw new InputException(new Message("rule.unfinished", id).At(place));
    }

    /// <summary>A number opens or closes a pipe, and is the speed of a pump or the setting of a valve.</summary>
    public Command ReadCommand(Clause line, string id, string value)
    {
        int at = Find(line, linkNames, id);
        (Link link, LinkState? state) = (links[at], States.Find(value));
        if (link is Pipe { HasCheckValve: true } || (state is null && link is Valve { Kind: ValveKind.General }))
        {
            throw line.Refused(new Message("control.not-controllable", id));
        }

        if (state is { } named)
        {
            return named != LinkState.Active ? new Command(at, named)
                : link is Valve { Kind: not ValveKind.General } valve ? new Command(at, named, valve.Setting)
                : new Command(at, LinkState.Open);
        }

        double setting = Number(line, value, SettingOf(link));
        return setting < 0 && SettingOf(link) != Measure.Pressure ? throw line.Refused(new Message("control.negative", id, value))
            : link is Valve ? new Command(at, LinkState.Active, setting)
            : new Command(at, setting > 0 ? LinkState.Open : LinkState.Closed, link is Pump ? setting : null);
    }

    private static int Find(Clause line, Names names, string id) => names.Find(id) ?? throw line.Refused(names.Unknown(id));

    private Premise ReadPremise(Clause line)
    {
        bool isSystem = line[1].Says("SYSTEM"), isLink = Array.Exists(["LINK", "PIPE", "PUMP", "VALVE"], line[1].Says);
        int at = isSystem ? 2 : 3;
        Watched? watched = Attributes.Find(line[at]) is Watched.Demand && isSystem ? Watched.SystemDemand : Attributes.Find(line[at]);
        if (watched is null || Tests.Find(line[at + 1]) is not { } test || isSystem != watched >= Watched.Time
            || (!isSystem && isLink != watched >= Watched.Flow))
        {
            throw line.Refused(new Message("rule.premise-form"));
        }

        (int element, string value) = (isSystem ? 0 : Find(line, isLink ? linkNames : nodeNames, line[2]), line.From(at + 2));
        Premise premise = new(watched.Value, element, test, 0);
        Measure measure = MeasureOf(watched.Value, isLink ? links[element] : null);
        return States.Find(value) is { } state && isLink ? premise with { Watched = Watched.Status, Value = (double)state }
            : watched is Watched.Time or Watched.ClockTime or Watched.FillTime or Watched.DrainTime
                ? premise with { Value = Time(line, value) }
            : watched == Watched.Status ? throw line.Refused(new Message("rule.premise-form"))
            : premise with { Value = Number(line, value, measure), Tolerance = numbers.Tolerance(measure) };
    }

    private double Number(Clause line, string text, Measure measure) =>
        numbers.Read(text, measure) ?? throw line.Refused(new Message("control.bad-value", text));

    private long Time(Clause line, string text) =>
        Clock.Read(text, numbers.BareTime) ?? throw line.Refused(new Message("network.bad-time", text));
}
