using Gradeline.Core.Plots;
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
    private static readonly Symbol h_loss = LocalLosses.h_loss, zeta = LocalLosses.zeta;

    private readonly Dictionary<Part, double> _slopes = [];

    public void Conclude()
    {
        analysis.WarnOf(run => run[h_loss] <= 0, "losses.energy-rises");
        analysis.NoteOf(run => IsTabulated(run) && run.Has(Re) && run[Re] < QuadraticFrom, "losses.low-reynolds");
        analysis.NoteOf(run => LacksTheory(run, "gate-valve"), "losses.needs-for-theory", opening, "opening=50%");
        analysis.NoteOf(run => LacksTheory(run, "orifice-plate"), "losses.needs-for-theory", d_hole, "d_hole=10mm");
        analysis.NoteOf(run => LacksTheory(run, "cock"), "losses.throttling-cock");
        analysis.WarnOf(run => LacksTheory(run, null), "losses.no-fitting");
        new TheoryCheck(analysis, zeta, zeta_theory) { Tolerance = AccuracyOfHandbook }.Compare((_, _) => [], LikeliestCause);
        foreach (Part part in analysis.Parts)
        {
            Conclude(part);
        }

        analysis.Draw(() =>
        [
            Chart.FromZero("plot.local-loss", h_velocity, h_loss, Chart.ByPart(analysis, h_velocity, h_loss, Line)),
            Chart.FromZero("plot.coefficient", Re, zeta, Chart.AgainstHandbook(analysis, Re, zeta, zeta_theory)),
        ]);
    }

    private static bool IsTabulated(Run run) => run.Has(zeta_theory) && run.Word(LocalLosses.Fitting) != LocalLosses.Pipe;

    private static bool LacksTheory(Run run, string? fitting) => run.Word(LocalLosses.Fitting) == fitting && !run.Has(zeta_theory);

    /// <summary>Friction left in is the commonest reason for a coefficient that is too high.</summary>
    private static Message LikeliestCause(IReadOnlyList<Run> runs) =>
        !runs.Any(IsTabulated) ? new Message("losses.pipe-differs")
        : runs.Any(run => IsTabulated(run) && !run.Has(LocalLosses.h_friction) && run[zeta] > run[zeta_theory])
            ? new Message("losses.friction-left-in")
        : new Message("losses.makes-differ");

    private Series Line(Part part) => Chart.Fit(new Interval(0, Chart.Span(part.Runs, h_velocity).High), head => _slopes[part] * head);

    private void Conclude(Part part)
    {
        SummaryValue fitted = analysis.Summarise(zeta_fit, Statistic.SlopeThroughOrigin(h_loss, h_velocity, part.Runs), part);
        _slopes[part] = fitted.Value.Value;
        if (part.With(lambda).FindAll(run => run.Has(lambda_theory)) is [_, ..] straight)
        {
            SummaryValue factor = analysis.Summarise(Friction.FrictionSummary.lambda_mean, Statistic.Consensus(lambda, straight), part);
            analysis.Conclude("losses.pipe", part.Name, factor.Amount, straight.Average(run => run[lambda_theory]));
        }
        else if (part.With(zeta_theory) is [_, ..] tabulated)
        {
            analysis.Conclude("losses.against-handbook", part.Name, fitted.Amount, tabulated.Average(run => run[zeta_theory]));
        }
        else
        {
            analysis.Conclude("losses.measured", part.Name, fitted.Amount);
        }
    }
}
