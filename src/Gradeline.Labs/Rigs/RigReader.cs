using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Rigs;

/// <summary>Reads one experiment's section of a rig file, over what the whole rig shares.</summary>
internal sealed class RigReader(Experiment experiment, HeadingParser parser)
{
    /// <summary>The sections that may also stand at the top of the file.</summary>
    public static readonly IReadOnlyList<string> Shared = ["constants", "limits", "ranges"];

    private const int MostRows = 200;

    public static bool Knows(HeadingParser parser, string name) => parser.Parse(name).IsKnown || Limit.IsStem(name, parser);

    public RigSetup Read(Rig rig, Dictionary<string, YamlItem> root, YamlItem section)
    {
        Dictionary<string, YamlItem> own = section.AsMembers([.. Shared, "rows", "columns", "calibration"]);
        IReadOnlyList<YamlItem> rows = own.GetValueOrDefault("rows")?.AsList() ?? [];
        return new RigSetup(rig)
        {
            Constants = [.. Latest(Members("constants").Select(Constant), field => field.Heading.Name!).Values],
            Limits = Latest(Members("limits").Select(Instrument), limit => limit.Name),
            Ranges = Latest(Members("ranges").Select(Range), range => range.Key).Values.ToDictionary(),
            Rows = rows.Count <= MostRows
                ? [.. rows.Select(row => row.AsMembers().Select(Constant).ToList())]
                : throw rows[MostRows].Refused(new Message("rig.too-long", MostRows)),
            Columns = own.GetValueOrDefault("columns")?.AsList().Select(Column).ToList(),
            Calibration = own.GetValueOrDefault("calibration") is { } table ? Table(table) : null,
        };

        // Among what is shared, a name counts only as it is spelled: the pump's H is not the h of a piezometer.
        IEnumerable<YamlMember> Members(string name) =>
            (root.GetValueOrDefault(name)?.AsMembers() ?? [])
                .Where(member => Means(member.Name, name == "limits"))
                .Concat(own.GetValueOrDefault(name)?.AsMembers() ?? []);
    }

    private static Dictionary<TKey, T> Latest<T, TKey>(IEnumerable<T> all, Func<T, TKey> key)
        where TKey : notnull => all.GroupBy(key).ToDictionary(same => same.Key, same => same.Last());

    /// <summary>A value less the "(assumed)" that may end it.</summary>
    private static (string Text, bool IsAssumed) Marked(YamlItem value)
    {
        string text = value.AsText();
        int open = text.LastIndexOf('(');
        return open > 0 && Aliases.KeysOf("assumed").Contains(Aliases.Key(text[open..])) ? (text[..open].Trim(), true) : (text, false);
    }

    /// <summary>Gives a problem the line that it was found on.</summary>
    private static T At<T>(Place line, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            throw new InputException([.. refusal.Problems.Select(problem => problem.At(line))]);
        }
    }

    private bool Means(string name, bool mayBeStem) =>
        parser.Vocabulary.Find(name) is not null || (mayBeStem && Limit.IsStem(name, parser))
        || (parser.Parse(name) is { IsKnown: true } heading && (name.Length > 2 || heading.Word is not null || !name.All(char.IsAsciiLetterOrDigit)));

    private Field Constant(YamlMember member) =>
        At(member.Place, () =>
        {
            (string text, bool assumed) = Marked(member.Value);
            Field field = CommandLineFields.Read(member.Name, text, Origin.Rig, parser);
            experiment.AllOptions.FirstOrDefault(option => option.Name == field.Heading.Word)?.Parse(text, member.Place);
            return field with { Place = member.Place, Entries = [[field.Entries[0][0] with { IsAssumed = assumed }]] };
        });

    private Limit Instrument(YamlMember member) =>
        At(member.Place, () =>
        {
            (string text, bool assumed) = Marked(member.Value);
            return (Limit.Parse(member.Name, text, parser) ?? throw new InputException(new Message("rig.limit-form", text))) with { IsAssumed = assumed };
        });

    private KeyValuePair<Symbol, Interval> Range(YamlMember member) =>
        member.Value.AsText().Split([" to ", " до ", "..", "…"], StringSplitOptions.TrimEntries) is [var low, var high]
        && Quantity(member.Name, high, member.Place) is var (symbol, top)
        && Quantity(member.Name, Cell.Typed(low).UnitText == "" ? $"{low} {Cell.Typed(high).UnitText}" : low, member.Place, symbol) is var (_, bottom)
        && bottom < top
            ? new(symbol, new Interval(bottom, top))
            : throw member.Value.Refused(new Message("rig.range-form"));

    /// <summary>A table or a range may start from zero, even for a quantity that no run may have as zero.</summary>
    private (Symbol Symbol, double Value) Quantity(string name, string text, Place line, Symbol? known = null) =>
        known is not null && known.Kind != Kind.Temperature && Cell.Typed(text).Read(NumberStyle.Unknown) is { Number.Value: 0 } ? (known, 0)
        : Constant(new YamlMember(name, line, new YamlItem(line, text))) is { Heading.Symbol: { } symbol, Entries: [[{ Reading: { } reading }]] } ? (symbol, reading.Value)
        : throw new InputException(new Message("name.unknown", name).At(line));

    private Heading Column(YamlItem item)
    {
        Heading heading = parser.Parse(item.AsText());
        return heading.IsKnown && heading.Fault == HeadingFault.None
            ? heading
            : throw item.Refused(HeadingProblems.Describe(heading, Origin.Column, parser.Vocabulary));
    }

    private Calibration Table(YamlItem item)
    {
        Dictionary<string, YamlItem> parts = item.AsMembers(["gives", "points"]);
        if (parts.Count < 2 || parts["points"].AsMembers() is not { Count: >= 2 and <= Calibration.MostPoints } lines)
        {
            throw item.Refused(new Message("rig.calibration-form", Calibration.MostPoints));
        }

        string name = parts["gives"].AsText();
        Symbol target = parser.Vocabulary.Find(name) ?? parser.Parse(name).Candidates.ElementAtOrDefault(0)
            ?? throw parts["gives"].Refused(HeadingProblems.Describe(new Heading(name), Origin.Rig, parser.Vocabulary));
        Reading[] readings = [.. lines.Select(line => Constant(new(FlowMeasurement.reading.Name, line.Place, new(line.Place, line.Name))).Entries[0][0].Reading!)];
        Unit unit = readings[^1].Unit;
        for (int i = 0; i < lines.Count; i++)
        {
            if ((i > 0 && readings[i].Value <= readings[i - 1].Value) || (readings[i].Value != 0 && !Calibration.AreComparable(readings[i].Unit, unit)))
            {
                throw new InputException(new Message("rig.calibration-order").At(lines[i].Place));
            }
        }

        return new Calibration(target, unit, [.. lines.Select((line, i) => (readings[i].Value, Quantity(target.Name, line.Value.AsText(), line.Place, target).Value))]);
    }
}
