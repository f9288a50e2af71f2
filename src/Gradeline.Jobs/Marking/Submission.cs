using Gradeline.Core.Text;
using Gradeline.Jobs.Asking;
using Gradeline.Jobs.Results;
using Gradeline.Labs;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Marking;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Documents;

namespace Gradeline.Jobs.Marking;

/// <summary>How a student's file came out. The members' names are words of the JSON.</summary>
internal enum Standing
{
    Unreadable,
    NothingToMark,
    Mistakes,

    /// <summary>No mistakes, but something in it could not be read.</summary>
    PartlyMarked,
    Passed,
}

/// <summary>One student's file: marked, or else with the reasons why it could not be.</summary>
internal sealed record Submission(string File, MarkedSheet? Sheet, IReadOnlyList<Message> Problems)
{
    public string? Student => Sheet?.Result.Analysis.Settings.Word(Bench.TitleBlock.First(line => line.Name == "student"));

    public string FileName => Path.GetFileName(File);

    public IReadOnlyList<Mistake> Mistakes => Sheet?.Mistakes ?? [];

    public bool IsMarked => Sheet is { Cells: > 0 };

    public bool Passes => IsMarked && Mistakes.Count == 0;

    public Standing Standing => Sheet is null ? Standing.Unreadable
        : !IsMarked ? Standing.NothingToMark
        : !Passes ? Standing.Mistakes
        : Problems.Count > 0 ? Standing.PartlyMarked
        : Standing.Passed;

    /// <summary>Its standing, as JSON and the catalogues spell it.</summary>
    public string Status => ResultData.Word(Standing);

    /// <summary>Why it is not marked: that it is of another experiment, or else the reader's question, or its first problem.</summary>
    public Notice MainProblem
    {
        get
        {
            List<Notice> problems = Questions.Grouped(Problems);
            Notice? question = problems.Find(problem => problem.Details.Count > 0);
            return problems.Find(problem => IsOfOtherExperiment(problem.Message)) ?? question ?? problems[0];
        }
    }

    /// <summary>A folder stands for the sheets in it and below it, without the lock files that office programs leave.</summary>
    /// <exception cref="InputException">A folder holds no sheet.</exception>
    public static List<string> Files(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => Directory.Exists(path) ? In(path) : [path]).Distinct()];

    public static Submission Of(string path, Func<SheetFile> open, Experiment experiment, LabRequest request)
    {
        try
        {
            MarkedSheet sheet = Marker.Mark(LabRunner.Compute(experiment, open(), request));
            Message[] problems =
            [
                .. sheet.Result.Sheet.Findings.Select(finding => finding.Message).Where(IsOfOtherExperiment),
                .. Only.If(sheet.Cells == 0, new Message("marking.nothing", experiment.Id).At(new Place(path))),
                .. UnreadColumns(sheet.Result),
                .. UnreadCells(sheet.Result),
                .. ReadingChecks.DescribeLeftOut(sheet.Result.Analysis.LeftOut).Select(finding => finding.Message),
            ];
            return new(path, sheet, problems);
        }
        catch (InputException refusal)
        {
            return new(path, null, refusal.Problems);
        }
    }

    private static bool IsOfOtherExperiment(Message problem) => problem.Key == "read.other-experiment";

    private static IEnumerable<Message> UnreadColumns(LabResult result) =>
        from use in result.Fields
        where use is { Use: Use.BadUnit or Use.Unknown, Field: { Origin: Origin.Column, IsFilled: true } } && !WordMarks.IsRegime(use.Field)
        select new Message(use.Use == Use.BadUnit ? "marking.no-unit" : "marking.unknown-column", use.Field.Heading.Text);

    /// <summary>The first of each column of answers.</summary>
    private static IEnumerable<Message> UnreadCells(LabResult result) =>
        from use in result.Fields
        where use.Use == Use.Answer
        from entry in use.Field.AllEntries.Where(entry => entry is { Problem: not null, Impossible: null }).Take(1)
        select entry.Problem! with { Sequel = new Message("marking.cell-unread") };

    private static string[] In(string folder)
    {
        EnumerationOptions below = new() { RecurseSubdirectories = true, MaxRecursionDepth = 3 };
        string[] files = [.. Directory.EnumerateFiles(folder, "*", below).Where(SheetFinder.IsSheet).Order(StringComparer.Ordinal)];
        return files.Length > 0 ? files : throw new InputException(new Message("marking.empty-folder").At(new Place(folder)));
    }
}
