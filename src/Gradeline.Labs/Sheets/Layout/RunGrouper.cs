using System.Globalization;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Sorts a table's rows into runs, and sets aside those that sum up the others.</summary>
/// <param name="rows">The rows of data.</param>
/// <param name="labels">The column that labels the runs, if there is one.</param>
/// <param name="readings">The columns of quantities.</param>
/// <param name="roles">Classifies the cells.</param>
internal sealed class RunGrouper(IReadOnlyList<int> rows, Column? labels, IReadOnlyList<Column> readings, CellRoles roles)
{
    private const int LimitLabelLengthLimit = 20;

    /// <summary>A total with no label is looked for among this many rows at the foot.</summary>
    private const int FootRows = 3;

    /// <summary>A mean in the middle of a table is checked against this many counts of the runs before it.</summary>
    private const int MostCountsTried = 50;

    private static readonly HashSet<string> Limits = Aliases.KeysOf(Heading.Limit);

    private readonly Totals _totals = new(readings);

    /// <summary>Whether a row may repeat the readings of the one above it.</summary>
    public bool HasSubRows { get; init; } = true;

    /// <summary>The columns in which a repeat with no label has values of its own: timings, and what is computed from them.</summary>
    public IReadOnlyList<Column> Repeatable { get; init; } = [];

    public List<int> SummaryRows { get; } = [];

    private Table Table => (labels ?? readings[0]).Table;

    private RepeatDetector RepeatDetector => field ??= new(labels, readings, Repeatable);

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
        int lastUsed = readings.Count == 0 ? int.MaxValue : rows.LastOrDefault(row => readings.Any(column => !column[row].IsEmpty), -1);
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
            foreach (RunRows run in runs)
            {
                run.LimitRow = only;
            }
        }

        return runs;
    }

    private static bool IsLimitLabel(Cell cell) =>
        cell is { IsText: true, Text.Length: < LimitLabelLengthLimit }
        && (Spelling.Plain(cell.Text) is "±" or "+/-" || Limits.Contains(Aliases.Key(cell.Text)));

    private static bool IsNumbered(string label) => label is [>= '0' and <= '9', ..];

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
        bool isLettered = Stem(LabelOf(row)) is not null;
        bool firstIsLettered = Stem(LabelOf(run.Rows[0])) is not null;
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
        bool isNamedTotal = first.IsText && roles.IsSummary(first) && (isLast || !IsNamedRun(row, above));
        bool mayNumberColumns = above.Count == 0 || label == "1";
        if (isNamedTotal || (mayNumberColumns && NumbersColumns(row)))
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

        bool isAtFoot = isLast || (amongNumbered && row >= rows[^Math.Min(FootRows, rows.Count)]);
        if (!isAtFoot)
        {
            return false;
        }

        // A row with no number among numbered ones may have been rounded as they were.
        return _totals.IsSumOrMean(row, above, mayBeRounded: amongNumbered) || (amongNumbered && _totals.HoldsResultsOnly(row, above));
    }

    /// <summary>Among "low" and "high", "average" is a setting of the valve, unless it is the mean of the runs before it.</summary>
    private bool IsNamedRun(int row, List<RunRows> above)
    {
        if (above.Count == 0 || !readings.All(column => column[row].IsValue))
        {
            return false;
        }

        Cell? name = Table.CellsOf(above[0].Rows[0]).FirstOrDefault(cell => !cell.IsEmpty);
        bool areNamed = name is { IsText: true } && !IsNumbered(name.Text);
        IEnumerable<int> counts = Enumerable.Range(2, Math.Clamp(above.Count - 1, 0, MostCountsTried));
        return areNamed && !counts.Any(count => _totals.IsSumOrMean(row, above[^count..], mayBeRounded: true));
    }

    private bool NumbersColumns(int row) => Numbering.IsBare([.. Table.CellsOf(row)]);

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

        return RepeatDetector.Repeats(row, last, isUnlabelled: label == "");
    }

    /// <summary>"Volume | 2" above "L | 0.02": each value has its unit to the left, where the row above has a name.</summary>
    private bool HoldsUnitsAndLimits(int row, int above) =>
        row == above + 1 && readings.Count > 0 && readings.All(column =>
            Table.Grid[row, column.Index - 1] is { IsText: true } unit && roles.Of(unit) == CellRole.Unit
            && roles.Of(Table.Grid[above, column.Index - 1]) == CellRole.Text);
}
