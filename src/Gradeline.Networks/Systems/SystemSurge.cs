using Gradeline.Core.Hydraulics;
using Gradeline.Networks.Files;
using Gradeline.Networks.Surge;

namespace Gradeline.Networks.Systems;

/// <summary>What a system file says of a transient: its protections, and its events.</summary>
internal sealed class SystemSurge
{
    /// <summary>In the order of <see cref="FrictionModel"/>.</summary>
    public static readonly string[] FrictionWords = ["steady", "quasi-steady", "unsteady"];

    /// <summary>The name that starts each kind of event, in the order of <see cref="Act"/>.</summary>
    private static readonly string[] ActWords = ["close", "open", "move", "trip", "demand", "burst"];

    private readonly Names _nodes, _links;
    private int? _soughtVessel;

    public SystemSurge(Entry file, Names nodes, Names links)
    {
        (_nodes, _links) = (nodes, links);
        int steady = file.Values.Questions.Count;
        file.Each("surge_tanks", entry => Add(Tank(entry)));
        file.Each("air_vessels", entry => Add(Vessel(entry)));
        file.Each("relief_valves", entry => Add(new ReliefValve(entry.Id, At(entry), Setting(entry), entry.Bore())));
        file.Each("air_valves", entry => Add(AirValve(entry)));
        Scenario = (file.Part("surge", Read) ?? new()) with { SoughtVessel = _soughtVessel };
        foreach (Question question in file.Values.Questions[steady..])
        {
            file.Refuse(new Message("surge.cannot-seek", question.Name), question.Item);
            file.Values.Questions.Remove(question);
        }
    }

    public List<Protection> Protections { get; } = [];

    public Scenario Scenario { get; }

    /// <summary>Whether a system has anything that only a transient uses.</summary>
    public static bool IsIn(Network network, Scenario scenario) => scenario.Events.Count + network.Protections.Count > 0
        || network.Links.Any(link => link is Pipe { WaveSpeed: not null } or Pipe { Rating: not null } or Pump { Inertia: not null });

    private static double Setting(Entry entry) => entry.Head("setting", Bounds.Positive) ?? entry.Lacking("setting", 1);

    private static double? Opening(Entry entry, string name)
    {
        entry.Either("throttle", name);
        return entry.Optional(name, Kind.Length, Bounds.Positive) ?? entry.Optional("throttle", Kind.Length, Bounds.Positive);
    }

    private static bool IsSought(Entry entry, string name) => entry[name]?.Text is ['?', ..];

    private static int Find(Entry entry, string name, Names names, YamlItem? item = null)
    {
        string? id = item?.Text ?? entry.Text(name);
        if (id is not null && names.Find(id) is null)
        {
            entry.Refuse(names.Unknown(id), entry[name]);
        }

        return id is null ? (entry[name] is null ? entry.Lacking(name, 0) : 0) : names.Find(id) ?? 0;
    }

    private bool Add(Protection protection)
    {
        Protections.Add(protection);
        return true;
    }

    private int At(Entry entry) => Find(entry, "at", _nodes);

    private SurgeTank Tank(Entry entry)
    {
        entry.Either("area", "diameter");
        double area = entry.Optional("area", Kind.Area, Bounds.Positive) ?? Math.PI * Math.Pow(entry.Bore(), 2) / 4;
        return new(
            entry.Id,
            At(entry),
            area)
        { Top = entry.Optional("top", Kind.Length), Inlet = Opening(entry, "inlet"), Outlet = Opening(entry, "outlet") };
    }

    private AirVessel Vessel(Entry entry)
    {
        bool isSought = IsSought(entry, "gas");
        double gas = isSought ? 1 : entry.Required("gas", Kind.Volume), exponent = entry.Optional("exponent", Kind.Number) ?? 1.2;
        double? volume = entry.Optional("volume", Kind.Volume, Bounds.Positive);
        Message? fault = isSought && _soughtVessel is not null ? new("surge.two-sought")
            : exponent is < 1 or > 1.7 ? new("surge.exponent", entry.Id)
            : !isSought && gas >= volume ? new("surge.gas-volume", entry.Id)
            : null;
        if (fault is not null)
        {
            entry.Refuse(fault);
        }

        _soughtVessel = isSought ? Protections.Count : _soughtVessel;
        return new(
            entry.Id, At(entry), gas, exponent)
        { Volume = volume, Inlet = Opening(entry, "inlet"), Outlet = Opening(entry, "outlet") };
    }

    private AirValve AirValve(Entry entry)
    {
        entry.Either("inlet", "diameter");
        double inlet = entry.Optional("inlet", Kind.Length, Bounds.Positive) ?? entry.Bore();
        return new(entry.Id, At(entry), inlet, entry.Optional("outlet", Kind.Length, Bounds.Positive) ?? inlet);
    }

    private Scenario Read(Entry surge) => new()
    {
        Events = [.. surge.List("events").Select(item => Entry.Read("events", item.Place, item, surge.Values, Event)).OfType<SurgeEvent>()],
        Until = surge.Optional("until", Kind.Time, Bounds.Positive),
        Step = surge.Optional("dt", Kind.Time, Bounds.Positive),
        Friction = (FrictionModel)Array.IndexOf(FrictionWords, surge.Word("friction", FrictionWords) ?? FrictionWords[0]),
        Cavitates = surge.Flag("cavitation") ?? true,
        Watched = [.. surge.List("watch").Select(item => Find(surge, "watch", _nodes, item))],
        LeastPressure = surge.Head("min_pressure"),
    };

    private SurgeEvent? Event(Entry entry)
    {
        if (Array.FindAll(ActWords, word => entry[word] is not null) is not [var word])
        {
            entry.Refuse(new Message("system.one-of", entry.Id, ActWords));
            Array.ForEach(["start", "over", "type", "law", "to", "diameter"], name => _ = entry[name]);
            return null;
        }

        if (Array.Find(["time", "duration"], name => entry.Peek(name) is not null) is { } vague)
        {
            entry.Refuse(new Message("surge.which-time", vague), entry[vague]);
        }

        var act = (Act)Array.IndexOf(ActWords, word);
        bool isSought = act == Act.Close && IsSought(entry, "over");
        string? trim = act <= Act.Follow ? entry.Word("type", [.. ValveTrim.All.Select(each => each.Id)]) : null;
        return new(act, Find(entry, word, act >= Act.Demand ? _nodes : _links), entry.Optional("start", Kind.Time, Bounds.NotNegative) ?? 0)
        {
            Over = isSought || act == Act.Follow ? null : entry.Optional("over", Kind.Time, Bounds.NotNegative),
            IsSought = isSought,
            Trim = ValveTrim.All.FirstOrDefault(each => each.Id == trim),
            Law = act == Act.Follow ? Law(entry) : null,
            Size = act == Act.Demand ? entry.Required("to", Kind.Flow, Bounds.Any) : act == Act.Burst ? entry.Bore() : 0,
        };
    }

    /// <summary>A share above 2 is a percentage that lacks its sign.</summary>
    private static Curve? Law(Entry entry)
    {
        Curve? law = entry["law"] is null ? entry.Lacking<Curve?>("law", null) : entry.Function("law", Kind.Time, Kind.Percentage);
        if (law?.Y.Max() > 2)
        {
            entry.Refuse(new Message("surge.law-shares"), entry["law"]);
        }

        return law;
    }
}
