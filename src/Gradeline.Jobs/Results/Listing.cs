using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Results;

/// <summary>A table with a row for each of some things, built a column at a time. A column with nothing in it is left out.</summary>
internal sealed class Listing<T>(IReadOnlyList<T> rows, Phrasebook words)
{
    private readonly List<(TableColumn Column, TableCell[] Cells)> _columns = [];
    private readonly List<RichText> _legend = [];

    public Listing<T> Text(string heading, Func<T, RichText?> text)
    {
        RichText?[] texts = [.. rows.Select(text)];
        return Add(new TableColumn(words[heading]), texts);
    }

    public Listing<T> Number(Symbol symbol, Unit unit, Func<T, double?> value)
    {
        int count = _columns.Count;
        Number(words.Glyph(symbol), unit, value);
        _legend.AddRange(_columns.Count > count ? [words["system.legend", symbol]] : []);
        return this;
    }

    /// <summary>The largest has four significant digits, and the others as many decimals.</summary>
    public Listing<T> Number(RichText heading, Unit unit, Func<T, double?> value)
    {
        double?[] numbers = [.. rows.Select(row => value(row) is { } number ? unit.FromSi(number) : (double?)null)];
        double[] finite = [.. numbers.OfType<double>().Where(double.IsFinite)];
        double largest = finite.Select(Math.Abs).DefaultIfEmpty().Max();
        int place = Math.Clamp(NumberWriter.LastPlace(largest, 0, mostSignificant: 4), -6, 0);
        bool isWhole = Array.TrueForAll(finite, number => Math.Abs(number - Math.Round(number)) <= 1e-9 * largest);
        RichText? Write(double? number) =>
            number is not { } known ? null
            : double.IsFinite(known) ? words.Numbers.Write(words.Numbers.ToPlace(known, isWhole ? 0 : place))
            : "—";
        return Add(new TableColumn(heading, Align.Right, words.Spell(unit)), [.. numbers.Select(Write)]);
    }

    /// <summary>None if there are no rows.</summary>
    public IEnumerable<Block> Table(RichText caption) => rows.Count == 0 ? [] :
    [
        new Table(
            caption, _columns.ConvertAll(each => each.Column), [.. rows.Select((_, row) => _columns.ConvertAll(each => each.Cells[row]))])
        {
            Note = _legend.Count > 0 ? RichText.Join("; ", _legend.DistinctBy(entry => entry.ToString())) + "." : null,
        },
    ];

    private Listing<T> Add(TableColumn column, RichText?[] texts)
    {
        if (Array.Exists(texts, text => text is not null))
        {
            _columns.Add((column, [.. texts.Select(text => new TableCell(text ?? RichText.Empty))]));
        }

        return this;
    }
}
