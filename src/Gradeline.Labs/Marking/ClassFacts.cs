using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Networks.Sparse;
using MathNet.Numerics.Distributions;

namespace Gradeline.Labs.Marking;

/// <summary>
/// What a teacher may want to look into. A group that shared a bench has the same readings, and a careful student little scatter.
/// </summary>
internal static class ClassFacts
{
    private const int FewestRuns = 3;

    /// <summary>The sets of sheets that have most of their runs' readings in common, by their positions.</summary>
    public static IEnumerable<List<int>> Alike(IReadOnlyList<LabResult> sheets)
    {
        HashSet<string>[] runs =
            [.. sheets.Select(sheet => sheet.Analysis.Runs.Select(run => ReadingsOf(sheet, run)).Where(key => key != "").ToHashSet())];
        ILookup<string, int> holders =
            runs.SelectMany((keys, sheet) => keys.Select(key => (key, sheet))).ToLookup(each => each.key, each => each.sheet);
        DisjointSets sets = new(sheets.Count);
        foreach ((int sheet, HashSet<string> keys) in runs.Index())
        {
            foreach ((int other, int common) in keys.SelectMany(key => holders[key]).CountBy(each => each))
            {
                int fewer = Math.Min(keys.Count, runs[other].Count);
                if (common >= Math.Clamp(fewer, 2, FewestRuns) && common >= 0.75 * fewer)
                {
                    sets.Join(sheet, other);
                }
            }
        }

        return Enumerable.Range(0, sheets.Count).GroupBy(sets.RootOf, (_, same) => same.ToList()).Where(same => same.Count > 1);
    }

    /// <summary>
    /// The scatter of the runs about the theory, as a share of what their own readings' limits give. Null unless it is below a quarter,
    /// and so low that one honest sheet in a thousand would have it even if only half of each limit were scatter.
    /// </summary>
    public static double? LowScatter(LabResult sheet)
    {
        (double chiSquared, int freedom) = (0, 0);
        foreach (Part part in sheet.Analysis.Parts)
        {
            (double Value, double Doubt)[] runs = [.. part.With(Bench.deviation).Select(Deviation).Where(each => each.Doubt > 0)];
            double mean = runs.Sum(each => each.Value / (each.Doubt * each.Doubt)) / runs.Sum(each => 1 / (each.Doubt * each.Doubt));
            chiSquared += runs.Sum(each => Math.Pow((each.Value - mean) / each.Doubt, 2));
            freedom += Math.Max(0, runs.Length - 1);
        }

        double share = Math.Sqrt(chiSquared / freedom);
        return freedom >= FewestRuns && share < 0.25 && ChiSquared.CDF(freedom, 4 * chiSquared) < 1e-3 ? share : null;

        static (double Value, double Doubt) Deviation(Run run) =>
            (run[Bench.deviation], run.Estimates[Bench.deviation].Own().StandardUncertainty);
    }

    /// <summary>Those that are neither the bench's constants nor its settings.</summary>
    private static string ReadingsOf(LabResult sheet, Run run)
    {
        IEnumerable<string> readings =
            from given in run.Procedure.Givens
            where !given.IsConstant && sheet.Experiment.InputOf(given.Symbol) is not { IsFixed: true }
            from entry in given.For(run.Index)
            select FormattableString.Invariant($"{given.Symbol}={entry.Reading?.Value:G10}");
        return string.Join(' ', readings);
    }
}
