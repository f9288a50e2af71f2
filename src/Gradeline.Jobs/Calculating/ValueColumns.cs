using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Calculating;

/// <summary>Solutions as rows and variables as columns, each column in one unit.</summary>
internal sealed class ValueColumns(IReadOnlyList<ISolution> rows, IReadOnlyList<Symbol> symbols, TypedSettings typed, Phrasebook words)
{
    private const int Digits = 4;

    public Unit UnitOf(Symbol symbol) => typed.UnitOf(symbol, Largest(symbol) / 3);

    /// <summary>Unrounded, with the half-width of the 95 % interval beside each value that has one.</summary>
    public IEnumerable<IReadOnlyList<TabCell>> Records()
    {
        List<(RichText Heading, Func<ISolution, TabCell> Cell)> columns = [];
        foreach (Symbol symbol in symbols)
        {
            Unit unit = UnitOf(symbol);
            string suffix = words.Spell(unit) is [_, ..] spelled ? ", " + spelled : "";
            columns.Add((symbol.Name + suffix, row => row.Has(symbol) ? TabCell.Of(unit.FromSi(row[symbol].Value)) : default));
            if (rows.Any(row => row.Has(symbol) && !row[symbol].IsExact))
            {
                columns.Add((
                    words["workbook.margin", symbol.Name] + suffix,
                    row => row.Has(symbol) ? TabCell.Of(row[symbol].Margin / unit.Factor) : default));
            }
        }

        return rows.Select(row => columns.ConvertAll(column => column.Cell(row)))
            .Prepend(columns.ConvertAll(column => TabCell.Of(column.Heading, CellRole.Heading)));
    }

    /// <summary>Rounded, for a reader, with the letters explained beneath.</summary>
    public Table Table(IEnumerable<ISolution> shown)
    {
        (TableColumn Heading, Func<ISolution, TableCell> Cell)[] columns = [.. symbols.Select(Column)];
        return new Table(
            null, [.. columns.Select(each => each.Heading)], [.. shown.Select(row => Array.ConvertAll(columns, each => each.Cell(row)))])
        {
            Note = Legend.Of(symbols, words) + ".",
        };
    }

    private double Largest(Symbol symbol) => rows.Where(row => row.Has(symbol)).Max(row => Math.Abs(row[symbol].Value));

    /// <summary>A power of ten goes into the heading, so that the numbers under it can be compared.</summary>
    private (TableColumn, Func<ISolution, TableCell>) Column(Symbol symbol)
    {
        Unit unit = UnitOf(symbol);
        unit = unit.Offset == 0 ? unit.Scaled(NumberWriter.ExponentFor(unit.FromSi(Largest(symbol)))) : unit;
        TableCell Cell(ISolution row) =>
            !row.Has(symbol) ? "–"
            : row[symbol] is { IsExact: false } value
                ? words.Numbers.WithMargin(unit.FromSi(value.Value), value.Margin / unit.Factor, bracketed: false)
            : words.Numbers.Write(
                words.Numbers.Significant(unit.FromSi(row[symbol].Value), Digits, symbol != symbols[0] && row[symbol].Value != 0));
        bool hasMargins = rows.Any(row => row.Has(symbol) && !row[symbol].IsExact);
        return (new TableColumn(words.Glyph(symbol), hasMargins ? Align.Right : Align.Decimal, words.Spell(unit)), Cell);
    }
}
