using System.Globalization;
using Gradeline.Core.Text;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Virtual;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Simulating;

/// <summary><c>lab simulate</c>: a filled sheet for one person or for each of a class, and the key to them.</summary>
internal sealed class SimulateLab
{
    private readonly Experiment _experiment;
    private readonly Programme _programme;
    private readonly Phrasebook _words;
    private readonly BenchChoice _choice;

    /// <exception cref="InputException">The request is at fault, or asks for a bench that could not work.</exception>
    public SimulateLab(string experiment, SimulateRequest request, Phrasebook words)
    {
        (_experiment, _words) = (ExperimentList.Find(experiment), words);
        _choice = new BenchChoice(_experiment, request.Seed, request.Faults);
        string? rig = request.Rig ?? request.Settings.Select(setting => setting.Split('=', 2, StringSplitOptions.TrimEntries))
            .LastOrDefault(pair => pair is [var name, _] && Aliases.KeysOf(Bench.RigOption.Name).Contains(Aliases.Key(name)))?[1];
        _programme = new Programme(_experiment, rig is null ? null : Rig.Open(rig), request.Settings);
        string? named = StudentLine(_programme.Stand.Sheet).AllEntries.FirstOrDefault()?.Text;
        string?[] students = request.Students.Count > 0 ? [.. request.Students] : [named];
        Visits = [.. students.Select(student => (student, Attend(student)))];
    }

    public IReadOnlyList<(string? Student, Visit Visit)> Visits { get; }

    public Report Key() => new TeachersKey(Visits, _choice.Seed, _words).Build(Title);

    /// <summary>As a workbook or CSV it is the sheet. As a document it is a table of the readings.</summary>
    public Report SheetOf(string? student, Visit visit)
    {
        Field line = StudentLine(visit.Sheet);
        Field signed = student is null ? line : line with { Entries = [[new Entry(student)]] };
        BlankSheet sheet = visit.Sheet with { TitleBlock = [.. visit.Sheet.TitleBlock.Select(each => each == line ? signed : each)] };
        Lazy<SheetCells> cells = new(() => new SheetCells(sheet, new Rehearsal(sheet), _words, Title + " " + SealOf(sheet.Columns)));
        return new Report(_words, Title)
        {
            Sections = new(() => [new Section(_words["simulate.readings"], [.. new ReadingsTable(sheet, _words).Blocks()])]),
            Spreadsheet = new(() => cells.Value.Workbook),
            Records = new(() => cells.Value.Records),
            Data = new()
            {
                ["experiment"] = _experiment.Id,
                ["rig"] = sheet.Rig.Rig?.Name,
                ["constants"] = sheet.Constants.Select(MakeTemplate.Data),
                ["columns"] = sheet.Columns.Select(MakeTemplate.Data),
            },
            Footer = _words["system.footer", Product.Version],
        };
    }

    /// <summary>A key can be made again, and so can a simulated sheet that nobody has written in. Real readings cannot.</summary>
    /// <exception cref="InputException">The file holds some.</exception>
    public void RefuseToReplace(string path)
    {
        if (MakeTemplate.SheetAt(path, _experiment) is not { } old)
        {
            return;
        }

        Field[] filled = [.. old.Fields.Where(field => field is { Origin: Origin.Column, IsFilled: true })];
        string title = SheetFile.Load(path).ReadGrids()[0].Row(0).FirstOrDefault()?.Text ?? "";
        bool isKey = Enum.GetValues<Language>().Any(language => title == new Phrasebook(language)["simulate.benches"].ToString());
        bool isUntouched = title.EndsWith(SealOf(filled), StringComparison.Ordinal)
            && !filled.Any(field => field.Heading is { Symbol: null, Word: null or Heading.Note });
        bool isBlank = filled.All(field => field.Heading.Word is not null
            || _programme.Stand.Sheet.RigHeadings.Any(listed => listed.Name == field.Heading.Name));
        if (!isKey && !isUntouched && !isBlank)
        {
            throw new InputException(new Message("simulate.overwrite").At(new Place(path)));
        }
    }

    public static RichText TitleOf(Experiment experiment, Phrasebook words) =>
        words[$"experiment.{experiment.Id}.title"] + " — " + words["simulate.mark"];

    private RichText Title => TitleOf(_experiment, _words);

    /// <summary>Ends a sheet's title, and no longer fits once a number in its table has been changed or added.</summary>
    private static string SealOf(IEnumerable<Field> columns) => Stand.Readings(columns)
        .Aggregate(new Chance(0), (seal, each) => seal.For(each.Reading.Value.ToString("G7", CultureInfo.InvariantCulture)))
        .Seed.ToString("X16", CultureInfo.InvariantCulture)[..6].Insert(0, "#");

    private static Field StudentLine(BlankSheet sheet) => sheet.TitleBlock.First(line => line.Heading.Word == "student");

    private Visit Attend(string? student)
    {
        (Chance chance, IReadOnlyList<Fault> faults) = _choice.For(student);
        return new Visit(_programme, chance, faults);
    }
}
