using System.Diagnostics;
using Gradeline.Core.Text;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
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
        HeadingParser parser = new(experiment.Vocabulary);
        List<Field> typed = CommandLineFields.Read(request.Settings, parser);
        Limits limits = new(request.Limits, parser);
        int draws = SamplingCheck.ParseDraws(request.Draws);
        Sheet sheet = SheetReader.Read(file, parser, request.Sheet);
        long read = Stopwatch.GetTimestamp();

        Givens givens = new(experiment, [.. typed, .. sheet.Fields], parser.Vocabulary);
        Settings settings = givens.Settings();
        Model model = experiment.Model(settings);
        var plan = Plan.Make(experiment, model, givens, sheet);
        RunComputer computer = new(experiment, model, plan, sheet, limits);
        computer.Compute(RunSelection.Choose(request.Runs, sheet));
        if (computer.Runs.Count == 0)
        {
            throw new InputException([.. ReadingChecks.DescribeLeftOut(computer.LeftOut), new Message("run.none-left").At(sheet.Place)]);
        }

        Analysis analysis = new(settings, plan.Givens, computer.Calculation, computer.Runs, computer.LeftOut);
        List<FieldUse> uses = FieldChecks.Check(experiment, [.. sheet.Fields, .. typed], analysis, parser.Vocabulary);
        analysis.Findings.AddRange(sheet.Findings);
        ReadingChecks.Check(experiment, analysis, limits, computer.ReadingsWereSwapped);
        AnswerCheck.Compare(experiment, uses, analysis);
        experiment.Analyse(analysis);
        BudgetChecks.Check(experiment.MainResult, analysis);
        return new LabResult(experiment, sheet, uses, computer.Working, analysis)
        {
            Draws = draws,
            MonteCarlo = SamplingCheck.Check(experiment.MainResult, analysis, draws),
            ReadTime = Stopwatch.GetElapsedTime(start, read),
            SolveTime = Stopwatch.GetElapsedTime(read),
        };
    }
}
