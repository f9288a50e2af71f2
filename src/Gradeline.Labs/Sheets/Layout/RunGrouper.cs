using System.Globalization;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>The rows that make one run: a single row, or its repeats 1a, 1b, 1c with or without a row 1 of their own.</summary>
internal sealed class RunRows(string label)
{
    public string Label => label;

    public List<int> Rows { get; } = new(1);

    /// <summary>The row labelled 1 among 1a, 1b, 1c. Where they hold a reading too, its own is their mean.</summary>
    public int? ParentRow { get; set; }

    /// <summary>A row of limits under the run's row.</summary>
    public int? LimitRow { get; set; }
}

/// <summary>Sorts a table's rows into runs, and sets aside those that sum up the others.</summary>
/// <param name="rows">The rows of data.</param>
/// <param name="labels">The column that labels the runs, if there is one.</param>
/// <param name="readings">The columns of quantities.</param>
/// <param name="roles">Classifies the cells.</param>
internal sealed class RunGrouper(IReadOnlyList<int> rows, Column? labels, IReadOnlyList<Column> readings, CellRoles roles)
{
    private const double SumTolerance = 0.002;

    /// <summary>Repeats of one reading differ by less than this share.</summary>
    private const double RepeatTolerance = 0.15;

    private static readonly HashSet<string> Limits = Aliases.KeysOf(Heading.Limit);

    /// <summary>Whether a row may repeat the readings of the one above it.</summary>
    public bool HasSubRows { get; init; } = true;

    /// <summary>The columns in which a repeat with no label has values of its own: timings, and what is computed from them.</summary>
    public IReadOnlyList<Column> Repeatable { get; init; } = [];

    public List<int> SummaryRows { get; } = [];

    private Table Table => (labels ?? readings[0]).Table;

    /// <summary>The 1 of 1a; null for any other label.</summary>
    public static string? Stem(string label) =>
        label.TrimEnd('.', ')') is [.. var number, var letter]
        && char.IsLetter(letter)
        && number.TrimEnd(' ', '.', '-') is not "" and var digits
        && digits.All(char.IsAsciiDigit)
            ? digits
            : null;

    public List<RunRows> Group()
    {
        List<RunRows> runs = [];
        List<int> limitRows = [];

        // The rows that end a printed form are often numbered and never used, and a block may be shorter than its neighbour.
        int lastUsed = rows.LastOrDefault(row => readings.Any(column => !column[row].IsEmpty), readings.Count == 0 ? int.MaxValue : -1);
        foreach (int row in rows.TakeWhile(row => row <= lastUsed))
        {
            RunRows? last = runs.Count > 0 ? runs[^1] : null;
            Cell first = Table.CellsOf(row).FirstOrDefault(cell => !cell.IsEmpty) ?? Cell.Empty;
            if (IsLimitLabel(first) || (last is not null && HoldsUnitsAndLimits(row, last.Rows[^1])))
            {
                limitRows.Add(row);
                last?.LimitRow = row;
            }
            else if (IsNoRun(row, first, runs, isLast: row == lastUsed))
            {
                SummaryRows.Add(row);
            }
            else if (last is not null && HasSubRows && Repeats(row, last))
            {
                AddRepeat(row, last);
            }
            else
            {
                runs.Add(new RunRows(LabelOfRun(row, runs.Count + 1)) { Rows = { row } });
            }
        }

        // One row of limits, above or below all the runs, is for all of them.
        if (limitRows is [var only] && runs.Count > 0 && (only < runs[0].Rows[0] || only > runs[^1].Rows[^1]))
        {
            runs.ForEach(run => run.LimitRow = only);
        }

        return runs;
    }

    private static bool IsLimitLabel(Cell cell) =>
        cell is { IsText: true, Text.Length: < 20 } && (Spelling.Plain(cell.Text) is "±" or "+/-" || Limits.Contains(Aliases.Key(cell.Text)));

    private static bool IsNumbered(string label) => label is [>= '0' and <= '9', ..];

    private static TypedNumber? NumberAt(int row, Column column) => column[row].IsValue ? column[row].Read(NumberStyle.Unknown)?.Number : null;

    private static double ValueAt(int row, Column column) => NumberAt(row, column)?.Value ?? double.NaN;

    private string LabelOf(int row) => labels is null ? "" : labels[row].Text.TrimEnd('.', ')');

    private string LabelOfRun(int row, int number)
    {
        string label = LabelOf(row);
        if (label == "")
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        return (HasSubRows ? Stem(label) : null) ?? label;
    }

    private void AddRepeat(int row, RunRows run)
    {
        bool isLettered = Stem(LabelOf(row)) is not null, firstIsLettered = Stem(LabelOf(run.Rows[0])) is not null;
        if (isLettered && !firstIsLettered)
        {
            run.ParentRow ??= run.Rows[0];
        }
        else if (firstIsLettered && !isLettered && LabelOf(row) != "")
        {
            run.ParentRow ??= row;
        }

        run.Rows.Add(row);
    }

    /// <summary>A total, a row that numbers the columns, words among numbered runs, or a last row that sums up the others.</summary>
    private bool IsNoRun(int row, Cell first, List<RunRows> above, bool isLast)
    {
        string label = LabelOf(row);
        if ((first.IsText && roles.IsSummary(first) && (isLast || !IsNamedRun(row, above))) || (above.Count == 0 && NumbersColumns(row)) || (label == "1" && NumbersColumns(row)))
        {
            return true;
        }

        if (above.Count < 2 || IsNumbered(label))
        {
            return false;
        }

        bool amongNumbered = labels is not null && IsNumbered(LabelOf(above[0].Rows[0])) && IsNumbered(LabelOf(above[^1].Rows[0]));
        if (amongNumbered && label != "")
        {
            return true;
        }

        return (isLast || (amongNumbered && row >= rows[^Math.Min(3, rows.Count)]))
            && (SumsUp(row, above, 1, amongNumbered) || SumsUp(row, above, above.Count, amongNumbered) || (amongNumbered && HoldsResultsOnly(row, above)));
    }

    /// <summary>Among "low" and "high", "average" is a setting of the valve, unless it is the mean of the runs before it.</summary>
    private bool IsNamedRun(int row, List<RunRows> above)
    {
        if (above.Count == 0 || !readings.All(column => column[row].IsValue))
        {
            return false;
        }

        bool areNamed = Table.CellsOf(above[0].Rows[0]).FirstOrDefault(cell => !cell.IsEmpty) is { IsText: true } name && !IsNumbered(name.Text);
        IEnumerable<int> counts = Enumerable.Range(2, Math.Clamp(above.Count - 1, 0, 50));
        return areNamed && !counts.Any(count => SumsUp(row, above[^count..], count, mayBeRounded: true) || SumsUp(row, above[^count..], 1, mayBeRounded: true));
    }

    private bool NumbersColumns(int row) => Numbering.IsBare([.. Table.CellsOf(row)]);

    /// <summary>A mean under the last columns, with nothing under the first.</summary>
    private bool HoldsResultsOnly(int row, List<RunRows> above) =>
        readings.Count > 3 && readings.Take((readings.Count + 1) / 2).All(column => column[row].IsEmpty) && above.TrueForAll(run => run.Rows.Count == 1);

    /// <summary>A row with no number among numbered ones may have been rounded as they were.</summary>
    private bool SumsUp(int row, List<RunRows> above, int divisor, bool mayBeRounded)
    {
        Column[] filled = [.. readings.Where(column => column[row].IsValue)];
        bool Agrees(Column column)
        {
            double own = ValueAt(row, column), leeway = Math.Abs(SumTolerance * own) + (mayBeRounded ? 0.51 * NumberAt(row, column)?.LastDigit ?? 0 : 0);
            return Math.Abs((above.Sum(run => ValueAt(run.Rows[0], column)) / divisor) - own) <= leeway;
        }

        return filled.Length > (mayBeRounded ? 0 : 1)
            && filled.Any(column => ValueAt(above[0].Rows[0], column) != ValueAt(above[^1].Rows[0], column))
            && filled.All(Agrees);
    }

    /// <summary>A row with a letter in its label repeats the run of that number. So does a sparser row with that label or none.</summary>
    private bool Repeats(int row, RunRows last)
    {
        string label = LabelOf(row);
        if (label != "" && (Stem(label) ?? label) != last.Label)
        {
            return false;
        }

        if (label != "" && (Stem(label) is not null || Stem(LabelOf(last.Rows[^1])) is not null))
        {
            return true;
        }

        int leader = last.Rows[0];
        if (labels is null || labels[leader].IsEmpty)
        {
            return RetimesOnly(row, leader);
        }

        bool isSparser = row == last.Rows[^1] + 1 && 2 * CountReadings(row) <= CountReadings(leader);
        bool isUnlabelled = labels[row].IsMergedCopy || label == "";
        return RetimesOnly(row, leader) || (isSparser && (isUnlabelled || IsClose(row, leader))) || (labels[row].IsMergedCopy && IsClose(row, leader));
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
            else if (Repeatable.Contains(column))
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
        List<double> ratios = [.. readings.Where(column => CellRoles.IsOwn(column[row])).Select(column => ValueAt(row, column) / ValueAt(leader, column))];
        List<double> changed = ratios.FindAll(ratio => Math.Abs(ratio - 1) > RepeatTolerance);
        return changed.Count == 0 || (changed.Count == 2 && Math.Abs((changed[0] / changed[1]) - 1) < RepeatTolerance / 3);
    }

    private int CountReadings(int row) => readings.Count(column => CellRoles.IsOwn(column[row]));

    /// <summary>"Volume | 2" above "L | 0.02": each value has its unit to the left, where the row above has a name.</summary>
    private bool HoldsUnitsAndLimits(int row, int above) =>
        row == above + 1 && readings.Count > 0 && readings.All(column =>
            Table.Grid[row, column.Index - 1] is { IsText: true } unit && roles.Of(unit) == CellRole.Unit
            && roles.Of(Table.Grid[above, column.Index - 1]) == CellRole.Text);
}
