using System.Globalization;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Networks.Files;

namespace Gradeline.Labs.Rigs;

/// <summary>A bench, as its file describes it. docs/rigs.md gives the format.</summary>
internal sealed class Rig
{
    /// <summary>The newest format. Every earlier one must stay readable.</summary>
    public const int Format = 1;

    private const int MostBytes = 256 * 1024;
    private const string ResourcePrefix = "rig.";

    private readonly Dictionary<string, YamlItem> _root;
    private readonly Dictionary<string, YamlItem> _experiments;

    private Rig(string name, string text, bool isBuiltIn)
    {
        (Name, IsBuiltIn) = (name, isBuiltIn);
        var root = YamlItem.Parse(text, new Place(name));

        // The version comes first, since a later one may have names that this one would call mistakes.
        YamlItem format = root.Members?.FirstOrDefault(member => member.Name.Equals("format", StringComparison.OrdinalIgnoreCase))?.Value
            ?? throw root.Refused(new Message("rig.no-format", Format));
        if (!int.TryParse(format.AsText(), CultureInfo.InvariantCulture, out int version) || version is < 1 or > Format)
        {
            throw format.Refused(new Message("rig.unknown-format", format.AsText(), Format));
        }

        _root = root.AsMembers(["format", "title", "constants", "limits", "ranges", "experiments"]);
        _experiments = _root.GetValueOrDefault("experiments")?.AsMembers(ExperimentList.Ids) is { Count: > 0 } listed
            ? listed
            : throw root.Refused(new Message("rig.no-experiments"));
        Title = isBuiltIn
            ? new Message("rig." + name)
            : new Message("report.quote", _root.GetValueOrDefault("title")?.AsText() ?? Path.GetFileName(name));
    }

    public static IEnumerable<string> BuiltInNames =>
        DataFile.Names(typeof(Rig), ResourcePrefix).Select(name => name[ResourcePrefix.Length..]);

    public static IReadOnlyList<Rig> BuiltIns => field ??= [.. BuiltInNames.Select(name => BuiltIn(name)!)];

    /// <summary>What a virtual bench has where its rig is silent. No sheet can name it.</summary>
    public static Rig Usual => field ??= new("", DataFile.Text(typeof(Rig), "usual.yaml"), isBuiltIn: false);

    /// <summary>What <c>--rig</c> takes: a built-in name, or the file's path.</summary>
    public string Name { get; }

    public bool IsBuiltIn { get; }

    public Message Title { get; }

    public IReadOnlyList<string> Experiments => [.. _experiments.Keys];

    /// <summary>The built-in rig that goes by this name in any of the languages.</summary>
    public static Rig? BuiltIn(string typed) =>
        BuiltInNames.FirstOrDefault(name => Aliases.KeysOf(name).Contains(Aliases.Key(typed))) is { } found
            ? new Rig(found, DataFile.Text(typeof(Rig), ResourcePrefix + found), isBuiltIn: true)
            : null;

    /// <exception cref="InputException">There is no such rig, or its file is wrong.</exception>
    public static Rig Open(string nameOrPath)
    {
        bool isPath = Path.Exists(nameOrPath) || Path.HasExtension(nameOrPath);
        return BuiltIn(nameOrPath) ?? (isPath ? Load(nameOrPath) : throw new InputException(Unknown(nameOrPath)));
    }

    public static Message Unknown(string name) =>
        Spelling.Nearest(name, BuiltInNames) is { } nearest
            ? new Message("rig.unknown-near", name, nearest)
            : new Message("rig.unknown", name, BuiltInNames.ToList());

    /// <summary>A user's file is checked whole, so that its author hears of a mistake before the class does.</summary>
    public static Rig Load(string path)
    {
        byte[] content = SheetFile.Load(path).Content;
        Rig rig = content.Length <= MostBytes
            ? new Rig(path, TextDecoder.DecodePlain(content, null, new Place(path)), isBuiltIn: false)
            : throw new InputException(new Message("rig.too-large", MostBytes / 1024).At(new Place(path)));
        rig.Check();
        return rig;
    }

    /// <summary>What the rig gives one experiment.</summary>
    public RigSetup SetUp(Experiment experiment, HeadingParser parser) =>
        _experiments.TryGetValue(experiment.Id, out YamlItem? section)
            ? new RigReader(experiment, parser).Read(this, _root, section)
            : throw new InputException(new Message("rig.lacks-experiment", Name, experiment.Id, Experiments));

    /// <summary>Every section must be sound, and what they share must mean something to at least one of them.</summary>
    public void Check()
    {
        List<RigReader> readers = [];
        foreach ((string id, YamlItem section) in _experiments)
        {
            Experiment experiment = ExperimentList.Find(id);
            readers.Add(new RigReader(experiment, new HeadingParser(experiment.Vocabulary)));
            readers[^1].Read(this, _root, section);
        }

        foreach (string section in RigReader.Shared.Where(_root.ContainsKey))
        {
            if (_root[section].AsMembers().FirstOrDefault(member => !readers.Exists(each => each.Knows(member.Name, section))) is { } stray)
            {
                string? nearest = readers.Select(each => each.Nearest(stray.Name)).FirstOrDefault(name => name is not null);
                Message problem = nearest is null ? new("name.unknown", stray.Name) : new("name.unknown-near", stray.Name, nearest);
                throw new InputException(problem.At(stray.Place));
            }
        }
    }
}
