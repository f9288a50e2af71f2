using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Profiles;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Marking;

/// <summary>A column in which the student names the regime that their Reynolds number means.</summary>
internal sealed class WordMarks
{
    /// <summary>Courses put the critical number anywhere between these.</summary>
    private static readonly Interval Critical = new(2000, 2320);

    public WordMarks(LabResult result, StudentWork work)
    {
        Field? column = result.Fields.Where(use => use is { Use: Use.Unknown, Field.Origin: Origin.Column })
            .Select(use => use.Field)
            .FirstOrDefault(IsRegime);
        double critical = FlowRegimes.Critical(result.Analysis.Settings);
        foreach (Run run in result.Analysis.Runs.Where(run => column is not null && run.Has(Re) && run.Words.ContainsKey(Bench.Regime)))
        {
            if (column!.For(run.Row) is [var entry, ..]
                && FlowRegimes.Observed.Words.FirstOrDefault(word => FlowRegimes.Observed.Means(entry.Text, word)) is { } given)
            {
                double reynolds = work.CellOf(run, Re)?.Value ?? run[Re];
                bool isWrong =
                    given == "laminar" ? reynolds > Math.Max(critical, Critical.High) : reynolds < Math.Min(critical, Critical.Low);
                string expected = run.Procedure.Words[Bench.Regime].Decide(new Values(run.Estimates) { [Re] = reynolds });
                Cells++;
                if (isWrong)
                {
                    Mistakes.Add(new(run, Bench.Regime, [("wrong-zone", Re)]) { Words = (given, expected) });
                }
            }
        }

        // One manual has the inequality the wrong way round.
        if (Mistakes.Exists(each => each.Words!.Value.Given == "laminar")
            && Mistakes.Exists(each => each.Words!.Value.Expected == "laminar"))
        {
            Mistakes = Mistakes.ConvertAll(each => each with { Causes = [("misprint", Re)] });
        }
    }

    public int Cells { get; }

    public List<Mistake> Mistakes { get; } = [];

    public static bool IsRegime(Field column) => Aliases.KeysOf(Bench.Regime).Contains(Aliases.Key(column.Heading.Text));
}
