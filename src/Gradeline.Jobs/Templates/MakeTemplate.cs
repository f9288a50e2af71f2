using Gradeline.Core.Text;
using Gradeline.Labs;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Templates;

/// <summary><c>lab template</c>: one report, which is a blank sheet as a workbook or CSV, and a protocol as a document.</summary>
internal static class MakeTemplate
{
    public static Report Run(string id, string? rigName, IReadOnlyList<string> settings, IEnumerable<string> outputs, Phrasebook words)
    {
        Experiment experiment = ExperimentList.Find(id);
        HeadingParser parser = new(experiment.Vocabulary);
        List<Field> typed = CommandLineFields.Read(settings, parser);
        Rig? rig = RigChoice.Find(rigName, typed, folder: "", findings: []);
        BlankSheet blank = new(experiment, rig?.SetUp(experiment, parser) ?? RigSetup.None, typed);
        Rehearsal rehearsal = new(blank);
        if (outputs.FirstOrDefault(path => HoldsReadings(path, blank)) is { } filled)
        {
            throw new InputException(new Message("template.overwrite").At(new Place(filled)));
        }

        RichText title = words[$"experiment.{experiment.Id}.title"];
        Lazy<SheetCells> cells = new(() => new SheetCells(blank, rehearsal, words, title));
        SheetWording wording = new(blank, words);
        string onRig = rig is null ? "" : " --rig " + Path.GetFileName(rig.Name);
        return new Report(words, title)
        {
            Subtitles = rig is null ? [words["protocol.subtitle"]] : [words["protocol.subtitle"], words.Say(rig.Title).Capitalised()],
            Particulars =
            [
                .. blank.TitleBlock.Select(line =>
                    new Particular(wording.Name(line.Heading), line.AllEntries.FirstOrDefault()?.Text ?? "")),
            ],
            IsForm = true,
            Sections = new(() => new Protocol(blank, rehearsal, words).Sections()),
            Spreadsheet = new(() => cells.Value.Workbook),
            Records = new(() => cells.Value.Records),
            Data = new()
            {
                ["experiment"] = experiment.Id,
                ["rig"] = rig?.Name,
                ["constants"] = blank.Constants.Select(Data),
                ["columns"] = blank.Columns.Select(Data),
            },
            Footer = words["protocol.footer", $"gradeline lab template {experiment.Id}{onRig} -o sheet.xlsx"],
        };
    }

    /// <summary>What an output would replace, if that is a sheet.</summary>
    public static Sheet? SheetAt(string path, Experiment experiment)
    {
        try
        {
            return Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".xlsx" && File.Exists(path)
                ? LabRunner.Glance(experiment, SheetFile.Load(path), new LabRequest())
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The command that made a sheet is easily run again after the sheet has been filled in.</summary>
    private static bool HoldsReadings(string path, BlankSheet blank) =>
        SheetAt(path, blank.Experiment)?.Fields.Any(field => field is { Origin: Origin.Column, Heading.Symbol: { } symbol, IsFilled: true }
            && !blank.Columns.Any(column => column.IsFilled && column.Heading.Symbol == symbol)) == true;

    public static DataObject Data(Field field) =>
        new()
        {
            ["name"] = field.Heading.Name,
            ["unit"] = field.Heading.Symbol?.Kind.SiName,
            ["values"] = field.IsFilled
                ? field.Entries.Select(cells => cells is [var entry, ..] ? (object?)entry.Reading?.Value ?? entry.Text : "")
                : null,
        };
}
