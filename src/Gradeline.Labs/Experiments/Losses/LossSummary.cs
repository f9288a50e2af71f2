using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Fittings;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Losses;

/// <summary>Each fitting's coefficient from all its runs, and what looks wrong.</summary>
internal sealed class LossSummary(Analysis analysis)
{
    /// <summary>Makes of one fitting differ by this much, and so do handbooks.</summary>
    private const double AccuracyOfHandbook = 0.25;

    private static readonly Symbol zeta_fit = new("zeta_fit", Kind.Number, Domain.Signed);
    private static readonly Symbol lambda_mean = new("lambda_mean", Kind.Number);
    private static readonly Symbol h_loss = LocalLosses.h_loss, zeta = LocalLosses.zeta;

    private readonly Dictionary<Part, double> _slopes = [];

    public void Conclude()
    {
        analysis.WarnOf(run => run[h_loss] < 0, "losses.energy-rises");
        analysis.NoteOf(run => run.Has(zeta_theory) && run.Has(Re) && run[Re] < QuadraticFrom && !IsPipe(run), "losses.low-reynolds");
        analysis.NoteOf(run => run.Word(LocalLosses.Fitting) == "gate-valve" && !run.Has(zeta_theory), "losses.needs-for-theory", opening, "opening=50%");
        analysis.NoteOf(run => run.Word(LocalLosses.Fitting) == "orifice-plate" && !run.Has(zeta_theory), "losses.needs-for-theory", d_hole, "d_hole=10mm");
        analysis.WarnOf(run => run.Word(LocalLosses.Fitting) is null && !run.Has(zeta_theory), "losses.no-fitting");
        new TheoryCheck(analysis, zeta, zeta_theory) { Tolerance = AccuracyOfHandbook }.Compare((_, _) => [], LikeliestCause);
        foreach (Part part in analysis.Parts)
        {
            Conclude(part);
        }

        analysis.Plots = new(() =>
        [
            Chart.FromZero("plot.local-loss", h_velocity, h_loss, Chart.ByPart(analysis, h_velocity, h_loss, part =>
                Chart.Fit(new Interval(0, Chart.Span(part.Runs, h_velocity).High), head => _slopes[part] * head))),
            .. analysis.Has(Re) ? [Chart.FromZero("plot.coefficient", Re, zeta, Chart.ByPart(analysis, Re, zeta, part => Chart.Handbook(analysis, part, Re, zeta_theory)))] : Array.Empty<Plot>(),
        ]);
    }

    private static bool IsPipe(Run run) => run.Word(LocalLosses.Fitting) == LocalLosses.Pipe;

    /// <summary>Friction left in is the commonest reason for a coefficient that is too high.</summary>
    private static Message LikeliestCause(IReadOnlyList<Run> runs) =>
        runs.Any(run => run.Has(zeta_theory) && !IsPipe(run) && !run.Has(LocalLosses.h_friction) && run[zeta] > (1 + AccuracyOfHandbook) * run[zeta_theory])
            ? new Message("losses.friction-left-in")
            : new Message("losses.makes-differ");

    private void Conclude(Part part)
    {
        SummaryValue fitted = analysis.Summarise(zeta_fit, Statistic.SlopeThroughOrigin(h_loss, h_velocity, part.Runs), part);
        _slopes[part] = fitted.Value.Value;
        List<Run> compared = [.. part.Runs.Where(run => run.Has(zeta_theory))], straight = [.. part.Runs.Where(run => run.Has(lambda))];
        analysis.Conclusions.Add(
            straight.Count > 0 ? new("losses.pipe", part.Name, analysis.Summarise(lambda_mean, Statistic.Consensus(lambda, straight), part).Amount, straight.Average(run => run[lambda_theory]))
            : compared.Count > 0 ? new("losses.against-handbook", part.Name, fitted.Amount, compared.Average(run => run[zeta_theory]))
            : new("losses.measured", part.Name, fitted.Amount));
    }
}
