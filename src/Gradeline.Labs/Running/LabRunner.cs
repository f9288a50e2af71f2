using System.Diagnostics;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>The main job, for any experiment: read, plan, compute, check.</summary>
internal static class LabRunner
{
    /// <exception cref="InputException">The sheet or the request cannot be used.</exception>
    public static LabResult Run(Experiment experiment, SheetFile file, LabRequest request)
    {
        long start = Stopwatch.GetTimestamp();
        int draws = SamplingCheck.ParseDraws(request.Draws);
        Paperwork papers = Read(experiment, file, request);
        long readEnd = Stopwatch.GetTimestamp();
        (LabResult result, Givens givens, bool swapped) = Compute(experiment, papers);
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
    public static LabResult Compute(Experiment experiment, SheetFile file, LabRequest request) =>
        Compute(experiment, Read(experiment, file, request)).Result;

    /// <summary>The same for a sheet that never was a file.</summary>
    public static LabResult Compute(Experiment experiment, Sheet sheet, RigSetup rig) =>
        Compute(
            experiment,
            new Paperwork(sheet, [], rig, new Limits([], new HeadingParser(experiment.Vocabulary)), experiment.Vocabulary, null)).Result;

    private static Paperwork Read(Experiment experiment, SheetFile file, LabRequest request)
    {
        HeadingParser parser = new(experiment.Vocabulary);
        List<Field> typed = CommandLineFields.Read(request.Settings, parser);
        Limits limits = new(request.Limits, parser);
        Sheet read = SheetReader.Read(file, parser, request.Sheet);
        List<Finding> findings = [.. read.Findings];
        RigSetup rig =
            RigChoice.Find(request.Rig, [.. typed, .. read.Fields], file.Folder, findings)?.SetUp(experiment, parser) ?? RigSetup.None;
        limits.Instruments = rig.Limits;
        return new Paperwork(read with { Findings = findings }, typed, rig, limits, parser.Vocabulary, request.Runs);
    }

    private static (LabResult Result, Givens Givens, bool ReadingsWereSwapped) Compute(Experiment experiment, Paperwork papers)
    {
        (Sheet read, List<Field> typed, RigSetup rig, Limits limits, Vocabulary vocabulary, string? runs) = papers;
        Sheet whole = read with { Fields = [.. typed, .. read.Fields, .. rig.Constants] };
        Sheet sheet = experiment.Arrange(new Arranger(experiment, whole, rig.Rows, vocabulary));
        OptionValues options = new(experiment, sheet);
        Givens givens = new(experiment, sheet.Fields, options, vocabulary);
        SeriesComputer computer = new(experiment, sheet, rig, new RunReader(experiment, limits));
        computer.Compute(RunGroup.Sort(experiment, givens, options, RunSelection.Choose(runs, sheet)), givens);
        if (computer.Runs.Count == 0)
        {
            IEnumerable<Message> reasons = ReadingChecks.DescribeLeftOut(computer.LeftOut).Select(finding => finding.Message);
            throw new InputException([.. reasons, new Message("run.none-left").At(sheet.Place)]);
        }

        Analysis analysis = new(experiment, new Settings(options.Shared) { Given = givens.Named }, computer.Runs, computer.LeftOut);
        List<FieldUse> uses = new FieldChecks(experiment, analysis, options, vocabulary).Check([.. read.Fields, .. typed]);
        analysis.Findings.AddRange([.. read.Findings, .. options.Findings]);
        return (new LabResult(experiment, sheet, uses, analysis) { Rig = rig }, givens, computer.ReadingsWereSwapped);
    }

    /// <summary>All that has been read, from the file, the rig and the command line.</summary>
    private sealed record Paperwork(Sheet Sheet, List<Field> Typed, RigSetup Rig, Limits Limits, Vocabulary Vocabulary, string? Runs);
}
