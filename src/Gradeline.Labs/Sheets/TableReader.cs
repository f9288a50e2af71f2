using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Sheets;

/// <summary>Reads a table's cells into runs and fields.</summary>
internal sealed class TableReader
{
    private const int MostCaptions = 200;

    private readonly Table _table;
    private readonly Grid _grid;
    private readonly NumberStyle _style;
    private readonly RunGrouper _grouper;
    private readonly List<RunRows> _runs;

    public TableReader(Table table, NumberStyle style)
    {
        (_table, _grid, _style, _grouper) = (table, table.Grid, style, new RunGrouper(table));
        _runs = _grouper.Group();
    }

    /// <summary>Rows inside the table that are no runs: remarks, sums and means.</summary>
    public IEnumerable<Place> SkippedRows =>
        _table.Block.RemarkRows.Concat(_grouper.SummaryRows).Order().Select(row => _grid.PlaceOf(row, null));

    public List<SheetRun> Runs()
    {
        int headed = _table.Block.HeaderRows.Count == 0 ? int.MaxValue : _table.Block.HeaderRows.Max(row => _grid.Row(row).Length);
        int shortest = _runs.Count == 0 ? 0 : _runs.Min(run => _grid.Row(run.Rows[0]).Length);
        List<(int Row, string Text)> captions = [.. Captions()];
        return
        [
            .. _runs.Select(run => new SheetRun(run.Label, _grid.PlaceOf(run.Rows[0], null), SplitProblem(run, headed, shortest))
            {
                Caption = captions.FindLast(caption => caption.Row < run.Rows[0]).Text,
            }),
        ];
    }

    public IEnumerable<Field> Fields(Origin origin)
    {
        for (int column = 0; column < _table.Headings.Length; column++)
        {
            Heading heading =
                column == _grouper.LabelColumn ? _table.Headings[column] with { Word = Heading.RunLabel } : _table.Headings[column];
            int? limits = LimitColumn(column);
            NumberHabits habits = Cell.HabitsOf(_table.Block.DataRows.Select(row => _grid[row, column]));
            EntryReader reader = new(heading, _style.Narrowed(habits), limits is { } beside ? _table.Headings[beside].UnitText : "");
            Entry[][] entries = [.. _runs.Select(run => Entries(run, column, limits, reader))];
            if (
                heading.Text != ""
                || heading.IsKnown
                || _table.Block.DataRows.Exists(row => !_table.Block.WithoutConstants[row, column].IsEmpty))
            {
                Place place = _grid.PlaceOf(origin == Origin.Column ? null : _runs[0].Rows[0], column);
                yield return new Field(heading, origin, place, entries) { IsChosen = _table.IsChosen(column) };
            }
        }
    }

    private IEnumerable<(int Row, string Text)> Captions() =>
        from row in _table.Block.RemarkRows.Order().Take(MostCaptions)
        let own = Array.FindAll(_grid.Row(row), cell => !cell.IsEmpty && !cell.IsMergedCopy)
        where own.Length == 1
        select (row, own[0].Text);

    private int? LimitColumn(int column) =>
        column + 1 < _table.Headings.Length && _table.Headings[column + 1].Word == Heading.Limit ? column + 1 : null;

    private Entry[] Entries(RunRows run, int column, int? limits, EntryReader reader)
    {
        List<Entry> entries = new(run.Rows.Count);
        Entry? parent = null;
        foreach (int row in run.Rows)
        {
            // A cell merged down a run's repeats is still one reading.
            if (row != run.Rows[0] && _grid[row, column].IsMergedCopy)
            {
                continue;
            }

            Cell? limit = limits is { } beside ? _grid[row, beside] : run.LimitRow is { } below ? _grid[below, column] : null;
            if (reader.Read(_grid[row, column], limit, () => _grid.PlaceOf(row, column)) is { } entry)
            {
                entries.Add(entry);
                parent = row == run.ParentRow ? entry : parent;
            }
        }

        if (parent is null)
        {
            return [.. entries];
        }

        Entry[] repeats = [.. entries.Where(entry => !ReferenceEquals(entry, parent))];
        return repeats.Length > 0 && (run.ParentRow != run.Rows[0] || IsMean(parent, repeats))
            ? repeats
            : [.. entries];
    }

    private static bool IsMean(Entry parent, Entry[] repeats) =>
        parent.Reading is { } mean && Math.Abs(repeats.Average(entry => entry.Reading?.Value ?? double.NaN) - mean.Value) <= mean.LastDigit;

    /// <summary>In a comma file, 41,2 without quotes becomes two cells and pushes the rest along. Its mark is a row too long.</summary>
    private Message? SplitProblem(RunRows run, int headed, int shortest)
    {
        foreach (int row in _grid.Separator == ',' ? run.Rows : [])
        {
            Cell[] cells = _grid.Row(row);
            bool tooLong =
                cells.Length > headed && (cells.Length > shortest || !cells[^1].IsEmpty || cells.Skip(headed).Any(cell => !cell.IsEmpty));

            // An empty column for notes takes up the push, and then holds the decimals.
            tooLong |= Array.FindIndex(_table.Headings, heading => heading.Word == Heading.Note) is > 0 and int notes
                && IsWhole(_grid[row, notes].Text) && !Array.Exists(cells, cell => cell.Text.Contains('.'));
            if (tooLong && cells.Zip(cells.Skip(1)).Any(pair => IsWhole(pair.First.Text.TrimStart('-')) && IsWhole(pair.Second.Text)))
            {
                return new Message("sheet.row-too-long").At(_grid.PlaceOf(row, null));
            }
        }

        return null;
    }

    private static bool IsWhole(string text) => text != "" && text.All(char.IsAsciiDigit);
}
