using System.Text.RegularExpressions;
using Gradeline.Networks.Files;

namespace Gradeline.Networks.Systems;

/// <summary>One element of a system file, whose values are asked for by name. Whatever is never asked for is a fault.</summary>
internal sealed partial class Entry
{
    /// <summary>The letters of a textbook.</summary>
    private static readonly Dictionary<string, string> LongNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["l"] = "length",
        ["d"] = "diameter",
        ["k"] = "roughness",
        ["z"] = "elevation",
        ["q"] = "demand",
        ["Δ"] = "roughness",
        ["λ"] = "lambda",
        ["ξ"] = "zeta",
        ["μ"] = "cd",
        ["ρ"] = "density",
        ["ν"] = "viscosity",
        ["ζ"] = "zeta",
        ["rho"] = "density",
        ["nu"] = "viscosity",
        ["temp"] = "temperature",
        ["g"] = "gravity",
    };

    private readonly Dictionary<string, YamlMember> _members = [];
    private readonly HashSet<string> _asked = [];

    private Entry(string id, Place place, Quantifier values) => (Id, Place, Values) = (id, place, values);

    public string Id { get; }

    public Place Place { get; }

    public Quantifier Values { get; }

    /// <summary>The wall's thickness, if <see cref="Bore"/> found it in the diameter.</summary>
    public double? WallInSize { get; private set; }

    /// <summary>Reads an element, and then refuses any of its names that were not wanted.</summary>
    public static T Read<T>(string id, Place place, YamlItem item, Quantifier values, Func<Entry, T> read)
    {
        Entry entry = new(id, place, values);
        foreach (YamlMember member in values.Faults.Catch(item.AsMembers) ?? [])
        {
            string name = member.Name.ToLowerInvariant().Replace(' ', '_').Replace('-', '_');
            if (!entry._members.TryAdd(LongNames.GetValueOrDefault(name, name), member))
            {
                values.Faults.Add(new Message("yaml.twice", member.Name).At(member.Place));
            }
        }

        T result = read(entry);
        foreach (YamlMember stray in entry._members.Where(each => !entry._asked.Contains(each.Key)).Select(each => each.Value))
        {
            Message fault = stray.Value.Text is ['?', ..] ? new("system.found-anyway", stray.Name)
                : Spelling.Nearest(stray.Name, entry._asked) is { } nearest
                    ? new("yaml.unknown-name-near", stray.Name, nearest) { Sequel = Names.Alphabets(stray.Name, nearest) }
                : new("yaml.unknown-name", stray.Name, entry._asked.ToList());
            values.Faults.Add(fault.At(stray.Place));
        }

        return result;
    }

    public YamlItem? this[string name]
    {
        get
        {
            _asked.Add(name);
            return _members.GetValueOrDefault(name)?.Value;
        }
    }

    /// <summary>A text, without thereby allowing its name here.</summary>
    public string? Peek(string name) => _members.GetValueOrDefault(name)?.Value.Text;

    public void Refuse(Message fault, YamlItem? item = null) => Values.Faults.Add(fault.At(item?.Place ?? Place));

    public double? Optional(string name, Kind kind, Bounds bounds = Bounds.Any) =>
        this[name] is { } item ? Values.Read(item, Id, name, kind, bounds) : null;

    public double Required(string name, Kind kind, Bounds bounds = Bounds.Positive) =>
        Optional(name, kind, bounds) ?? Lacking(name, Quantifier.Usual(kind, name));

    /// <inheritdoc cref="Quantifier.ReadHead"/>
    public double? Head(string name, Bounds bounds = Bounds.Any) => this[name] is { } item ? Values.ReadHead(item, Id, name, bounds) : null;

    /// <summary>Refuses two names that say the same thing.</summary>
    public void Either(string one, string other)
    {
        if (this[one] is not null && this[other] is { } second)
        {
            Refuse(new Message("system.not-both", Id, one, other), second);
        }
    }

    /// <summary>Notes that a value is missing, and returns what stands in for it.</summary>
    public T Lacking<T>(string name, T standIn)
    {
        Refuse(new Message("system.lacks", Id, name));
        return standIn;
    }

    public string? Text(string name) => this[name] is { } item ? Values.Faults.Catch(item.AsText) : null;

    /// <summary>A text that is looked up by something that may refuse it.</summary>
    public T? Named<T>(string name, Func<string, T> find)
        where T : class => Text(name) is { } text ? Attempt(name, () => find(text)) : null;

    /// <summary>Notes a refusal as a fault of the named value, and then returns null.</summary>
    public T? Attempt<T>(string name, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            Refuse(refusal.Problems[0], this[name]);
            return null;
        }
    }

    public string? Word(string name, params string[] words) => Named(name, text =>
        Array.Find(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(new Message("option.unknown-word", name, text, words)));

    public bool? Flag(string name) => this[name]?.Text?.ToLowerInvariant() switch
    {
        "true" or "так" or "да" => true,
        "false" or "ні" or "нет" => false,
        _ => Word(name, "yes", "no") is { } word ? word == "yes" : null,
    };

    public long? Time(string name)
    {
        long? time = Text(name) is { } text ? Clock.Read(text, bare: 0) : 0;
        if (time is null)
        {
            string typed = this[name]!.Text!;
            Refuse(typed[0] == '?' ? new Message("system.unknown-time") : new Message("network.bad-time", typed), this[name]);
        }

        return this[name] is null ? null : time ?? 0;
    }

    /// <summary>One item alone counts as a list.</summary>
    public IReadOnlyList<YamlItem> List(string name) => this[name] is { Text: not "" } item ? item.Items ?? [item] : [];

    public T? Part<T>(string name, Func<Entry, T> read) =>
        this[name] is { } item ? Read(name, item.Place, item, Values, read) : default;

    /// <summary>Each of the elements that are listed under a name by their ids.</summary>
    public List<T> Each<T>(string name, Func<Entry, T> read) =>
        [.. Members(name).Select(member => Read(member.Name, member.Place, member.Value, Values, read))];

    /// <summary>They may also come as a list, each with its name among its values.</summary>
    public IReadOnlyList<YamlMember> Members(string name)
    {
        static YamlMember Listed(YamlItem item) => item.Members?.FirstOrDefault(member => member.Name is "name" or "id") is { } id
            ? new YamlMember(id.Value.AsText(), item.Place, item with { Members = [.. item.Members.Except([id])] })
            : item.Members is [var only] ? only : throw item.Refused(new Message("system.unnamed"));
        return this[name] is not { } section ? []
            : section.Items is { } items ? [.. items.Select(item => Values.Faults.Catch(() => Listed(item))).OfType<YamlMember>()]
            : Values.Faults.Catch(section.AsMembers) ?? [];
    }

    /// <summary>A bore, also as a catalogue names it: DN100, or 108×4 mm for the outer diameter and the wall.</summary>
    public double Bore()
    {
        if (this["diameter"] is not { Text: { } text } item || PipeSize().Match(text) is not { Success: true } size)
        {
            return Required("diameter", Kind.Length);
        }

        string unit = size.Groups["unit"].Value is { Length: > 0 } typed ? typed : "mm";
        double Part(string name) =>
            Values.Read(item with { Text = $"{size.Groups[name]} {unit}" }, Id, "diameter", Kind.Length, Bounds.Positive);
        WallInSize = size.Groups["wall"].Success ? Part("wall") : null;
        double bore = Part("size") - (2 * (WallInSize ?? 0));
        return bore > 0 ? bore : Required("diameter", Kind.Length);
    }

    /// <summary>The gauge pressure over a surface, as a head.</summary>
    public double GasHead()
    {
        double head = Head("pressure") ?? 0;
        if (head * Values.Weight < -Values.Atmosphere)
        {
            Refuse(new Message("system.below-vacuum", Id), this["pressure"]);
        }

        return head;
    }

    /// <summary>Points such as [10 L/s, 25 m], in any order. Null if there are none, or if they are at fault.</summary>
    public Curve? Curve(string name, Kind across, Kind up)
    {
        if (this[name] is not { } item)
        {
            return null;
        }

        double Value(YamlItem value, Kind kind) => kind == Kind.Pressure
            ? Values.ReadHead(value, Id, name, Bounds.NotNegative)
            : Values.Read(value, Id, name, kind, Bounds.NotNegative);
        IReadOnlyList<YamlItem> pairs = item.Items is [{ Items: null }, _] ? [item] : item.Items ?? [];
        if (pairs.Count == 0 || pairs.Any(pair => pair.Items is not [_, _]))
        {
            Refuse(
                new Message(
                    "system.points",
                    Id,
                    name,
                    across.ExampleUnit,
                    up == Kind.Pressure ? "m" : up == Kind.Percentage ? "%" : up.ExampleUnit),
                item);
            return null;
        }

        (double X, double Y)[] points = [.. pairs.Select(pair => (Value(pair.Items![0], across), Value(pair.Items[1], up))).Order()];
        return new Curve([.. points.Select(point => point.X)], [.. points.Select(point => point.Y)]);
    }

    /// <summary>The same, for a curve that must have one value at each place.</summary>
    public Curve? Function(string name, Kind across, Kind up)
    {
        Curve? curve = Curve(name, across, up);
        if (curve is null || Model.Curve.Rises(curve.X))
        {
            return curve;
        }

        Refuse(new Message("network.curve-order", Id), this[name]);
        return null;
    }

    public MapPoint PointOf(YamlItem pair)
    {
        if (pair.Items is [var x, var y])
        {
            return new MapPoint(
                Values.Read(x, Id, "position", Kind.Number, Bounds.Any), Values.Read(y, Id, "position", Kind.Number, Bounds.Any));
        }

        Refuse(new Message("system.position", Id), pair);
        return default;
    }

    [GeneratedRegex(@"^(?:(?:DN|Ду) ?(?<size>\d+)|(?<size>[\d.,]+) ?[x×х] ?(?<wall>[\d.,]+)) ?(?<unit>\p{L}*)$", RegexOptions.IgnoreCase)]
    private static partial Regex PipeSize();
}
