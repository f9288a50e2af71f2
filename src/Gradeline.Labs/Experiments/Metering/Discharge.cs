using Gradeline.Core.Formulas;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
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
    public static readonly Input Theory = Input.OfPart(Cd_theory) with { Overrides = true, IsExact = true };

    /// <summary>A teaching bench's small opening is no closer to the handbook's large one.</summary>
    public const double AccuracyOfHandbook = 0.06;

    private static readonly Symbol exponent = new("exponent", Kind.Number, Domain.Signed);

    private readonly Dictionary<Part, (double Intercept, double Slope)> _lines = [];

    public static IEnumerable<Formula> Rules(Settings settings, double? handbook) =>
        [.. handbook is { } value ? [Cd_theory.Is(value).Named("handbook")] : Array.Empty<Formula>(), Bench.Deviation(settings, Cd, Cd_theory)];

    /// <param name="bore">The opening's diameter, where it has one.</param>
    /// <param name="more">Other causes of a miss.</param>
    public void Check(Symbol? bore, Func<Explainer, IReadOnlyList<Run>, IEnumerable<Cause>>? more = null)
    {
        analysis.WarnOf(run => run.Has(Cd) && TheoryCheck.Surpasses(run.Estimates[Cd], 1), "discharge.above-one");
        new TheoryCheck(analysis, Cd, Cd_theory) { Tolerance = AccuracyOfHandbook }
            .Compare((explainer, runs) => [.. bore is null ? [] : explainer.Bores(bore), .. more?.Invoke(explainer, runs) ?? []]);
    }

    /// <summary>Each part's coefficient, and the power of the head with which its flow grows.</summary>
    public void Summarise(Symbol head, Func<Run, double> expectedExponent)
    {
        foreach (Part part in analysis.Parts)
        {
            Run any = part.Runs[0];
            Amount fitted = analysis.Summarise(Cd_fit, Statistic.SlopeThroughOrigin(Q, Q_ideal, part.Runs), part).Amount;
            analysis.Conclusions.Add(any.Has(Cd_theory) ? new("discharge.against-handbook", part.Name, fitted, any[Cd_theory]) : new("discharge.measured", part.Name, fitted));
            if (part.Runs.Count > 2 && Statistic.Line(Ln(Q / Quantity(1, "m3/s")), Ln(Abs(head) / Quantity(1, "m")), part.Runs) is var (intercept, slope)
                && Chart.Span(part.Runs, Q_ideal) is var flows && flows.High > 1.1 * flows.Low)
            {
                _lines[part] = (intercept.Value.Value, slope.Value.Value);
                bool fits = Math.Abs(slope.Value.Value - expectedExponent(any)) <= slope.Value.Margin + (AccuracyOfHandbook * expectedExponent(any));
                Message verdict = fits ? new Message("conclusion.as-expected") : new Message("conclusion.not-as-expected");
                analysis.Conclude("discharge.exponent", analysis.Summarise(exponent, slope, part).Amount, verdict, expectedExponent(any));
            }
        }
    }

    public Plot Against(string caption, Symbol x) =>
        Chart.Linear(caption, x, Cd, Chart.ByPart(analysis, x, Cd, part => Chart.Handbook(analysis, part, x, Cd_theory)));

    /// <summary>Swapped taps make every head negative, so it is their sizes that are plotted.</summary>
    public Plot Rating(Symbol head) =>
        Chart.Logarithmic("plot.rating", head, Q, Chart.ByPart(analysis, head, Q, part => _lines.TryGetValue(part, out (double Intercept, double Slope) line)
                ? Chart.Fit(Chart.Span(part.Runs, head), size => Math.Exp(line.Intercept) * Math.Pow(Math.Abs(size), line.Slope))
                : null)
            .Select(series => series with { Points = [.. series.Points.Select(point => point.X < 0 ? point with { X = -point.X, Run = null } : point)] }));
}
