using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Interpreting;

/// <summary>How unlike a real bench some results are: by their size, their scatter, their trend, and the runs that were lost.</summary>
internal sealed class Physics(Experiment experiment)
{
    /// <summary>Less than a name scores, so that a user's slip of a unit is reported and not explained away.</summary>
    private const double MostForSize = 8;

    private const double PerFactorOfE = 5, PerScatter = 8, MostForScatter = 3;
    private const double ForAllLeftOut = 10, ForSwappedTaps = 1.5, ForWrongTrend = 5;

    private readonly List<Expectation> _expected = [.. Typical.Expectations(experiment)];

    public double Implausibility(Computed computed)
    {
        Analysis analysis = computed.Result.Analysis;
        int lost = analysis.LeftOut.Count(each => !each.IsExpected && each.Reason.Key != "run.zero" && each.Reason.Key != "run.no-reading" && !each.Reason.Key.StartsWith("value.", StringComparison.Ordinal));
        int unread = analysis.LeftOut.Count(each => each.Reason.Key == "run.no-reading");
        double size = Math.Min(MostForSize, _expected.Sum(expectation => analysis.Parts.Max(part => OfSize(ValuesOf(expectation, part.Runs), expectation.Range))));
        return size + OfScatter(analysis) + OfTrend(analysis)
            + (ForAllLeftOut * (lost + (0.5 * unread)) / (analysis.LeftOut.Count + analysis.Runs.Count))
            + (computed.ReadingsWereSwapped ? ForSwappedTaps : 0);
    }

    private static List<double> ValuesOf(Expectation expectation, IEnumerable<Run> runs) =>
    [
        .. runs.Where(run => run.Has(expectation.Result) && (expectation.Divisor is null || run.Has(expectation.Divisor)))
            .Select(run => run[expectation.Result] / (expectation.Divisor is { } divisor ? run[divisor] : 1))
            .Where(value => double.IsFinite(value) && value != 0),
    ];

    private static double OfSize(List<double> values, Interval range)
    {
        double middle = values.Count == 0 ? range.Low : Typical.Median(values);
        return middle <= 0 ? MostForSize : PerFactorOfE * Typical.LogDistance(middle, range);
    }

    /// <summary>A coefficient is much the same in every run. A few per cent of scatter say nothing.</summary>
    private double OfScatter(Analysis analysis)
    {
        const double UsualScatter = 0.05;
        if (_expected.Count == 0 || Typical.Table.List("unsteady").Contains(experiment.Id))
        {
            return 0;
        }

        List<double> departures = [];
        foreach (List<double> values in analysis.Parts.Select(part => ValuesOf(_expected[0], part.Runs)).Where(values => values.Count > 2))
        {
            double middle = Typical.Median(values);
            departures.AddRange(values.Select(value => value / middle > 0 ? Math.Min(1, Math.Abs(Math.Log(value / middle))) : 1));
        }

        return departures.Count == 0 ? 0 : Math.Clamp(PerScatter * (departures.Average() - UsualScatter), 0, MostForScatter);
    }

    private double OfTrend(Analysis analysis)
    {
        double Against(string trend, int sign) =>
            Typical.Table.List($"{trend}.{experiment.Id}").Select(name => experiment.Vocabulary.Find(name)!).Count(symbol => sign * Trend(analysis, symbol) < 0);
        return Against("rises", 1) + Against("falls", -1) > 0 ? ForWrongTrend : 0;
    }

    /// <summary>1 if the quantity grows with the flow from run to run, −1 if it falls, and 0 if it does neither plainly.</summary>
    private static int Trend(Analysis analysis, Symbol symbol)
    {
        List<Run> runs = [.. analysis.With(symbol).Where(run => run.Has(Quantities.Q)).OrderBy(run => run[Quantities.Q])];
        List<int> steps = [.. runs.Skip(1).Select((run, at) => Math.Sign(run[symbol] - runs[at][symbol]))];
        return steps.Count >= 3 && Math.Abs(steps.Sum()) >= 0.6 * steps.Count ? Math.Sign(steps.Sum()) : 0;
    }
}
