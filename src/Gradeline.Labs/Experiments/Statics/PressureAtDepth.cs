using Gradeline.Core.Plots;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Statics;

/// <summary>Gauges down a standing column, against the basic equation of hydrostatics.</summary>
internal sealed class PressureAtDepth : Experiment
{
    private const int MostGauges = 9;

    private static readonly Symbol rho_fit = new("rho_fit", Kind.Density, Domain.Signed);
    private static readonly Symbol depth_mean = new("depth_mean", Kind.Length, Domain.Signed);
    private static readonly Symbol p_theory = new("p_theory", Kind.Pressure, Domain.Signed);
    private static readonly Symbol[] Pressures = p.Numbered(1, MostGauges);
    private static readonly Symbol[] Divisions = Bench.p_div.Numbered(1, MostGauges, "p#_div");

    private static readonly Symbol TopDepth = depth.Numbered(1, 1)[0];

    /// <summary>The gauges below the top one.</summary>
    private static readonly Gauge[] Lower =
    [
        .. depth.Numbered(2, MostGauges)
            .Zip(p_theory.Numbered(2, MostGauges, "p#_theory"), Bench.deviation.Numbered(2, MostGauges))
            .Select((each, i) => new Gauge(Pressures[i + 1], Divisions[i + 1], each.First, each.Second, each.Third)),
    ];

    public static Symbol TopPressure => Pressures[0];

    public static IEnumerable<(Symbol Pressure, Symbol Theory)> LowerGauges => Lower.Select(gauge => (gauge.Pressure, gauge.Theory));

    public override string Id => "hydrostatics";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        .. Pressures.Concat(Divisions).Select(Input.Optional),
        .. Lower.Select(gauge => gauge.Depth).Prepend(TopDepth).Select(each => Input.Fixed(each) with { IsOptional = true }),
        .. Bench.GaugeScale,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Bench.FluidOption, Bench.DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } =
        [.. Lower.SelectMany(gauge => new[] { gauge.Theory, gauge.Deviation }), rho_fit];

    public override IReadOnlyList<Symbol> Essentials { get; } = [Pressures[0], rho_fit];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [rho_fit];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        .. Lower.Select(gauge => new ResultTable(
            new Message("table.at-depth", gauge.Depth.Number),
            [Pressures[0], gauge.Depth, gauge.Pressure, gauge.Theory, gauge.Deviation])
        {
            Needs = gauge.Theory,
        }),
        new(new Message("table.density"), [rho, rho_fit], TheoryCheck.Verdict),
    ];

    public override Form Form { get; } = new([Lower[0].Depth, Lower[1].Depth, temp], Pressures[..3], Rows: 4);

    public override Schematic Schematic => setup => HydrostaticsBench.Draw(setup, Lower.Select(gauge => (gauge.Pressure, gauge.Depth)));

    public override Apparatus Apparatus => new DepthApparatus();

    /// <summary>With one depth fewer than gauges, counted from 1, the first depth is the second gauge's.</summary>
    public override Sheet Arrange(Arranger arranger)
    {
        int gauges = Pressures.Zip(Divisions).Count(gauge => (arranger.Named(gauge.First) ?? arranger.Named(gauge.Second)) is not null);
        Field?[] depths = [.. Lower.Select(gauge => gauge.Depth).Prepend(TopDepth).Select(each => arranger.Own(each.Name))];
        Field[] fromFirst = [.. depths.TakeWhile(field => field is not null).OfType<Field>()];
        return (fromFirst.Length == gauges - 1 ? arranger.Renaming(fromFirst.Zip(Lower.Select(gauge => gauge.Depth))) : arranger)
            .WithRigRows();
    }

    public override Model Model(Settings settings)
    {
        Gauge[] read = Array.FindAll(Lower, gauge => settings.HasAny(gauge.Pressure, gauge.Divisions)) is [_, ..] some ? some : Lower[..1];
        bool fromSurface = settings.HasAny(TopDepth);
        (Expr Depth, Symbol Pressure)[] points =
            [(fromSurface ? TopDepth : Expr.Quantity(0, "m"), Pressures[0]), .. read.Select(gauge => ((Expr)gauge.Depth, gauge.Pressure))];
        return Bench.WithFluid(settings, new Model
        {
            Rules =
            [
                .. Pressures.Zip(Divisions, HeadMeasurement.OnGauge),
                .. read.Select(gauge => gauge.Theory.Is(Pressures[0] + Column(fromSurface ? gauge.Depth - TopDepth : gauge.Depth))),
                .. read.Select(gauge => Bench.Deviation(settings, gauge.Pressure, gauge.Theory).With((Bench.deviation, gauge.Deviation))),
                depth_mean.Is(Expr.Sum(points.Select(point => point.Depth)) / points.Length),
                rho_fit.Is(Expr.Sum(points.Select(point => (point.Depth - depth_mean) * point.Pressure))
                    / (g * Expr.Sum(points.Select(point => (point.Depth - depth_mean).Pow(2))))).Named("least-squares"),
            ],
            Needs = [rho, .. read.SelectMany(gauge => new[] { gauge.Pressure, gauge.Depth })],
            Dispensable = [.. read.Select(gauge => gauge.Deviation)],
        });
    }

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        foreach (Run run in analysis.Runs)
        {
            run.Words[TheoryCheck.Verdict] = Lower.Any(gauge => Misses(run, gauge)) ? TheoryCheck.Misses : TheoryCheck.Agrees;
        }

        foreach (Gauge gauge in Lower.Where(gauge => analysis.Runs.Any(run => Misses(run, gauge))))
        {
            Run[] off = [.. analysis.Runs.Where(run => Misses(run, gauge))];
            Amount gap = new(off.Average(run => run[gauge.Pressure] - run[gauge.Theory]), p.Kind);
            analysis.Warn(new Message("depth.gauge-off", Analysis.LabelsOf(off), gauge.Pressure, gauge.Theory, gap, gauge.Depth));
        }

        SummaryValue density = analysis.Summarise(rho_fit, Statistic.Consensus(rho_fit, analysis.Runs));
        Uncertain expected = analysis.WorkedRun.Estimates[rho];
        string verdict = TheoryCheck.Exceeds(density.Value - expected) ? "depth.density-differs" : "depth.density-agrees";
        analysis.Conclude(verdict, density.Amount, analysis.WorkedRun.Amount(rho));
        analysis.Draw(() => [Chart.Linear("plot.depth", depth, p, Analysis.Thinned(analysis.Runs, 6).SelectMany(Lines))]);
    }

    private static bool Misses(Run run, Gauge gauge) =>
        gauge.IsComparedIn(run) && TheoryCheck.Exceeds(run.Estimates[gauge.Pressure] - run.Estimates[gauge.Theory]);

    private static Series[] Lines(Run run, int variant)
    {
        Gauge[] read = Array.FindAll(Lower, gauge => gauge.IsComparedIn(run));
        PlotPoint At(double deep, Symbol pressure) =>
            new(deep, run[pressure], 0, run.Estimates[pressure].Margin) { Run = run.Index, Quantity = pressure };
        PlotPoint top = At(run.Has(TopDepth) ? run[TopDepth] : 0, Pressures[0]);
        PlotPoint[] computed = [new(top.X, top.Y), .. read.Select(gauge => new PlotPoint(run[gauge.Depth], run[gauge.Theory]))];
        PlotPoint[] measured = [top, .. read.Select(gauge => At(run[gauge.Depth], gauge.Pressure))];
        return [Chart.Theory(computed).Beside(variant), Chart.Measured(new Message("plot.run", run.Label), variant, measured)];
    }

    private sealed record Gauge(Symbol Pressure, Symbol Divisions, Symbol Depth, Symbol Theory, Symbol Deviation)
    {
        public bool IsComparedIn(Run run) => run.Has(Pressure) && run.Has(Depth) && run.Has(Theory);
    }
}
