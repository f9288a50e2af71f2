using Gradeline.Core.Drawings;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Schematics;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Simulating;

/// <summary>Where a person has left a bench's controls.</summary>
internal sealed record BenchState
{
    public string? Seed { get; init; }

    public IReadOnlyList<string> Faults { get; init; } = [];

    /// <summary>One for each control, in SI.</summary>
    public required IReadOnlyList<double> Settings { get; init; }

    public int Station { get; init; }

    public string? Turn { get; init; }

    /// <summary>For how long they collected the flow, if they timed it themselves.</summary>
    public double? Timed { get; init; }

    /// <summary>How many times they have read the instruments, so that each reading has a scatter of its own.</summary>
    public int Readings { get; init; }
}

/// <summary>What a person sees at a bench.</summary>
/// <param name="Drawing">Its schematic, with the instruments as they stand.</param>
/// <param name="Readouts">What each shows.</param>
/// <param name="Flow">In m³/s, if that is to be collected and timed.</param>
/// <param name="Duration">In seconds, if something takes a time of its own.</param>
internal sealed record BenchSight(Drawing Drawing, IReadOnlyList<(RichText Name, RichText Value)> Readouts, double? Flow, double? Duration);

/// <summary>A virtual bench at one moment, to watch or to record.</summary>
internal sealed class LiveBench
{
    private readonly BenchState _state;
    private readonly Phrasebook _words;
    private readonly Chance _chance;
    private readonly IReadOnlyList<Fault> _faults;

    /// <exception cref="InputException">The seed or a fault is unknown.</exception>
    public LiveBench(Stand stand, BenchState state, Phrasebook words)
    {
        (Stand, _state, _words) = (stand, state, words);
        BenchChoice choice = new(stand.Experiment, state.Seed, state.Faults);
        (_chance, _faults) = choice.For(null);
    }

    public Stand Stand { get; }

    /// <summary>Whether the rows are stations along one flow, which are then read together.</summary>
    public bool IsOneFlow => Stand.Experiment.RowsAreStations && Stand.Sheet.HasRigRows;

    private int Stations => Stand.Sheet.HasRigRows ? Stand.Sheet.Rig.Rows.Count : 1;

    private Step[] EveryStation => [.. Enumerable.Range(0, Stations).Select(station => Now with { Station = station })];

    private Step Now =>
        new(Math.Clamp(_state.Station, 0, Stations - 1), _state.Settings, Stand.Turns.Contains(_state.Turn) ? _state.Turn : Stand.Turns[0]);

    /// <summary>The name of each place that a person may go to: a fitting, a nozzle, an axis. None where all are read together.</summary>
    public static List<string> StationsOf(Stand stand, Phrasebook words)
    {
        SheetWording wording = new(stand.Sheet, words);
        RichText Shown(Field field) => field.For(0)[0] is var entry && entry.Reading is null
            ? wording.Shown(field.Heading, entry).Capitalised()
            : wording.Shown(field.Heading, entry) + words.Suffix(field.Heading.Unit!);
        return stand.Sheet.HasRigRows && !stand.Experiment.RowsAreStations
            ? [.. stand.Sheet.Rig.Rows.Select(row => RichText.Join(", ", row.Where(field => field.IsFilled).Select(Shown)).ToString())]
            : [];
    }

    /// <exception cref="InputException">The bench cannot reach a setting.</exception>
    public BenchSight Watch()
    {
        VirtualBench bench = At(Now);
        Step[] stations = IsOneFlow ? EveryStation : [];
        double[] least = [.. Stand.Controls.Select(each => each.Usual.Min())], most = [.. Stand.Controls.Select(each => each.Range.High)];
        IEnumerable<Step> ends =
            stations.DefaultIfEmpty(Now).SelectMany(_ => new[] { least, most }, (step, end) => step with { Values = end });
        Showing showing = new(bench.Scene, [.. stations.Select(step => At(step).Scene)], [.. ends.Select(step => At(step).Scene)]);
        Setup setup = new Rehearsal(Stand.Sheet).Setup.Showing(showing);
        bool isTimed = Stand.Sheet.Columns.Concat(Stand.Sheet.Constants).Any(field => field.Heading.Name == FlowMeasurement.time.Name);
        bool collects = isTimed && bench.Scene.IsSet(Quantities.Q);
        double? duration =
            isTimed && !collects && bench.Scene.Infer(FlowMeasurement.time) is { } time && double.IsFinite(time) ? time : null;
        return new(
            Stand.Experiment.Schematic(setup),
            [.. Readouts(IsOneFlow ? [.. EveryStation.Select(At)] : [bench])],
            collects ? bench.Scene[Quantities.Q] : null,
            duration);
    }

    /// <summary>The sheet with its constants and headings, and with what the instruments show now.</summary>
    public IEnumerable<IReadOnlyList<TabCell>> Records(bool withRun)
    {
        BlankSheet sheet = Visit.Read(At(Now), IsOneFlow ? EveryStation : [Now]);
        return new SheetCells(
            withRun ? sheet : sheet with { RowCount = 0 },
            new Rehearsal(Stand.Sheet),
            _words,
            SimulateLab.TitleOf(Stand.Experiment, _words)).Records;
    }

    private VirtualBench At(Step step)
    {
        VirtualBench bench = new(Stand, _chance, _faults) { ReadingsBefore = _state.Readings, Timed = _state.Timed };
        bench.Take(step);
        return bench;
    }

    /// <summary>What has a scale to look at. A time and what was collected in it are read from the stopwatch.</summary>
    private IEnumerable<(RichText, RichText)> Readouts(VirtualBench[] benches)
    {
        SheetWording wording = new(Stand.Sheet, _words);
        Symbol[] collected =
        [
            FlowMeasurement.volume, FlowMeasurement.mass, FlowMeasurement.rise, FlowMeasurement.meter1, FlowMeasurement.meter2,
            FlowMeasurement.mass1, FlowMeasurement.mass2, FlowMeasurement.level1, FlowMeasurement.level2,
        ];
        return
            from column in Stand.Sheet.Columns
            let heading = column.Heading
            where !column.IsFilled && heading.Symbol?.Kind != Kind.Time && !collected.Contains(heading.Symbol)
            let values =
                benches.Select(bench => bench.Read(heading)).OfType<Entry>().Select(entry => wording.Shown(heading, entry)).ToList()
            where values.Count > 0
            select (wording.Names(heading)[0], RichText.Join(" · ", values) + (heading.Unit is { } unit ? _words.Suffix(unit) : ""));
    }
}
