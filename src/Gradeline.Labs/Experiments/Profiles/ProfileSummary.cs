using Gradeline.Core.Plots;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Profiles.VelocityProfile;

namespace Gradeline.Labs.Experiments.Profiles;

/// <summary>What a traverse says of the whole section: its mean velocity, its kinetic energy and its shape.</summary>
internal sealed class ProfileSummary(Analysis analysis)
{
    /// <summary>A few rings, with none close to the wall, give the mean no better than this.</summary>
    private const double AccuracyOfRings = 0.1;

    private static readonly Symbol v_profile = new("v_profile", Kind.Velocity);
    private static readonly Symbol v_cubed = new("v_cubed", new Kind("m3/s3"));
    private static readonly Symbol ring_total = new("ring_total", Kind.Percentage);
    private static readonly Symbol v_axis = new("v_axis", Kind.Velocity);
    private static readonly Symbol exponent = new("exponent", Kind.Number, Domain.Signed);

    private static readonly Formula MeanTerm = v_profile.Is(ring * v_local);
    private static readonly Formula CubedTerm = v_cubed.Is(ring * v_local.Pow(3));
    private static readonly Formula Coriolis = alpha.Is(v_cubed / v_profile.Pow(3));

    /// <summary>Equal rings do not add up to the section. With their weights scaled to do so, the coefficient is never below 1.</summary>
    private static readonly Formula ScaledCoriolis = alpha.Is(ring_total.Pow(2) * Coriolis.Right);

    private readonly List<Run> _points = analysis.With(ring);

    public static SeriesStep[] Steps(Settings settings)
    {
        SeriesStep[] energy = HasEqualRings(settings) ? [new(ring_total.Is(ring), IsSum: true), new(ScaledCoriolis)] : [new(Coriolis)];
        return [new(MeanTerm, IsSum: true), new(CubedTerm, IsSum: true), .. energy, new(PipeFlow.MeanVelocity)];
    }

    public void Conclude()
    {
        List<Series> curves = [];
        if (_points.Count > 1 && _points.Exists(point => point[ring] * point[v_local] > 0))
        {
            curves.Add(Mean());
            curves.AddRange(PowerLaw() is { } law ? [law] : []);
        }
        else
        {
            analysis.Warn(new Message("profile.one-point"));
        }

        Symbol stagnation = analysis.HasAnywhere(p_stagnation) ? p_stagnation : p_total;
        analysis.Draw(() =>
        [
            Chart.FromZero("plot.profile", r, v_local, [.. curves, Chart.Measured(analysis.Runs, r, v_local)]),
            Chart.Linear(
                "plot.stagnation",
                r,
                stagnation,
                Chart.Joined("plot.measured", 0, Chart.Points(analysis.Runs.OrderBy(run => run[r]), r, stagnation))),
        ]);
    }

    private Interval Across => new(_points.Any(point => point[r] < 0) ? -_points[0][d] / 2 : 0, _points[0][d] / 2);

    private Series Mean()
    {
        SummaryValue mean = analysis.Summarise(v_profile, Statistic.Sum(MeanTerm.Right, _points));
        analysis.Summarise(v_cubed, Statistic.Sum(CubedTerm.Right, _points));
        SummaryValue energy = SummariseEnergy();
        analysis.Conclude("profile.mean", mean.Amount, energy.Amount);
        analysis.Headlines = [v_profile, alpha];
        if (_points.Sum(point => point[ring]) is var covered && Math.Abs(covered - 1) > AccuracyOfRings)
        {
            analysis.Warn(new Message("profile.rings-cover", covered));
        }

        if (analysis.Has(Q))
        {
            CompareWithFlow(mean);
        }

        return new Series(
            SeriesRole.Theory, new Message("plot.mean-velocity"), [new(Across.Low, mean.Value.Value), new(Across.High, mean.Value.Value)]);
    }

    private SummaryValue SummariseEnergy()
    {
        if (!HasEqualRings(analysis.Settings))
        {
            return analysis.Summarise(Coriolis);
        }

        analysis.Summarise(ring_total, Statistic.Sum(ring, _points));
        return analysis.Summarise(ScaledCoriolis);
    }

    private void CompareWithFlow(SummaryValue mean)
    {
        analysis.Summarise(Q, Statistic.Mean(Q, _points));
        SummaryValue byFlow = analysis.Summarise(PipeFlow.MeanVelocity), reynolds = analysis.Summarise(PipeFlow.Reynolds);
        SummaryValue gap = analysis.Summarise(Bench.deviation.Is((v_profile - v) / v));
        analysis.Conclude("profile.against-flow", byFlow.Amount, reynolds.Value.Value, gap.Amount);
        if (Math.Abs(gap.Value.Value) > gap.Value.Margin + AccuracyOfRings)
        {
            analysis.Warn(new Message("profile.flow-differs", mean.Amount, byFlow.Amount));
        }

        if (Chart.Span(_points, Q) is var flows && flows.HalfWidth > 0.05 * flows.Middle)
        {
            analysis.Warn(new Message("profile.flow-varies"));
        }
    }

    /// <summary>v = v_axis (1 − r/R)^exponent, in which the exponent is near 1/7 for turbulent flow.</summary>
    private Series? PowerLaw()
    {
        List<Run> offWall = _points.FindAll(point => point[r_rel] < 0.999 && point[v_local] > 0);
        if (Statistic.Line(Ln(v_local / Quantity(1, "m/s")), Ln(1 - r_rel), offWall) is not var (intercept, slope))
        {
            return null;
        }

        double axis = Math.Exp(intercept.Value.Value), power = slope.Value.Value;
        SummaryValue fitted = analysis.Summarise(exponent, slope);
        if (power <= 0)
        {
            analysis.Warn(new Message("profile.inside-out"));
            return null;
        }

        SummaryValue onAxis = analysis.Summarise(v_axis, Uncertain.Linear(axis, [intercept.Value], [axis]));
        analysis.Conclude("profile.power-law", fitted.Amount, 1 / power, onAxis.Amount);
        return Chart.Fit(Across, radius => axis * Math.Pow(Math.Max(0, 1 - (Math.Abs(radius) / Across.High)), power));
    }
}
