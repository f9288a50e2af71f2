using Gradeline.Core.Hydraulics;
using Gradeline.Networks.Files;

namespace Gradeline.Networks.Systems;

/// <summary>The links of a system file.</summary>
internal sealed class SystemLinks
{
    /// <summary>In the order of <see cref="ValveKind"/>.</summary>
    public static readonly string[] ValveWords = ["reducing", "sustaining", "loss", "flow", "throttle", "general", "positional"];

    /// <summary>In m³/s: where the search starts for a pump that has no curve.</summary>
    private const double UsualFlow = 0.01;

    private readonly SystemNodes _nodes;
    private readonly Catalogues _catalogues;
    private readonly SystemFittings _fittings;
    private readonly SystemWalls _walls;
    private readonly bool _isDarcy;

    /// <summary>For the pipes that give none.</summary>
    private readonly (double? Roughness, double? Lambda) _usualWall;

    public SystemLinks(Entry file, SystemNodes nodes, Network network, Catalogues catalogues)
    {
        (_nodes, _catalogues, _isDarcy) = (nodes, catalogues, network.Formula is LossFormula.Darcy or LossFormula.EpanetDarcy);
        (_usualWall, _fittings) = (Wall(file), new SystemFittings(catalogues.Fitting));
        _walls = new SystemWalls(file, network.Liquid, catalogues.Wall);
        foreach ((string section, Func<Entry, int, int, Link> read) in (ReadOnlySpan<(string, Func<Entry, int, int, Link>)>)
            [("pipes", Pipe), ("orifices", Orifice), ("pumps", Pump), ("valves", Valve)])
        {
            file.Each(section, entry => Add(entry, read(entry, nodes.End(entry, "from"), nodes.End(entry, "to"))));
        }
    }

    public List<Link> All { get; } = [];

    public List<Place> Places { get; } = [];

    public Names Names { get; } = new("network.unknown-link");

    private static Link Orifice(Entry entry, int from, int to)
    {
        string? type = entry.Word("type", [.. Nozzle.All.Select(nozzle => nozzle.Id)]);
        double? given = entry.Optional("cd", Kind.Number, Bounds.Share);
        Nozzle? shape = Nozzle.All.FirstOrDefault(nozzle => nozzle.Id == type) ?? (given is null ? Nozzle.All[0] : null);
        return new Orifice(entry.Id, from, to, entry.Bore(), given ?? shape!.Discharge)
        {
            Type = shape?.Id,
            Fall = entry.Optional("fall", Kind.Length, Bounds.NotNegative) ?? 0,
        };
    }

    private static PumpCurve? CurveOf(Entry entry)
    {
        string[] ways = ["curve", "measured", "head", "power"];
        if (ways.Count(name => entry[name] is not null) != 1)
        {
            entry.Refuse(new Message("system.one-of", entry.Id, ways));
            return null;
        }

        Curve? listed = entry.Function("curve", Kind.Flow, Kind.Pressure), measured = entry.Curve("measured", Kind.Flow, Kind.Pressure);
        PumpCurve? curve = entry.Head("head", Bounds.Positive) is { } head ? new PowerLawCurve(head, 0, 1, UsualFlow)
            : entry.Optional("power", Kind.Power, Bounds.Positive) is { } power ? new ConstantPowerCurve(power / entry.Values.Weight)
            : listed is not null ? PumpCurve.Through(Falling(listed))
            : measured?.X.Distinct().Count() >= 3 ? PowerLawCurve.Fitted(measured)
            : null;
        if (curve is null && (listed ?? measured) is not null)
        {
            entry.Refuse(listed is null ? new Message("system.measured-curve", entry.Id) : new Message("network.pump-curve", entry.Id));
        }

        return curve;
    }

    /// <summary>A catalogue's curve may first rise a little. No pump works steadily there.</summary>
    private static Curve Falling(Curve points) =>
        Array.LastIndexOf([.. points.Y], points.Y.Max()) is var top && top < points.Count - 1
            ? new Curve([.. points.X.Skip(top)], [.. points.Y.Skip(top)])
            : points;

    /// <summary>
    /// A material stands for the middle of the handbook's range. An unknown one is a fault already, and counts as smooth.
    /// </summary>
    private (double? Roughness, double? Lambda) Wall(Entry entry)
    {
        double? roughness =
            entry.Optional("roughness", _isDarcy ? Kind.Length : Kind.Number, _isDarcy ? Bounds.NotNegative : Bounds.Positive);
        double? listed =
            _isDarcy && entry["material"] is not null ? entry.Named("material", _catalogues.Material)?.Roughness.Middle ?? 0 : null;
        return (roughness ?? listed, entry.Optional("lambda", Kind.Number, Bounds.NotNegative));
    }

    private Link Pipe(Entry entry, int from, int to)
    {
        (double length, double diameter) =
            (entry.Required("length", Kind.Length, Bounds.NotNegative), entry.Bore());
        (double? roughness, double? lambda) = Wall(entry) is var own && own != (null, null) ? own : _usualWall;
        if ((roughness ?? lambda) is null && length > 0)
        {
            string[] ways = _isDarcy ? ["roughness", "material", "lambda"] : ["roughness", "lambda"];
            entry.Refuse(new Message("system.one-of", entry.Id, ways));
        }

        Pipe pipe = new(entry.Id, from, to, length, diameter, roughness ?? 0)
        {
            Lambda = roughness is null ? lambda ?? 0 : lambda,
            Zeta = entry.Optional("zeta", Kind.Number, Bounds.NotNegative) ?? 0,
            Fittings = [.. entry.List("fittings").Select(item => _fittings.Read(entry, item, diameter)).OfType<Fitting>()],
            HasCheckValve = entry.Flag("check_valve") ?? false,
            Leakage = entry.Part("leakage", cracks => new Leakage(
                cracks.Required("area", Kind.Area, Bounds.NotNegative) / 100,
                (cracks.Optional("growth", Kind.Area, Bounds.NotNegative) ?? 0) / 100)),
        };
        return _walls.Dress(pipe, entry);
    }

    private Link Pump(Entry entry, int from, int to) => new Pump(entry.Id, from, to, CurveOf(entry) ?? new ConstantPowerCurve(1))
    {
        Speed = entry.Optional("speed", Kind.Percentage, Bounds.Speed) ?? 1,
        Pattern = _nodes.PatternOf(entry),
        Npsh = entry.Optional("npsh", Kind.Length, Bounds.NotNegative),
        Efficiency = entry.Optional("efficiency", Kind.Percentage, Bounds.Share),
        Inertia = entry.Optional("inertia", Kind.Inertia, Bounds.Positive),
        RatedSpeed = entry.Optional("rated_speed", Kind.RotationalSpeed, Bounds.Positive),
        HasCheckValve = entry.Flag("check_valve") ?? true,
    };

    /// <summary>A valve with no type and no setting is a throttle at its own coefficient.</summary>
    private Link Valve(Entry entry, int from, int to)
    {
        var kind = (ValveKind)Array.IndexOf(ValveWords, entry.Word("type", ValveWords) ?? "throttle");
        double zeta = entry.Optional("zeta", Kind.Number, Bounds.NotNegative) ?? 0;
        double setting = kind switch
        {
            ValveKind.General => 0,
            ValveKind.Throttle => entry.Optional("setting", Kind.Number, Bounds.NotNegative) ?? zeta,
            ValveKind.Flow => entry.Required("setting", Kind.Flow, Bounds.NotNegative),
            ValveKind.Positional => entry.Required("setting", Kind.Percentage, Bounds.ShareOrNone),
            _ => entry.Head("setting") ?? entry.Lacking("setting", 0),
        };
        return new Valve(entry.Id, from, to, entry.Bore(), kind, setting)
        {
            State = kind == ValveKind.General ? LinkState.Open : LinkState.Active,
            Zeta = zeta,
            Pattern = _nodes.PatternOf(entry),
            Curve = kind == ValveKind.General ? entry.Function("curve", Kind.Flow, Kind.Pressure)
                : kind == ValveKind.Positional ? entry.Function("curve", Kind.Percentage, Kind.Percentage)
                : null,
        };
    }

    private bool Add(Entry entry, Link link)
    {
        link = link with
        {
            State = entry.Word("status", "open", "closed") switch
            {
                "open" => LinkState.Open,
                "closed" => LinkState.Closed,
                _ => link.State,
            },
            Vertices = [.. entry.List("vertices").Select(entry.PointOf)],
        };
        if (!Names.Add(link.Id))
        {
            entry.Refuse(new Message("network.same-id", link.Id));
            return false;
        }

        All.Add(link);
        Places.Add(entry.Place);
        return true;
    }
}
