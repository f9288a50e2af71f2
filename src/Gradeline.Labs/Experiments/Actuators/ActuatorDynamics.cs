using Gradeline.Core.Plots;
using Gradeline.Core.Pneumatics;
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

/// <summary>Measured stroke times against the cylinder model, and against the few steps of it that a student takes by hand.</summary>
internal sealed class ActuatorDynamics : Experiment
{
    /// <summary>Each run costs a dozen strokes for its uncertainty, and more for the fit.</summary>
    public const int MostRuns = 200;

    /// <summary>Friction and throttles are seldom known well enough for a closer forecast.</summary>
    private const double AccuracyOfModel = 0.15;

    public override string Id => "actuator-dynamics";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Fixed(bore), Usual(rod), Input.Fixed(stroke), Input.Fixed(dead_volume), Input.Fixed(mass),
        Input.Fixed(load) with { Default = 0 }, Input.Fixed(p_supply), Input.Fixed(d), Input.Fixed(d_in) with { Overrides = true },
        Input.Fixed(d_out) with { Overrides = true }, Usual(Cd), Input.Fixed(friction), Usual(damping), Usual(force),
        Input.Fixed(incline) with { Overrides = true, IsExact = true, StandIn = Axis }, Timing,
        Input.Fixed(HandMethod.dt) with { IsOptional = true, IsExact = true }, Usual(temp), Usual(p_atm), Usual(g),
    ];

    public override IReadOnlyList<Option> Options { get; } = [Axis, Direction, GasModel, Acting, Bench.DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } = [v, ModelledStroke.time_model, Bench.deviation];

    public override IReadOnlyList<Symbol> Essentials { get; } = [v, ModelledStroke.time_model];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [ModelledStroke.time_model, v];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new(
            new Message("table.against-model"),
            [load, p_supply, v, duration, ModelledStroke.time_model, Bench.deviation, ThrottleFit.time_fit],
            Axis.Name,
            Direction.Name,
            TheoryCheck.Verdict),
    ];

    public override Form Form { get; } = new([bore, rod, stroke, dead_volume, mass, p_supply, d, friction], [load, duration], Rows: 6)
    {
        Words = [Direction],
        Timings = 3,
        Alternating = Direction,
    };

    public override Schematic Schematic => setup => RobotBench.Draw(setup, showsModel: true);

    public override Apparatus Apparatus => new RobotApparatus(RobotApparatus.Loads(0, 0.5, 1));

    public override Sheet Arrange(Arranger arranger) => arranger.Sheet.Runs.Count <= MostRuns
        ? arranger.WithStrokesApart().WithRigRows()
        : throw new InputException(new Message("dynamics.too-many-runs", MostRuns).At(arranger.Sheet.Place));

    public override Model Model(Settings settings) => new()
    {
        Rules =
        [
            MeanSpeed,
            d_in.Is(d),
            d_out.Is(d),
            .. Only.If(settings.Word(Axis) == "lift", incline.Is(Expr.RightAngle)),
            ModelledStroke.Of(settings).Time,
            Bench.Deviation(settings, duration, ModelledStroke.time_model),
        ],
        Needs = [duration, .. ModelledStroke.Of(settings).Time.Inputs, .. Only.If(settings.HasAny(HandMethod.dt), HandMethod.dt)],
        Dispensable = [ModelledStroke.time_model],
        Screen = runs => runs.Where(run => IsRotary(run.Word(Axis))).Select(run => new LeftOut(run, new Message("dynamics.rotary"))),
    };

    public override IEnumerable<SeriesStep> SeriesSteps(Settings settings) =>
        HandMethod.StepsInLetters(ModelledStroke.Of(settings).Drive).Select(step => new SeriesStep(step));

    public override void Analyse(Analysis analysis)
    {
        Simulator simulator = new();
        List<Part> movements = Movements.Of(analysis);
        List<HandWorking> workings = [];
        TheoryCheck check = new(analysis, duration, ModelledStroke.time_model) { Tolerance = AccuracyOfModel };
        check.Judge();
        if (!analysis.IsSteady(mass) && analysis.Runs.All(run => run[load] == 0))
        {
            analysis.Warn(new Message("dynamics.mass-varies"));
        }

        analysis.NoteOf(run => !Direction.Words.Contains(run.Word(Direction)), "dynamics.no-direction");
        foreach (Part movement in movements)
        {
            var model = ModelledStroke.Of(analysis.Settings, movement.Runs[0]);
            model.Check(analysis, movement, simulator);
            if (movement.With(ModelledStroke.time_model) is not [_, ..] modelled)
            {
                continue;
            }

            Message fit = new ThrottleFit(model, modelled, simulator).Conclude(analysis, movement);
            check.Report(modelled, AccuracyOfModel, () => [fit]);
            workings.AddRange(workings.Count < 2 ? HandWorking.Of(analysis, model, movement with { Runs = modelled }) : []);
        }

        analysis.Headlines = [ThrottleFit.d_out_fit, ThrottleFit.d_in_fit];
        analysis.Draw(
            () => [DrawTimes(analysis, movements), .. workings.SelectMany(each => each.Draw()), HandWorking.DrawErrors(workings)]);
    }

    private static Input Usual(Symbol symbol) => Input.Fixed(symbol) with { Default = Drive.DefaultOf(symbol) };

    private static Plot DrawTimes(Analysis analysis, List<Part> movements)
    {
        Symbol along = analysis.IsSteady(load) && !analysis.IsSteady(p_supply) ? p_supply : load;
        Series Curve(Part part, int variant, SeriesRole role, string label, Symbol modelled) => new(
            role,
            part.Id == "" ? new Message(label) : new Message("robot.series", part.Name, new Message(label)),
            [.. part.With(modelled).OrderBy(run => run[along]).Select(run => new PlotPoint(run[along], run[modelled]))])
        {
            Variant = variant,
        };

        return Chart.FromZero("plot.times", along, duration, movements.Take(2).SelectMany((part, variant) => new[]
        {
            Chart.Measured(part.Name, variant, Chart.Points(part.Runs, along, duration)),
            Curve(part, variant, SeriesRole.Theory, "plot.model", ModelledStroke.time_model),
            Curve(part, variant, SeriesRole.Fit, "plot.model-fitted", ThrottleFit.time_fit),
        }));
    }
}
