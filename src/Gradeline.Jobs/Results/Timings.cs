using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Results;

/// <summary>What <c>--stats</c> adds to a report.</summary>
internal sealed record Timings(TimeSpan Reading, TimeSpan Solving)
{
    /// <summary>What else the JSON counts, such as the steps taken.</summary>
    public DataObject Counts { get; init; } = [];

    /// <param name="report">Gets them last in its JSON, and as its last section.</param>
    /// <param name="key">Of the sentence, whose first two values are the times.</param>
    /// <param name="more">Its other values.</param>
    public Report AddTo(Report report, string key = "report.stats", params object[] more)
    {
        DataObject stats = new() { ["read_seconds"] = Reading.TotalSeconds, ["solve_seconds"] = Solving.TotalSeconds };
        foreach ((string name, object? count) in Counts)
        {
            stats[name] = count;
        }

        report.Data["stats"] = stats;
        RichText sentence = report.Words[key, [Reading.TotalSeconds, Solving.TotalSeconds, .. more]];
        Section section = new(report.Words["section.stats"], [new Paragraph(sentence)]);
        return report with { Sections = new(() => [.. report.Sections.Value, section]) };
    }
}
