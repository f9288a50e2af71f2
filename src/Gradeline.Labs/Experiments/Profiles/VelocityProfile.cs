using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Profiles;

/// <summary>A Pitot tube traversed across a pipe.</summary>
internal sealed class VelocityProfile : Experiment
{
    public static readonly Symbol r = new("r", Kind.Length, Domain.Signed);
    public static readonly Symbol h_static = new("h_static", Kind.Length, Domain.Signed);
    public static readonly Symbol p_stagnation = new("p_stagnation", Kind.Pressure, Domain.Signed);
    public static readonly Symbol p_static = new("p_static", Kind.Pressure, Domain.Signed);
    public static readonly Symbol r_rel = new("r_rel", Kind.Number, Domain.NotNegative);
    public static readonly Symbol ring = new("ring", Kind.Percentage, Domain.NotNegative);

    private static readonly Symbol r_inner = new("r_inner", Kind.Length, Domain.NotNegative);
    private static readonly Symbol r_outer = new("r_outer", Kind.Length, Domain.NotNegative);
    private static readonly Symbol r_next = new("r_next", Kind.Length, Domain.Signed);
    private static readonly Symbol dr = new("dr", Kind.Length);
    private static readonly Choice<string> Rings = new("rings", ["midway", "equal"], word => word, "midway");

    /// <summary>A ring's edges lie midway to the neighbouring points, or else at the axis and the wall.</summary>
    private static readonly Link[] Neighbours =
    [
        new(r_inner, Abs(r), Link.Ranked(Abs(r), (points, at) => at > 0 ? points[(at - 1)..(at + 1)] : []), Quantity(0, "m")),
        new(r_outer, Abs(r), Link.Ranked(Abs(r), (points, at) => at + 1 < points.Length ? points[at..(at + 2)] : []), d / 2),
        new(r_next, r, Link.Ranked(r, (points, at) => points.Length > 1 ? [points[Beside(points, at)]] : [])),
    ];

    public override string Id => "velocity-profile";

    public override bool RowsAreStations => true;

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Fixed(d),
        new(r) { Rival = y_wall },
        y_wall,
        h_total,
        Input.Fixed(h_static),
        dh,
        dp,
        p_stagnation,
        Input.Fixed(p_static),
        .. Bench.ManometerInputs,
        Input.Fixed(dr) with { Overrides = true },
        .. Bench.BoardInputs,
        .. Bench.OneFlowInputs.Select(input => input with { IsOptional = true }),
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Rings, Bench.FluidOption];

    public override IReadOnlyList<Symbol> Results { get; } = [r_rel, dh, v_local, p_total, ring, Q, A, nu];

    public override IReadOnlyList<Symbol> Essentials { get; } = [r_rel, v_local];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [v_local];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [new(new Message("table.profile"), [r, r_rel, dh, v_local, p_total, ring])];

    public override Form Form { get; } = new([d, temp, volume, time], [r, h_total, h_static], Rows: 6);

    public override Schematic Schematic => ProfileBench.Draw;

    public override Apparatus Apparatus => new ProfileApparatus();

    public static bool HasEqualRings(Settings settings) => settings.Get(Rings) == "equal";

    public override Sheet Arrange(Arranger arranger) => arranger.WithRigRows(r);

    public override Model Model(Settings settings) => Bench.WithFlow(settings, new Model
    {
        Rules =
        [
            .. Only.If(settings.HasAny(y_wall) && !settings.HasAny(r), r.Is((d / 2) - y_wall)),
            r_rel.Is(2 * Abs(r) / d),
            dh.Is(h_total - h_static),
            Manometer,
            dh.Is(Hydrostatics.Head(dp)),
            .. Bench.ManometerRules(settings),
            .. settings.Begun(dp.Is(p_stagnation - p_static)),
            Pitot(dh),
            settings.HasAny(p_receiver) ? OnBoard(p_total, h_total) : p_total.Is(Hydrostatics.Column(h_total)),
            dr.Is(Abs(r - r_next)),
            ring.Is((HasEqualRings(settings) ? 2 * dr * Abs(r) : r_outer.Pow(2) - r_inner.Pow(2)) / (d / 2).Pow(2)),
            PipeFlow.Area,
        ],
        Needs = [r, d],
        Links = Neighbours,
        Requirements =
        [
            new(r_rel, new(0, 1 + 1e-9), _ => new Message("profile.outside-pipe")),
            new(dh, new(0, double.MaxValue), excess => new Message("profile.total-below-static", new Amount(-excess, dh.Kind))),
        ],
    });

    public override IEnumerable<SeriesStep> SeriesSteps(Settings settings) => ProfileSummary.Steps(settings);

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        new ProfileSummary(analysis).Conclude();
    }

    /// <summary>
    /// The neighbour that gives a point's spacing. A point on the axis has no ring, and may have been added at any distance.
    /// </summary>
    private static int Beside(Run[] points, int at) =>
        at == 0 || (points[at - 1][r] == 0 && at + 1 < points.Length) ? at + 1 : at - 1;
}
