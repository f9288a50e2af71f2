using Gradeline.Core.Plots;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Metering;

/// <summary>What meters, weirs and nozzles share: a discharge coefficient, its handbook value, and the flow against the head.</summary>
internal sealed class Discharge(Analysis analysis)
{
    public static readonly Symbol Cd_theory = new("Cd_theory", Kind.Number);
    public static readonly Symbol Cd_fit = new("Cd_fit", Kind.Number);

    /// <summary>A coefficient that the user gives in place of the handbook's.</summary>
    public static readonly Input Theory = Input.OfPart(Cd_theory) with { Overrides = true, IsExact = true, IsCoefficient = true };

    /// <summary>A teaching bench's small opening is no closer to the handbook's large one.</summary>
    public const double AccuracyOfHandbook = 0.06;

    /// <summary>Well below that of a divergent nozzle, the lowest in the handbook.</summary>
    private const double Lowest = 0.25;

    private static readonly Symbol exponent = new("exponent", Kind.Number, Domain.Signed);

    private readonly Dictionary<Part, Series> _ratings = [];

    public static ResultTable Table(string part, params IEnumerable<Symbol> leading) =>
        new(new Message("table.discharge"), [.. leading, Cd, Cd_theory, Bench.deviation], part, TheoryCheck.Verdict);

    public static IEnumerable<Formula> Rules(Settings settings, double? handbook) =>
        [.. Only.If(handbook is not null, Cd_theory.Is(handbook ?? 0).Named("handbook")), Bench.Deviation(settings, Cd, Cd_theory)];

    /// <summary>A part's coefficient, beside the handbook's where there is one.</summary>
    public static void Conclude(Analysis analysis, SummaryValue fitted, Part part) =>
        analysis.Conclusions.Add(part.With(Cd_theory) is [var any, ..]
            ? new("discharge.against-handbook", part.Name, fitted.Amount, any[Cd_theory])
            : new("discharge.measured", part.Name, fitted.Amount));

    /// <param name="bore">The opening's diameter, where it has one.</param>
    /// <param name="more">Other causes of a miss.</param>
    public void Check(Symbol? bore, Func<Explainer, IReadOnlyList<Run>, IEnumerable<Cause>>? more = null)
    {
        analysis.WarnOf(run => TheoryCheck.Surpasses(run, Cd, 1), "discharge.above-one");
        analysis.WarnOf(run => run.Has(Cd) && !run.Has(Cd_theory) && run[Cd] < Lowest, "discharge.too-low");
        new TheoryCheck(analysis, Cd, Cd_theory) { Tolerance = AccuracyOfHandbook }
            .Compare((explainer, runs) => [.. bore is null ? [] : explainer.Bores(bore), .. more?.Invoke(explainer, runs) ?? []]);
    }

    /// <summary>Each part's coefficient, and the power of the head with which its flow grows.</summary>
    public void Summarise(Symbol head, Func<Run, double> expectedExponent)
    {
        foreach (Part part in analysis.Parts)
        {
            Conclude(analysis, analysis.Summarise(Cd_fit, Statistic.SlopeThroughOrigin(Q, Q_ideal, part.Runs), part), part);

            // Over a narrower range of flows the slope is mostly noise.
            Interval flows = Chart.Span(part.Runs, Q_ideal);
            if (part.Runs.Count > 2 && flows.High > 1.1 * flows.Low && part.Runs.All(run => run.Has(head)))
            {
                FitExponent(part, head, expectedExponent(part.Runs[0]));
            }
        }
    }

    public Plot Against(string caption, Symbol x) => Chart.Linear(caption, x, Cd, Chart.AgainstHandbook(analysis, x, Cd, Cd_theory));

    /// <summary>Swapped taps make every head negative, so it is their sizes that are plotted.</summary>
    public Plot Rating(Symbol head)
    {
        static PlotPoint Upright(PlotPoint point) => point.X < 0 ? point with { X = -point.X, Run = null } : point;
        IEnumerable<Series> all = Chart.ByPart(analysis, head, Q, _ratings.GetValueOrDefault);
        return Chart.Logarithmic("plot.rating", head, Q, all.Select(series => series with { Points = [.. series.Points.Select(Upright)] }));
    }

    private void FitExponent(Part part, Symbol head, double expected)
    {
        if (Statistic.Line(Ln(Q / Quantity(1, "m3/s")), Ln(Abs(head) / Quantity(1, "m")), part.Runs) is var (intercept, slope))
        {
            double scale = Math.Exp(intercept.Value.Value), power = slope.Value.Value;
            _ratings[part] = Chart.Fit(Chart.Span(part.Runs, head), size => scale * Math.Pow(Math.Abs(size), power));
            bool fits = Math.Abs(power - expected) <= slope.Value.Margin + (AccuracyOfHandbook * expected);
            Message verdict = fits ? new Message("conclusion.as-expected") : new Message("conclusion.not-as-expected");
            analysis.Conclude("discharge.exponent", analysis.Summarise(exponent, slope, part).Amount, verdict, expected);
        }
    }
}
