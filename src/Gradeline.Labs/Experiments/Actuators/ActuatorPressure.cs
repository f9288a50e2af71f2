using Gradeline.Core.Plots;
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

/// <summary>How low the supply pressure may fall before a robot no longer meets its data sheet.</summary>
internal sealed class ActuatorPressure : Experiment
{
    public static readonly RunChoice Observed = new("observed", "smooth", "jerky", "impact", "dropped", "stalled") { TakesAnyText = true };

    private const int MostPlots = 10;

    private static readonly Symbol p_lowest = new("p_lowest", Kind.Pressure);

    public override string Id => "actuator-pressure";

    public override IReadOnlyList<Input> Inputs { get; } =
        [Input.Fixed(p_supply), Input.Fixed(load), .. Travel, Timing with { MayBeBlank = true }, OwnTime];

    public override IReadOnlyList<Option> Options { get; } = [Axis, Direction, Observed];

    public override IReadOnlyList<Symbol> Results { get; } = [v, omega, time_rated];

    public override IReadOnlyList<Symbol> Essentials { get; } = [];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [p_supply, omega, v];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [new(new Message("table.strokes"), [load, p_supply, duration, v, omega], Axis.Name, Direction.Name, Observed.Name, Verdict)];

    public override Form Form { get; } =
        new([], [stroke, angle, load, p_supply, duration], Rows: 24)
        {
            Words = [Axis, Direction, Observed],
            Timings = 3,
            Alternating = Direction
        };

    public override Schematic Schematic => setup => RobotBench.Draw(setup, showsModel: false);

    public override Apparatus Apparatus => new RobotApparatus(RobotApparatus.Loads(1), RobotApparatus.Pressures(0.5, 0.4, 0.3, 0.2));

    public override Sheet Arrange(Arranger arranger) =>
        UnfinishedStrokes.Mark(arranger.WithNotesObserved().WithTurnsApart().WithStrokesApart()).WithRigRows();

    public override Model Model(Settings settings)
    {
        bool isUntimed = settings.Blank.Contains(duration);
        string? settled =
            isUntimed || settings.Word(Observed) == "stalled" ? Unfinished : settings.Word(Observed) == "dropped" ? Fail : null;
        IEnumerable<Symbol> shown =
            isUntimed ? Travel.Select(input => input.Symbol).Where(settings.Given.Contains) : [duration, SpeedOf(settings)];
        return AddTo(new Model { Rules = Speeds, Needs = [p_supply, load, .. shown] }, settings, settled);
    }

    public override void Analyse(Analysis analysis)
    {
        CheckTravel(analysis);
        Check(analysis);
        foreach (Part axis in analysis.Parts)
        {
            foreach (Part loaded in axis.ByLoad().Where(part => part.Runs.All(run => run.Has(time_rated))))
            {
                FindLowest(analysis, loaded);
            }
        }

        Conclude(analysis, run => VerdictOf(run) == Unfinished, "supply.unfinished");
        Conclude(analysis, run => run.Word(Observed) == "jerky", "supply.jerky");
        Conclude(analysis, run => run.Word(Observed) == "dropped", "supply.dropped");
        analysis.NoteOf(run => run.Word(Observed) == "impact", "supply.impact");
        analysis.Draw(() => analysis.Parts.By(Direction).Take(MostPlots).Select(Draw));
    }

    private static void Conclude(Analysis analysis, Func<Run, bool> happened, string key)
    {
        if (analysis.Runs.Where(happened).MaxBy(run => run[p_supply]) is { } highest)
        {
            analysis.Conclude(key, analysis.Where(happened), highest.Amount(p_supply));
        }
    }

    /// <summary>The lowest pressure at which every stroke passes, both ways.</summary>
    private static void FindLowest(Analysis analysis, Part loaded)
    {
        List<Run[]> levels = Levels(loaded.Runs);
        int first = levels.FindIndex(level => Array.TrueForAll(level, run => VerdictOf(run) == Pass));
        if (first < 0)
        {
            analysis.Conclude("supply.never", loaded.Name, levels[^1][^1].Amount(p_supply));
            return;
        }

        Run lowest = levels[first][^1];
        analysis.Summarise(p_lowest, Statistic.Mean(p_supply, [lowest]), loaded);
        Amount enough = lowest.Amount(p_supply);
        analysis.Conclusions.Add(first == 0
            ? new Message("supply.always", loaded.Name, enough)
            : new Message("supply.between", loaded.Name, enough, enough with { Value = levels[first - 1][^1][p_supply] }));
        if (levels[first].FirstOrDefault(run => run.Word(Observed) is { } remark && !Observed.Words.Contains(remark)) is { } remarked)
        {
            analysis.Warn(new Message("supply.unread-remark", remarked.Label, remarked.Word(Observed)!));
        }

        if (levels.Skip(first).SelectMany(level => level).Where(run => VerdictOf(run) != Pass).ToList() is [_, ..] worse)
        {
            analysis.Warn(new Message("supply.worse-above", Analysis.LabelsOf(worse), enough));
        }
    }

    /// <summary>The runs at each setting of the regulator, from the lowest. A gauge read twice may differ by a few per cent.</summary>
    private static List<Run[]> Levels(IEnumerable<Run> runs)
    {
        List<List<Run>> levels = [];
        foreach (Run run in runs.OrderBy(run => run[p_supply]))
        {
            bool isSameSetting = levels is [.., [var start, ..]] && run[p_supply] < 1.03 * start[p_supply];
            if (!isSameSetting)
            {
                levels.Add([]);
            }

            levels[^1].Add(run);
        }

        return levels.ConvertAll(level => level.ToArray());
    }

    private static Plot Draw(Part movement)
    {
        Symbol speed = movement.Runs.Any(run => run.Has(duration) && SpeedOf(run) == omega) ? omega : v;
        IEnumerable<Series> lines = Movements.All(movement.Runs).ByLoad().Take(Chart.MostVariants)
            .Select((part, variant) => Chart.Joined(part, variant, p_supply, speed));
        Run? rated = movement.Runs.FirstOrDefault(run => run.Has(speed) && run.Has(duration) && run.Has(time_rated));
        double? promised = rated is null ? null : rated[speed] * rated[duration] / rated[time_rated];
        PlotPoint[] level = promised is { } least ? [new(0, least), new(Chart.Span(movement.Runs, p_supply).High, least)] : [];
        Series limit = new(SeriesRole.Theory, new Message("plot.rated"), level);
        return Chart.FromZero("plot.speed-pressure", p_supply, speed, [limit, .. lines]).Captioned(movement);
    }
}
