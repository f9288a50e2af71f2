using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>The constants and the readings, in the units typed and laid out as a sheet that <c>lab run</c> reads.</summary>
internal sealed class ReadingsTab
{
    /// <summary>A run with more repeats than this is a log, and only its mean is kept.</summary>
    private const int MostRepeats = 30;

    private readonly LabResult _result;
    private readonly Phrasebook _words;
    private readonly RunRows _rows;
    private readonly ReadingHeadings _headings;
    private readonly List<IReadOnlyList<TabCell>> _head = [];
    private readonly Dictionary<Symbol, Spot> _constants = [];
    private readonly OrderedDictionary<Symbol, Column> _columns = [];
    private readonly Option[] _choices;

    public ReadingsTab(LabResult result, Phrasebook words)
    {
        (_result, _words, _headings) = (result, words, new ReadingHeadings(result.Experiment, words));
        (Name, Analysis analysis) = (words["workbook.readings"].ToString(), result.Analysis);
        _choices =
            [.. result.Experiment.Options.Where(option => option.IsPerRun && analysis.Runs.Any(run => run.Word(option) is not null))];
        _head.Add([TabCell.Of(result.Sheet.Title ?? words[$"experiment.{result.Experiment.Id}.title"], CellRole.Title)]);
        _head.AddRange([[TabCell.Of(words["workbook.readings-note"], CellRole.Note)], []]);
        _head.AddRange(analysis.Settings.All.Where(setting => setting.Origin != Origin.Default && !_choices.Contains(setting.Option))
            .Select(setting => Row(setting.Option, setting.Value)));
        foreach (Given given in analysis.Givens)
        {
            Add(given);
        }

        _head.AddRange(
            HasTable ? [[], Cells.Headings(Headings())] : _choices.Select(option => Row(option, analysis.Runs[0].Word(option)!)));
        _rows = new RunRows(analysis.Runs, _head.Count);
    }

    public string Name { get; }

    /// <summary>Constants alone are one run.</summary>
    private bool HasTable => _columns.Count > 0 || _result.Analysis.Runs.Count > 1;

    /// <summary>The cell of a run's reading, or those of its repeats. Null if that run was not given the quantity.</summary>
    public Spot? Find(Run run, Symbol symbol) =>
        !run.StartsFrom(symbol) ? null
        : _columns.TryGetValue(symbol, out Column? column)
            ? new Spot(Name, new(_rows[run], column.First, Columns: column.Count), column.Given.Unit)
        : _constants[symbol];

    public Tab Build() => Cells.Table(Name, _head, HasTable ? Body() : [], _result.Analysis.Runs.Count);

    /// <summary>The format keeps the last digit typed, from which an unstated limit is assumed.</summary>
    private static TabCell Typed(Given given, double value)
    {
        int decimals = -given.LastPlace ?? 0;
        string? format = decimals is > 0 and <= 10 ? Cells.Decimals(decimals) : null;
        return TabCell.Of(given.Unit.FromSi(value), CellRole.Input) with { Format = format };
    }

    /// <summary>A reading that the run's formulas do without, such as the zero time that marks a pump's shut-off.</summary>
    private static TabCell Unused(Given given, Run run, int repeat) =>
        (given.Origin == Origin.Column ? given.For(run.Index).ElementAtOrDefault(repeat) : null) switch
        {
            { Reading: { } reading } => Typed(given, reading.Value) with { Role = CellRole.Stored },
            { Text: var text } when TypedValue.Parse(text, NumberStyle.Unknown) is { Number.Value: 0 } => TabCell.Of(0, CellRole.Stored),
            { Text: var text } => TabCell.Of(text, CellRole.Stored),
            null => TabCell.Blank(CellRole.Result),
        };

    /// <summary>Sub-rows that all say the same are one reading.</summary>
    private static Entry[] EntriesOf(Run run, Symbol symbol) => run.GivenOf(symbol)?.For(run.Index) switch
    {
        null => [],
        { Length: <= MostRepeats } entries when run.Repeats.Exists(repeats => repeats.Quantity == symbol) => entries,
        var entries => entries[..1],
    };

    private RichText HeadingOf(Option option) => _headings.Of(option.Name, _words["setting." + option.Name].Capitalised());

    private TabCell[] Row(Option option, object value) =>
    [
        TabCell.Of(HeadingOf(option), CellRole.Result),
        value is double number ? TabCell.Of(number, CellRole.Stored) : TabCell.Of((string)value, CellRole.Stored),
    ];

    private void Add(Given given)
    {
        (Analysis analysis, Symbol symbol) = (_result.Analysis, given.Symbol);
        Run[] samples = [.. analysis.Samples.Where(run => run.StartsFrom(symbol))];
        bool HasTheConstant(Run run) =>
            run.GivenOf(symbol) is { IsConstant: true } && run[symbol] == samples[0][symbol] && EntriesOf(run, symbol).Length == 1;
        if (!analysis.IsComputed(symbol) && samples.All(HasTheConstant))
        {
            _constants[symbol] = new Spot(Name, new CellRange(_head.Count, 1), given.Unit) { IsShared = true };
            RichText heading = _headings.Of(given, samples), name = _words.Name(symbol);
            bool named = heading.ToString().Contains(name.ToString(), StringComparison.OrdinalIgnoreCase);
            TabCell remark = named ? default : TabCell.Of("← " + name, CellRole.Note);
            _head.Add([TabCell.Of(heading, CellRole.Result), Typed(given, samples[0][symbol]), remark]);
            return;
        }

        int first = 1 + _choices.Length + _columns.Values.Sum(column => column.Count);
        _columns[symbol] = new Column(given, first, analysis.Runs.Max(run => EntriesOf(run, symbol).Length));
    }

    private IEnumerable<RichText> Headings() =>
    [
        _headings.Of(Heading.RunLabel, _words["heading.run"]),
        .. _choices.Select(HeadingOf),
        .. from column in _columns.Values
           let having = _result.Analysis.Runs.Where(run => run.StartsFrom(column.Given.Symbol)).ToList()
           let runs = Analysis.Thinned(having, RunTable.MostRows)
           from repeat in Enumerable.Range(column.Count > 1 ? 1 : 0, column.Count)
           select _headings.Of(column.Given, runs, repeat),
        .. RunNotes.Of(_result).Select(_ => _headings.Of(Heading.Note, _words["heading.note"])),
    ];

    private IEnumerable<IReadOnlyList<TabCell>> Body()
    {
        Dictionary<Entry, Spot> written = new(ReferenceEqualityComparer.Instance);
        Func<Run, string>[] notes = RunNotes.Of(_result);
        foreach (Run run in _result.Analysis.Runs)
        {
            yield return
            [
                TabCell.Of(run.Label, CellRole.Result),
                .. _choices.Select(option => TabCell.Of(run.Word(option) ?? "", CellRole.Stored)),
                .. _columns.Values.SelectMany(column => Readings(run, column, written)),
                .. notes.Select(note => TabCell.Of(note(run), CellRole.Result)),
            ];
        }
    }

    /// <summary>A reading that serves several runs, as a piezometer between two fittings does, is typed in once.</summary>
    private IEnumerable<TabCell> Readings(Run run, Column column, Dictionary<Entry, Spot> written)
    {
        (Given given, Entry[] entries) = (column.Given, EntriesOf(run, column.Given.Symbol));
        foreach ((int repeat, Entry entry) in entries.Index())
        {
            TabCell cell = Typed(given, entries.Length > 1 ? entry.Reading!.Value : run[given.Symbol]);
            bool repeated = _rows.IsLive(run) && !written.TryAdd(entry, new Spot(Name, new(_rows[run], column.First + repeat), given.Unit));
            yield return repeated ? cell.Computed(written[entry].In(given.Unit, Name)) : cell;
        }

        for (int repeat = entries.Length; repeat < column.Count; repeat++)
        {
            yield return entries.Length > 0 ? TabCell.Blank(CellRole.Input) : Unused(given, run, repeat);
        }
    }

    /// <summary>The columns of one quantity: as many as any run has repeats.</summary>
    private sealed record Column(Given Given, int First, int Count);
}
