using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Pumps;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Pumping;

/// <summary>A centrifugal pump's curves, and where it and two like it would work on a pipeline.</summary>
internal sealed class Pump : Experiment
{
    public static readonly Symbol speed_nominal = new("speed_nominal", Kind.RotationalSpeed);
    public static readonly Symbol Q_nominal = new("Q_nominal", Kind.Flow, Domain.NotNegative);
    public static readonly Symbol H_nominal = new("H_nominal", Kind.Length);
    public static readonly Symbol P_nominal = new("P_nominal", Kind.Power);
    public static readonly Symbol p_out = new("p_out", Kind.Pressure, Domain.Signed);
    public static readonly Symbol p_in = new("p_in", Kind.Pressure, Domain.Signed);
    public static readonly Symbol p_in_abs = new("p_in_abs", Kind.Pressure, Domain.NotNegative);
    public static readonly Symbol p_out_abs = new("p_out_abs", Kind.Pressure, Domain.NotNegative);
    public static readonly Symbol h_out = new("h_out", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol h_in = new("h_in", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol h_vac = new("h_vac", Kind.Length, Domain.Signed) { ExampleUnit = "m" };
    public static readonly Symbol p_out_div = new("p_out_div", Kind.ScaleReading, Domain.Signed);
    public static readonly Symbol p_vac_div = new("p_vac_div", Kind.ScaleReading, Domain.Signed);
    public static readonly Symbol dz = new("dz", Kind.Length, Domain.Signed);
    public static readonly Symbol d_in = new("d_in", Kind.Length);
    public static readonly Symbol d_out = new("d_out", Kind.Length);

    private static readonly Symbol dp = HeadMeasurement.dp;
    private static readonly Symbol force = Outflow.force;
    private static readonly Symbol arm = new("arm", Kind.Length);
    private static readonly Symbol full_scale_vac = new("full_scale_vac", Kind.Pressure);
    private static readonly Symbol divisions_vac = new("divisions_vac", Kind.ScaleLength);
    private static readonly Symbol v_in = new("v_in", Kind.Velocity, Domain.NotNegative);
    private static readonly Symbol v_out = new("v_out", Kind.Velocity, Domain.NotNegative);
    public static readonly Choice<string> Phases =
        new("phases", ["1", "3"], word => word, "1") { Shapes = [current], Naming = word => new Message("report.quote", word) };
    private static readonly Link Fastest = Link.From(speed_nominal, speed, runs => runs.OrderBy(run => run[speed]).TakeLast(1));

    private static readonly Formula[] AtOneSpeed =
        [Q_nominal.Is(AtSpeed(Q, speed_nominal)), H_nominal.Is(AtSpeed(H, speed_nominal)), P_nominal.Is(AtSpeed(P_shaft, speed_nominal))];

    public override string Id => "pump";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        .. Bench.FlowInputs.Select(input => input with { ZeroIsShutOff = input.Symbol == time || input.Symbol == volume }),
        p_out, p_in, p_vac, dp, h_out, h_in, h_vac, p_out_div, p_vac_div, p_in_abs, p_out_abs,
        .. Bench.GaugeScale,
        .. new[] { full_scale_vac, divisions_vac }.Select(scale => Input.Fixed(scale) with { IsExact = true }),
        Input.Fixed(dz) with { Default = 0 },
        .. new[] { d_in, d_out }.Select(bore => Input.Fixed(bore) with { IsOptional = true }),
        .. new[] { current, torque, P_electric, force, v_in, v_out }.Select(Input.Optional),
        .. new[] { voltage, speed, arm }.Select(steady => Input.Fixed(steady) with { IsOptional = true }),
        Input.Optional(P_shaft),
        Input.Fixed(cos_phi) with { Default = 0.9 },
        Input.Fixed(eta_motor) with { Default = 0.85 },
        Input.Fixed(speed_nominal) with { Overrides = true, IsExact = true },
        .. Pipeline.Inputs,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } =
        [Phases, Pipeline.Variant, Bench.FluidOption, Bench.MethodOption, Bench.MaterialOption];

    public override IReadOnlyList<Symbol> Results { get; } = [Q, H, P_hydraulic, P_shaft, eta, Q_nominal, H_nominal, P_nominal];

    public override IReadOnlyList<Symbol> Essentials { get; } = [Q, H];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Q, H, eta];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new(new Message("table.pump"), [Q, H, P_hydraulic, P_shaft, eta]),
        new(new Message("table.one-speed"), [speed, speed_nominal, Q_nominal, H_nominal, P_nominal]) { Needs = H_nominal },
    ];

    public override Form Form { get; } = new([temp, dz], [volume, time, p_out, p_vac, current, voltage], Rows: 7);

    public override Schematic Schematic => PumpBench.Draw;

    public override Apparatus Apparatus => new PumpApparatus();

    public override Sheet Arrange(Arranger arranger) => ShutOffRow.Mark(arranger).WithRigRows();

    public override Model Model(Settings settings)
    {
        // A time of zero means shut-off only where it times the flow. In a logger's file it is the first moment.
        bool shutOff = settings.IsShutOff && settings.HasAny(volume, mass, mass2, meter2, rise, level2);
        bool hasVelocities = settings.HasAny(d_in, d_out) || (settings.HasAny(v_in) && settings.HasAny(v_out));

        // A stated shaft power beats one that rests on a guess of the motor's efficiency.
        bool knowsShaftPower = settings.HasAny(P_shaft) && settings.HasAny(P_electric) && !settings.HasAny(eta_motor, torque, force);
        Expr head = dz + Head(dp);
        return Bench.WithFluid(settings, new Model
        {
            Rules =
            [
                .. shutOff ? [Q.Is(Expr.Quantity(0, "m3/s"))] : Bench.FlowRules(settings),
                p_out.Is(Column(h_out)),
                HeadMeasurement.OnGauge(p_out, p_out_div),
                Vacuum.With((p, p_in)),
                p_in.Is(Column(h_in)),
                .. Only.If(settings.HasAny(p_in_abs) && !settings.HasAny(p_in), Absolute.For(p).With((p, p_in), (p_abs, p_in_abs))),
                .. Only.If(settings.HasAny(p_out_abs) && !settings.HasAny(p_out), Absolute.For(p).With((p, p_out), (p_abs, p_out_abs))),
                p_vac.Is(Column(h_vac)),
                HeadMeasurement.OnGauge(p_vac, p_vac_div)
                    .With((HeadMeasurement.full_scale, full_scale_vac), (HeadMeasurement.divisions, divisions_vac)),
                Absolute.With((p, p_in)),
                dp.Is(p_out - p_in),
                v_in.Is(Q / PipeFlow.Area.Right.Replace(d, d_in)),
                v_out.Is(Q / PipeFlow.Area.Right.Replace(d, d_out)),
                H.Is(hasVelocities ? head + PipeFlow.VelocityHeadGain(v_in, v_out) : head),
                HydraulicPower,
                ElectricPower(settings.Get(Phases) == "3"),
                .. settings.Begun(torque.Is(force * arm)),
                .. knowsShaftPower ? [] : ShaftPower,
                Efficiency,
                .. Only.If(settings.HasAny(speed), AtOneSpeed),
            ],
            Links = [Fastest],
            Needs = [.. Pipeline.Needs(settings), .. Only.If(settings.HasAny(p_in, p_vac, h_in, h_vac, p_vac_div), p_abs)],
            Requirements = [Bench.AboveVacuum(p_abs), Share(cos_phi), Share(eta_motor)],
            Handbook = [.. Bench.Roughness(settings), .. Pipeline.OfVariant(settings)],
        });
    }

    public override IEnumerable<SeriesStep> SeriesSteps(Settings settings) => Pipeline.Steps(settings);

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        BenchChecks.CheckVacuumSign(analysis);
        analysis.WarnOf(run => run.Has(eta) && run[eta] > 1, "pump.efficiency-above-one");
        List<Symbol> guessed =
            [.. new[] { cos_phi, eta_motor }.Where(share => analysis.HasAnywhere(share) && !analysis.Settings.HasAny(share))];
        analysis.Findings.AddRange(guessed.Count > 0 ? [Finding.Note(new Message("assumed.motor", guessed))] : []);
        PumpCurves curves = new(analysis);
        curves.Conclude();
        Pipeline? pipeline = Pipeline.Needs(analysis.Settings).Any() ? new Pipeline(analysis, curves) : null;
        pipeline?.Conclude();
        analysis.Draw(() => [.. curves.Draw(), .. pipeline?.Draw() ?? []]);
    }

    private static Requirement Share(Symbol share) => new(share, new(0, 1), value => new Message("pump.not-a-share", share, value));
}
