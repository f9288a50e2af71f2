using Gradeline.Core.Text;
using Gradeline.Jobs.Asking;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Marking;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Marking;

/// <summary><c>lab check</c>: marks one sheet or a class of them.</summary>
internal sealed class CheckLabs
{
    private readonly Experiment _experiment;
    private readonly bool _hintsOnly;
    private readonly Phrasebook _words;
    private readonly Submission[] _all;

    /// <exception cref="InputException">The request is at fault, or no sheet could be marked.</exception>
    public CheckLabs(
        string experiment, IReadOnlyList<(string Name, Func<SheetFile> Open)> files, LabRequest request, bool hintsOnly, Phrasebook words)
    {
        (_experiment, _hintsOnly, _words) = (ExperimentList.Find(experiment), hintsOnly, words);
        _all = [.. files.AsParallel().AsOrdered().Select(file => Submission.Of(file.Name, file.Open, _experiment, request))];
        if (!Array.Exists(_all, each => each.IsMarked))
        {
            const int MostNamed = 10;
            IEnumerable<Notice> problems = _all.SelectMany(each => Questions.Grouped(each.Problems));
            IEnumerable<Notice> named = problems.DistinctBy(problem => words.Plain(problem.Message)).Take(MostNamed);
            throw new InputException([.. named.SelectMany(problem => problem.Details.Prepend(problem.Message))]);
        }
    }

    /// <summary>Says which experiment was recognised, where the user named none.</summary>
    public Message? Note { get; init; }

    public bool AllPass => Array.TrueForAll(_all, each => each.Passes);

    public Report Summary()
    {
        ClassSummary summary = new(_all, _words);
        Report report = _all is [var only] ? Page(only) : Blank() with
        {
            Subtitles = [_words["marking.subtitle-class"]],
            Headlines = [.. summary.Headlines()],
            Sections = new(() => [.. summary.Sections().Where(section => section.Blocks.Count > 0)]),
            Warnings = [.. _all.Where(each => !each.IsMarked).Select(each => each.MainProblem)],
        };
        Tab Mistakes()
        {
            Report listed = Blank() with { Sections = new([new Section(RichText.Empty, [.. summary.EveryMistake(_hintsOnly)])]) };
            return ReportTables.Of(listed) with { Name = _words["marking.mistakes"].ToString() };
        }

        return report with
        {
            Subtitles = Note is null ? report.Subtitles : [.. report.Subtitles, _words.Say(Note)],
            Data = new()
            {
                ["notes"] = Note is null ? null : new[] { Note },
                ["experiment"] = _experiment.Id,
                ["sheets"] = _all.Select(Data),
                ["same_readings"] = summary.Alike.Select(same => same.Select(each => each.File)),
            },
            Spreadsheet = _all.Length > 1 && _all.Any(each => each.Mistakes.Count > 0)
                ? new(() => new Spreadsheet(ReportTables.Of(report), Mistakes()))
                : null,
        };
    }

    /// <summary>A page for each student, with a name that no other has.</summary>
    public IEnumerable<(string Name, Report Page)> Pages()
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        string FreeName(string stem) =>
            Enumerable.Range(1, _all.Length + 1).Select(n => n == 1 ? $"{stem}.html" : $"{stem}-{n}.html").First(taken.Add);
        return _all.Select(each => (FreeName(Path.GetFileNameWithoutExtension(each.File)), Page(each)));
    }

    private Report Blank() =>
        new(_words, _words[$"experiment.{_experiment.Id}.title"]) { Footer = _words["system.footer", Product.Version] };

    private Report Page(Submission each) => Blank() with
    {
        Subtitles = [_words["marking.subtitle", each.FileName]],
        Particulars = [new(_words["marking.student"], each.Student ?? "")],
        Sections = new(() => [new Section(_words["marking.section-feedback"], [.. new Feedback(each, _hintsOnly, _words).Blocks()])]),
    };

    private DataObject Data(Submission each) => new()
    {
        ["file"] = each.File,
        ["student"] = each.Student,
        ["status"] = each.Status,
        ["cells"] = each.Sheet?.Cells ?? 0,
        ["mistakes"] = each.Mistakes.Select(Data),
        ["notes"] = each.Problems,
        ["low_scatter"] = each.Sheet is { } sheet ? ClassFacts.LowScatter(sheet.Result) : null,
    };

    private DataObject Data(Mistake mistake) => new()
    {
        ["run"] = mistake.Run.Index + 1,
        ["label"] = mistake.Run.Label,
        ["name"] = mistake.Name,
        ["given"] = (object?)mistake.Words?.Given ?? mistake.Cell!.Value,
        ["expected"] = _hintsOnly ? null : (object?)mistake.Words?.Expected ?? mistake.Expected,
        ["cause"] = mistake.Cause,
        ["other_causes"] = mistake.Causes.Skip(1).Select(cause => cause.Code),
        ["hint"] = Feedback.Hint(mistake),
    };
}
