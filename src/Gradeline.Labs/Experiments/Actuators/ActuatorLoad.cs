using Gradeline.Core.Plots;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Experiments.Actuators.Robot;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>How a drive slows down as its load grows, with the throttles left as they are.</summary>
internal sealed class ActuatorLoad : Experiment
{
    private static readonly Symbol v_min = new("v_min", Kind.Velocity);
    private static readonly Symbol v_change = new("v_change", Kind.Percentage, Domain.NotNegative);
    private static readonly Formula Change = v_change.Is((v_max - v_min) / v_max);

    public override string Id => "actuator-load";

    public override IReadOnlyList<Input> Inputs { get; } =
        [Input.Fixed(load), Input.OfPart(stroke) with { MayBeBlank = false }, Timing, Input.Fixed(p_supply) with { MayBeBlank = true }];

    public override IReadOnlyList<Option> Options { get; } = [Axis, Direction];

    public override IReadOnlyList<Symbol> Results { get; } = [v];

    public override IReadOnlyList<Symbol> Essentials { get; } = [v];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [v];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [new(new Message("table.strokes"), [load, duration, v], Axis.Name, Direction.Name)];

    public override Form Form { get; } =
        new([stroke, p_supply], [load, duration], Rows: 8) { Words = [Direction], Timings = 3, Alternating = Direction };

    public override Schematic Schematic => setup => RobotBench.Draw(setup, showsModel: false);

    public override Apparatus Apparatus => new RobotApparatus(RobotApparatus.Loads(0.25, 0.5, 0.75, 1));

    public override Sheet Arrange(Arranger arranger) => arranger.WithStrokesApart().WithRigRows();

    public override Model Model(Settings settings) =>
        new() { Rules = [MeanSpeed], Needs = [load, .. Only.If(settings.HasAny(p_supply), p_supply)] };

    public override IEnumerable<SeriesStep> SeriesSteps(Settings settings) => [new(Change)];

    public override void Analyse(Analysis analysis)
    {
        List<Part> movements = Movements.Of(analysis);
        foreach (Part part in movements)
        {
            Summarise(analysis, part);
        }

        // A gauge read anew for each run wanders by less than this.
        if (analysis.With(p_supply) is [_, ..] gauged && Chart.Span(gauged, p_supply) is var span && span.High > 1.1 * span.Low)
        {
            analysis.Warn(
                new Message("loading.pressure-varies", new Amount(span.Low, p_supply.Kind), new Amount(span.High, p_supply.Kind)));
        }

        analysis.Headlines = [v_change];
        IEnumerable<Series> Lines() => movements.Take(Chart.MostVariants).Select((part, variant) => Chart.Joined(part, variant, load, v));
        analysis.Draw(() => [Chart.Linear("plot.speed-load", load, v, Lines())]);
    }

    private static void Summarise(Analysis analysis, Part part)
    {
        if (part.Runs.DistinctBy(run => run[load]).Count() < 2)
        {
            analysis.Warn(new Message("loading.one-load", Analysis.LabelsOf(part.Runs)));
            return;
        }

        // Runs with one load are repeats, and the extremes are of their means.
        List<Run[]> loads =
            [.. part.Runs.GroupBy(run => run[load], (_, same) => same.ToArray()).OrderBy(same => same.Average(run => run[v]))];
        (Run slowest, Run fastest) = (loads[0][0], loads[^1][0]);
        SummaryValue high = analysis.Summarise(v_max, Statistic.Consensus(v, loads[^1]), part);
        SummaryValue low = analysis.Summarise(v_min, Statistic.Consensus(v, loads[0]), part);
        Amount change = analysis.Summarise(Change, part).Amount;
        if (!TheoryCheck.Surpasses(high.Value, low.Value))
        {
            analysis.Conclude("loading.no-change", part.Name, change);
            return;
        }

        analysis.Conclude("loading.change", part.Name, change, fastest.Amount(load), slowest.Amount(load));

        // A load helps an axis down.
        if (fastest[load] > slowest[load] && !(fastest.Word(Axis) == "lift" && fastest.Word(Direction) == "back"))
        {
            analysis.Warn(new Message("loading.faster-when-loaded", fastest.Label, slowest.Label));
        }
    }
}
