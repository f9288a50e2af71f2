using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Jobs.Labs;

/// <summary>One run, worked in full.</summary>
internal static class WorkingSection
{
    /// <summary>More repeats than this are too many to write out, and their table has the mean.</summary>
    private const int MostTerms = 8;

    public static Section Build(LabResult result, Phrasebook words)
    {
        Run run = result.Analysis.WorkedRun;
        Working working = new(words, run.Estimates);
        IEnumerable<WorkedStep> means = run.Repeats.Where(repeats => repeats.Count <= MostTerms)
            .Select(repeats => working.Show(MeanOf(repeats)) with { Title = words["working.mean", repeats.Quantity!] });
        return new Section(
            words["section.working", run.Label],
            [
                new Paragraph(words["working.intro"]) { IsDetail = true },
                new WorkingBlock([.. means, .. result.Working.Steps.Select(working.Show)]) { IsDetail = true },
            ]);
    }

    private static Formula MeanOf(Repeats repeats) =>
        repeats.Quantity!.Is(repeats.Observations.Select(value => (Expr)value).Aggregate((sum, value) => sum + value) / repeats.Count);
}
