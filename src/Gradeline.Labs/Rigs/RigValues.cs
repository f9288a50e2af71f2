using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Networks.Files;

namespace Gradeline.Labs.Rigs;

/// <summary>Reads the single values of a rig's file, each of which is refused with its line.</summary>
internal sealed class RigValues(Experiment experiment, HeadingParser parser)
{
    public Field Constant(YamlMember member) => Constant(member.Name, member.Value.AsText(), member.Place);

    public Field Constant(string name, string typed, Place line) =>
        At(line, () =>
        {
            (string text, bool assumed) = Marked(typed);
            Field field = CommandLineFields.Read(name, text, Origin.Rig, parser);
            experiment.AllOptions.FirstOrDefault(option => option.Name == field.Heading.Word)?.Parse(text, line);
            return field with { Place = line, Entries = [[field.Entries[0][0] with { IsAssumed = assumed }]] };
        });

    public Limit Instrument(YamlMember member) =>
        At(member.Place, () =>
        {
            (string text, bool assumed) = Marked(member.Value.AsText());
            Limit limit = Limit.Parse(member.Name, text, parser) ?? throw new InputException(new Message("rig.limit-form", text));
            return limit with { IsAssumed = assumed };
        });

    /// <summary>"0 to 1 L/s": the first number may leave its unit to the second.</summary>
    public KeyValuePair<Symbol, Interval> Range(YamlMember member)
    {
        if (member.Value.AsText().Split([" to ", " до ", "..", "…"], StringSplitOptions.TrimEntries) is [var low, var high]
            && Constant(member.Name, high, member.Place).Heading.Symbol is { } symbol)
        {
            low = Cell.Typed(low).UnitText == "" ? $"{low} {Cell.Typed(high).UnitText}" : low;
            if (new Interval(ValueOf(symbol, low, member.Place), ValueOf(symbol, high, member.Place)) is { HalfWidth: > 0 } range)
            {
                return new(symbol, range);
            }
        }

        throw member.Value.Refused(new Message("rig.range-form"));
    }

    /// <summary>"hв: h_theory", or "ω: [A_tank, A]".</summary>
    public Notation Notation(YamlMember member)
    {
        Symbol Meant(YamlItem name) =>
            parser.Vocabulary.Find(name.AsText())
            ?? throw name.Refused(HeadingProblems.Describe(new Heading(name.AsText()), Origin.Rig, parser.Vocabulary));
        return new Notation(member.Name, [.. (member.Value.Items ?? [member.Value]).Select(Meant)]);
    }

    public Heading Column(YamlItem item) =>
        parser.Parse(item.AsText()) is var heading && heading is { IsKnown: true, Fault: HeadingFault.None }
            ? heading
            : throw item.Refused(HeadingProblems.Describe(heading, Origin.Column, parser.Vocabulary));

    public Calibration Table(YamlItem item)
    {
        Dictionary<string, YamlItem> parts = item.AsMembers(["gives", "points"]);
        if (parts.Count < 2 || parts["points"].AsMembers() is not { Count: >= 2 and <= Calibration.MostPoints } lines)
        {
            throw item.Refused(new Message("rig.calibration-form", Calibration.MostPoints));
        }

        string name = parts["gives"].AsText();
        Symbol target = parser.Vocabulary.Find(name) ?? parser.Parse(name).Candidates.ElementAtOrDefault(0)
            ?? throw parts["gives"].Refused(HeadingProblems.Describe(new Heading(name), Origin.Rig, parser.Vocabulary));
        Reading[] readings = [.. lines.Select(line => ReadingOf(FlowMeasurement.reading, line.Name, line.Place))];
        Unit unit = readings[^1].Unit;
        for (int i = 0; i < lines.Count; i++)
        {
            bool rises = i == 0 || readings[i].Value > readings[i - 1].Value;
            if (!rises || (readings[i].Value != 0 && !Calibration.AreComparable(readings[i].Unit, unit)))
            {
                throw new InputException(new Message("rig.calibration-order").At(lines[i].Place));
            }
        }

        IEnumerable<double> values = lines.Select(line => ValueOf(target, line.Value.AsText(), line.Place));
        return new Calibration(target, unit, [.. readings.Select(reading => reading.Value).Zip(values)]);
    }

    /// <summary>A value less the "(assumed)" that may end it.</summary>
    private static (string Text, bool IsAssumed) Marked(string text)
    {
        int open = text.LastIndexOf('(');
        return open > 0 && Aliases.KeysOf("assumed").Contains(Aliases.Key(text[open..])) ? (text[..open].Trim(), true) : (text, false);
    }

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

    /// <summary>A table or a range may start from zero, even for a quantity that no run may have as zero.</summary>
    private double ValueOf(Symbol symbol, string text, Place line) =>
        symbol.Kind != Kind.Temperature && Cell.Typed(text).Read(NumberStyle.Unknown) is { Number.Value: 0 }
            ? 0
            : ReadingOf(symbol, text, line).Value;

    /// <summary>A unit may turn a name into another quantity's, as h in pascals is a pressure.</summary>
    private Reading ReadingOf(Symbol symbol, string text, Place line) =>
        Constant(symbol.Name, text, line) is { Entries: [[{ Reading: { } reading }]] } field && field.Heading.Symbol == symbol
            ? reading
            : throw new InputException(new Message("value.wrong-unit", text, symbol).At(line));
}
