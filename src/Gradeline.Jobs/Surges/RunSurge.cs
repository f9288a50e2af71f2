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
        (TimeSpan reading, TimeSpan solving) = (Stopwatch.GetElapsedTime(start, begun), Stopwatch.GetElapsedTime(begun));
        Report report = new SurgeReport(new SurgeOutcome(run, design, file, typed.PressureUnit), name, words).Build();
        if (!request.WithStats)
        {
            return report;
        }

        DataObject stats = ResultData.Stats(reading, solving);
        (stats["steps"], stats["grid_points"], report.Data["stats"]) = ((double)run.Pace.Steps, run.Points, stats);
        Section timings = new(words["section.stats"], [new Paragraph(words["surge.stats", reading.TotalSeconds, solving.TotalSeconds])]);
        return report with { Sections = new(() => [.. report.Sections.Value, timings]) };
    }
}
