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
    public static LabResult Run(Experiment experiment, SheetFile file, LabRequest request) =>
        Run(experiment, file, request, analyses: true);

    /// <summary>Each run's results alone, with no summary and no checks.</summary>
    /// <exception cref="InputException">The sheet or the request cannot be used.</exception>
    public static LabResult Compute(Experiment experiment, SheetFile file, LabRequest request) =>
        Run(experiment, file, request, analyses: false);

    private static LabResult Run(Experiment experiment, SheetFile file, LabRequest request, bool analyses)
    {
        long start = Stopwatch.GetTimestamp();
        HeadingParser parser = new(experiment.Vocabulary);
        List<Field> typed = CommandLineFields.Read(request.Settings, parser);
        Limits limits = new(request.Limits, parser);
        int draws = SamplingCheck.ParseDraws(request.Draws);
        Sheet read = SheetReader.Read(file, parser, request.Sheet);
        List<Finding> findings = [.. read.Findings];
        RigSetup rig =
            RigChoice.Find(request.Rig, [.. typed, .. read.Fields], file.Name, findings)?.SetUp(experiment, parser) ?? RigSetup.None;
        limits.Instruments = rig.Limits;
        long readEnd = Stopwatch.GetTimestamp();

        Sheet whole = read with { Fields = [.. typed, .. read.Fields, .. rig.Constants] };
        Sheet sheet = experiment.Arrange(new Arranger(experiment, whole, rig.Rows, parser.Vocabulary));
        OptionValues options = new(experiment, sheet);
        Givens givens = new(experiment, sheet.Fields, options, parser.Vocabulary);
        SeriesComputer computer = new(experiment, sheet, rig, new RunReader(experiment, limits));
        computer.Compute(RunGroup.Sort(experiment, givens, options, RunSelection.Choose(request.Runs, sheet)), givens);
        if (computer.Runs.Count == 0)
        {
            IEnumerable<Message> reasons = ReadingChecks.DescribeLeftOut(computer.LeftOut).Select(finding => finding.Message);
            throw new InputException([.. reasons, new Message("run.none-left").At(sheet.Place)]);
        }

        Analysis analysis = new(experiment, new Settings(options.Shared) { Given = givens.Named }, computer.Runs, computer.LeftOut);
        List<FieldUse> uses = new FieldChecks(experiment, analysis, options, parser.Vocabulary).Check([.. read.Fields, .. typed]);
        analysis.Findings.AddRange([.. findings, .. options.Findings]);
        if (!analyses)
        {
            return new LabResult(experiment, sheet, uses, analysis) { Rig = rig };
        }

        ReadingChecks.Check(experiment, analysis, limits, computer.ReadingsWereSwapped);
        RigChecks.Check(rig, analysis, limits, givens);
        AnswerCheck.Compare(experiment, uses, analysis);
        experiment.Analyse(analysis);
        BudgetChecks.Check(analysis);
        return new LabResult(experiment, sheet, uses, analysis)
        {
            Rig = rig,
            AssumedLimits = limits.Assumed,
            Draws = draws,
            MonteCarlo = SamplingCheck.Check(analysis, draws),
            ReadTime = Stopwatch.GetElapsedTime(start, readEnd),
            SolveTime = Stopwatch.GetElapsedTime(readEnd),
        };
    }
}
