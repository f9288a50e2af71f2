using Gradeline.Core.Friction;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>The wall roughness that fits the turbulent runs of one pipe best, and the largest that they allow.</summary>
internal sealed class RoughnessFit
{
    public static readonly Symbol k_fit = new("k_fit", Kind.Length, Domain.NotNegative);
    public static readonly Symbol k_max = new("k_max", Kind.Length, Domain.NotNegative);

    private const int MostRuns = 200;

    /// <summary>The search runs over ln(k/d), from polished to nearly choked.</summary>
    private static readonly Interval Searched = new(Math.Log(1e-7), Math.Log(0.2));

    private readonly List<Run> _runs;
    private readonly Rule _law;
    private readonly double[] _weights;

    public RoughnessFit(IReadOnlyList<Run> turbulent, FrictionMethod method)
    {
        // A law for smooth pipes alone, or for rough ones alone, cannot tell which this is.
        _law = (method.OnlyLaw is { RoughnessReynolds: not null } ? FrictionMethods.Colebrook : method).TurbulentRule;
        _runs = Analysis.Thinned(turbulent, MostRuns);
        _weights = [.. _runs.Select(run => TheoryCheck.Weight(Residual(run, 0)))];
    }

    private double Bore => _runs[0][d];

    public void AddTo(Analysis analysis)
    {
        Uncertain smooth = WeightedMean.Of([.. _runs.Select(run => Residual(run, 0))], _weights);
        double logarithm = Search.Minimum(x => Mean(Math.Exp(x), residual => residual * residual), Searched.Low, Searched.High);
        if (logarithm >= Searched.High)
        {
            analysis.Conclusions.Add(new Message("conclusion.no-roughness"));
            return;
        }

        Uncertain? best = logarithm > Searched.Low ? Estimate(Bore * Math.Exp(logarithm)) : null;
        if (best is not null && smooth.Value > smooth.Margin)
        {
            analysis.Summary.Add(new SummaryValue(k_fit, best));
            analysis.Conclusions.Add(best.Margin < best.Value
                ? new Message("conclusion.roughness", new Amount(best.Value, Kind.Length, best.Margin), best.Value / Bore)
                : new Message("conclusion.roughness-loose", new Amount(best.Value, Kind.Length), Bound(smooth)));
            return;
        }

        Amount bound = Bound(smooth);
        analysis.Summary.Add(best is null ? new SummaryValue(k_fit, bound.Value, IsUpperBound: true) : new SummaryValue(k_fit, best));
        analysis.Summary.AddRange(best is null ? [] : [new SummaryValue(k_max, bound.Value, IsUpperBound: true)]);
        analysis.Conclusions.Add(smooth.Value < -smooth.Margin
            ? new Message("conclusion.below-smooth", 1 - Math.Exp(smooth.Value))
            : new Message("conclusion.smooth", bound));
        if (smooth.Value >= -smooth.Margin && Analysis.LabelsOf(_runs.Where(run => Residual(run, 0).Value < 0)) is { Count: > 0 } below)
        {
            analysis.Note(new Message("friction.negative-roughness", below));
        }
    }

    /// <summary>The roughness at which the law would rise above the runs by their margin.</summary>
    private Amount Bound(Uncertain smooth)
    {
        double floor = Math.Min(smooth.Value, 0) - smooth.Margin;
        double logarithm = Search.First(x => Mean(Math.Exp(x), residual => residual) < floor, Searched.Low, Searched.High) ?? Searched.High;
        return new Amount(Bore * Math.Exp(logarithm), Kind.Length);
    }

    /// <summary>Each run's own estimate, one Newton step from the best fit, weighted by how much that run feels the wall.</summary>
    private Uncertain? Estimate(double roughness)
    {
        Source probe = new(k, Basis.Certificate, 1);
        List<Uncertain> estimates = [];
        List<double> weights = [];
        for (int i = 0; i < _runs.Count; i++)
        {
            double slope = Residual(_runs[i], Uncertain.From(roughness, probe)).Keeping(source => source == probe).StandardUncertainty;
            if (slope > 0)
            {
                estimates.Add(Residual(_runs[i], roughness) / slope);
                weights.Add(_weights[i] * slope * slope);
            }
        }

        Uncertain? step = estimates.Count > 0 ? WeightedMean.Of([.. estimates], [.. weights]) : null;
        return step is null ? null : step - step.Value + roughness;
    }

    private Uncertain Residual(Run run, Uncertain roughness)
    {
        Estimates wall = new() { [Re] = run.Estimates[Re], [k_rel] = roughness / run.Estimates[d] };
        return Uncertain.Ln(run.Estimates[lambda] / wall.Evaluate(_law));
    }

    private double Mean(double relativeRoughness, Func<double, double> of)
    {
        double sum = 0, total = 0;
        for (int i = 0; i < _runs.Count; i++)
        {
            double theory = _law.Evaluate(new Values(_runs[i].Estimates) { [k_rel] = relativeRoughness });
            sum += _weights[i] * of(Math.Log(_runs[i][lambda] / theory));
            total += _weights[i];
        }

        return sum / total;
    }
}
