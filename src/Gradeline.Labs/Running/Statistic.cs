using Gradeline.Core.Uncertainty;

namespace Gradeline.Labs.Running;

internal enum StatisticKind
{
    Mean,
    Sum,

    /// <summary>Of the least-squares line of Y against X.</summary>
    Slope,

    /// <inheritdoc cref="Slope"/>
    Intercept,

    /// <summary>ΣXY/ΣX².</summary>
    SlopeThroughOrigin,
}

/// <summary>One value from an expression over several runs. It is kept as data, so that a workbook can recalculate it.</summary>
internal sealed record Statistic(StatisticKind Kind, IReadOnlyList<Run> Runs, Expr Y, Expr? X, Uncertain Value)
{
    /// <summary>More points than this add time to a fit, and nothing else.</summary>
    public const int MostFitted = 2000;

    private static readonly Symbol Term = new(nameof(Term), Core.Units.Kind.Number, Domain.Signed);

    public static Statistic Mean(Expr y, IReadOnlyList<Run> runs) =>
        new(StatisticKind.Mean, runs, y, null, runs.Count == 1 ? Each(y, runs)[0] : Uncertain.Mean(Each(y, runs)));

    /// <summary>The mean of several measurements of one thing, whose disagreement adds to its uncertainty.</summary>
    public static Statistic Consensus(Expr y, IReadOnlyList<Run> runs) =>
        new(StatisticKind.Mean, runs, y, null, WeightedMean.Of(Each(y, runs), [.. runs.Select(_ => 1.0)]));

    public static Statistic Sum(Expr y, IReadOnlyList<Run> runs) => new(StatisticKind.Sum, runs, y, null, runs.Count * Mean(y, runs).Value);

    /// <summary>Null where the runs do not span a range of x.</summary>
    public static Statistic? Slope(Expr y, Expr x, IReadOnlyList<Run> runs) => Line(y, x, runs)?.Slope;

    /// <inheritdoc cref="Slope"/>
    public static (Statistic Intercept, Statistic Slope)? Line(Expr y, Expr x, IReadOnlyList<Run> runs)
    {
        runs = Analysis.Thinned(runs, MostFitted);
        return LineFit.Through(Each(x, runs), Each(y, runs)) is { } fit && double.IsFinite(fit.Slope.StandardUncertainty)
            ? (new(StatisticKind.Intercept, runs, y, x, fit.Intercept), new(StatisticKind.Slope, runs, y, x, fit.Slope))
            : null;
    }

    /// <summary>For runs in which x is not zero.</summary>
    public static Statistic SlopeThroughOrigin(Expr y, Expr x, IReadOnlyList<Run> runs)
    {
        runs = Analysis.Thinned(runs, MostFitted);
        double[] weights = Array.ConvertAll(Each(x, runs), each => each.Value * each.Value);
        return new(StatisticKind.SlopeThroughOrigin, runs, y, x, WeightedMean.Of(Each(y / x, runs), weights));
    }

    private static Uncertain[] Each(Expr expression, IReadOnlyList<Run> runs)
    {
        Formula term = Term.Is(expression);
        return [.. runs.Select(run => run.Estimates.Evaluate(term))];
    }
}
