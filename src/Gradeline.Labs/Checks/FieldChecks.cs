using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Checks;

/// <summary>Accounts for every column and constant, and warns of those that the user probably meant to count.</summary>
internal sealed class FieldChecks(Experiment experiment, Analysis analysis, OptionValues options, Vocabulary vocabulary)
{
    private readonly Field[] _used = [.. analysis.Givens.SelectMany(given => given.Fields).Concat(options.Used)];

    public List<FieldUse> Check(IReadOnlyList<Field> fields)
    {
        // Of two columns with one name, such as a measured and a theoretical f, only the first is taken for the answer.
        HashSet<Symbol> answered = [];
        bool IsSecondAnswer(FieldUse use) => use.Use == Use.Answer
            && !answered.Add(use.Field.Heading.Symbol!)
            && !analysis.Runs.Any(run => run.Slot is { Series: > 0, Station: null });
        List<FieldUse> uses =
        [
            .. fields.Select(field => new FieldUse(field, UseOf(field)))
                .Select(use => IsSecondAnswer(use) ? use with { Use = Use.NotNeeded } : use),
        ];
        foreach ((Field field, Use use) in uses)
        {
            analysis.Findings.AddRange(Warning(field, use) is { } warning ? [Finding.Warning(warning.At(field.Place))] : []);
        }

        analysis.Findings.AddRange(_used.Select(field => field.Remark).OfType<Finding>().DistinctBy(remark => remark.Message.Key));
        return uses;
    }

    private Message? Warning(Field field, Use use)
    {
        Input? input = experiment.InputOf(field.Heading.Symbol);
        return use switch
        {
            Use.Unknown when field.Origin == Origin.SheetConstant =>
                new("sheet.constant-ignored", HeadingProblems.Describe(field.Heading, field.Origin, vocabulary)),
            Use.Unknown => UnknownColumn(field),
            Use.NotNeeded or Use.Overridden when field is { Origin: Origin.Column, Heading.IsOtherCase: true, IsFilled: true } =>
                new("sheet.column-matters", field.Heading.Text),
            Use.NotNeeded when input is { IsOptional: true } && field.IsFilled && !analysis.IsComputed(input.Symbol) =>
                new("option.incomplete", input.Symbol),
            Use.NotNeeded or Use.Answer when field.Origin == Origin.CommandLine || field.IsChosen =>
                new("option.unused", field.Heading.Symbol!),
            Use.NotNeeded when field.Origin == Origin.SheetConstant && input is { ChangesResults: false } =>
                new("option.unused", input.Symbol),
            Use.Overridden when input is { IsFixed: true } && Contradicts(field) => new("sheet.constant-overridden", input.Symbol),
            _ => null,
        };
    }

    /// <summary>"Temprature" must not pass in silence while a default stands in for it.</summary>
    private Message? UnknownColumn(Field field)
    {
        string name = HeadingParser.NameOf(field.Heading.Text);
        string? nearest = name.Length > 4 ? vocabulary.Nearest(name) : null;
        bool wouldCount = experiment.Inputs.Any(input =>
            input.Symbol.Name == nearest && input.ChangesResults && (input.Overrides || !analysis.IsComputed(input.Symbol)))
            && !analysis.Givens.Any(given => given.Symbol.Name == nearest && given.Origin != Origin.Default);
        nearest = wouldCount ? nearest : StandIn(field, name)?.Symbol.Name;
        bool continuesLine = name is [.., >= '0' and <= '9'] && vocabulary.Find(name.TrimEnd("0123456789".ToCharArray()) + "3") is not null;
        return nearest is not null ? new Message("sheet.column-ignored", field.Heading.Text, nearest)
            : continuesLine || Aliases.KeysOf("caution").Contains(Aliases.Key(name))
                ? new Message("sheet.column-matters", field.Heading.Text)
            : null;
    }

    /// <summary>The rig's value, or a default, that is used in place of a column which looks like the same quantity.</summary>
    private Given? StandIn(Field field, string name) =>
        analysis.Givens.FirstOrDefault(given =>
            given.Origin is Origin.Rig or Origin.Default
            && HeadingParser.UnitOf(field.Heading.Text) is not "" and var unit
            && given.Symbol.Kind.Read(unit) is not null
            && vocabulary.Resembles(name, given.Symbol));

    /// <summary>The command line overrides on purpose. A column that overrides the sheet's own constant may be something else.</summary>
    private bool Contradicts(Field field) =>
        field is { Origin: Origin.SheetConstant, Heading.Symbol: { } symbol, Entries: [[{ Reading: { } stated }]] }
        && analysis.Givens.Any(given => given.Symbol == symbol && given.Origin == Origin.Column)
        && analysis.With(symbol).Exists(run => Math.Abs(run[symbol] - stated.Value) > stated.LastDigit);

    private Use UseOf(Field field) => field.Heading switch
    {
        _ when field.IsPassedOver => Use.Overridden,
        { Word: Heading.RunLabel } => Use.Labels,
        { Word: Heading.Note } => Use.Notes,
        { Word: Heading.Limit } => Use.Limits,
        _ when _used.Any(used => used.Sources.Contains(field)) => Use.Used,
        { Word: not null } => field.IsFilled ? Use.Overridden : Use.NotNeeded,
        { IsKnown: false } => Use.Unknown,
        { Symbol: null } => Use.BadUnit,
        { Symbol: var symbol } when analysis.Givens.Any(given => given.Symbol == symbol) => Use.Overridden,
        { Symbol: var symbol } => analysis.IsComputed(symbol) ? Use.Answer : Use.NotNeeded,
    };
}
