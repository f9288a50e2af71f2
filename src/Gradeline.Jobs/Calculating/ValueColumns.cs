using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Units;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Calculating;

/// <summary>Solutions as rows and variables as columns, each column in one unit.</summary>
internal sealed class ValueColumns(IReadOnlyList<Candidate> rows, IReadOnlyList<Symbol> symbols, TypedQuestion typed, Phrasebook words)
{
    private const int Digits = 4;

    public Unit UnitOf(Symbol symbol) => typed.UnitOf(symbol, rows.Where(row => row.State.Has(symbol)).Max(row => Math.Abs(row.State[symbol])) / 3);

    /// <summary>Unrounded, with the half-width of the 95 % interval beside each value that has one.</summary>
    public IEnumerable<IReadOnlyList<TabCell>> Records()
    {
        List<(RichText Heading, Func<Candidate, TabCell> Cell)> columns = [];
        foreach (Symbol symbol in symbols)
        {
            Unit unit = UnitOf(symbol);
            string suffix = words.Spell(unit) is [_, ..] spelled ? ", " + spelled : "";
            columns.Add((symbol.Name + suffix, row => row.State.Has(symbol) ? TabCell.Of(unit.FromSi(row.State[symbol])) : default));
            if (rows.Any(row => row.State.Has(symbol) && !row[symbol].IsExact))
            {
                columns.Add((words["workbook.margin", symbol.Name] + suffix, row => row.State.Has(symbol) ? TabCell.Of(row[symbol].Margin / unit.Factor) : default));
            }
        }

        return rows.Select(row => columns.ConvertAll(column => column.Cell(row))).Prepend(columns.ConvertAll(column => TabCell.Of(column.Heading, CellRole.Heading)));
    }

    /// <summary>Rounded, for a reader, with the letters explained beneath.</summary>
    public Table Table(IEnumerable<Candidate> shown)
    {
        Unit[] units = [.. symbols.Select(UnitOf)];
        TableCell Cell(Candidate row, Symbol symbol, Unit unit) =>
            !row.State.Has(symbol) ? "–"
            : row[symbol] is { IsExact: false } value ? words.Numbers.WithMargin(unit.FromSi(value.Value), value.Margin / unit.Factor, bracketed: false)
            : words.Numbers.Write(words.Numbers.Significant(unit.FromSi(row.State[symbol]), Digits, keepZeros: symbol != symbols[0]));
        return new Table(
            null,
            [.. symbols.Zip(units, (symbol, unit) => new TableColumn(words.Glyph(symbol), Align.Decimal, words.Spell(unit)))],
            [.. shown.Select(row => symbols.Zip(units, (symbol, unit) => Cell(row, symbol, unit)).ToList())])
        {
            Note = RichText.Join("; ", symbols.Select(symbol => words["legend.symbol", symbol])) + ".",
        };
    }
}
