using Gradeline.Core.Text;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Marking;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Jobs.Marking;

/// <summary>One student's file: marked, or else with the reasons why it could not be.</summary>
internal sealed record Submission(string File, MarkedSheet? Sheet, IReadOnlyList<Message> Problems)
{
    private static readonly string[] Endings = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods"];

    public string? Student => Sheet?.Result.Analysis.Settings.Word(Bench.TitleBlock.First(line => line.Name == "student"));

    public string FileName => Path.GetFileName(File);

    public IReadOnlyList<Mistake> Mistakes => Sheet?.Mistakes ?? [];

    public bool IsMarked => Sheet is { Cells: > 0 };

    public bool Passes => IsMarked && Mistakes.Count == 0;

    public string Status => Sheet is null ? "unreadable"
        : !IsMarked ? "nothing-to-mark"
        : !Passes ? "mistakes"
        : Problems.Count > 0 ? "partly-marked"
        : "passed";

    /// <summary>A folder stands for the sheets in it and below it, without the lock files that office programs leave.</summary>
    /// <exception cref="InputException">A folder holds no sheet.</exception>
    public static List<string> Files(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => Directory.Exists(path) ? In(path) : [path]).Distinct()];

    public static Submission Of(string path, Func<SheetFile> open, Experiment experiment, LabRequest request)
    {
        try
        {
            MarkedSheet sheet = Marker.Mark(LabRunner.Compute(experiment, open(), request));
            IEnumerable<Message> unread = sheet.Result.Fields.Where(
                use => use is { Use: Use.BadUnit or Use.Unknown, Field: { Origin: Origin.Column, IsFilled: true } })
                .Where(use => !Aliases.KeysOf(Bench.Regime).Contains(Aliases.Key(use.Field.Heading.Text)))
                .Select(use => new Message(use.Use == Use.BadUnit ? "marking.no-unit" : "marking.unknown-column", use.Field.Heading.Text));
            return new(path, sheet, [
                .. Only.If(sheet.Cells == 0, new Message("marking.nothing", experiment.Id).At(new Place(path))),
                .. unread,
                .. sheet.Result.Fields.Where(use => use.Use == Use.Answer).SelectMany(
                    use => use.Field.AllEntries.Where(entry => entry is { Problem: not null, Impossible: null }).Take(1))
                    .Select(entry => entry.Problem! with { Sequel = new Message("marking.cell-unread") }),
                .. ReadingChecks.DescribeLeftOut(sheet.Result.Analysis.LeftOut).Select(finding => finding.Message),
            ]);
        }
        catch (InputException refusal)
        {
            return new(path, null, refusal.Problems);
        }
    }

    private static string[] In(string folder)
    {
        string[] files =
        [
            .. Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 })
                .Where(
                    file => Endings.Contains(Path.GetExtension(file).ToLowerInvariant()) && Path.GetFileName(file) is not ['~' or '.', ..])
                .Order(StringComparer.Ordinal),
        ];
        return files.Length > 0 ? files : throw new InputException(new Message("marking.empty-folder").At(new Place(folder)));
    }
}
