using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Checks;

/// <summary>Reads the main result's budget: what matters most, and whether that is only a guess.</summary>
internal static class BudgetChecks
{
    /// <summary>An assumed limit that alone widens the 95 % interval by this share deserves a real one.</summary>
    private const double Coarse = 0.10;

    public static bool IsCoarse(Contribution line, Uncertain result) =>
        result.Value != 0 && 2 * line.Size > Coarse * Math.Abs(result.Value);

    public static void Check(Analysis analysis)
    {
        Symbol main = analysis.MainResult;
        Uncertain result = analysis.WorkedRun.Estimates[main];
        if (result.Budget is not [{ Source.Quantity: { } leader } first, ..] budget)
        {
            return;
        }

        double share = result.Share(first.Source);
        analysis.Conclusions.Add(first.Source.IsLimit
            ? new Message("conclusion.budget-limit", main, analysis.WorkedRun.Label, leader, share)
            : new Message("conclusion.budget-scatter", main, analysis.WorkedRun.Label, leader, share));

        Contribution[] assumed = [.. budget.Where(line => line.Source.Basis == Basis.AssumedLimit).DistinctBy(line => line.Source.Line)];
        foreach ((Source source, double size) in assumed.Where(line => IsCoarse(line, result)))
        {
            Given given = analysis.Givens.First(given => given.Symbol == source.Quantity);
            var limit = Amount.Difference(source.Limit, given.Unit);
            string example = FormattableString.Invariant(
                $"--limit {given.Symbol.Name}={source.Limit / given.Unit.Factor / 10:0.############}{given.Unit.Typed}");
            analysis.Warn(new Message("assumed.coarse-limit", given.Symbol, limit, main, 2 * size / Math.Abs(result.Value), example));
        }

        if (assumed.Length > 0)
        {
            analysis.Note(new Message("assumed.limits", analysis.Givens.Select(given => given.Symbol)
                .Where(symbol => assumed.Any(line => line.Source.Quantity == symbol)).ToList()));
        }
    }
}
