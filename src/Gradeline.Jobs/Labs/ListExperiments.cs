using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary><c>lab list</c>: the experiments, or all that one of them takes.</summary>
internal static class ListExperiments
{
    public static Report Run(string? id, Phrasebook words) => id is null ? All(words) : One(ExperimentList.Find(id), words);

    private static Report All(Phrasebook words)
    {
        Table table = new(
            null,
            [new(words["heading.experiment"]), new(words["heading.finds"])],
            [.. ExperimentList.All.Select(TableCell[] (each) => [RichText.Code(each.Id), words[$"experiment.{each.Id}.title"]])]);
        Rig[] rigs = [.. Rig.BuiltInNames.Select(Rig.Open)];
        Table benches = new(
            null,
            [new(words["setting.rig"].Capitalised()), new(words["heading.finds"]), new(words["list.title"])],
            [
                .. rigs.Select(
                    TableCell[] (rig) =>
                        [RichText.Code(rig.Name), words.Say(rig.Title), RichText.Join(", ", rig.Experiments.Select(RichText.Code))]),
            ]);
        return new Report(words, words["list.title"])
        {
            Sections = new(
                [
                    new Section(RichText.Empty, [table, new Paragraph(words["list.more", "pipe-friction"])]),
                    new Section(words["list.rigs"], [benches]),
                ]),
            Data = new()
            {
                ["experiments"] = ExperimentList.All.Select(Data),
                ["rigs"] = rigs.Select(rig => new DataObject { ["name"] = rig.Name, ["experiments"] = rig.Experiments }),
            },
        };
    }

    private static Report One(Experiment experiment, Phrasebook words)
    {
        Table inputs = new(
            null,
            [new(words["heading.name"]), new(words["heading.quantity"]), new(words["heading.unit"]), new(words["heading.default"])],
            [
                .. Listed(experiment).Select(TableCell[] (input) =>
                [
                    RichText.Code(NameOf(input.Symbol, experiment)),
                    words.Name(input.Symbol),
                    input.Symbol.Kind.NeedsUnit ? words.Spell(Unit.Of(input.Symbol.ExampleUnit)) : "",
                    input.Default is { } value ? words.Say(new Amount(value, input.Symbol.Kind), 6) : RichText.Empty,
                ]),
            ]);
        Table options = new(
            null,
            [new(words["heading.name"]), new(words["heading.meaning"]), new(words["heading.values"])],
            [
                .. experiment.Options.Select(TableCell[] (option) =>
                    [RichText.Code(option.Name), words["setting." + option.Name], RichText.Join(", ", option.Words.Select(RichText.Code))]),
            ]);
        return new Report(words, words[$"experiment.{experiment.Id}.title"])
        {
            Subtitles = [words[$"experiment.{experiment.Id}.aim"]],
            Sections = new(
            [
                new Section(words["list.inputs"], [new Paragraph(words[$"experiment.{experiment.Id}.needs"]), inputs]),
                new Section(words["list.options"], [options]),
            ]),
            Data = new() { ["experiments"] = new[] { Data(experiment) } },
        };
    }

    /// <summary>A numbered line is listed once, by its first member.</summary>
    public static IEnumerable<Input> Listed(Experiment experiment) =>
        experiment.Inputs.DistinctBy(input => (input.Symbol.Family ?? input.Symbol, input.Symbol.Family is null));

    public static string NameOf(Symbol symbol, Experiment experiment) =>
        symbol.Family is null
            ? symbol.Name
            : $"{symbol.Name} … {experiment.Inputs.Last(input => input.Symbol.Family == symbol.Family).Symbol.Name}";

    private static DataObject Data(Experiment experiment) =>
        new()
        {
            ["id"] = experiment.Id,
            ["inputs"] = experiment.Inputs.Select(input => new DataObject
            {
                ["name"] = input.Symbol.Name,
                ["unit"] = input.Symbol.Kind.SiName,
                ["default"] = input.Default,
            }),
            ["options"] = experiment.Options.Select(option => new DataObject
            {
                ["name"] = option.Name,
                ["values"] = option.Words.Any() ? option.Words : null,
                ["default"] = option.DefaultWord,
            }),
            ["results"] = experiment.Results.Select(result => new DataObject { ["name"] = result.Name, ["unit"] = result.Kind.SiName }),
        };
}
