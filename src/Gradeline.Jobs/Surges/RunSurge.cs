using System.Diagnostics;
using Gradeline.Jobs.Results;
using Gradeline.Networks.Files;
using Gradeline.Networks.Surge;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Surges;

/// <summary><c>surge</c>: the transient in a pipe system, or the closing time or the air vessel that keeps it within its limits.</summary>
internal static class RunSurge
{
    public static Report Run(string name, Func<NetworkFile> read, SurgeRequest request, Phrasebook words)
    {
        long start = Stopwatch.GetTimestamp();
        NetworkFile file = read();
        TypedScenario typed = new(file, file.Unknown?.Find().Network ?? file.Network, request);
        long begun = Stopwatch.GetTimestamp();
        Design? design = Design.IsAsked(typed.Scenario) ? new(typed.Network, typed.Scenario, typed.PressureUnit, request.Progress) : null;
        Transient run = design?.Result ?? new Transient(typed.Network, typed.Scenario).Run(request.Progress);
        Timings timings = new(Stopwatch.GetElapsedTime(start, begun), Stopwatch.GetElapsedTime(begun))
        {
            Counts = new() { ["steps"] = (double)run.Pace.Steps, ["grid_points"] = run.Points },
        };
        Report report = new SurgeReport(new SurgeOutcome(run, design, file, typed.PressureUnit), name, words).Build();
        return request.WithStats ? timings.AddTo(report, "surge.stats") : report;
    }
}
