using System.Text.RegularExpressions;
using Gradeline.Networks.Files;

namespace Gradeline.Networks.Systems;

/// <summary>Reads a system file, which docs/systems.md describes.</summary>
internal static partial class SystemReader
{
    public const int Format = 1;

    public const int MostMegabytes = 20;

    public static bool Recognises(string text) => TextDecoder.IsPlain(text) && Section().IsMatch(text);

    /// <exception cref="InputException">It is not YAML, or not of a known format.</exception>
    public static NetworkFile Read(string text, Place place, Catalogues catalogues)
    {
        if (text.Length > MostMegabytes << 20)
        {
            throw new InputException(new Message("network.too-large", MostMegabytes).At(place));
        }

        YamlItem root = YamlItem.Parse(text, place);
        CheckFormat(root.AsMembers().FirstOrDefault(member => member.Name.Equals("format", StringComparison.OrdinalIgnoreCase)));
        (NetworkFile File, Target? Target) Build(Quantifier values)
        {
            (NetworkFile read, Target? target) = Entry.Read("system", place, root, values, file => Read(file, catalogues));
            return (read with { Faults = values.Faults.Listed() }, target);
        }

        Quantifier first = new();
        (NetworkFile file, Target? target) = Build(first);

        // The usual value that stands in for a question mark may itself be the fault, as a hole wider than its pipe is.
        foreach (double trial in first.Questions is [var asked, ..] ? Unknown.Trials(asked) : [])
        {
            file = file.Faults.Count > 0 && Build(new Quantifier(trial)).File is var other && other.Faults.Count < file.Faults.Count
                ? other
                : file;
        }

        return file with
        {
            Units = first.Units,
            Unknown =
                target is null ? null : new Unknown(first.Questions, target, trial => Build(new Quantifier(trial)).File.Sound().Network),
        };
    }

    /// <summary>A file with no such line is of the first format, so that the shortest files need none.</summary>
    private static void CheckFormat(YamlMember? format)
    {
        if (format is not null && format.Value.Text != "1")
        {
            throw new InputException(new Message("rig.unknown-format", format.Value.Text ?? "", Format).At(format.Place));
        }
    }

    private static (NetworkFile, Target?) Read(Entry file, Catalogues catalogues)
    {
        _ = file["format"];
        Network network = SystemSettings.Read(file, catalogues);
        SystemNodes nodes = new(file, network.EmitterExponent);
        SystemLinks links = new(file, nodes, network, catalogues);
        ControlReader reader = new(nodes.All, links.All, nodes.Names, links.Names, file.Values);
        SystemSurge surge = new(file, nodes.Names, links.Names);
        Faults faults = file.Values.Faults;
        network = network with
        {
            Nodes = nodes.All,
            Links = links.All,
            Protections = surge.Protections,
            Controls =
                [.. file.List("controls").Select(item => faults.Catch(() => reader.ReadControl(Clauses(item).First()))).OfType<Control>()],
            Rules = [.. file.Members("rules")
                .Select(rule => faults.Catch(() => reader.ReadRule(rule.Name, Clauses(rule.Value), rule.Place))).OfType<OperatingRule>()],
        };
        foreach (Message fault in nodes.Slips()
            .Concat(NetworkChecks.Of(network).Select(each => each.Fault.At(each.Link is { } at ? links.Places[at] : file.Place))))
        {
            faults.Add(fault);
        }

        NetworkFile read = new(network)
        {
            Scenario = surge.Scenario,
            Unread = SystemSurge.IsIn(network, surge.Scenario) ? [new Message("loss.surge")] : [],
            Doubts = [.. file.Values.Doubts, .. SystemDoubts.Of(network)],
            Notes = nodes.Implied.Count > 0 ? [new Message("system.implied", new Labels(nodes.Implied))] : [],
            Path =
                file.Attempt("path", () => NetworkChecks.Path(network, nodes.Names, file.List("path").Select(item => item.AsText()))) ?? [],
        };
        return (read, Target.Read(file, nodes.Names, links.Names));
    }

    private static IEnumerable<Clause> Clauses(YamlItem item) => item.Items?.SelectMany(Clauses)
        ?? item.AsText().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => new Clause(ControlSyntax.Words(line), item.Place));

    [GeneratedRegex(
        @"(?:^|\r) {0,8}(pipes|orifices|pumps|valves|reservoirs|junctions)\s*:", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Section();
}
