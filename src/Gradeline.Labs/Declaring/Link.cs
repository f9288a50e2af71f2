using Gradeline.Labs.Running;

namespace Gradeline.Labs.Declaring;

/// <summary>A quantity that a run takes from other runs of its series: their value, or the mean of their values.</summary>
/// <param name="Target">What it is called in this run.</param>
/// <param name="Source">What it is in the others.</param>
/// <param name="Pick">Given the series, which runs each position takes it from.</param>
/// <param name="Otherwise">What it is where there are no such runs. Without this, what follows from it is left out.</param>
internal sealed record Link(
    Symbol Target, Expr Source, Func<IReadOnlyList<Run>, Func<int, IReadOnlyList<Run>>> Pick, Expr? Otherwise = null)
{
    /// <summary>Stands for the link in a calculation. Where <see cref="Run.Links"/> has the target, that counts instead.</summary>
    public Formula Step { get; } = Target.Is(Otherwise ?? Source);

    /// <summary>Every run takes it from the same ones.</summary>
    public static Link From(Symbol target, Expr source, Func<IReadOnlyList<Run>, IEnumerable<Run>> choose) =>
        new(target, source, series =>
        {
            Run[] chosen = [.. choose(series)];
            return _ => chosen;
        });

    public static Link First(Symbol target, Symbol source) => From(target, source, series => series.Take(1));

    /// <summary>The first run is its own predecessor.</summary>
    public static Link Previous(Symbol target, Symbol source) => new(target, source, series => at => [series[Math.Max(0, at - 1)]]);

    /// <summary>Picks among the runs in the order of some quantity, given a run's rank in that order.</summary>
    public static Func<IReadOnlyList<Run>, Func<int, IReadOnlyList<Run>>> Ranked(Expr order, Func<Run[], int, Run[]> pick) =>
        series =>
        {
            Run[] sorted = [.. series.OrderBy(run => order.Evaluate(run.Estimates))];
            var ranks = sorted.Index().ToDictionary(each => each.Item, each => each.Index);
            return at => pick(sorted, ranks[series[at]]);
        };
}
