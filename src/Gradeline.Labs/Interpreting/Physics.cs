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

    /// <summary>A run that lacks a reading counts for this share of one that could not be computed.</summary>
    private const double ShareOfUnread = 0.5;

    /// <summary>A trend is plain if it has this many steps, and those one way outnumber the others by this share of all.</summary>
    private const double LeastSteps = 3, LeastMajority = 0.6;

    private readonly List<Expectation> _expected = [.. Typical.Expectations(experiment)];

    public double Implausibility(Computed computed)
    {
        Analysis analysis = computed.Result.Analysis;
        double size = Math.Min(MostForSize, _expected.Sum(expectation => OfWorstPart(expectation, analysis)));
        double swap = computed.ReadingsWereSwapped ? ForSwappedTaps : 0;
        return size + OfScatter(analysis) + OfTrend(analysis) + OfLeftOut(analysis) + swap;
    }

    private static double OfLeftOut(Analysis analysis)
    {
        int lost = analysis.LeftOut.Count(each => !each.IsExpected && !IsAboutCells(each.Reason));
        int unread = analysis.LeftOut.Count(each => each.Reason.Key == "run.no-reading");
        return ForAllLeftOut * (lost + (ShareOfUnread * unread)) / (analysis.LeftOut.Count + analysis.Runs.Count);
    }

    /// <summary>Whether a run was left out for a zero, blank or faulty cell, and not for what was computed from it.</summary>
    private static bool IsAboutCells(Message reason) =>
        reason.Key is "run.zero" or "run.no-reading" || reason.Key.StartsWith("value.", StringComparison.Ordinal);

    private static double OfWorstPart(Expectation expectation, Analysis analysis) =>
        analysis.Parts.Max(part => OfSize(ValuesOf(expectation, part.Runs), expectation.Range));

    private static List<double> ValuesOf(Expectation expectation, IEnumerable<Run> runs) =>
    [
        .. runs.Where(run => run.Has(expectation.Result) && (expectation.Divisor is null || run.Has(expectation.Divisor)))
            .Select(run => run[expectation.Result] / (expectation.Divisor is { } divisor ? run[divisor] : 1))
            .Where(value => double.IsFinite(value) && value != 0),
    ];

    private static double OfSize(List<double> values, Interval range)
    {
        double middle = values.Count == 0 ? range.Low : Median.Of(values);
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
        IEnumerable<List<double>> parts = analysis.Parts.Select(part => ValuesOf(_expected[0], part.Runs));
        foreach (List<double> values in parts.Where(values => values.Count > 2))
        {
            double middle = Median.Of(values);
            departures.AddRange(values.Select(value => value / middle > 0 ? Math.Min(1, Math.Abs(Math.Log(value / middle))) : 1));
        }

        return departures.Count == 0 ? 0 : Math.Clamp(PerScatter * (departures.Average() - UsualScatter), 0, MostForScatter);
    }

    private double OfTrend(Analysis analysis)
    {
        IEnumerable<Symbol> Listed(string trend) =>
            Typical.Table.List($"{trend}.{experiment.Id}").Select(name => experiment.Vocabulary.Find(name)!);

        bool fallsWrongly = Listed("rises").Any(symbol => Trend(analysis, symbol) < 0);
        bool risesWrongly = Listed("falls").Any(symbol => Trend(analysis, symbol) > 0);
        return fallsWrongly || risesWrongly ? ForWrongTrend : 0;
    }

    /// <summary>1 if the quantity grows with the flow from run to run, −1 if it falls, and 0 if it does neither plainly.</summary>
    private static int Trend(Analysis analysis, Symbol symbol)
    {
        List<Run> runs = [.. analysis.With(symbol).Where(run => run.Has(Quantities.Q)).OrderBy(run => run[Quantities.Q])];
        List<int> steps = [.. runs.Skip(1).Select((run, at) => Math.Sign(run[symbol] - runs[at][symbol]))];
        int balance = steps.Sum();
        bool isPlain = steps.Count >= LeastSteps && Math.Abs(balance) >= LeastMajority * steps.Count;
        return isPlain ? Math.Sign(balance) : 0;
    }
}
