using Gradeline.Core.Plots;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Jets;

/// <summary>The force of a rising jet on a plate, a cone or a cup, against its momentum.</summary>
internal sealed class JetImpact : Experiment
{
    public static readonly RunChoice Target = new("target", "plate", "cone", "cup") { NamesPart = true };
    public static readonly Symbol weight = new("weight", Kind.Mass);
    public static readonly Symbol travel = new("travel", Kind.Length);
    public static readonly Symbol arm = new("arm", Kind.Length);
    public static readonly Symbol gap = new("gap", Kind.Length, Domain.NotNegative);

    /// <summary>Friction on the vane and splashing take about this share of the force, or of the turning.</summary>
    private const double AccuracyOfTheory = 0.15;

    /// <summary>In degrees.</summary>
    public static readonly Dictionary<string, double> Deflections = new() { ["plate"] = 90, ["cone"] = 120, ["cup"] = 180 };

    private static readonly Symbol v_impact = new("v_impact", Kind.Velocity);
    private static readonly Symbol force_theory = new("force_theory", Kind.Force);
    private static readonly Symbol force_ratio = new("force_ratio", Kind.Number);

    public override string Id => "jet-impact";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Fixed(d),
        Input.OfPart(angle) with { Overrides = true, IsExact = true, StandIn = Target },
        force,
        weight,
        new(travel) { IsOptional = true },
        Input.Fixed(arm) with { IsOptional = true },
        Input.Fixed(gap) with { Default = 0, WhenDefaulted = Finding.Note(new Message("assumed.no-rise")) },
        .. Bench.FlowInputs,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Target, Bench.FluidOption, Bench.DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } =
        [Q, A, v, v_impact, momentum, force, force_ratio, force_theory, Bench.deviation];

    public override IReadOnlyList<Symbol> Essentials { get; } = [force_ratio, force_theory];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [force_theory, force_ratio];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [
            new(
                new Message("table.impact"),
                [Q, v_impact, momentum, force, force_theory, Bench.deviation, force_ratio],
                Target.Name,
                TheoryCheck.Verdict),
        ];

    public override Form Form { get; } = new([d, gap, temp], [volume, time, weight], Rows: 8) { Words = [Target] };

    public override Schematic Schematic => JetBench.Draw;

    public override Apparatus Apparatus => new JetApparatus();

    public override IEnumerable<Symbol> PartDimensions => [angle, d];

    public override Model Model(Settings settings) => Bench.WithFlow(settings, new Model
    {
        Rules =
        [
            .. Only.If(Deflections.TryGetValue(settings.Word(Target) ?? "", out double degrees), angle.Is(Quantity(degrees, "deg"))),
            PipeFlow.Area,
            PipeFlow.MeanVelocity,
            v_impact.Is(Sqrt(v.Pow(2) - (2 * g * gap))),
            MomentumFlux.With((v, v_impact)),
            force.Is(settings.HasAny(travel, arm) ? weight * g * (travel / arm) : weight * g),
            force_ratio.Is(force / momentum),
            VaneForce.With((force, force_theory)),
            Bench.Deviation(settings, force, force_theory),
        ],
        Needs = [force, momentum],
        Requirements = [Bench.AngleUpTo(Math.PI)],
    });

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        analysis.WarnOf(run => TheoryCheck.Surpasses(run, force_ratio, 2), "impact.beyond-reversal");
        new TheoryCheck(analysis, force, force_theory) { Tolerance = AccuracyOfTheory }.Compare((explainer, runs) =>
        [
            .. explainer.Bores(d),
            new Cause(
                new Interval(-runs.Max(run => run[force_theory]), runs.Min(run => run[force])),
                (run, tare) => (run[force] - tare) / run[force_theory],
                (tare, left) => new Message("explain.tare", new Amount(tare, force.Kind), left)),
        ]);
        foreach (Part part in analysis.Parts)
        {
            SummaryValue slope = analysis.Summarise(force_ratio, Statistic.SlopeThroughOrigin(force, momentum, part.Runs), part);
            analysis.Conclude("impact.slope", part.Name, slope.Amount, IdealRatio(part));
        }

        static Series Ideal(Part part) =>
            Chart.Theory(Chart.Curve(new(0, Chart.Span(part.Runs, momentum).High), flux => IdealRatio(part) * flux));
        analysis.Draw(() => [Chart.FromZero("plot.impact", momentum, force, Chart.ByPart(analysis, momentum, force, Ideal))]);
    }

    private static double IdealRatio(Part part) => part.Runs[0][force_theory] / part.Runs[0][momentum];
}
