using Gradeline.Core.Fluids;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual;

/// <summary>One seed's bench. A person sets its controls and reads its instruments, one step at a time and in any order.</summary>
internal sealed class VirtualBench(Stand stand, Chance chance, IReadOnlyList<Fault> faults)
{
    /// <summary>By how much of its range a control that has no scale of its own misses the mark.</summary>
    private const double ByHand = 0.01;

    private static readonly (Symbol Symbol, Interval Range)[] Weather = [(temp, Fluid.CelsiusRange(15, 23)), (p_atm, new(98e3, 102.5e3))];

    private readonly Dictionary<Control, double> _settings = stand.Controls.ToDictionary(control => control, control => control.Usual[0]);
    private readonly Dictionary<string, string> _words = [];
    private readonly Dictionary<string, int> _readings = [];
    private int _station, _moves;
    private Scene? _scene;

    public Stand Stand => stand;

    /// <summary>For a bench that is taken up again: how often it has been read, so that no scatter comes twice.</summary>
    public int ReadingsBefore { get; init; }

    /// <summary>For how long the flow is collected, where a person times it.</summary>
    public double? Timed { get; init; }

    public TrueValues Truth { get; } = new(stand, chance.For("constants"));

    /// <summary>The true state, once it has settled.</summary>
    public Scene Scene => _scene ??= Settled();

    /// <summary>What the rig gives by a handbook's range, as it truly is.</summary>
    public Dictionary<Symbol, double> Tabled { get; } = [];

    private BlankSheet Sheet => stand.Sheet;

    /// <exception cref="InputException">The bench cannot reach it.</exception>
    public void Set(Control control, double value)
    {
        if (_settings[control] != control.Check(value))
        {
            (_settings[control], _moves, _scene) = (value, _moves + 1, null);
        }
    }

    /// <summary>Chooses a word, such as the direction of a stroke.</summary>
    public void Set(Option option, string word) => (_words[option.Name], _scene) = (word, null);

    /// <summary>Goes to one of the rig's rows: a fitting, a nozzle, a section or an axis.</summary>
    public void MoveTo(int station) => (_station, _scene) = (station, null);

    public void Take(Step step)
    {
        MoveTo(step.Station);
        foreach ((Control control, double value) in stand.Controls.Zip(step.Values))
        {
            Set(control, value);
        }

        if (step.Turn is not null)
        {
            Set(stand.Experiment.Form.Alternating!, step.Turn);
        }
    }

    /// <summary>
    /// What a person would write under a heading now. Each reading has a scatter of its own. Null if there is none to take.
    /// </summary>
    public Entry? Read(Heading heading)
    {
        if (Stated(heading) is { } stated)
        {
            return stated;
        }

        Entry? exact = Exactly(heading);
        if (exact is not { Reading.Value: var truth })
        {
            return exact;
        }

        Symbol symbol = heading.Symbol!;
        Instrument instrument = InstrumentOf(heading);
        int count = _readings[symbol.Name] = _readings.GetValueOrDefault(symbol.Name, 100 * ReadingsBefore) + 1;
        bool isExact = stand.Experiment.InputOf(symbol) is { IsExact: true };
        return new Entry("", isExact ? instrument.Showing(truth) : instrument.Read(symbol, truth, instrument.Own.For(count)));
    }

    /// <summary>What a perfect instrument would show.</summary>
    public Entry? Exactly(Heading heading)
    {
        if (Stated(heading) is { } stated)
        {
            return Truth.Of(heading, stated);
        }

        if (heading.Symbol is not { } symbol)
        {
            return Scene.Seen.TryGetValue(heading.Word!, out string? word) ? new Entry(word) : null;
        }

        bool isRead = !Scene.Idle.Contains(symbol) && !IsLeftOpen(heading);
        return isRead && Scene.Infer(symbol) is { } value && double.IsFinite(value) ? TrueValues.Exactly(heading, value) : null;
    }

    private Instrument InstrumentOf(Heading heading)
    {
        Symbol symbol = heading.Symbol!;
        Limit? ofClass = symbol.Kind == Kind.Pressure && symbol != p_atm ? Scene.GaugeLimit : null;
        return new(heading.Unit!, ofClass ?? stand.LimitOf(symbol), chance.For("instruments").For(symbol.Name));
    }

    /// <summary>A dimension that other rows of the rig have, or one of two lines of which the other is filled.</summary>
    private bool IsLeftOpen(Heading heading) =>
        (Sheet.HasRigRows && Sheet.RigHeadings.Any(listed => listed.Name == heading.Name))
        || (stand.Experiment.InputOf(heading.Symbol)?.Rival is { } rival
            && Stand.Readings(Sheet.Constants).Any(each => each.Symbol == rival));

    /// <summary>What is known without a reading: the rig's dimensions and words, and a setting that is made by its scale.</summary>
    private Entry? Stated(Heading heading)
    {
        if (heading.Word is { } name && _words.TryGetValue(name, out string? word))
        {
            return new Entry(word);
        }

        if (Sheet.HasRigRows && Sheet.OfRig(_station, heading) is [var listed, ..])
        {
            return listed;
        }

        if (stand.Controls.FirstOrDefault(control => control.Symbol == heading.Symbol) is { } control)
        {
            return stand.Experiment.InputOf(control.Symbol) is { IsFixed: true }
                ? new Entry("", new Instrument(heading.Unit!, stand.LimitOf(control.Symbol), chance).Showing(_settings[control]))
                : null;
        }

        return Sheet.Columns.Any(column => column.Heading == heading) ? stand.UsualFor(heading)?.For(0)[0] : null;
    }

    private Scene Settled()
    {
        Scene scene = At(_station);
        bool isLine = stand.Experiment.RowsAreStations || !Sheet.HasRigRows;
        scene.Line = isLine ? [.. Enumerable.Range(0, Sheet.Rig.Rows.Count).Select(At)] : [];
        if (Timed is { } seconds && stand.Experiment.InputOf(Q) is not null && !scene.IsSet(FlowMeasurement.volume))
        {
            scene[FlowMeasurement.time] = seconds;
        }

        stand.Experiment.Apparatus.Settle(scene);
        return scene;
    }

    /// <summary>The constants, the rig's row, and whatever the columns hold without a reading.</summary>
    private Field[] StatedAt(int station)
    {
        IEnumerable<Field> row = Sheet.Rig.Rows.ElementAtOrDefault(station) ?? [];
        IEnumerable<Field> inColumns =
            from column in Sheet.Columns
            let entry = Stated(column.Heading)
            where entry is not null
            select column with { Entries = [[entry]] };
        return [.. Sheet.Constants.Where(line => line.IsFilled).Concat(row).Concat(inColumns).DistinctBy(field => field.Heading.Name)];
    }

    /// <exception cref="InputException">They name a gas, and the bench needs a liquid.</exception>
    private Settings SettingsOf(Field[] stated)
    {
        OptionValues options = new(stand.Experiment, (Sheet with { RowCount = 1 }).AsRead(stated));
        Settings settings = new(options.Shared)
        {
            Given = stated.Concat(Sheet.Columns).Select(field => field.Heading.Symbol).OfType<Symbol>().ToHashSet(),
        };
        bool lacksLiquid =
            !stand.Experiment.Apparatus.MayCarryGas && settings.Word(Bench.FluidOption) is { } fluid && Bench.FluidOption[fluid].IsGas;
        return lacksLiquid ? throw new InputException(new Message("simulate.needs-liquid")) : settings;
    }

    private Scene At(int station)
    {
        Field[] stated = StatedAt(station);
        Settings settings = SettingsOf(stated);
        Model model = stand.Experiment.Model(settings);
        Scene scene = new(stand.Experiment, [.. model.Rules, .. Calibrated(), .. settings.Begun(Supply.SignedDifferences)], stand.Spare)
        {
            Settings = settings,
            Own = chance.For("bench"),
            Now = chance.For("moves").For(_moves),
            Faults = faults,
            Flows = stand.Flows,
            Station = station,
        };
        foreach ((Symbol symbol, Reading reading) in Stand.Readings(stated))
        {
            scene[symbol] = Truth.Of(symbol, reading);
        }

        foreach (HandbookValue tabled in model.Handbook.Where(each => !scene.IsSet(each.Quantity)))
        {
            scene[tabled.Quantity] = Tabled[tabled.Quantity] = Truth.Of(tabled);
        }

        foreach ((Control control, double value) in _settings)
        {
            double miss = value == 0 ? 0 : scene.Now.For(control.Symbol.Name).Within(2 * ByHand * control.Range.HalfWidth);
            scene.Assume(control.Symbol, Math.Clamp(value + miss, control.Range.Low, control.Range.High));
        }

        foreach ((Symbol symbol, Interval range) in Weather.Where(each => stand.Asks(each.Symbol)))
        {
            scene.Assume(symbol, scene.Own.For(symbol.Name).Between(range.Low, range.High));
        }

        return scene;
    }

    /// <summary>A rig's table, read the other way.</summary>
    private Rule[] Calibrated()
    {
        if (Sheet.Rig.Calibration is not { } table)
        {
            return [];
        }

        (double, double)[] points = [.. table.Points.Select(point => (point.Y, point.X)).Order()];
        return [Interpolation.Linear(FlowMeasurement.reading, table.Target, points, "calibration")];
    }
}
