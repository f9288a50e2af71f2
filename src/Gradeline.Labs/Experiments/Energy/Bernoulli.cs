using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Energy;

/// <summary>The heads along a pipe of varying bore.</summary>
internal sealed class Bernoulli : Experiment
{
    public static readonly Symbol E = new("E", Kind.Length, Domain.Signed);
    public static readonly Symbol h_loss = new("h_loss", Kind.Length, Domain.Signed);
    public static readonly Symbol h_pressure = new("h_pressure", Kind.Length, Domain.Signed);
    public static readonly Symbol h_step = new("h_step", Kind.Length, Domain.Signed);
    public static readonly Symbol h_excess = new("h_excess", Kind.Length, Domain.Signed);
    public static readonly Symbol p_axis = new("p_axis", Kind.Pressure, Domain.Signed);

    private static readonly Symbol E_first = new("E_first", Kind.Length, Domain.Signed);
    private static readonly Symbol E_before = new("E_before", Kind.Length, Domain.Signed);
    private static readonly Link[] Upstream = [Link.First(E_first, E), Link.Previous(E_before, E)];

    public override string Id => "bernoulli";

    public override bool RowsAreStations => true;

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Optional(x),
        Input.Fixed(d) with { Rival = A },
        Input.Fixed(A) with { Rival = d },
        h,
        h_pressure,
        Input.Optional(h_total),
        p,
        Input.Fixed(z) with { Default = 0 },
        Input.Fixed(alpha) with { Default = 1, IsExact = true },
        .. SectionLayout.Families.SelectMany(family => family.Numbered(1, Bench.MostStations)).Select(reading => new Input(reading)),
        .. Bench.BoardInputs,
        .. Bench.OneFlowInputs,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Bench.FluidOption];

    public override IReadOnlyList<Symbol> Results { get; } =
        [x, Q, A, v, Re, h_velocity, E, h_loss, h_step, v_local, h_excess, p, p_total, p_axis];

    public override IReadOnlyList<Symbol> Essentials { get; } = [E];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [v, E];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new(new Message("table.heads"), [x, v, Re, h, h_velocity, E, h_step, h_loss]),
        new(new Message("table.pitot"), [h_total, h_excess, v, v_local]) { Needs = h_total },
        new(new Message("table.section-pressures"), [p, p_total, p_axis]),
    ];

    public override Form Form { get; } = new([temp, volume, time], [x, d, h, h_total], Rows: 6);

    public override Schematic Schematic => BernoulliBench.Draw;

    public override Apparatus Apparatus => new BernoulliApparatus();

    public override Sheet Arrange(Arranger arranger) => new SectionLayout(arranger).Arrange();

    public override Model Model(Settings settings) => Bench.WithFlow(settings, new Model
    {
        Rules =
        [
            settings.HasAny(d) || !settings.HasAny(A) ? PipeFlow.Area : PipeFlow.Area.For(d),
            PipeFlow.MeanVelocity,
            PipeFlow.Reynolds,
            h_velocity.Is(alpha * PipeFlow.VelocityHead),
            .. Only.If(!settings.HasAny(h), h.Is(z + h_pressure), h.Is(z + Hydrostatics.Head(p))),
            .. Only.If(settings.HasAny(h, h_pressure), StaticPressure(settings)),
            E.Is(h + h_velocity),
            h_loss.Is(E_first - E),
            h_step.Is(E_before - E),
            Pitot(h_total - h),
            h_excess.Is(h_total - E),
            p_total.Is(p + Hydrostatics.Column(h_velocity)),
            p_axis.Is(p + Hydrostatics.Column(h_total - h)),
        ],
        Needs = [Q, v, h],
        Links = Upstream,
        Dispensable = [v_local],
    });

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        GradeLines lines = new(analysis);
        lines.Conclude();
        analysis.Draw(lines.Draw);
    }

    private static Formula StaticPressure(Settings settings) =>
        settings.HasAny(p_receiver) ? OnBoard(p, h - z) : p.Is(Hydrostatics.Column(h - z));
}
