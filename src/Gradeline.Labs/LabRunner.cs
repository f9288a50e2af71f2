using System.Diagnostics;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Interpreting;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs;

/// <summary>The main job, for any experiment: read, plan, compute, check.</summary>
internal static class LabRunner
{
    /// <param name="experiment">Null to have it recognised.</param>
    /// <param name="file">The sheet.</param>
    /// <param name="request">All else that the user said.</param>
    /// <exception cref="InputException">
    /// The sheet or the request cannot be used. A <see cref="QuestionException"/> asks about it.
    /// </exception>
    public static LabResult Run(Experiment? experiment, SheetFile file, LabRequest request)
    {
        long start = Stopwatch.GetTimestamp();
        int draws = SamplingCheck.ParseDraws(request.Draws);
        (experiment, Paperwork papers) = Read(experiment, file, request);
        long readEnd = Stopwatch.GetTimestamp();
        (LabResult result, Givens givens, bool swapped) = LabComputer.Compute(experiment, papers);
        ReadingChecks.Check(experiment, result.Analysis, papers.Limits, swapped);
        RigChecks.Check(papers.Rig, result.Analysis, papers.Limits, givens);
        AnswerCheck.Compare(experiment, [.. result.Fields], result.Analysis);
        experiment.Analyse(result.Analysis);
        BudgetChecks.Check(result.Analysis);
        return result with
        {
            AssumedLimits = papers.Limits.Assumed,
            Draws = draws,
            MonteCarlo = SamplingCheck.Check(result.Analysis, draws),
            ReadTime = Stopwatch.GetElapsedTime(start, readEnd),
            SolveTime = Stopwatch.GetElapsedTime(readEnd),
        };
    }

    /// <summary>Each run's results alone, with no summary and no checks.</summary>
    /// <exception cref="InputException">The sheet or the request cannot be used.</exception>
    public static LabResult Compute(Experiment? experiment, SheetFile file, LabRequest request)
    {
        (experiment, Paperwork papers) = Read(experiment, file, request);
        return LabComputer.Compute(experiment, papers).Result;
    }

    /// <summary>The same for a sheet that never was a file.</summary>
    public static LabResult Compute(Experiment experiment, Sheet sheet, RigSetup rig)
    {
        Limits limits = new([], new HeadingParser(experiment.Vocabulary));
        return LabComputer.Compute(experiment, new Paperwork(sheet, [], rig, limits)).Result;
    }

    /// <summary>The likeliest reading of a file, whether or not it computes. Nothing is asked.</summary>
    /// <exception cref="InputException">It holds no readings at all.</exception>
    public static Sheet Glance(Experiment experiment, SheetFile file, LabRequest request) =>
        new SheetReader(experiment, new Workbook(file, request.Sheet), request).Likeliest();

    private static (Experiment Experiment, Paperwork Papers) Read(Experiment? named, SheetFile file, LabRequest request)
    {
        Workbook workbook = new(file, request.Sheet);
        Recogniser recogniser = new(workbook, request);
        SheetReader reader = named is null ? recogniser.Recognise() : new SheetReader(named, workbook, request);
        Finding? remark = named is null
            ? Finding.Note(new Message("read.recognised", Recogniser.TitleOf(reader.Experiment), reader.Experiment.Id))
            : recogniser.Contradict(reader);
        Paperwork papers = reader.Read();
        if (remark is not null)
        {
            papers = papers with { Sheet = papers.Sheet with { Findings = [remark, .. papers.Sheet.Findings] } };
        }

        return (reader.Experiment, papers);
    }
}
