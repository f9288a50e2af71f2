using Gradeline.Core.Plots;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Experiments.Actuators.DataSheet;
using static Gradeline.Labs.Experiments.Actuators.Robot;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>Each axis of a robot against its data sheet: how fast it moves, and how closely it comes back to one place.</summary>
internal sealed class ActuatorTiming : Experiment
{
    public static readonly Symbol scatter = new("scatter", Kind.Length);
    public static readonly Symbol d_needle = new("d_needle", Kind.Length, Domain.NotNegative);

    private static readonly Symbol positioning = new("positioning", Kind.Length, Domain.NotNegative);
    private static readonly Symbol positioning_rated = new("positioning_rated", Kind.Length);
    private static readonly Formula Repeatability = positioning.Is((scatter - d_needle) / 2);

    public override string Id => "actuator-timing";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        .. Travel,
        Timing,
        OwnTime,
        Input.OfPart(scatter) with { IsOptional = true },
        Input.Fixed(d_needle) with { IsOptional = true },
        Input.Fixed(positioning_rated) with { Default = Positioning, IsExact = true },
        .. Conditions,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Axis, Direction];

    public override IReadOnlyList<Symbol> Results { get; } = [v, omega, time_rated];

    public override IReadOnlyList<Symbol> Essentials { get; } = [duration];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [omega, v];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [new(new Message("table.strokes"), [stroke, angle, duration, time_rated, v, omega], Axis.Name, Direction.Name, Verdict)];

    public override Form Form { get; } =
        new([scatter, d_needle], [stroke, angle, duration], Rows: 10) { Words = [Axis, Direction], Timings = 5, Alternating = Direction };

    public override Schematic Schematic => setup => RobotBench.Draw(setup, showsModel: false);

    public override Apparatus Apparatus => new RobotApparatus();

    private static Input[] Conditions => [Input.Fixed(p_supply) with { MayBeBlank = true }, Input.Fixed(load) with { MayBeBlank = true }];

    public override Sheet Arrange(Arranger arranger) => arranger.WithTurnsApart().WithStrokesApart().WithRigRows();

    public override Model Model(Settings settings) => AddTo(
        new Model
        {
            Rules = Speeds,
            Needs =
            [
                SpeedOf(settings),
                .. Only.If(settings.HasAny(scatter), scatter, d_needle, positioning_rated),
                .. Conditions.Select(input => input.Symbol).Where(symbol => settings.HasAny(symbol)),
            ],
        },
        settings);

    public override IEnumerable<SeriesStep> SeriesSteps(Settings settings) =>
        Only.If(settings.HasAny(scatter), new SeriesStep(Repeatability));

    public override void Analyse(Analysis analysis)
    {
        CheckTravel(analysis);
        Check(analysis);
        CheckConditions(analysis);
        List<Part> movements = analysis.Parts.By(Direction);
        List<Message> slow = [.. movements.Where(part => part.Runs.Any(run => VerdictOf(run) == Fail)).Select(Slowest)];
        if (analysis.HasAnywhere(time_rated))
        {
            analysis.Conclusions.AddRange(slow.DefaultIfEmpty(new Message("timing.all-pass")));
        }

        // Some sheets give each timing a row of its own.
        foreach (Part part in movements.Where(part => part.Id != "" && part.Runs.Count > 1))
        {
            Symbol speed = SpeedOf(part.Runs[0]);
            analysis.Summarise(speed, Statistic.Consensus(speed, part.With(speed)), part);
        }

        if (analysis.With(scatter).MaxBy(run => run[scatter]) is { } widest)
        {
            JudgePositioning(analysis, widest);
        }

        analysis.Draw(() => [Draw(analysis)]);
    }

    private static Message Slowest(Part movement)
    {
        Run run = movement.With(time_rated).MaxBy(each => each[duration] / each[time_rated])!;
        Amount taken = new(run[duration], duration.Kind, run.Estimates[duration].Margin);
        return new Message("timing.too-slow", movement.Name, taken, run.Amount(time_rated), (run[duration] / run[time_rated]) - 1);
    }

    private static void JudgePositioning(Analysis analysis, Run run)
    {
        if (run[scatter] < run[d_needle])
        {
            analysis.Warn(new Message("timing.needle-wider", run.Amount(scatter), run.Amount(d_needle)));
            return;
        }

        SummaryValue found = analysis.IsSteady(scatter)
            ? analysis.Summarise(Repeatability)
            : analysis.Summarise(positioning, Statistic.Mean(Repeatability.Right, [run]));
        string verdict = Judge(positioning, positioning_rated).Decide(new Values(run.Estimates) { [positioning] = found.Value.Value });
        analysis.Summary[^1] = found with { Verdict = verdict };
        analysis.Headlines = [positioning];
        Message conclusion =
            new(verdict == Pass ? "timing.positions-well" : "timing.positions-badly", found.Amount, run.Amount(positioning_rated));
        Uncertain excess = found.Value - run[positioning_rated];
        analysis.Conclusions.Add(
            TheoryCheck.Exceeds(excess) ? conclusion : conclusion with { Sequel = new Message("timing.within-uncertainty") });
    }

    private static Plot Draw(Analysis analysis)
    {
        List<Run> rated = analysis.With(time_rated);
        double longest = rated.Select(run => run[time_rated]).DefaultIfEmpty().Max();
        IEnumerable<Series> points = analysis.Parts.Take(Chart.MostVariants)
            .Select((part, variant) => Chart.Measured(part.Name, variant, Chart.Points(part.Runs, time_rated, duration)));
        Series limit = new(SeriesRole.Theory, new Message("plot.rated"), [new(0, 0), new(1.1 * longest, 1.1 * longest)]);
        return Chart.FromZero("plot.timing", time_rated, duration, [limit, .. points]);
    }
}
