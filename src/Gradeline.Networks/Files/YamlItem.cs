using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Gradeline.Networks.Files;

/// <summary>A piece of a YAML file with its line: a text, a list, or named members.</summary>
internal sealed record YamlItem(
    Place Place, string? Text = null, IReadOnlyList<YamlItem>? Items = null, IReadOnlyList<YamlMember>? Members = null)
{
    private const int Deepest = 10, MostItems = 1_000_000;

    /// <summary>Whether it is a list with no space after any comma, so that its commas may be decimal ones.</summary>
    public bool IsCramped =>
        Items is [_, _, ..] && Items.Skip(1).Zip(Items).All(pair => pair.First.Extent.Start == pair.Second.Extent.End + 1);

    /// <summary>Whether it is two items of a list, taken for one number with a decimal comma.</summary>
    public bool IsRejoined { get; private init; }

    /// <summary>Where a text starts and ends in the file.</summary>
    private (long Start, long End) Extent { get; init; }

    /// <summary>The tree is built from the parser's events, so that depth and aliases are refused before they cost anything.</summary>
    public static YamlItem Parse(string text, Place file)
    {
        if (text.AsSpan().Count(',') + text.AsSpan().Count('\n') + text.AsSpan().Count('-') > MostItems)
        {
            throw new InputException(new Message("yaml.too-many", MostItems).At(file));
        }

        text = Typing.Mended(text);
        Parser parser = new(new StringReader(text));
        try
        {
            parser.Consume<StreamStart>();
            YamlItem root = parser.TryConsume<DocumentStart>(out _) ? Read(parser, file, 0) : new YamlItem(file, "");
            parser.TryConsume<DocumentEnd>(out _);
            return parser.Accept<StreamEnd>(out _) ? YamlNumbers.Checked(root) : throw Malformed(parser.Current!.Start.Line);
        }
        catch (YamlException error)
        {
            throw Malformed(Math.Max(error.Start.Line, parser.Current?.End.Line ?? 1));
        }
        catch (InvalidOperationException)
        {
            // The parser reports an unclosed bracket so, with no place of its own.
            throw Malformed(parser.Current?.Start.Line ?? 1);
        }

        InputException Malformed(long line) =>
            Unclosed(text.Split('\n')) is { } open && open <= line
                ? new(new Message("yaml.unclosed").At(At(file, open)))
                : new(new Message("yaml.malformed").At(At(file, line)));
    }

    public string AsText() => Text is not (null or "") ? Text : throw Refused(new Message("yaml.needs-value"));

    public IReadOnlyList<YamlItem> AsList() => Items ?? (Text == "" ? [] : throw Refused(new Message("yaml.needs-list")));

    public IReadOnlyList<YamlMember> AsMembers() => Members ?? (Text == "" ? [] : throw Refused(new Message("yaml.needs-members")));

    /// <summary>Its members by name, all of which must be among those allowed.</summary>
    public Dictionary<string, YamlItem> AsMembers(IReadOnlyList<string> allowed) =>
        AsMembers().ToDictionary(
            member => allowed.FirstOrDefault(name => name.Equals(member.Name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException((Spelling.Nearest(member.Name, allowed) is { } nearest
                    ? new Message("yaml.unknown-name-near", member.Name, nearest)
                    : new Message("yaml.unknown-name", member.Name, allowed)).At(member.Place)),
            member => member.Value);

    public InputException Refused(Message problem) => new(problem.At(Place));

    /// <summary>The line of the first bracket that is never closed. The parser stops only later, at whatever follows.</summary>
    private static int? Unclosed(string[] lines)
    {
        Stack<int> open = [];
        foreach ((int row, string line) in lines.Index())
        {
            foreach (char letter in line.Split('#')[0])
            {
                if (letter is '{' or '[')
                {
                    open.Push(row + 1);
                }
                else if (letter is '}' or ']')
                {
                    open.TryPop(out _);
                }
            }
        }

        return open.Count > 0 ? open.Min() : null;
    }

    private static Place At(Place file, long line) => file with { Row = (int)line, IsLine = true };

    private static YamlItem Read(Parser parser, Place file, int depth)
    {
        YamlItem item = new(At(file, parser.Current!.Start.Line));
        if (parser.TryConsume<Scalar>(out Scalar? scalar))
        {
            return item with { Text = scalar.Value.Trim(), Extent = (scalar.Start.Index, scalar.End.Index) };
        }

        if (depth == Deepest || parser.Accept<AnchorAlias>(out _))
        {
            throw item.Refused(new Message("yaml.too-deep", Deepest));
        }

        bool isList = parser.Consume<NodeEvent>() is SequenceStart;
        List<YamlItem> parts = [];
        while (!parser.TryConsume<SequenceEnd>(out _) && !parser.TryConsume<MappingEnd>(out _))
        {
            parts.Add(Read(parser, file, depth + 1));
        }

        // After a colon with no name before it, the parser goes on a step out.
        if (!isList && parts.Count % 2 != 0)
        {
            throw (parts.Find(part => part.Text == "") ?? item).Refused(new Message("yaml.malformed"));
        }

        return !isList ? item with { Members = Pair(parts) }
            : item with { Items = parts } is { IsCramped: true } cramped ? cramped
            : item with { Items = Rejoined(parts) };
    }

    /// <summary>In [0,5, 1,2] the commas with no space after them are decimal.</summary>
    private static List<YamlItem> Rejoined(List<YamlItem> items)
    {
        List<YamlItem> joined = [];
        foreach (YamlItem item in items)
        {
            if (joined is [.., var last] && last.IsCompletedBy(item))
            {
                joined[^1] = last.With(item) with { IsRejoined = true };
            }
            else
            {
                joined.Add(item);
            }
        }

        return joined;
    }

    private bool IsCompletedBy(YamlItem next) =>
        next.Extent.Start == Extent.End + 1 && Text is [.., >= '0' and <= '9'] && next.Text is [>= '0' and <= '9', ..];

    private YamlItem With(YamlItem decimals) =>
        this with { Text = $"{Text},{decimals.Text}", Extent = (Extent.Start, decimals.Extent.End) };

    private static List<YamlMember> Pair(List<YamlItem> parts)
    {
        List<YamlMember> members = [];
        for (int i = 0; i < parts.Count; i += 2)
        {
            // Between braces, the comma of 16,5 mm leaves "5 mm" as a name with no value.
            (YamlItem name, YamlItem value) = (parts[i], parts[i + 1]);
            if (value.Text != "" || !char.IsAsciiDigit(name.AsText()[0]))
            {
                members.Add(new YamlMember(name.AsText(), name.Place, value));
            }
            else
            {
                YamlMember last = members is [.., var split] && split.Value.IsCompletedBy(name)
                    ? split
                    : throw name.Refused(new Message("yaml.needs-value"));
                members[^1] = last with { Value = last.Value.With(name) };
            }
        }

        // H and h are different quantities, but Limits and limits are one section.
        HashSet<string> seen = [];
        return members.Find(member => !seen.Add(member.Name.Length > 3 ? member.Name.ToLowerInvariant() : member.Name)) is { } twice
            ? throw new InputException(new Message("yaml.twice", twice.Name).At(twice.Place))
            : members;
    }
}

internal sealed record YamlMember(string Name, Place Place, YamlItem Value);
