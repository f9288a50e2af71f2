using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Metering;

/// <summary>A Venturi, nozzle or orifice plate, calibrated against a measured flow.</summary>
internal sealed class FlowMeter : Experiment
{
    public static readonly RunChoice Device = new("device", "venturi", "nozzle", "orifice") { NamesPart = true };

    /// <summary>Round figures for the meters of ISO 5167.</summary>
    private static readonly Dictionary<string, double> Typical = new() { ["venturi"] = 0.98, ["nozzle"] = 0.96, ["orifice"] = 0.61 };

    public override string Id => "flow-meter";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.OfPart(d1) with { Rival = A1 },
        Input.OfPart(d2) with { Rival = A2 },
        Input.OfPart(A1) with { Rival = d1 },
        Input.OfPart(A2) with { Rival = d2 },
        Discharge.Theory,
        .. Bench.FlowInputs,
        .. Bench.HeadInputs,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Device, Bench.FluidOption, Bench.DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } =
        [Q, dh, area_ratio, A1, v1, Re, Q_ideal, Cd, Discharge.Cd_theory, Bench.deviation];

    public override IReadOnlyList<Symbol> Essentials { get; } = [Cd];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Q, Cd];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [Discharge.Table(Device.Name, dh, Q, Q_ideal, Re) with { HasMeans = true }];

    public override Form Form { get; } = new([d1, d2, temp], [volume, time, h1, h2], Rows: 7) { Words = [Device] };

    public override Schematic Schematic => FlowMeterBench.Draw;

    public override Apparatus Apparatus => new MeterApparatus();

    public override Model Model(Settings settings) => Bench.WithFlow(settings, new Model
    {
        Rules =
        [
            .. Bench.HeadRules(settings),
            // Of a bore and its area, whichever is given leads to the other.
            .. PipeFlow.Areas.Select(area =>
                settings.HasAny(area.Target) && !settings.HasAny(area.Inputs) ? area.For(area.Inputs[0]) : area),
            area_ratio.Is(A2 / A1),
            PipeFlow.Velocities[0],
            PipeFlow.Reynolds.With((v, v1), (d, d1)),
            Meters.Constriction,
            Meters.DischargeCoefficient,
            .. Discharge.Rules(settings, Typical.TryGetValue(settings.Word(Device) ?? "", out double typical) ? typical : null),
        ],
        Needs = [Q, Q_ideal],
        Requirements = [Bench.Narrowing("losses.must-narrow")],
        Drop = dh,
    });

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        BenchChecks.CheckZeroFlow(analysis);
        Discharge discharge = new(analysis);
        discharge.Check(bore: d2);
        discharge.Summarise(dh, expectedExponent: _ => 0.5);
        analysis.Draw(() => [discharge.Against("plot.discharge-reynolds", Re), discharge.Rating(dh)]);
    }
}
