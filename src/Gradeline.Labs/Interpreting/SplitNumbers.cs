using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>In a comma file, 41,2 without quotes becomes two cells and pushes the rest along. Its mark is a row that is too long.</summary>
internal sealed class SplitNumbers
{
    private readonly Grid _grid;
    private readonly int _headed;
    private readonly int _shortest;
    private readonly Column? _notes;

    public SplitNumbers(Block block)
    {
        _grid = block.Table.Grid;
        _headed = block.Table.HeaderRows.Count == 0 ? int.MaxValue : block.Table.HeaderRows.Max(row => _grid.Row(row).Length);
        _shortest = block.Runs.Count == 0 ? 0 : block.Runs.Min(run => _grid.Row(run.Rows[0]).Length);
        _notes = block.Columns.Skip(1).FirstOrDefault(column => column.Word == Heading.Note)?.Column;
    }

    public Message? ProblemOf(RunRows run)
    {
        int row = _grid.Separator == ',' ? run.Rows.FindIndex(IsSplit) : -1;
        return row < 0 ? null : new Message("sheet.row-too-long").At(_grid.PlaceOf(run.Rows[row], null));
    }

    private static bool IsWhole(string text) => text != "" && text.All(char.IsAsciiDigit);

    private static bool HasHalvesOfNumber(Cell[] cells) =>
        cells.Zip(cells.Skip(1)).Any(pair => IsWhole(pair.First.Text.TrimStart('-')) && IsWhole(pair.Second.Text));

    private bool IsSplit(int row)
    {
        Cell[] cells = _grid.Row(row);
        bool isTooLong = cells.Length > _headed && (cells.Length > _shortest || cells.Skip(_headed).Any(cell => !cell.IsEmpty));

        // An empty column for notes takes up the push, and then holds the decimals.
        bool fillsNotes = _notes is not null && IsWhole(_notes[row].Text) && !Array.Exists(cells, cell => cell.Text.Contains('.'));
        return (isTooLong || fillsNotes) && HasHalvesOfNumber(cells);
    }
}
