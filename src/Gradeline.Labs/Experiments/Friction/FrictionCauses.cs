using Gradeline.Core.Fluids;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Declaring.Bench;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>The things that put a friction bench off the theory.</summary>
internal sealed class FrictionCauses(TheoryCheck theory, IReadOnlyList<Run> runs)
{
    /// <summary>Beyond this it would be a nearly shut valve, which nobody overlooks.</summary>
    private const double LargestLocalLoss = 200;

    private static readonly Values Room = new() { [temp] = Bench.RoomTemperature };

    private readonly Analysis _analysis = theory.Analysis;
    private readonly Explainer _explainer = new(theory, runs);

    public List<Message> Explain() => _explainer.Explain(Causes());

    private IEnumerable<Cause> Causes()
    {
        Run any = runs[0];
        foreach (Cause cause in _explainer.Bores(d))
        {
            yield return cause;
        }

        if (_analysis.Has(dh) && _analysis.Has(rho) && !_analysis.Has(HeadMeasurement.dp) && !_analysis.Has(HeadMeasurement.h_man))
        {
            double factor = HeadMeasurement.Manometer.Solve(
                new Values(any.Estimates)
                {
                    [HeadMeasurement.h_man] = 1,
                    [HeadMeasurement.rho_man] = BuiltInFluids.Mercury.Density.Evaluate(Room),
                });
            yield return new(new(factor, factor), _explainer.Scaling(dh), (_, left) => new Message("explain.mercury", left));
        }

        if (_analysis.Has(h_theory) && _analysis.Has(h_loss) && _analysis.Has(v) && _analysis.Has(g))
        {
            double largest = runs.Max(run => Math.Max(run[h_loss], run[h_theory])), smallest = runs.Min(run => run[h_theory]);
            yield return new(
                new(-smallest, Math.Min(largest, 2 * runs.Min(run => run[h_loss]))),
                (run, offset) => run[h_loss] / (run[h_theory] + offset),
                (offset, left) => new Message("explain.offset", new Amount(offset, Kind.Length), left));
            yield return new(
                new(0, Math.Min(LargestLocalLoss, 1.1 * runs.Max(run => run[h_loss] / LocalLoss(run, 1)))),
                (run, coefficient) => run[h_loss] / (run[h_theory] + LocalLoss(run, coefficient)),
                (coefficient, left) => new Message("explain.local-loss", coefficient, left));
        }

        if (_analysis.IsSteady(d) && runs.Any(run => run[Re] >= PipeFlow.TurbulentFrom))
        {
            yield return new(
                new Interval(Math.Log(1e-6), Math.Log(0.1)),
                _explainer.Changing([k_rel], (_, _, logarithm) => Math.Exp(logarithm)),
                (logarithm, left) => new Message("explain.roughness", new Amount(any[d] * Math.Exp(logarithm), Kind.Length), left));
        }

        // Turbulent friction hardly feels the viscosity, so only laminar runs can point to it.
        if (_analysis.IsSteady(nu) && runs.Any(run => run[Re] < PipeFlow.SurelyLaminarBelow))
        {
            yield return new(new(0.5, 2), _explainer.Scaling(nu), (factor, left) =>
                new Message("explain.viscosity", new Amount(any[nu] * factor, nu.Kind), any.Amount(nu), left));
        }
    }

    private static double LocalLoss(Run run, double coefficient) =>
        PipeFlow.LocalLoss.Solve(new Values(run.Estimates) { [zeta] = coefficient });
}
