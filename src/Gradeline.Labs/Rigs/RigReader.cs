using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Networks.Files;

namespace Gradeline.Labs.Rigs;

/// <summary>Reads one experiment's section of a rig's file, over what the whole rig shares.</summary>
internal sealed class RigReader(Experiment experiment, HeadingParser parser)
{
    /// <summary>The sections that may also stand at the top of the file.</summary>
    public static readonly IReadOnlyList<string> Shared = ["constants", "limits", "ranges"];

    private const int MostRows = 200;

    private readonly RigValues _values = new(experiment, parser);

    /// <summary>Whether a name that the whole rig shares means something here.</summary>
    public bool Knows(string name, string section)
    {
        // A letter counts only as it is spelled: the pump's H is not a piezometer's h.
        bool isLetter = name.Length <= 2 && name.All(char.IsAsciiLetterOrDigit);
        return parser.Vocabulary.Find(name) is not null
            || (section == "limits" && Limit.FirstOfLine(name, parser) is not null)
            || (!isLetter && parser.Parse(name).IsKnown);
    }

    public string? Nearest(string name) => parser.Vocabulary.Nearest(name);

    public RigSetup Read(Rig rig, Dictionary<string, YamlItem> root, YamlItem section)
    {
        Dictionary<string, YamlItem> own = section.AsMembers([.. Shared, "rows", "columns", "calibration", "notation"]);
        IReadOnlyList<YamlItem> rows = own.GetValueOrDefault("rows")?.AsList() ?? [];
        return new RigSetup(rig)
        {
            Constants = [.. Latest(Members("constants").Select(_values.Constant), field => field.Heading.Name!).Values],
            Limits = Latest(Members("limits").Select(_values.Instrument), limit => limit.Name),
            Ranges = Latest(Members("ranges").Select(_values.Range), range => range.Key).Values.ToDictionary(),
            Rows = rows.Count <= MostRows
                ? [.. rows.Select(row => row.AsMembers().Select(_values.Constant).ToList())]
                : throw rows[MostRows].Refused(new Message("rig.too-long", MostRows)),
            Columns = own.GetValueOrDefault("columns")?.AsList().Select(_values.Column).ToList(),
            Notation = [.. (own.GetValueOrDefault("notation")?.AsMembers() ?? []).Select(_values.Notation)],
            Calibration = own.GetValueOrDefault("calibration") is { } table ? _values.Table(table) : null,
        };

        IEnumerable<YamlMember> Members(string name) =>
            (root.GetValueOrDefault(name)?.AsMembers() ?? [])
                .Where(member => Knows(member.Name, name))
                .Concat(own.GetValueOrDefault(name)?.AsMembers() ?? []);
    }

    private static Dictionary<string, T> Latest<T>(IEnumerable<T> all, Func<T, object> key) =>
        all.GroupBy(each => key(each).ToString()!).ToDictionary(same => same.Key, same => same.Last());
}
