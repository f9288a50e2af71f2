using Gradeline.Core.Friction;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Declaring.Bench;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>ln h_loss against ln v over the runs of one regime.</summary>
internal sealed record PowerLaw(IReadOnlyList<Run> Runs, LineFit Fit);

/// <summary>The results of the whole series, and the conclusions that they support.</summary>
/// <param name="analysis">All the runs.</param>
/// <param name="method">The course's friction method.</param>
/// <param name="sound">The runs without the strays.</param>
internal sealed class FrictionSummary(Analysis analysis, FrictionMethod method, IReadOnlyList<Run> sound)
{
    public static readonly Symbol lambda_mean = new("lambda_mean", Kind.Number);
    public static readonly Symbol deviation_mean = new("deviation_mean", Kind.Percentage, Domain.Signed);
    public static readonly Symbol nu_fit = new("nu_fit", Kind.KinematicViscosity);
    public static readonly Symbol mu_fit = new("mu_fit", Kind.DynamicViscosity);

    /// <summary>The exponent of the loss in each regime, and what the theory allows it to be.</summary>
    private static readonly IReadOnlyList<RegimeExponent> Exponents =
    [
        new("laminar", new Symbol("exponent_laminar", Kind.Number, Domain.Signed), new Interval(1, 1)),
        new("transitional", new Symbol("exponent_transitional", Kind.Number, Domain.Signed), null),
        new("turbulent", new Symbol("exponent_turbulent", Kind.Number, Domain.Signed), new Interval(1.75, 2)),
    ];

    private readonly List<PowerLaw> _powerLaws = [];

    public IReadOnlyList<PowerLaw> PowerLaws => _powerLaws;

    public void Conclude()
    {
        analysis.Summarise(lambda_mean, Statistic.Mean(lambda, analysis.Runs));
        Uncertain meanDeviation = analysis.Summarise(deviation_mean, Statistic.Mean(deviation, analysis.Runs)).Value;
        (Interval reynolds, Interval factors) = (Chart.Span(analysis.Runs, Re), Chart.Span(analysis.Runs, lambda));
        analysis.Conclude("conclusion.range", reynolds, factors, BenchChecks.CountRegimes(analysis));
        ConcludeAgreement(meanDeviation);
        ConcludeTransition();
        foreach (RegimeExponent exponent in analysis.IsSteady(d) && analysis.IsSteady(L) && analysis.Has(h_loss) ? Exponents : [])
        {
            FitExponent(exponent);
        }

        FitViscosity();
        if (analysis.IsSteady(d) && sound.Where(run => run.Words[Regime] == "turbulent").ToList() is [_, ..] turbulent)
        {
            new RoughnessFit(turbulent, method).AddTo(analysis);
        }

        // A coarse assumed limit gets a warning of its own. A fine one is the more treacherous.
        Uncertain factor = analysis.WorkedRun.Estimates[lambda];
        IEnumerable<Contribution> assumed = factor.Budget.Where(line => line.Source.Basis == Basis.AssumedLimit);
        if (assumed.Any(line => line.Source.Quantity == d && !BudgetChecks.IsCoarse(line, factor)))
        {
            analysis.Note(new Message("assumed.bore"));
        }
    }

    private static bool IsInTransition(Run run) => run.Words[TheoryCheck.Verdict] == FrictionFindings.InTransition;

    private void ConcludeAgreement(Uncertain meanDeviation)
    {
        int agreeing = analysis.Runs.Count(run => run.Words[TheoryCheck.Verdict] == TheoryCheck.Agrees);
        Amount mean = new(meanDeviation.Value, Kind.Percentage, meanDeviation.Margin);
        analysis.Conclusions.Add(
            agreeing == analysis.Runs.Count ? new Message("conclusion.all-agree", mean, agreeing)
            : agreeing == 0 ? new Message("conclusion.none-agree", mean)
            : new Message("conclusion.some-agree", agreeing, analysis.Runs.Count, mean));
    }

    /// <summary>The transition is bracketed where a run on the laminar line is followed by one that has left it.</summary>
    private void ConcludeTransition()
    {
        if (sound.Where(run => IsInTransition(run) && run[lambda] > 1.1 * run[lambda_theory]).MinBy(run => run[Re]) is { } first
            && first.Words[Regime] == "laminar"
            && sound.Where(run => run[Re] < first[Re]).MaxBy(run => run[Re]) is { } last)
        {
            analysis.Conclusions.Add(new Message("conclusion.transition", last[Re], first[Re]));
        }
    }

    private void FitExponent(RegimeExponent exponent)
    {
        // A run already in transition would steepen the laminar line.
        List<Run> runs = [.. sound.Where(run => (IsInTransition(run) ? "transitional" : run.Words[Regime]) == exponent.Regime)];

        // Over a narrower range of speeds the slope is mostly noise.
        bool isNarrow = runs.Count < 2 || runs.Max(run => run[v]) < 1.1 * runs.Min(run => run[v]);
        (Expr loss, Expr speed) = (Expr.Ln(h_loss / Expr.Quantity(1, "m")), Expr.Ln(v / Expr.Quantity(1, "m/s")));
        if (isNarrow || Statistic.Line(loss, speed, runs) is not var (intercept, slope))
        {
            return;
        }

        LineFit fit = new(intercept.Value, analysis.Summarise(exponent.Symbol, slope).Value);
        if (exponent.Expected is { } expected)
        {
            _powerLaws.Add(new PowerLaw(runs, fit));
            bool fits = Math.Abs(fit.Slope.Value - expected.Middle) <= expected.HalfWidth + fit.Slope.Margin;
            Message verdict = fits ? new Message("conclusion.as-expected") : new Message("conclusion.not-as-expected");
            analysis.Conclusions.Add(
                new Message("conclusion.exponent-" + exponent.Regime, new Amount(fit.Slope.Value, Kind.Number, fit.Slope.Margin), verdict));
        }
    }

    /// <summary>A pipe in laminar flow is a capillary viscometer, and its friction factor is in proportion to the viscosity.</summary>
    private void FitViscosity()
    {
        double upTo = Math.Min(PipeFlow.SurelyLaminarBelow, method.CriticalReynolds);
        Run[] laminar = [.. Analysis.Thinned([.. sound.Where(run => run[Re] < upTo)], Statistic.MostFitted)];
        if (laminar.Length < 2 || !analysis.IsSteady(nu) || !analysis.IsComputed(Re))
        {
            return;
        }

        Formula law = method.LaminarLaw.Formula;
        Uncertain[] ratios = Array.ConvertAll(laminar, run => run.Estimates[lambda] / run.Estimates.Evaluate(law));
        Uncertain ratio = WeightedMean.Of(ratios, Array.ConvertAll(ratios, each => TheoryCheck.Weight(Uncertain.Ln(each))));
        Estimates any = laminar[0].Estimates;
        analysis.Summary.Add(new SummaryValue(nu_fit, ratio * any[nu]));
        if (any.Has(mu))
        {
            analysis.Summary.Add(new SummaryValue(mu_fit, ratio * any[mu]));
        }

        Symbol shown = any.Has(mu) ? mu : nu;
        Uncertain fitted = analysis.Summary[^1].Value;
        Unit unit = shown.Kind.UnitFor(Math.Max(fitted.Value, any[shown].Value));
        analysis.Conclusions.Add(
            new Message("conclusion.viscosity", shown, new Amount(fitted.Value, unit, fitted.Margin), new Amount(any[shown].Value, unit)));
    }

    private sealed record RegimeExponent(string Regime, Symbol Symbol, Interval? Expected);
}
