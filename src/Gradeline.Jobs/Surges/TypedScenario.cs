using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;
using Gradeline.Networks.Surge;
using Gradeline.Networks.Systems;

namespace Gradeline.Jobs.Surges;

/// <summary>A file's system and scenario, with the command line's options put in.</summary>
internal sealed class TypedScenario
{
    private readonly SurgeRequest _request;
    private readonly NetworkFile _file;
    private readonly Quantifier _values;
    private readonly Names _nodes = new("network.unknown-node"), _links = new("network.unknown-link");

    /// <exception cref="InputException">With every option that is at fault.</exception>
    public TypedScenario(NetworkFile file, Network network, SurgeRequest request)
    {
        (_request, _file, _values) = (request, file, new Quantifier { Weight = network.Liquid.Weight });
        network.Nodes.ToList().ForEach(node => _nodes.Add(node.Id));
        network.Links.ToList().ForEach(link => _links.Add(link.Id));
        (double? speed, double? rating) = (Number("--wave-speed", Kind.Velocity, Bounds.WaveSpeed), Head("--rating", Bounds.Positive));
        (double? inertia, double? turning) = (Number("--inertia", Kind.Inertia), Number("--rated-speed", Kind.RotationalSpeed));
        Link Dressed(Link link) => link switch
        {
            Pipe pipe => pipe with { WaveSpeed = speed ?? pipe.WaveSpeed, Rating = rating ?? pipe.Rating },
            Pump pump => pump with { Inertia = inertia ?? pump.Inertia, RatedSpeed = turning ?? pump.RatedSpeed },
            _ => link,
        };
        Network = network with { Links = [.. network.Links.Select(Dressed)] };
        Scenario own = file.Scenario;
        Scenario = own with
        {
            Events = Events(own.Events),
            Until = Number("--until", Kind.Time) ?? own.Until,
            Step = Number("--dt", Kind.Time) ?? own.Step,
            Friction = Word("--friction", SystemSurge.FrictionWords) is { } word ? (FrictionModel)word : own.Friction,
            Cavitates = own.Cavitates && !request.NoCavitation,
            Watched = request.Watch.Count > 0 ? Find(request.Watch, _nodes) : own.Watched,
            Path = Item("--path")?.Text is { } path
                ? _values.Faults.Catch(() => NetworkChecks.Path(network, _nodes, Parts(path))) ?? []
                : file.Path,
            LeastPressure = Head("--min-pressure", Bounds.Any) ?? own.LeastPressure,
        };
        Idle().ToList().ForEach(_values.Faults.Add);
        _values.Questions.ForEach(question => _values.Faults.Add(new Message("surge.cannot-seek", question.Name)));
        if (_values.Faults.Listed() is [_, ..] faults)
        {
            throw new InputException(faults);
        }
    }

    public Network Network { get; }

    public Scenario Scenario { get; }

    /// <summary>That in which a pressure was typed, in an option or else in the file.</summary>
    public Unit PressureUnit => _values.Units.GetValueOrDefault(Kind.Pressure) ?? SolvedSystem.PressureUnitOf(_file);

    private static string[] Parts(string list) => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Events on the command line replace the file's. With none, its times and its type of valve go to the file's.</summary>
    private List<SurgeEvent> Events(IReadOnlyList<SurgeEvent> own)
    {
        bool isSought = Item("--over")?.Text is "?" or "shortest";
        double? start = Number("--start", Kind.Time, Bounds.NotNegative);
        double? over = isSought ? null : Number("--over", Kind.Time, Bounds.NotNegative);
        ValveTrim? trim = Word("--valve", [.. ValveTrim.All.Select(each => each.Id)]) is { } type ? ValveTrim.All[type] : null;
        IEnumerable<SurgeEvent> Typed(IReadOnlyList<string> ids, Act act) =>
            Find(ids, _links).Distinct().Select(link => new SurgeEvent(act, link));
        List<SurgeEvent> events =
            [.. Typed(_request.Close, Act.Close), .. Typed(_request.Open, Act.Open), .. Typed(_request.Trip, Act.Trip)];
        bool isTyped = _request.Close.Count + _request.Open.Count + _request.Trip.Count > 0, isTimed = isSought || over is not null;
        events.AddRange(isTyped ? [] : own);
        Message? fault = !isTyped && own.Count != 1 && (isTimed || start is not null) ? new("surge.times-of-what")
            : isSought && events.Count > 0 && !events.Exists(each => each.Act == Act.Close) ? new("surge.cannot-seek", "--over")
            : !isTimed && _request.Close.Count + _request.Open.Count > 0 ? new("surge.needs-over")
            : null;
        if (fault is not null)
        {
            _values.Faults.Add(fault);
        }

        return events.ConvertAll(each => each with
        {
            Start = start ?? each.Start,
            Over = isTimed ? over : each.Over,
            IsSought = isTimed ? isSought && each.Act == Act.Close : each.IsSought,
            Trim = IsOfValve(each) ? trim ?? each.Trim : each.Trim,
        });
    }

    private bool IsOfValve(SurgeEvent change) => !change.IsOfNode && Network.Links[change.Element] is not Pump;

    /// <summary>The options that would change nothing, which a user would take to have acted.</summary>
    private IEnumerable<Message> Idle()
    {
        IReadOnlyList<SurgeEvent> events = Scenario.Events;
        bool runsDown = events.Any(each => each is { Act: Act.Trip, Over: null });
        (string Option, bool Acts, string Key)[] uses =
        [
            ("--inertia", runsDown, "surge.idle-inertia"),
            ("--rated-speed", runsDown, "surge.idle-inertia"),
            ("--valve", events.Any(IsOfValve), "surge.idle-valve"),
            ("--over", !events.Any(each => each.Act == Act.Follow), "surge.idle-over"),
        ];
        return uses.Where(use => !use.Acts && Item(use.Option) is not null && _values.Faults.Listed().Count == 0)
            .Select(use => new Message(use.Key, use.Option));
    }

    private List<int> Find(IReadOnlyList<string> lists, Names names)
    {
        List<string> ids = [.. lists.SelectMany(list => names.Find(list) is null ? Parts(list) : [list])];
        ids.FindAll(id => names.Find(id) is null).ForEach(id => _values.Faults.Add(names.Unknown(id)));
        return [.. ids.Select(names.Find).OfType<int>()];
    }

    private YamlItem? Item(string option) =>
        _request.Values.GetValueOrDefault(option) is { } text ? new YamlItem(new Place(null), text) : null;

    private double? Number(string option, Kind kind, Bounds bounds = Bounds.Positive) =>
        Read(option, bounds, item => _values.Read(item, "surge", option, kind, bounds));

    private double? Head(string option, Bounds bounds) =>
        Read(option, bounds, item => _values.ReadHead(SystemWalls.Plain(item), "surge", option, bounds));

    /// <summary>A zero needs no unit.</summary>
    private double? Read(string option, Bounds bounds, Func<YamlItem, double?> read) =>
        Item(option) is not { } item ? null : item.Text == "0" && bounds.Admit(0) ? 0 : read(item);

    private int? Word(string option, string[] words)
    {
        int found = Array.IndexOf(words, Item(option)?.Text?.ToLowerInvariant());
        if (found < 0 && Item(option) is { Text: { } text })
        {
            _values.Faults.Add(new Message("option.unknown-word", option, text, words));
        }

        return found < 0 ? null : found;
    }
}
