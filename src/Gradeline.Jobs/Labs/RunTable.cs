using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>Builds a table with a row for each run, a column at a time.</summary>
internal sealed class RunTable
{
    /// <summary>A longer series is thinned for the eye. JSON and CSV have every run.</summary>
    public const int MostRows = 100;

    public static readonly TableCell Absent = new("–", Tone.Muted);

    /// <summary>What a logger's series is thinned to: enough to see its course, on one page.</summary>
    private const int ThinnedRows = 30;

    /// <summary>A column without its own margin needs no more digits than this, however small its uncertainty.</summary>
    private const int MostSignificant = 4;

    private readonly IReadOnlyList<Run> _all;
    private readonly Phrasebook _words;
    private readonly bool _withMeans;
    private readonly List<TableColumn> _columns = [];
    private readonly List<TableCell[]> _cells = [];
    private readonly List<RichText> _legend = [];

    /// <param name="runs">The rows.</param>
    /// <param name="words">The language.</param>
    /// <param name="withMeans">Whether a row of means ends it.</param>
    /// <param name="counted">The heading of the labels, where the rows are not runs.</param>
    public RunTable(IReadOnlyList<Run> runs, Phrasebook words, bool withMeans = false, RichText? counted = null)
    {
        (_all, _words, _withMeans) = (runs, words, withMeans && runs.Count > 1);
        Shown = Thinned(runs);
        Add(
            new TableColumn(counted ?? words["heading.run"]),
            Shown.Select(run => new TableCell(words["report.quote", run.Label])),
            words["table.mean"]);
    }

    public IReadOnlyList<Run> Shown { get; }

    public static List<Run> Thinned(IReadOnlyList<Run> runs) => Analysis.Thinned(runs, runs.Count > MostRows ? ThinnedRows : MostRows);

    public void AddReadings(Symbol symbol, Unit unit, Func<Run, TableCell> cell) =>
        Add(Column(symbol, unit), Shown.Select(cell), TableCell.Empty);

    /// <summary>Results, each rounded to its own uncertainty.</summary>
    public void AddResults(Symbol symbol, Unit unit, bool withMargin)
    {
        List<Uncertain?> values = [.. Shown.Select(run => run.Has(symbol) ? run.Estimates[symbol] : null)];
        values.AddRange(_withMeans ? [Uncertain.Mean(_all.Where(run => run.Has(symbol)).Select(run => run.Estimates[symbol]))] : []);
        List<Amount?> amounts = values.ConvertAll(value => value is null ? null : new Amount(value.Value, unit, value.Margin));

        // A zero has no digits of its own, and takes those of its column. So does a row that is finer by just one.
        int?[] places = [.. amounts.Select(amount => amount is { Value: not 0 } ? LastPlace(amount, symbol.Kind, withMargin) : (int?)null)];
        int coarsest = places.Max() ?? 0;
        bool level = !withMargin && coarsest - places.Min() == 1 && coarsest <= 0;
        List<TableCell> numbers = [.. amounts.Select((amount, row) => amount is null ? Absent : Number(unit.FromSi(amount.Value), row))];
        List<TableCell> margins =
        [
            .. amounts.Select((amount, row) =>
                amount is null ? Absent : Number(amount.Margin / unit.Factor, row) with { Tone = Tone.Muted }),
        ];
        Add(Column(symbol, unit), numbers.Take(Shown.Count), numbers[^1]);
        if (withMargin)
        {
            Add(new TableColumn(_words["heading.margin"], Align.Decimal, _words.Spell(unit)), margins.Take(Shown.Count), margins[^1]);
            _legend.Add(_words["legend.margin", symbol]);
        }

        TableCell Number(double value, int row)
        {
            int exponent = symbol.Kind == Kind.Percentage ? 0 : NumberWriter.ExponentFor(unit.FromSi(amounts[row]!.Value));
            return _words.Numbers.Write(_words.Numbers.ToPlace(value, level ? coarsest : places[row] ?? coarsest, exponent));
        }
    }

    public void AddWords(RichText heading, Func<Run, TableCell> cell) => Add(new TableColumn(heading), Shown.Select(cell), TableCell.Empty);

    /// <summary>With no column but the labels, it has no rows.</summary>
    public Table Build(RichText caption)
    {
        int rows = _columns.Count == 1 ? 0 : _cells[0].Length;
        caption += Shown.Count < _all.Count ? " " + _words["table.thinned", Shown.Count, _all.Count] : RichText.Empty;
        return new Table(caption, _columns, [.. Enumerable.Range(0, rows).Select(row => _cells.ConvertAll(column => column[row]))])
        {
            HasSummaryRow = _withMeans,
            Note = _legend.Count > 0 ? RichText.Join("; ", _legend) + "." : null,
        };
    }

    /// <summary>By the uncertainty, but with enough digits left to tell one run from the next.</summary>
    private static int LastPlace(Amount amount, Kind kind, bool withMargin)
    {
        double value = amount.Unit.FromSi(amount.Value), margin = amount.Margin / amount.Unit.Factor;
        int place =
            NumberWriter.LastPlace(value, margin, withMargin ? MostSignificant + 1 : margin > 0 ? MostSignificant : MostSignificant - 1);

        // A difference that is lost in its uncertainty has no digits worth telling apart.
        return kind == Kind.Percentage ? Math.Clamp(place, -1, 0)
            : Math.Abs(value) < margin ? place
            : Math.Min(place, NumberWriter.LastPlace(value, 0, withMargin ? 1 : 3));
    }

    private TableColumn Column(Symbol symbol, Unit unit)
    {
        _legend.Add(_words["legend.symbol", symbol]);
        return new TableColumn(_words.Glyph(symbol), Align.Decimal, _words.Spell(unit));
    }

    private void Add(TableColumn column, IEnumerable<TableCell> cells, TableCell mean)
    {
        _columns.Add(column);
        _cells.Add(_withMeans ? [.. cells, mean] : [.. cells]);
    }
}
