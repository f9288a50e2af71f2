using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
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
        return new Report(words, words["list.title"])
        {
            Sections = new([new Section(RichText.Empty, [table, new Paragraph(words["list.more", ExperimentList.All[0].Id])])]),
            Data = new() { ["experiments"] = ExperimentList.All.Select(Data) },
        };
    }

    private static Report One(Experiment experiment, Phrasebook words)
    {
        Table inputs = new(
            null,
            [new(words["heading.name"]), new(words["heading.quantity"]), new(words["heading.unit"]), new(words["heading.default"])],
            [
                .. experiment.Inputs.Select(TableCell[] (input) =>
                [
                    RichText.Code(input.Symbol.Name),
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
