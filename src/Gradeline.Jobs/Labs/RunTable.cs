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
    /// <summary>A longer series is thinned for the eye. JSON has every run.</summary>
    public const int MostRows = 100;

    /// <summary>A column without its own margin needs no more digits than this, however small its uncertainty.</summary>
    private const int MostSignificant = 4;

    private readonly IReadOnlyList<Run> _all;
    private readonly List<Run> _shown;
    private readonly Phrasebook _words;
    private readonly bool _withMeans;
    private readonly List<TableColumn> _columns = [];
    private readonly List<TableCell[]> _cells = [];
    private readonly List<RichText> _legend = [];

    public RunTable(IReadOnlyList<Run> runs, Phrasebook words, bool withMeans = false)
    {
        (_all, _shown, _words, _withMeans) = (runs, Analysis.Thinned(runs, MostRows), words, withMeans && runs.Count > 1);
        Add(
            new TableColumn(words["heading.run"]),
            _shown.Select(run => new TableCell(words["report.quote", run.Label])),
            words["table.mean"]);
    }

    public void AddReadings(Symbol symbol, Unit unit, Func<Run, TableCell> cell) =>
        Add(Column(symbol, unit), _shown.Select(cell), TableCell.Empty);

    /// <summary>Results, each rounded to its own uncertainty.</summary>
    public void AddResults(Symbol symbol, Unit unit, bool withMargin)
    {
        List<Uncertain> values = [.. _shown.Select(run => run.Estimates[symbol])];
        values.AddRange(_withMeans ? [Uncertain.Mean(_all.Select(run => run.Estimates[symbol]))] : []);
        List<Amount> amounts = values.ConvertAll(value => new Amount(value.Value, unit, value.Margin));
        int[] places = [.. amounts.Select(amount => LastPlace(amount, symbol.Kind, withMargin))];

        // A column whose rows differ by one digit reads better with the coarser for all.
        int coarsest = places.Max();
        if (!withMargin && coarsest - places.Min() == 1 && coarsest <= 0)
        {
            Array.Fill(places, coarsest);
        }

        List<TableCell> numbers = [.. amounts.Select((amount, row) => Number(unit.FromSi(amount.Value), row))];
        List<TableCell> margins = [.. amounts.Select((amount, row) => Number(amount.Margin / unit.Factor, row) with { Tone = Tone.Muted })];
        Add(Column(symbol, unit), numbers.Take(_shown.Count), numbers[^1]);
        if (withMargin)
        {
            Add(new TableColumn(_words["heading.margin"], Align.Decimal, _words.Spell(unit)), margins.Take(_shown.Count), margins[^1]);
            _legend.Add(_words["legend.margin", symbol]);
        }

        TableCell Number(double value, int row) =>
            _words.Numbers.Write(
                _words.Numbers.ToPlace(
                    value,
                    places[row],
                    symbol.Kind == Kind.Percentage ? 0 : NumberWriter.ExponentFor(unit.FromSi(amounts[row].Value))));
    }

    public void AddWords(RichText heading, Func<Run, TableCell> cell) =>
        Add(new TableColumn(heading), _shown.Select(cell), TableCell.Empty);

    /// <summary>With no column but the labels, it has no rows.</summary>
    public Table Build(RichText caption)
    {
        int rows = _columns.Count == 1 ? 0 : _cells[0].Length;
        caption += _shown.Count < _all.Count ? " " + _words["table.thinned", _shown.Count, _all.Count] : RichText.Empty;
        return new Table(caption, _columns, [.. Enumerable.Range(0, rows).Select(row => _cells.ConvertAll(column => column[row]))])
        {
            HasSummaryRow = _withMeans,
            Note = RichText.Join("; ", _legend) + ".",
        };
    }

    /// <summary>By the uncertainty, but with enough digits left to tell one run from the next.</summary>
    private static int LastPlace(Amount amount, Kind kind, bool withMargin)
    {
        double value = amount.Unit.FromSi(amount.Value);
        int place = NumberWriter.LastPlace(value, amount.Margin / amount.Unit.Factor, withMargin ? MostSignificant + 1 : MostSignificant);
        return kind == Kind.Percentage ? Math.Clamp(place, -1, 0) : Math.Min(place, NumberWriter.LastPlace(value, 0, withMargin ? 1 : 3));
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
