namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Tells by its readings whether a row repeats the run above it.</summary>
/// <param name="labels">The column that labels the runs, if there is one.</param>
/// <param name="readings">The columns of quantities.</param>
/// <param name="repeatable">The columns in which a repeat with no label has values of its own.</param>
internal sealed class RepeatDetector(Column? labels, IReadOnlyList<Column> readings, IReadOnlyList<Column> repeatable)
{
    /// <summary>Repeats of one reading differ by less than this share.</summary>
    private const double RepeatTolerance = 0.15;

    /// <summary>For a row that has the run's own label, or none.</summary>
    public bool Repeats(int row, RunRows run, bool isUnlabelled)
    {
        int leader = run.Rows[0];
        if (RetimesOnly(row, leader))
        {
            return true;
        }

        if (labels is null || labels[leader].IsEmpty)
        {
            return false;
        }

        bool isSparser = row == run.Rows[^1] + 1 && 2 * CountReadings(row) <= CountReadings(leader);
        bool isMerged = labels[row].IsMergedCopy;
        if (isSparser && (isMerged || isUnlabelled))
        {
            return true;
        }

        return (isSparser || isMerged) && IsClose(row, leader);
    }

    /// <summary>The row has new timings, near the leader's, and leaves blank or merged a reading that changes from run to run.</summary>
    private bool RetimesOnly(int row, int leader)
    {
        bool sharesReading = false, retimes = false;
        foreach (Column column in readings)
        {
            if (!CellRoles.IsOwn(column[row]))
            {
                sharesReading |= column[leader].IsValue && column.Sample.Any(cell => cell.Text != column[leader].Text);
            }
            else if (repeatable.Contains(column))
            {
                retimes = true;
            }
            else if (column[row].Text != column[leader].Text)
            {
                return false;
            }
        }

        return sharesReading && retimes && IsClose(row, leader);
    }

    /// <summary>A volume and its time may both change, if their ratio does not.</summary>
    private bool IsClose(int row, int leader)
    {
        List<double> changed =
        [
            .. readings.Where(column => CellRoles.IsOwn(column[row]))
                .Select(column => column.RoughValueAt(row) / column.RoughValueAt(leader))
                .Where(ratio => Math.Abs(ratio - 1) > RepeatTolerance),
        ];
        return changed.Count == 0 || (changed.Count == 2 && Math.Abs((changed[0] / changed[1]) - 1) < RepeatTolerance / 3);
    }

    private int CountReadings(int row) => readings.Count(column => CellRoles.IsOwn(column[row]));
}
