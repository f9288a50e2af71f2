using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Checks;

/// <summary>What any experiment has to say of its readings: runs left out, defaults taken, repeats that disagree.</summary>
internal static class ReadingChecks
{
    /// <summary>Beyond this many runs left out for one reason, the rest are listed by label alone.</summary>
    private const int MostOfAKind = 3;

    /// <summary>Repeats whose scatter is a larger share of their mean are unlikely to be of one flow.</summary>
    private const double WidestScatter = 0.15;

    public static void Check(Experiment experiment, Analysis analysis, Limits limits, bool swapped)
    {
        analysis.Findings.AddRange(DescribeLeftOut(analysis.LeftOut));
        if (swapped)
        {
            analysis.Warn(new Message("run.taps-swapped"));
        }

        foreach (Given given in analysis.Givens)
        {
            Finding? remark = given.Origin == Origin.Default ? experiment.InputOf(given.Symbol)!.WhenDefaulted : given.Remark;
            analysis.Findings.AddRange(remark is null ? [] : [remark]);
            bool IsScattered(Repeats each) => each.Quantity == given.Symbol && each.Scatter > WidestScatter * Math.Abs(each.Mean);
            analysis.WarnOf(run => run.Repeats.Exists(IsScattered), "run.repeats-scatter", given.Symbol, WidestScatter);
        }

        Symbol[] all = [.. experiment.Inputs.Select(input => input.Symbol).Union(experiment.Results)];
        foreach (Limit unused in limits.Named.Where(limit => !all.Where(limit.Covers).Any(analysis.HasAnywhere)))
        {
            analysis.Warn(new Message("option.limit-unused", all.First(unused.Covers)));
        }
    }

    public static IEnumerable<Finding> DescribeLeftOut(IEnumerable<LeftOut> leftOut)
    {
        foreach (LeftOut[] alike in leftOut.GroupBy(each => each.Reason.Key, (_, same) => same.ToArray()))
        {
            if (alike[0].IsExpected)
            {
                yield return Finding.Note(new Message("run.set-aside", Analysis.LabelsOf(alike.Select(each => each.Run)), alike[0].Reason));
                continue;
            }

            int shown = alike.Length > MostOfAKind ? 1 : alike.Length;
            foreach ((Run run, Message reason) in alike.Take(shown))
            {
                yield return Finding.Warning(new Message("run.left-out", run.Label, reason.At(null)).At(reason.Place));
            }

            if (shown < alike.Length)
            {
                Place? place = alike[0].Reason.Place is { } first ? first with { Row = null, Column = null } : null;
                yield return Finding.Warning(
                    new Message("run.left-out-too", Analysis.LabelsOf(alike.Skip(shown).Select(each => each.Run))).At(place));
            }
        }
    }
}
