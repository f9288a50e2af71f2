using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>
/// Turns a table that holds no runs into statements: names over values, the sizes of each pipe, the bores of the sections.
/// </summary>
internal static class Lookups
{
    /// <summary>A longer table is a handbook's.</summary>
    private const int MostRows = 30;

    /// <summary>Repeats of one reading differ by no more than this share of the largest.</summary>
    private const double RepeatSpread = 0.12;

    /// <summary>Whether each row gives one quantity, and each column the same in another unit.</summary>
    public static bool IsConversionTable(Block block)
    {
        List<Label> labels = [.. block.Columns.Where(column => column.Column.IsNumeric).Select(column => column.Label)];
        return labels.Count > 2 && !block.Columns[0].Column.IsNumeric && !block.Table.Grid.IsTransposed
            && labels.TrueForAll(label => label.HasUnit && !LabelReader.NamesQuantity(label) && label.Number is null)
            && labels.DistinctBy(label => label.Unit).Count() == labels.Count
            && labels.DistinctBy(label => UnitParser.Readings(label.Unit).FirstOrDefault()?.Dimension).Count() == 1;
    }

    /// <summary>Whether the values could be repeats of one reading.</summary>
    public static bool AreAlike(IEnumerable<Cell> cells)
    {
        List<double> numbers = [.. cells.Where(cell => cell.IsValue).Select(cell => cell.Read(NumberStyle.Unknown)?.Number.Value ?? 0)];
        return numbers.Count > 0 && numbers.Max() - numbers.Min() <= RepeatSpread * Math.Abs(numbers.Max());
    }

    public static IEnumerable<Statement> StatementsOf(Block block, LabelReader labels)
    {
        if (IsConversionTable(block))
        {
            return block.Runs.Select(run => AsRead(block, run, labels)).OfType<Statement>();
        }

        if (block.Runs is [var only])
        {
            return block.Columns
                .Where(column => !column.Column[only.Rows[0]].IsEmpty && column.Label.Text != "")
                .Select(column => InCell(column, only, column.Label));
        }

        return block.Runs.Count > MostRows ? [] : block.Runs.SelectMany((run, at) => OfRow(block, run, at));
    }

    private static IEnumerable<Statement> OfRow(Block block, RunRows run, int position)
    {
        string name = string.Join(' ', block.NamesOf(run));
        List<Word> words = WordReader.Read(Spelling.Plain(name));
        bool isMark = name.Length <= 1 || words.TrueForAll(IsPartOfMark);
        bool areRepeats = block.Columns.Where(column => column.IsQuantity).All(column => AreAlike(column.Column.Sample));
        bool countsItself = words.Exists(word => word.Kind == WordKind.Number);

        // "d [mm] | 16 | 5" is one constant that was split at its comma.
        bool mayBeSplit = name == "" && block.Runs.Count == 2 && block.Table.Grid.IsTransposed && position == 0;
        foreach (BlockColumn column in ColumnsWithValues(block, run))
        {
            if (mayBeSplit)
            {
                yield return InCell(column, run, column.Label) with { HasSeveralValues = column.Column[block.Runs[1].Rows[0]].IsValue };
            }

            RowOfTable row = new(position, block.Runs.Count, column.Label) { IsRepeat = areRepeats };
            string heading = name.Length <= 2 ? $"{block.Columns[0].Label.Text} {name}" : name;
            Label label = column.Label.With(isMark && !countsItself ? [WordReader.Numbered(position + 1)] : words);
            label = label with
            {
                Text = $"{label.Text} {name}".Trim(),
                Spellings = LabelReader.NamesQuantity(column.Label) ? [] : [name],
            };
            yield return InCell(column, run, label) with { Form = StatementForm.Lookup, Topic = heading, Position = row };
        }
    }

    /// <summary>A name such as "tap A" only marks a row, and says nothing of its values.</summary>
    private static bool IsPartOfMark(Word word) => word.Kind != WordKind.Word || word.Says("tap") || word.Says("piezometer");

    private static IEnumerable<BlockColumn> ColumnsWithValues(Block block, RunRows run) =>
        block.Columns.Where(column => column.IsQuantity && column.Column[run.Rows[0]].IsValue);

    /// <summary>Of a row of conversions, the cell with the fewest digits is the one that was read off the instrument.</summary>
    private static Statement? AsRead(Block block, RunRows run, LabelReader labels)
    {
        static double Digits(Cell cell) => cell.Text.Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();
        BlockColumn? read = ColumnsWithValues(block, run).MinBy(column => Digits(column.Column[run.Rows[0]]));
        Label name = labels.Read(block.Columns[0].Column[run.Rows[0]].Text);
        if (read is null || name.Text.Contains('=', StringComparison.Ordinal))
        {
            return null;
        }

        return InCell(read, run, name with { Unit = read.Label.Unit, Mark = UnitMark.Sure });
    }

    private static Statement InCell(BlockColumn column, RunRows run, Label label)
    {
        Table table = column.Column.Table;
        Cell cell = column.Column[run.Rows[0]];
        (int row, int index) = table.Grid.IsTransposed ? (column.Column.Index, run.Rows[0]) : (run.Rows[0], column.Column.Index);
        StatementForm form = cell.IsText && !label.HasUnit ? StatementForm.Words : StatementForm.Cells;
        return new Statement(label, cell, form) { Grid = table.Upright, Row = row, Column = index };
    }
}
