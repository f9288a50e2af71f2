using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Reads one column's cells for each run: its repeats, their limits, and the seconds beside its minutes.</summary>
internal sealed class ColumnReader
{
    private readonly Placement _placement;
    private readonly Column _column;
    private readonly EntryReader _reader;

    public ColumnReader(Placement placement, Heading heading, NumberStyle style)
    {
        _placement = placement;
        _column = placement.Column;
        NumberHabits habits = style == NumberStyle.Mixed
            ? Cell.HabitsOf(_column.Table.DataRows.Select(row => _column[row]))
            : NumberHabits.None;
        string limitUnit = placement.Limits is { Label.HasUnit: true } limits ? limits.Label.Unit : "";
        _reader = new EntryReader(heading, style.Narrowed(habits), limitUnit);
    }

    public Entry[] Read(int position)
    {
        if (_placement.Runs[position] is not { } run)
        {
            return [];
        }

        if (run.Rows is [var only])
        {
            return Read(run, only) is { } entry ? [entry] : [];
        }

        List<Entry> entries = [];
        Entry? parent = null;

        // A cell merged down a run's repeats is still one reading.
        foreach (int row in run.Rows.Where(row => row == run.Rows[0] || !_column[row].IsMergedCopy))
        {
            if (Read(run, row) is { } entry)
            {
                entries.Add(entry);
                parent = row == run.ParentRow ? entry : parent;
            }
        }

        Entry[] repeats = [.. entries.Where(entry => !ReferenceEquals(entry, parent))];
        bool parentIsMean = parent is not null && repeats.Length > 0 && (run.ParentRow != run.Rows[0] || IsMean(parent, repeats));
        return parentIsMean ? repeats : [.. entries];
    }

    private static bool IsMean(Entry parent, Entry[] repeats) =>
        parent.Reading is { } mean
        && Math.Abs(repeats.Average(entry => entry.Reading?.Value ?? double.NaN) - mean.Value) <= mean.LastDigit;

    private Entry? Read(RunRows run, int row)
    {
        Cell cell = _column[row];
        if (_placement.Seconds?[row] is { IsValue: true } seconds)
        {
            cell = Cell.Typed($"{(cell.IsValue ? cell.Text : "0")} min {seconds.Text} s");
        }

        Cell? limit = _placement.Limits?[row] ?? (run.LimitRow is { } below ? _column[below] : null);
        return _reader.Read(cell, limit, () => _column.Table.Grid.PlaceOf(row, _column.Index));
    }
}
