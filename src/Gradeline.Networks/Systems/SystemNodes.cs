using Gradeline.Networks.Files;

namespace Gradeline.Networks.Systems;

/// <summary>The patterns and the nodes of a system file.</summary>
internal sealed class SystemNodes
{
    private readonly Dictionary<string, Pattern> _patterns = [];
    private readonly double _emitterExponent;

    /// <summary>The junctions that only links name: where each was first named, and how many times.</summary>
    private readonly Dictionary<string, (Place Place, int Uses)> _implied = [];

    public SystemNodes(Entry file, double emitterExponent)
    {
        _emitterExponent = emitterExponent;
        foreach ((string id, _, YamlItem factors) in file.Members("patterns"))
        {
            IEnumerable<YamlItem> items = file.Values.Faults.Catch(() => Factors(factors, id)) ?? [];
            _patterns[id] =
                new(id, [.. items.Select(item => file.Values.Read(item, id, "patterns", Kind.Number, Bounds.Any)).DefaultIfEmpty(1)]);
        }

        file.Each("reservoirs", entry => Add(entry, Reservoir(entry)));
        file.Each("tanks", entry => Add(entry, Tank(entry)));
        file.Each("junctions", entry => Add(entry, Junction(entry)));
        file.Each("outlets", entry => Add(entry, new Reservoir(entry.Id, Elevation(entry)) { IsOutlet = true }));
    }

    public List<Node> All { get; } = [];

    public Names Names { get; } = new("network.unknown-node");

    public List<string> Implied => [.. _implied.Keys];

    public Pattern? PatternOf(Entry entry) => entry.Named("pattern", id =>
        _patterns.GetValueOrDefault(id) ?? throw new InputException(new Message("network.unknown-pattern", entry.Id, id)));

    /// <summary>A link's end, or a negative number. A name that is not listed is a plain junction.</summary>
    public int End(Entry link, string end)
    {
        if (link.Text(end) is not { } id)
        {
            return link[end] is null ? link.Lacking(end, -1) : -1;
        }

        if (Names.Add(id))
        {
            All.Add(new Junction(id, 0));
            _implied[id] = (link[end]!.Place, 1);
        }
        else if (_implied.TryGetValue(id, out (Place Place, int Uses) known))
        {
            _implied[id] = known with { Uses = known.Uses + 1 };
        }

        return Names.Find(id)!.Value;
    }

    /// <summary>
    /// A name that is not listed is a slip if it joins no two links, or if it looks like another. It would part the system.
    /// </summary>
    public IEnumerable<Message> Slips()
    {
        ILookup<string, Node> alike = All.ToLookup(node => Spelling.Folded(node.Id));
        return _implied.Where(each => each.Value.Uses == 1 || alike[Spelling.Folded(each.Key)].First().Id != each.Key)
            .Select(each => Names.Unknown(each.Key).At(each.Value.Place));
    }

    /// <summary>A list, or numbers with spaces or semicolons between them.</summary>
    private static IReadOnlyList<YamlItem> Factors(YamlItem pattern, string id) =>
        pattern.Text is { } text ?
        [
            .. text.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries).Select(each => pattern with { Text = each.TrimEnd(',') }),
        ]
        : pattern.IsCramped
            && !pattern.AsList().Any(item => item.Text?.Contains('.') == true) ? throw pattern.Refused(new Message("system.cramped", id))
        : pattern.AsList();

    private static double Elevation(Entry entry) => entry.Optional("elevation", Kind.Length) ?? 0;

    private static Tank Tank(Entry entry)
    {
        Curve? volumes = entry.Function("volumes", Kind.Length, Kind.Volume);
        double Level(string name) => entry.Required(name, Kind.Length, Bounds.NotNegative);
        double diameter = entry.Optional("area", Kind.Area, Bounds.Positive) is { } area ? Math.Sqrt(4 * area / Math.PI)
            : entry["volumes"] is null ? entry.Required("diameter", Kind.Length)
            : 0;
        Tank tank = new(
            entry.Id, Elevation(entry), Level("level"), entry["min_level"] is null ? 0 : Level("min_level"), Level("max_level"), diameter)
        {
            Volumes = volumes,
            Overflows = entry.Flag("overflow") ?? false,
            GasHead = entry.GasHead(),
        };
        if (entry["max_level"] is not null && NetworkChecks.Of(tank) is { } fault)
        {
            entry.Refuse(fault);
        }

        return tank;
    }

    private Reservoir Reservoir(Entry entry)
    {
        (double level, double? intake) = (entry.Required("level", Kind.Length, Bounds.Any), entry.Optional("intake", Kind.Length));
        if (intake > level && entry.Peek("level") is not ['?', ..])
        {
            entry.Refuse(new Message("surge.intake-dry", entry.Id), entry["intake"]);
        }

        return new(entry.Id, level) { GasHead = entry.GasHead(), Intake = intake, Pattern = PatternOf(entry) };
    }

    private Junction Junction(Entry entry)
    {
        Demand Further(YamlItem item) =>
            Entry.Read(entry.Id, item.Place, item, entry.Values, each =>
                new Demand(each.Required("flow", Kind.Flow, Bounds.Any), PatternOf(each)));
        double own = (entry.Optional("demand", Kind.Flow) ?? 0) - (entry.Optional("inflow", Kind.Flow) ?? 0);
        return new Junction(entry.Id, Elevation(entry), [new Demand(own, PatternOf(entry)), .. entry.List("demands").Select(Further)])
        {
            Emitter = entry.Part("emitter", emitter =>
                emitter.Required("flow", Kind.Flow) / Math.Pow(
                    emitter.Head("pressure", Bounds.Positive) ?? emitter.Lacking("pressure", 1), _emitterExponent)),
        };
    }

    private bool Add(Entry entry, Node node)
    {
        node = entry["position"] is { } pair ? node with { Position = entry.PointOf(pair) } : node;
        if (!Names.Add(node.Id))
        {
            entry.Refuse(new Message("network.same-id", node.Id));
            return false;
        }

        All.Add(node);
        return true;
    }
}
