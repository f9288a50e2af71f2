using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Checks;

/// <summary>
/// Judges each run against the theory, on the logarithm of their ratio. The formulas are mostly products of powers, so
/// first-order uncertainty holds there even when it is large.
/// </summary>
internal sealed class TheoryCheck(Analysis analysis, Symbol measured, Symbol theory)
{
    public const string Verdict = "agreement";
    public const string Agrees = "agrees";
    public const string Misses = "misses";

    /// <summary>Well off the theory, and within its uncertainty only because a constant's limit had to be assumed.</summary>
    public const string Doubtful = "doubtful";

    private const double WellOff = 0.10;

    /// <summary>No run is trusted beyond this in a fit, however finely it was typed.</summary>
    private const double ScatterFloor = 0.02;

    private const int Neighbours = 4;

    public Analysis Analysis => analysis;

    /// <summary>The share by which a sound bench may differ from a handbook's figure, on top of its uncertainty.</summary>
    public double Tolerance { get; init; }

    public static bool IsOff(Run run) => run.Words.GetValueOrDefault(Verdict) is Misses or Doubtful;

    /// <summary>Whether the first is above the second by more than their uncertainty allows.</summary>
    public static bool Surpasses(Uncertain first, Uncertain second) => first.Value > second.Value && Exceeds(first - second);

    /// <inheritdoc cref="Surpasses(Uncertain, Uncertain)"/>
    public static bool Surpasses(Run run, Symbol quantity, Uncertain bound) =>
        run.Has(quantity) && Surpasses(run.Estimates[quantity], bound);

    /// <summary>The weight of a run in a fit, from the errors that are its own.</summary>
    public static double Weight(Uncertain logRatio) =>
        1 / (Math.Pow(logRatio.Own().StandardUncertainty, 2) + (ScatterFloor * ScatterFloor));

    public static bool Exceeds(Uncertain difference) => Math.Abs(difference.Value) > difference.Margin + 1e-9;

    public Uncertain LogRatio(Run run) => Uncertain.Ln(run.Estimates[measured] / run.Estimates[theory]);

    public double Ratio(IValues values) => values[measured] / values[theory];

    public void Judge()
    {
        foreach (Run run in analysis.Runs.Where(run => run.Has(measured) && run.Has(theory)))
        {
            Uncertain ratio = LogRatio(run);
            bool isWellOff = Math.Abs(Ratio(run.Estimates) - 1) > WellOff;
            if (run[measured] <= 0 || (IsBeyond(ratio) && (isWellOff || !HasOnlyRounding(run))))
            {
                run.Words[Verdict] = Misses;
            }
            else if (isWellOff && IsBeyond(ratio.Keeping(source => !(source.IsShared && source.Basis == Basis.AssumedLimit))))
            {
                run.Words[Verdict] = Doubtful;
            }
            else
            {
                run.Words[Verdict] = Agrees;
            }
        }

        bool IsBeyond(Uncertain ratio) => Math.Abs(ratio.Value) > ratio.Margin + Math.Log(1 + Tolerance) + 1e-9;
    }

    /// <summary>A result that was typed without its readings or a limit is far less sure than its last digit.</summary>
    private bool HasOnlyRounding(Run run) =>
        analysis.Givens.Any(given => given.Symbol == measured) && measured.Kind == Kind.Number
        && run.Estimates[measured].Keeping(source => source.Basis != Basis.AssumedLimit).StandardUncertainty == 0;

    /// <summary>Judges the runs, and reports those that are off with the causes that would explain them.</summary>
    /// <param name="causes">The experiment's own. Slipped units are always tried.</param>
    /// <param name="otherwise">What to say when none of them fits.</param>
    public void Compare(Func<Explainer, IReadOnlyList<Run>, IEnumerable<Cause>> causes, Func<IReadOnlyList<Run>, Message>? otherwise = null)
    {
        Judge();
        Run[] judged = [.. analysis.Runs.Where(run => run.Words.ContainsKey(Verdict) && run[measured] > 0)];

        // A slipped unit spoils every part. Anything else is each part's own.
        bool allAlike = Array.TrueForAll(judged, run => IsOff(run) && Math.Abs(Math.Log(Ratio(run.Estimates))) > 1);
        IEnumerable<Run[]> parts = allAlike ? [judged] : analysis.Parts.Select(part => part.Runs.Intersect(judged).ToArray());
        foreach (Run[] runs in parts)
        {
            Report(runs, Tolerance, () =>
            {
                Explainer explainer = new(this, runs);
                return explainer.Explain(causes(explainer, runs), otherwise?.Invoke(runs));
            });
        }
    }

    /// <summary>Runs that stand apart from their neighbours along an axis, as one with a miscopied reading does.</summary>
    public List<Run> Strays(IReadOnlyList<Run> runs, Symbol along)
    {
        if (runs.Count <= Neighbours)
        {
            return [];
        }

        Run[] sorted = [.. runs];
        Array.Sort(Array.ConvertAll(sorted, run => run[along]), sorted);
        double[] ratios = Array.ConvertAll(sorted, run => Math.Log(Ratio(run.Estimates)));
        double[] gaps = new double[sorted.Length];
        for (int i = 0; i < sorted.Length; i++)
        {
            int first = Math.Clamp(i - (Neighbours / 2), 0, sorted.Length - Neighbours - 1);
            gaps[i] = Math.Abs(ratios[i] - Median.Of([.. ratios[first..i], .. ratios[(i + 1)..(first + Neighbours + 1)]]));
        }

        // The ends have neighbours on one side only, so a steady trend alone sets them further apart.
        double usual = Math.Max(2 * WellOff, 6 * Median.Of(gaps));
        HashSet<Run> strays =
        [
            .. sorted.Where(
                (run, i) => gaps[i] > (i == 0 || i == sorted.Length - 1 ? 2 : 1) * usual && gaps[i] > 2 * LogRatio(run).Own().Margin),
        ];
        return [.. runs.Where(strays.Contains)];
    }

    /// <summary>"16–31 % above the theory", or "2.4–4.1 times the theory".</summary>
    public Message Gap(IEnumerable<Run> runs)
    {
        var ratios = Interval.Around(runs.Select(run => Ratio(run.Estimates)));
        return ratios.Low >= 2 ? new Message("gap.times", ratios)
            : ratios.High <= 0.5 ? new Message("gap.fraction", ratios)
            : ratios.Low > 1 ? new Message("gap.above", new Interval(ratios.Low - 1, ratios.High - 1))
            : ratios.High < 1 ? new Message("gap.below", new Interval(1 - ratios.High, 1 - ratios.Low))
            : new Message("gap.both", 1 - ratios.Low, ratios.High - 1);
    }

    /// <summary>Reports the runs that are off, and what would explain it where they are more than a few.</summary>
    /// <param name="judged">The runs to which the theory should apply.</param>
    /// <param name="accuracy">How well the theory itself describes a real bench, as a share.</param>
    /// <param name="explain">Finds the causes that fit.</param>
    public void Report(IReadOnlyList<Run> judged, double accuracy, Func<List<Message>> explain)
    {
        Run[] missing = [.. judged.Where(run => run.Words[Verdict] == Misses)];
        Run[] doubtful = [.. judged.Where(run => run.Words[Verdict] == Doubtful)];
        Finding[] Warning(string key, Run[] runs) =>
            runs.Length == 0 ? [] : [Finding.Warning(new Message(key, Analysis.LabelsOf(runs), measured, Gap(runs)))];
        List<Finding> findings = [.. Warning("theory.missed", missing), .. Warning("theory.doubtful", doubtful)];
        if (findings.Count > 0)
        {
            Run[] off = [.. missing, .. doubtful];
            findings[^1] = findings[^1] with
            {
                Details = off.All(run => Math.Abs(Ratio(run.Estimates) - 1) < accuracy) ? [new Message("explain.small", accuracy)]
                    : 3 * off.Length > judged.Count ? explain()
                    : [new Message("explain.few")],
            };
        }

        analysis.Findings.AddRange(findings);
    }
}
