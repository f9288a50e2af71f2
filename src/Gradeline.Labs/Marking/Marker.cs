using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Marking;

/// <summary>A sheet, marked.</summary>
/// <param name="Result">What its readings give.</param>
/// <param name="Cells">How many computed cells it has.</param>
/// <param name="Mistakes">Run by run, in the order of the working.</param>
internal sealed record MarkedSheet(LabResult Result, int Cells, IReadOnlyList<Mistake> Mistakes);

/// <summary>Recomputes each of a student's cells from their own earlier ones, so that a slip is found once, where it was made.</summary>
internal static class Marker
{
    public static MarkedSheet Mark(LabResult result)
    {
        StudentWork work = new(result);
        List<Mistake> mistakes = [];
        HashSet<Reading> seen = new(ReferenceEqualityComparer.Instance);
        foreach (Run run in result.Analysis.Runs)
        {
            int first = mistakes.Count;
            foreach (Symbol target in run.Working.Steps.Select(step => step.Target))
            {
                if (work.CellOf(run, target) is not { } cell)
                {
                    continue;
                }

                // One cell may serve several runs, and is marked once.
                bool isNew = seen.Add(cell);
                if (Judge(work, run, target, cell) is { } mistake && isNew && !mistakes.Skip(first).Any(each => Explains(each, mistake)))
                {
                    mistakes.Add(mistake);
                }
            }
        }

        WordMarks words = new(result, work);
        IEnumerable<Mistake> all = [.. HandbookMarks.Of(result), .. new ColumnSlips(result, work).Refine(mistakes), .. words.Mistakes];
        return new MarkedSheet(result, seen.Count + words.Cells, [.. all.OrderBy(mistake => mistake.Run.Index)]);
    }

    /// <summary>Null if the cell is right. Either way the verdict is noted, for the cells that follow from this one.</summary>
    private static Mistake? Judge(StudentWork work, Run run, Symbol target, Reading cell)
    {
        List<Derivation> ways = work.WaysTo(run, target);
        if (ways.Find(way => way.Gives(cell)) is { } taken)
        {
            work.Note(run, target, taken.Value, isRight: true);
            return null;
        }

        double expected = ways.Select(way => way.Value).FirstOrDefault(double.IsFinite, run[target]);
        work.Note(run, target, expected, isRight: false);
        return new(run, target.Name, [.. CausesOf(ways, run, cell)])
        {
            Quantity = target,
            Cell = cell,
            Expected = expected,
            Working = ways[0],
        };
    }

    private static IEnumerable<(string, Symbol)> CausesOf(List<Derivation> ways, Run run, Reading cell)
    {
        double Miss(Derivation way) => Math.Abs(way.Value - cell.Value);

        // A slip must account for most of the error. One that lands far from the cell is not worth the sum of its doubts.
        List<Slip> near =
        [
            .. ways.Take(2).SelectMany(way => new NamedSlips(way, run).All().Where(slip => !(Miss(slip.Result) > Miss(way) / 2)))
                .Where(slip => Miss(slip.Result) <= (0.3 * Math.Abs(slip.Result.Value)) + Rounding.StepOf(cell)),
        ];
        List<Slip> fitting = near.FindAll(slip => slip.Result.Gives(cell));

        // A gross and well-known slip is still itself beside a small one, such as a velocity from another meter.
        IEnumerable<Slip> likely = near.Where(slip => NamedSlips.IsOfHydraulics(slip.Cause)
            && Miss(slip.Result) < Math.Min(0.05 * Math.Abs(cell.Value), Miss(ways[0]) / 5));
        return fitting.Concat(likely).Select(slip => (slip.Cause, slip.Site)).DistinctBy(each => each.Cause);
    }

    /// <summary>A slip in a quantity that was not written down shows in every cell that uses it.</summary>
    private static bool Explains(Mistake earlier, Mistake later) =>
        later.Causes.Any(cause => cause.Site != later.Quantity && cause.Site != earlier.Quantity && earlier.Causes.Contains(cause)
            && later.Working!.Steps.Any(step => step.Target == cause.Site));
}
