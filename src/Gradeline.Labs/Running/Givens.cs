using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>Decides, for each quantity, which of the fields that name it counts.</summary>
internal sealed class Givens
{
    private readonly Experiment _experiment;
    private readonly OptionValues _options;
    private readonly Vocabulary _vocabulary;
    private readonly IReadOnlyList<Field> _fields;
    private readonly Field[] _faulty;

    public Givens(Experiment experiment, IReadOnlyList<Field> fields, OptionValues options, Vocabulary vocabulary)
    {
        (_experiment, _fields, _options, _vocabulary) = (experiment, fields, options, vocabulary);
        _faulty = [.. fields.Where(field => field.IsFilled && field.Heading.Fault != HeadingFault.None)];
        var all = fields.Where(field => field.IsFilled && field.Heading.Symbol is not null)
            .GroupBy(field => field.Heading.Symbol!)
            .ToDictionary(same => same.Key, same => Combine(same.Key, Field.Winners(same)));
        Supplied = all.Values.Where(given => !IsDisplaced(given, all)).ToDictionary(given => given.Symbol);
        Named = Supplied.Keys.Concat(_faulty.Select(field => field.Heading.Candidates[0])).ToHashSet();
    }

    /// <summary>Everything that has a usable name.</summary>
    public IReadOnlyDictionary<Symbol, Given> Supplied { get; }

    /// <summary>Those, and the quantities whose unit is missing or wrong.</summary>
    public IReadOnlySet<Symbol> Named { get; }

    /// <summary>What to say of two fields that give one quantity different values.</summary>
    public static Message Rivalry(Symbol symbol, Field first, Field rival)
    {
        if (rival.Origin != Origin.Column)
        {
            return new Message("sheet.two-values", symbol, first.Place! with { File = null }).At(rival.Place);
        }

        string mend = $"--column \"{symbol.Name}=#{rival.Place!.Column ?? rival.Place.Row}\"";
        return new Message("sheet.two-columns", symbol, first.Heading.Text, rival.Heading.Text, mend).At(rival.Place);
    }

    /// <summary>What is supplied and not blank, with the handbook's values and the defaults beneath.</summary>
    public Dictionary<Symbol, Given> Usable(Model model, RunGroup group)
    {
        var givens = Supplied.Where(each => !group.Blank.Contains(each.Key) && !IsForAnother(each.Value, group.Settings)).ToDictionary();
        bool IsOverridden(HandbookValue value) => givens.GetValueOrDefault(value.Quantity)?.Origin <= value.AskedFrom;
        foreach (HandbookValue value in model.Handbook.Where(value => !IsOverridden(value)))
        {
            givens[value.Quantity] = Given.BuiltIn(value.Quantity, Origin.Handbook, value.Range.Middle, value.Range.HalfWidth);
        }

        foreach (Input input in _experiment.Inputs)
        {
            bool hasRival = input.Rival is { } rival && givens.GetValueOrDefault(rival) is { Origin: not Origin.Default };
            if (!givens.ContainsKey(input.Symbol) && !hasRival && input.Default is { } value)
            {
                givens[input.Symbol] = Given.BuiltIn(input.Symbol, Origin.Default, value);
            }
        }

        return givens;
    }

    /// <summary>The fields whose unit is missing or wrong, each as the first of its meanings that the user gives nowhere else.</summary>
    public IEnumerable<Given> Faulty(Dictionary<Symbol, Given> usable)
    {
        HashSet<Symbol> taken =
            [.. usable.Values.Where(given => given.Origin is not (Origin.Default or Origin.Rig)).Select(given => given.Symbol)];
        foreach (Field field in _faulty)
        {
            if (field.Heading.Candidates.FirstOrDefault(symbol => !taken.Contains(symbol)) is { } symbol && taken.Add(symbol))
            {
                string value = field.Entries is [[var only]] ? only.Text : "…";
                Message problem = HeadingProblems.Describe(field.Heading, field.Origin, _vocabulary, symbol, value).At(field.Place);
                yield return new Given(symbol, field.Origin, [field], field.Entries) { Problem = problem };
            }
        }
    }

    /// <summary>The command line displaces the other way of giving a thing, and the sheet displaces the rig's.</summary>
    private bool IsDisplaced(Given own, Dictionary<Symbol, Given> all) =>
        _experiment.InputOf(own.Symbol)?.Rival is { } other
        && all.GetValueOrDefault(other)?.Origin is { } rival
        && rival < own.Origin
        && (rival == Origin.CommandLine || own.Origin == Origin.Rig);

    /// <summary>A rig's viscosity is for its own fluid, and its coefficient for its own nozzle.</summary>
    private bool IsForAnother(Given given, Settings settings)
    {
        if (given is not { Origin: Origin.Rig, Fields: [{ IsGathered: false }] }
            || _experiment.InputOf(given.Symbol) is not { Overrides: true } input)
        {
            return false;
        }

        Option? option =
            input.StandIn ?? _experiment.Options.FirstOrDefault(each => each.Name == _experiment.PartName && input.IsCoefficient);
        Field? ofRig =
            _fields.FirstOrDefault(field => field.Origin == Origin.Rig && option is not null && field.Heading.Word == option.Name);
        return option is not null
            && settings.Find(option) is { Origin: < Origin.Rig } setting
            && !setting.Value.Equals(ofRig is null ? option.DefaultWord : option.Parse(ofRig.AllEntries.First().Text, null));
    }

    private Given Combine(Symbol symbol, Field[] winners)
    {
        Input input = _experiment.InputOf(symbol) ?? symbol;

        // Beside V, a ΔV is its error and not a second volume. A rig's rows come before its constants.
        winners = Array.FindAll(winners, field => !field.Heading.Text.StartsWith('Δ')) is [_, ..] plain ? plain : winners;
        winners = winners[0].Origin == Origin.Rig ? winners[..1] : winners;

        // Beside numbered repeats, a column without a number is their mean.
        Field[] used = winners.Count(field => field.Heading.IsRepeat) > 1 ? [.. winners.Where(field => field.Heading.IsRepeat)] : winners;
        bool SharesHeading(Field field) =>
            input.IsRepeatable && field.Origin == Origin.Column && field.Heading.Text == used[0].Heading.Text;
        bool repeats = used.All(field => field.Heading.IsRepeat || SharesHeading(field));
        if (!repeats && used.Skip(1).FirstOrDefault(other => !used[0].HasSameValues(other)) is { } rival)
        {
            return new Given(symbol, used[0].Origin, used[..1], used[0].Entries) { Problem = Rivalry(symbol, used[0], rival) };
        }

        used = repeats ? used : used[..1];
        Entry[][] entries =
            [.. used[0].Entries.Select((cells, run) => used.Length == 1 ? cells : [.. used.SelectMany(field => field.Entries[run])])];
        return entries.Length > 1 && !used[0].IsGathered
            ? FillGaps(input, used, entries)
            : new Given(symbol, used[0].Origin, used, entries);
    }

    /// <summary>A column filled on the first row only is a constant, and a property of the bench holds until it changes.</summary>
    private Given FillGaps(Input input, Field[] used, Entry[][] entries)
    {
        Entry[][] filled = [.. entries.Where(cells => cells.Length > 0)];
        if (filled is [var only] && used[0].Covers?.Contains(false) != true && !input.MayBeBlank && (input.IsFixed || entries[0] == only))
        {
            Finding? remark = input.IsFixed ? null : Finding.Warning(new Message("sheet.first-row-only", input.Symbol).At(used[0].Place));
            return new Given(input.Symbol, Origin.Column, used, filled) { Remark = remark };
        }

        bool carried = false;
        for (int run = 1; input.IsFixed && run < entries.Length; run++)
        {
            if (entries[run].Length == 0 && entries[run - 1].Length > 0 && (!input.IsOfPart || ContinuesPart(input, run)))
            {
                (entries[run], carried) = (entries[run - 1], true);
            }
        }

        return new Given(input.Symbol, Origin.Column, used, entries)
        {
            Remark = carried ? Finding.Note(new Message("sheet.carried-down", input.Symbol).At(used[0].Place)) : null,
        };
    }

    /// <summary>A part ends where its word changes, or where the other way of describing it is used.</summary>
    private bool ContinuesPart(Input input, int run)
    {
        bool GivesRival(Field field) => field.Heading.Symbol == input.Rival && field.Entries.Count > 1 && field.For(run).Length > 0;
        return _options.ContinuesPart(run) && (input.Rival is null || !_fields.Any(GivesRival));
    }
}
