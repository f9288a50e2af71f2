using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Metering;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Jets;

/// <summary>The time that a tank takes to drain: between two marks, or along a log of its level.</summary>
internal sealed class TankDraining : Experiment
{
    public static readonly Symbol clock = new("time", Kind.Time, Domain.NotNegative);
    public static readonly Symbol level = new("level", Kind.Length, Domain.Signed);
    public static readonly Symbol elapsed = new("elapsed", Kind.Time, Domain.NotNegative);
    public static readonly Symbol time_ideal = new("time_ideal", Kind.Time, Domain.Signed);
    public static readonly Symbol time_theory = new("time_theory", Kind.Time, Domain.Signed);

    private static readonly Symbol A_top = new("A_top", Kind.Area);
    private static readonly Symbol H_top = new("H_top", Kind.Length);
    private static readonly Symbol z_outlet = new("z_outlet", Kind.Length, Domain.Signed);
    private static readonly Symbol time_start = new("time_start", Kind.Time, Domain.NotNegative);

    private Link[] Start => field ??= [FromStart(H1, H2), FromStart(time_start, clock)];

    public override string Id => "tank-draining";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Fixed(A_tank) with { Rival = d_tank },
        .. Bench.TankInputs,
        Input.Fixed(A_top) with { IsOptional = true },
        Input.Fixed(H_top) with { IsOptional = true },
        Input.OfPart(d) with { MayBeBlank = false },
        Discharge.Theory,
        Input.Fixed(H1),
        H2,
        new(clock) { IsRepeatable = true },
        level,
        reading,
        Input.Fixed(z_outlet) with { Default = 0 },
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [NozzleOutflow.Opening, Bench.FluidOption, Bench.DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } = [A_tank, A, time_ideal, Cd, Discharge.Cd_theory, time_theory, Bench.deviation];

    public override IReadOnlyList<Symbol> Essentials { get; } = [time_ideal, Cd];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [time_ideal, Cd];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [
            new(
                new Message("table.draining"),
                [H1, H2, clock, elapsed, time_theory, Bench.deviation, Cd, Discharge.Cd_theory],
                NozzleOutflow.Opening.Name,
                TheoryCheck.Verdict),
        ];

    public override Form Form { get; } = new([A_tank], [d, H1, H2, clock], Rows: 4) { Words = [NozzleOutflow.Opening] };

    public override Schematic Schematic => DrainingBench.Draw;

    public override Apparatus Apparatus => new DrainingApparatus();

    /// <summary>A coefficient above the table is the handbook's, since the measured one belongs to a run.</summary>
    public override Sheet Arrange(Arranger arranger) =>
        arranger.Named(Cd) is { Origin: not Origin.Column } stated && arranger.Own(Discharge.Cd_theory.Name) is null
            ? arranger.Renaming((stated, Discharge.Cd_theory)).WithRigRows()
            : arranger.WithRigRows();

    public override Model Model(Settings settings)
    {
        bool isLog = IsLog(settings);
        Symbol taken = isLog ? elapsed : clock;
        return new Model
        {
            Rules =
            [
                RoundTank,
                .. settings.Begun(RectangularTank),
                PipeFlow.Area,
                .. Only.If(isLog, H2.Is(level - z_outlet), elapsed.Is(clock - time_start)),
                time_ideal.Is(DrainingTime(A, A_tank, settings.HasAny(A_top, H_top) ? (A_top - A_tank) / H_top : null)),
                Cd.Is(time_ideal / taken),
                time_theory.Is(time_ideal / Discharge.Cd_theory),
                Bench.Deviation(settings, taken, time_theory),
                .. Discharge.Rules(settings, NozzleOutflow.NozzleOf(settings.Word(NozzleOutflow.Opening))?.Discharge),
            ],
            Fallbacks = [PipeFlow.Area.For(d)],
            Needs = isLog ? [d, H2, elapsed] : [clock],
            Links = isLog ? Start : [],
            Dispensable = isLog ? [H2] : [],
            Screen = isLog ? runs => PartsOf(runs).SelectMany(part => DrainingLog.Screen(part.Runs)) : null,
            Requirements = isLog ? [] : [new(time_ideal, new(double.Epsilon, double.MaxValue), _ => new Message("draining.level-rises"))],
        };
    }

    public override void Analyse(Analysis analysis)
    {
        if (IsLog(analysis.Settings))
        {
            DrainingLog.Analyse(analysis);
            return;
        }

        new Discharge(analysis).Check(bore: d);
        foreach (Part part in analysis.Parts)
        {
            Statistic slope = Statistic.SlopeThroughOrigin(time_ideal, clock, part.Runs);
            Discharge.Conclude(analysis, analysis.Summarise(Discharge.Cd_fit, slope, part), part);
        }

        analysis.Draw(() => [DrainingLog.DrawIntervals(analysis)]);
    }

    /// <summary>Each opening's log has a start of its own.</summary>
    private Link FromStart(Symbol target, Symbol source) => new(target, source, series =>
    {
        Dictionary<Run, Run[]> starts = [];
        foreach (Part part in PartsOf(series))
        {
            Run[] start = [part.Runs[0]];
            foreach (Run run in part.Runs)
            {
                starts[run] = start;
            }
        }

        return at => starts[series[at]];
    });

    private static bool IsLog(Settings settings) => settings.HasAny(level, reading) && !settings.HasAny(H2);
}
