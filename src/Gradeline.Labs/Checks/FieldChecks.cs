using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Checks;

/// <summary>Accounts for every column and constant, and warns of those that the user probably meant to count.</summary>
internal static class FieldChecks
{
    public static List<FieldUse> Check(Experiment experiment, IReadOnlyList<Field> fields, Analysis analysis, Vocabulary vocabulary)
    {
        // Of two columns with one name, such as a measured and a theoretical f, only the first is taken for the answer.
        HashSet<Symbol> answered = [];
        List<FieldUse> uses =
        [
            .. fields.Select(field => new FieldUse(field, UseOf(field, analysis)))
                .Select(use => use.Use == Use.Answer && !answered.Add(use.Field.Heading.Symbol!) ? use with { Use = Use.NotNeeded } : use),
        ];
        foreach ((Field field, Use use) in uses)
        {
            Input? input = experiment.Inputs.FirstOrDefault(input => input.Symbol == field.Heading.Symbol);
            Message? warning = use switch
            {
                Use.Unknown when field.Origin == Origin.SheetConstant => new(
                    "sheet.constant-ignored",
                    HeadingProblems.Describe(field.Heading, field.Origin, vocabulary)),
                Use.Unknown => UnknownColumn(field, experiment, analysis, vocabulary),
                Use.NotNeeded or Use.Answer when field.Origin == Origin.CommandLine || field.IsChosen => new(
                    "option.unused",
                    field.Heading.Symbol!),
                Use.NotNeeded when field.Origin == Origin.SheetConstant && input is { ChangesResults: false } => new(
                    "option.unused",
                    input.Symbol),
                Use.Overridden when input is { IsFixed: true } && Contradicts(field, analysis) => new(
                    "sheet.constant-overridden",
                    field.Heading.Symbol!),
                _ => null,
            };
            analysis.Findings.AddRange(warning is null ? [] : [Finding.Warning(warning.At(field.Place))]);
        }

        return uses;
    }

    /// <summary>"Temprature" must not pass in silence while a default stands in for it.</summary>
    private static Message? UnknownColumn(Field field, Experiment experiment, Analysis analysis, Vocabulary vocabulary)
    {
        string name = HeadingParser.NameOf(field.Heading.Text);
        string? nearest = name.Length > 4 ? vocabulary.Nearest(name) : null;
        bool wouldCount = experiment.Inputs.Any(input => input.Symbol.Name == nearest && input.ChangesResults)
            && !analysis.Givens.Any(given => given.Symbol.Name == nearest && given.Origin != Origin.Default);
        return wouldCount ? new Message("sheet.column-ignored", field.Heading.Text, nearest!)
            : Aliases.Of("caution").Any(alias => Aliases.Key(alias) == Aliases.Key(name))
                ? new Message("sheet.column-matters", field.Heading.Text)
            : null;
    }

    /// <summary>The command line overrides on purpose. A column that overrides the sheet's own constant may be something else.</summary>
    private static bool Contradicts(Field field, Analysis analysis) =>
        field is { Origin: Origin.SheetConstant, Heading.Symbol: { } symbol, Entries: [[{ Reading: { } stated }]] }
        && analysis.Givens.Any(given => given.Symbol == symbol && given.Origin == Origin.Column)
        && analysis.Runs.Any(run => Math.Abs(run[symbol] - stated.Value) > stated.LastDigit);

    private static Use UseOf(Field field, Analysis analysis) =>
        field.Heading switch
        {
            { Word: Heading.RunLabel } => Use.Labels,
            { Word: Heading.Note } => Use.Notes,
            { Word: Heading.Limit } => Use.Limits,
            { Word: { } word } => analysis.Settings.All.Any(setting => setting.Option.Name == word && setting.Origin == field.Origin)
                ? Use.Used
                : Use.Overridden,
            { IsKnown: false } => Use.Unknown,
            { Symbol: null } => Use.BadUnit,
            _ when analysis.Givens.FirstOrDefault(given => given.Symbol == field.Heading.Symbol) is { } given => given.Fields.Any(used =>
                ReferenceEquals(used, field))
                ? Use.Used
                : Use.Overridden,
            _ => analysis.IsComputed(field.Heading.Symbol) ? Use.Answer : Use.NotNeeded,
        };
}
