using System.Diagnostics;
using Gradeline.Core.Formulas;
using Gradeline.Core.Pneumatics;
using Gradeline.Core.Uncertainty;
using Gradeline.Jobs.Calculating;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Pneumatics;

/// <summary><c>pneumatic</c>: one stroke of a cylinder, the size that gives a wanted time, or either over a range.</summary>
internal static class RunPneumatic
{
    /// <summary>The catalogues' subject, which it shares with the robot's experiments.</summary>
    public const string Subject = "actuator.model";

    public static Report Run(IReadOnlyList<string> settings, CalcRequest request, Phrasebook words)
    {
        long start = Stopwatch.GetTimestamp();
        TypedDrive typed = new(settings, request, words);
        if (typed.IsEmpty)
        {
            return ExplainDrive.Build(words);
        }

        Drive drive = typed.Describe();
        long read = Stopwatch.GetTimestamp();
        DriveSolver solver = new(drive, typed.Given, typed.Sought) { WithPeaks = typed.Sweep is null };
        DriveSheet sheet = new(drive, typed, words);
        Report report = typed.Sweep is { } sweep
            ? Swept(solver, sheet, typed, sweep, words)
            : new StrokeReport(sheet, solver.Solve(typed.Values), typed, words).Build();
        Timings timings = new(Stopwatch.GetElapsedTime(start, read), Stopwatch.GetElapsedTime(read));
        return request.WithStats ? timings.AddTo(report) : report;
    }

    private static Report Swept(DriveSolver solver, DriveSheet sheet, TypedDrive typed, Sweep sweep, Phrasebook words)
    {
        Solved Solve(Uncertain[] values)
        {
            List<DriveSolution> solutions = solver.Solve(values);
            return new Solved(solutions, sheet.Warnings(solutions));
        }

        SweepResults results = new SweepResults(typed, sweep, Solve, words).SolveAll();
        List<Symbol> found = sheet.Found([.. results.Solutions]);
        return results.Build(sheet.Foremost(found), found, (data, sections) => sheet.Report(results.Warnings(), data, sections));
    }
}
