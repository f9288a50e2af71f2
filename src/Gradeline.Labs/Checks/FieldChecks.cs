using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Checks;

/// <summary>Accounts for every column and constant, and warns of those that the user probably meant to count.</summary>
internal static class FieldChecks
{
    public static List<FieldUse> Check(IReadOnlyList<Field> fields, Analysis analysis, Vocabulary vocabulary)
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
            if (use == Use.Unknown && field.Origin == Origin.SheetConstant)
            {
                analysis.Warn(new Message("sheet.constant-ignored", HeadingProblems.Describe(field.Heading, field.Origin, vocabulary)).At(field.Place));
            }
            else if (use == Use.Unknown && IsLikelyTypo(field, analysis, vocabulary) is { } nearest)
            {
                analysis.Warn(new Message("sheet.column-ignored", field.Heading.Text, nearest).At(field.Place));
            }
            else if (use is Use.NotNeeded or Use.Answer or Use.Overridden && field.Heading.Symbol is { } symbol && IsInsistedOn(field, use))
            {
                analysis.Warn(new Message("option.unused", symbol).At(field.Place));
            }
        }

        return uses;
    }

    private static bool IsInsistedOn(Field field, Use use) => field.Origin == Origin.CommandLine || (field.IsChosen && use != Use.Overridden);

    /// <summary>"Temprature" must not pass in silence while the default stands in for it.</summary>
    private static string? IsLikelyTypo(Field field, Analysis analysis, Vocabulary vocabulary) =>
        HeadingParser.NameOf(field.Heading.Text) is { Length: > 4 } name && vocabulary.Nearest(name) is { } nearest
        && analysis.Givens.Any(given => given.Origin == Origin.Default && given.Symbol.Name == nearest)
            ? nearest
            : null;

    private static Use UseOf(Field field, Analysis analysis) => field.Heading switch
    {
        { Word: Heading.RunLabel } => Use.Labels,
        { Word: Heading.Note } => Use.Notes,
        { Word: Heading.Limit } => Use.Limits,
        { Word: { } word } => analysis.Settings.All.Any(setting => setting.Option.Name == word && setting.Origin == field.Origin) ? Use.Used : Use.Overridden,
        { IsKnown: false } => Use.Unknown,
        { Symbol: null } => Use.BadUnit,
        _ when analysis.Givens.FirstOrDefault(given => given.Symbol == field.Heading.Symbol) is { } given =>
            given.Fields.Any(used => ReferenceEquals(used, field)) ? Use.Used : Use.Overridden,
        _ => analysis.IsComputed(field.Heading.Symbol) ? Use.Answer : Use.NotNeeded,
    };
}
