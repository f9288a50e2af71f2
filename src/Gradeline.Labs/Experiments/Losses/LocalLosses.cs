using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.Fittings;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Losses;

/// <summary>The head lost in fittings, against the handbook.</summary>
internal sealed class LocalLosses : Experiment
{
    /// <summary>Straight pipe, as one span of a line of piezometers.</summary>
    public const string Pipe = "pipe";

    public static readonly RunChoice Fitting = new(
        "fitting",
        [
            "expansion", "contraction", "entrance", "exit", "diffuser", "confuser", "orifice-plate", "bend", "mitre", "elbow", "cock",
            "gate-valve", "globe-valve", "tee", Pipe,
        ])
    {
        NamesPart = true,
    };

    /// <summary>The handbook's figure is for an open cock, and says nothing of one that sets the flow.</summary>
    public static readonly Choice<string> CockState = new("cock_state", ["open", "throttling"], word => word);

    // A loss that comes out negative is kept, and pointed out.
    public static readonly Symbol h_loss = new("h_loss", Kind.Length, Domain.Signed);
    public static readonly Symbol zeta = new("zeta", Kind.Number, Domain.Signed);
    public static readonly Symbol zeta_out = new("zeta_out", Kind.Number, Domain.Signed);
    public static readonly Symbol e_loss = new("e_loss", Kind.SpecificEnergy, Domain.Signed);
    public static readonly Symbol h_friction = new("h_friction", Kind.Length, Domain.NotNegative);
    public static readonly Symbol d_wide = new("d_wide", Kind.Length);
    public static readonly Symbol L1 = new("L1", Kind.Length, Domain.NotNegative);
    public static readonly Symbol L2 = new("L2", Kind.Length, Domain.NotNegative);

    private static readonly string[] Verdicts = [Fitting.Name, TheoryCheck.Verdict];

    public override string Id => "local-losses";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.OfPart(d) with { Overrides = true },
        .. new[] { d1, d2 }.Select(bore => Input.OfPart(bore) with { Overrides = true, Rival = d, SharesErrorsAs = d }),
        Input.OfPart(d_wide),
        .. new[] { L1, L2, L, angle, r_bend, d_hole, opening, zeta_theory }.Select(size =>
            Input.OfPart(size) with { Overrides = true, IsOptional = true, IsCoefficient = size == zeta_theory }),
        Input.Fixed(k) with { Default = 0, WhenDefaulted = Bench.SmoothAssumed },
        .. Bench.FlowInputs,
        .. Bench.HeadInputs,
        .. PiezometerLine.Inputs,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } =
        [Fitting, PiezometerLine.Spans, CockState, Bench.FluidOption, Bench.MethodOption, Bench.MaterialOption, Bench.DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } =
        [Q, v1, v2, A, v, Re, dh, h_loss, e_loss, h_velocity, zeta, zeta_out, lambda, zeta_theory, Bench.h_theory, Bench.deviation];

    public override IReadOnlyList<Symbol> Essentials { get; } = [zeta];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Q, h_loss, zeta];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new(new Message("table.fitting-flow"), [Q, v1, v2, Re, dh, h_friction, h_loss, e_loss], Fitting.Name),
        new(new Message("table.fitting-loss"), [h_loss, Bench.h_theory, zeta, zeta_out, zeta_theory, Bench.deviation], Verdicts)
        {
            HasMeans = true,
        },
        new(new Message("table.friction"), [L, Re, h_loss, lambda, lambda_theory]) { Needs = lambda, HasMeans = true },
    ];

    public override Form Form { get; } = new([temp], [d1, d2, volume, time, h1, h2], Rows: 9) { Words = [Fitting] };

    public override Schematic Schematic => FittingsBench.Draw;

    public override Apparatus Apparatus => new FittingsApparatus();

    public override Sheet Arrange(Arranger arranger) =>
        new PiezometerLine(arranger).Arrange() ?? new SharedBores(this, arranger).Assign().WithRigRows();

    public override Model Model(Settings settings)
    {
        FittingLaws fitting = new(settings);
        Expr measured = dh + PipeFlow.VelocityHeadGain(from: v2, to: v1);
        return Bench.WithFlow(settings, new Model
        {
            Rules =
            [
                .. Bench.HeadRules(settings),
                .. fitting.Rules,
                .. PipeFlow.Areas,
                .. PipeFlow.Velocities,
                OnFaster(A.Is(A1), A.Is(A2)),
                PipeFlow.MeanVelocity,
                OnFaster(PipeFlow.Reynolds.With((d, d1)), PipeFlow.Reynolds.With((d, d2))),
                h_loss.Is(fitting.HasFriction ? measured - h_friction : measured),
                e_loss.Is(g * h_loss),
                h_velocity.Is(PipeFlow.VelocityHead),
                zeta.Is(h_loss / h_velocity),
                zeta_out.Is(h_loss / PipeFlow.VelocityHead.Replace(v, v2)),
                Bench.h_theory.Is(zeta_theory * h_velocity),
                Bench.Deviation(settings, zeta, zeta_theory),
            ],
            Needs = [h_loss, h_velocity, .. fitting.Needs],
            Requirements = fitting.Requirements,
            Dispensable = [zeta_out, lambda, Bench.deviation],
            Handbook = Bench.Roughness(settings),
            Drop = fitting.MustDrop ? dh : null,
        });
    }

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        BenchChecks.CheckZeroFlow(analysis);
        new LossSummary(analysis).Conclude();
    }

    private static Piecewise OnFaster(Formula upstream, Formula downstream) => new(new Decision<Formula>(v1 >= v2, upstream, downstream));
}
