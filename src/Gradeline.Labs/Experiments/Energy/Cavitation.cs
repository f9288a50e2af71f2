using Gradeline.Core.Plots;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Energy;

/// <summary>A Venturi driven until its throat cavitates and the flow chokes.</summary>
internal sealed class Cavitation : Experiment
{
    public static readonly RunChoice Cavitating = new("cavitating", "yes", "no", "onset");
    public static readonly Symbol d_throat = new("d_throat", Kind.Length);

    /// <summary>Dissolved air moves the onset, and so the critical number, by about this share.</summary>
    private const double Leeway = 0.1;

    private static readonly Symbol pressure_ratio = new("pressure_ratio", Kind.Number);
    private static readonly Symbol chi = new("chi", Kind.Number);
    public static readonly Symbol chi_crit = new("chi_crit", Kind.Number);
    private static readonly Symbol Q_max = new("Q_max", Kind.Flow);
    private static readonly Symbol flow_ratio = new("flow_ratio", Kind.Number);
    private static readonly Symbol A_throat = new("A_throat", Kind.Area);
    private static readonly Symbol p_onset = new("p_onset", Kind.Pressure, Domain.Signed);
    private static readonly Formula Throat = d_throat.Is(d / (1 + chi_crit).Pow(0.25));
    private static readonly Link Critical = Link.From(chi_crit, chi, runs => Analysis.Thinned([.. runs.Where(Cavitates)], 100));

    public override string Id => "cavitation";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Fixed(d), p1, p2, p1_div, p2_div, .. Bench.GaugeScale, h1, h2, .. Bench.BoardInputs,
        Input.Fixed(chi_crit) with { Overrides = true },
        .. Bench.FlowInputs,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Cavitating, Bench.FluidOption];

    public override IReadOnlyList<Symbol> Results { get; } = [Q, A, v, p1_abs, p2_abs, pressure_ratio, chi, Q_max, flow_ratio];

    public override IReadOnlyList<Symbol> Essentials { get; } = [pressure_ratio, chi];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Q, chi];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [new(new Message("table.cavitation"), [p1_abs, p2_abs, pressure_ratio, Q, chi, Q_max, flow_ratio], Cavitating.Name)];

    public override Form Form { get; } = new([d, temp, p_atm], [p1, p2, Q], Rows: 7) { Words = [Cavitating] };

    public override Schematic Schematic => CavitationBench.Draw;

    public override Apparatus Apparatus => new CavitationApparatus();

    public override Model Model(Settings settings) => Bench.WithFlow(settings, new Model
    {
        Rules =
        [
            .. FromInstrument(settings, p1, p1_div, h1),
            .. FromInstrument(settings, p2, p2_div, h2),
            PipeFlow.Area,
            PipeFlow.MeanVelocity,
            Hydrostatics.Absolute.With((Hydrostatics.p_abs, p1_abs), (p, p1)),
            Hydrostatics.Absolute.With((Hydrostatics.p_abs, p2_abs), (p, p2)),
            pressure_ratio.Is(p2_abs / p1_abs),
            chi.Is(2 * (p1_abs - p_vapour) / (rho * v.Pow(2))),
            Q_max.Is(A * Sqrt(2 * (p1_abs - p_vapour) / (rho * chi_crit))),
            flow_ratio.Is(Q / Q_max),
        ],
        Fallbacks =
        [
            Hydrostatics.Absolute.For(p).With((Hydrostatics.p_abs, p1_abs), (p, p1)),
            PipeFlow.Area.For(d),
            PipeFlow.MeanVelocity.For(Q),
        ],
        Needs = [p1, d, chi_crit, flow_ratio],
        Links = [Critical],
        Requirements = [Bench.AboveVacuum(p1_abs), Bench.AboveVacuum(p2_abs)],
    });

    public override IEnumerable<SeriesStep> SeriesSteps(Settings settings) => [new(Throat)];

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        analysis.WarnOf(run => TheoryCheck.Surpasses(run, pressure_ratio, 1), "cavitation.pressure-rises");
        List<Run> choked = [.. analysis.Runs.Where(Cavitates)];
        if (!analysis.Has(chi_crit) || !analysis.Has(flow_ratio))
        {
            analysis.Warn(new Message("cavitation.none"));
            analysis.Conclude("cavitation.not-reached", analysis.Runs.Min(run => run[chi]));
            analysis.Draw(() => [Chart.FromZero("plot.choking", pressure_ratio, Q, Chart.Measured(analysis.Runs, pressure_ratio, Q))]);
            return;
        }

        Statistic mean = analysis.IsComputed(chi_crit) ? Statistic.Consensus(chi, choked) : Statistic.Mean(chi_crit, [analysis.WorkedRun]);
        SummaryValue critical = analysis.Summarise(chi_crit, mean), throat = analysis.Summarise(Throat);
        SummaryValue area = analysis.Summarise(PipeFlow.Area.With((A, A_throat), (d, d_throat)));
        analysis.Conclude("cavitation.critical", critical.Amount, throat.Amount, area.Amount);
        Run? marked = choked.Where(run => run.Word(Cavitating) == "onset").MinBy(run => run[p1]);
        if ((marked ?? choked.MinBy(run => run[p1])) is { } first)
        {
            Amount onset = analysis.Summarise(p_onset, Statistic.Mean(p1, [first])).Amount;
            Run? calm = analysis.Runs.Where(run => run.Word(Cavitating) == "no" && run[p1] < first[p1]).MaxBy(run => run[p1]);
            analysis.Conclusions.Add(
                calm is null ? new("cavitation.onset", onset) : new("cavitation.onset-between", onset, calm.Amount(p1)));
        }

        analysis.WarnOf(run => run.Word(Cavitating) == "no" && run[flow_ratio] > 1 + Leeway, "cavitation.unnoticed");
        analysis.WarnOf(run => Cavitates(run) && Math.Abs(run[flow_ratio] - 1) > Leeway, "cavitation.not-choked");
        analysis.Draw(() => [Draw(analysis)]);
    }

    private static bool Cavitates(Run run) => run.Word(Cavitating) is "yes" or "onset";

    private static Formula[] FromInstrument(Settings settings, Symbol pressure, Symbol divisions, Symbol level) =>
        [OnGauge(pressure, divisions), settings.HasAny(p_receiver) ? OnBoard(pressure, level) : pressure.Is(Hydrostatics.Column(level))];

    private static Plot Draw(Analysis analysis)
    {
        IReadOnlyList<PlotPoint> Points(bool choked) =>
            Chart.Points(analysis.Runs.Where(run => Cavitates(run) == choked), pressure_ratio, flow_ratio);
        return Chart.FromZero(
            "plot.choking",
            pressure_ratio,
            flow_ratio,
            new Series(SeriesRole.Theory, new Message("plot.choked-flow"), [new(0, 1), new(1, 1)]),
            Chart.Measured(new Message("plot.calm"), 0, Points(choked: false)),
            Chart.Measured(new Message("plot.cavitating"), 1, Points(choked: true)));
    }
}
