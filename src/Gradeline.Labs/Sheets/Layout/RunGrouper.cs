using System.Globalization;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>The rows that make one run: a single row, or its repeats 1a, 1b, 1c with or without a row 1 of their own.</summary>
internal sealed class RunRows(string label)
{
    public string Label => label;

    public List<int> Rows { get; } = [];

    /// <summary>The row labelled 1 among 1a, 1b, 1c. Where they hold a reading too, its own is their mean.</summary>
    public int? ParentRow { get; set; }

    /// <summary>A row of limits under the run's row.</summary>
    public int? LimitRow { get; set; }
}

/// <summary>Sorts a table's rows into runs, and sets aside those that sum up the others.</summary>
internal sealed class RunGrouper(Table table)
{
    private const double SumTolerance = 0.002;

    private static readonly HashSet<string> Totals = Aliases.KeysOf("total");
    private static readonly HashSet<string> Limits = Aliases.KeysOf(Heading.Limit);

    private readonly Grid _grid = table.Grid;

    public List<int> SummaryRows { get; } = [];

    /// <summary>The column of run labels: one headed so, or a first column that is nothing else and counts 1a, 1b.</summary>
    public int? LabelColumn { get; } =
        Array.FindIndex(table.Headings, heading => heading.Word == Heading.RunLabel) is >= 0 and int headed ? headed
        : table.Headings is [{ IsKnown: false }, ..] && table.Block.DataRows.Exists(row => Stem(table.Grid[row, 0].Text) is not null) ? 0
        : null;

    public List<RunRows> Group()
    {
        List<RunRows> runs = [];
        List<int> limitRows = [];

        // The rows that end a printed form are often numbered and never used.
        int lastUsed = table.Block.DataRows.FindLast(row => LabelOf(row) == "" || _grid.Row(row).Count(cell => !cell.IsEmpty) > 1);
        foreach (int row in table.Block.DataRows.TakeWhile(row => row <= lastUsed))
        {
            RunRows? last = runs.Count > 0 ? runs[^1] : null;
            string label = LabelOf(row);
            Cell first = Array.Find(_grid.Row(row), cell => !cell.IsEmpty)!;
            if (IsLimitLabel(first) || (last is not null && HoldsUnitsAndLimits(row, last.Rows[^1])))
            {
                limitRows.Add(row);
                last?.LimitRow = row;
            }
            else if (IsNoRun(row, first, runs))
            {
                SummaryRows.Add(row);
            }
            else if (last is not null && table.HasSubRows && Repeats(row, last))
            {
                bool lettered = Stem(LabelOf(last.Rows[0])) is not null;
                last.ParentRow ??= Stem(label) is not null ? (lettered ? null : last.Rows[0]) : lettered && label != "" ? row : null;
                last.Rows.Add(row);
            }
            else
            {
                runs.Add(
                    new RunRows(
                        label == ""
                            ? (runs.Count + 1).ToString(CultureInfo.InvariantCulture)
                            : (table.HasSubRows ? Stem(label) : null) ?? label)
                    {
                        Rows = { row },
                    });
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
        cell.IsText && (Spelling.Plain(cell.Text) is "±" or "+/-" || Limits.Contains(Aliases.Key(cell.Text)));

    private string LabelOf(int row) => LabelColumn is { } column ? _grid[row, column].Text.TrimEnd('.', ')') : "";

    /// <summary>A total, a row that numbers the columns, words among numbered runs, or a last row that sums up the others.</summary>
    private bool IsNoRun(int row, Cell first, List<RunRows> above)
    {
        if ((first.IsText && Totals.Contains(Aliases.Key(first.Text))) || Numbering.IsBare(_grid.Row(row)))
        {
            return true;
        }

        string label = LabelOf(row);
        bool wordsAmongNumbers = label != "" && above is [var top, .., var bottom] && IsNumbered(top.Label) && IsNumbered(bottom.Label);
        return above.Count > 1
            && !IsNumbered(label)
            && (wordsAmongNumbers || (row == table.Block.DataRows[^1] && (SumsUp(row, above, 1) || SumsUp(row, above, above.Count))));
    }

    private static bool IsNumbered(string label) => label is [>= '0' and <= '9', ..];

    private bool SumsUp(int row, List<RunRows> above, int divisor)
    {
        int[] filled = [.. Readings().Where(column => _grid[row, column].IsValue)];
        double Value(int of, int column) => _grid[of, column].Read(NumberStyle.Unknown)?.Number.Value ?? double.NaN;
        return filled.Length > 1
            && filled.Any(column => Value(above[0].Rows[0], column) != Value(above[^1].Rows[0], column))
            && filled.All(column =>
                Math.Abs((above.Sum(run => Value(run.Rows[0], column)) / divisor / Value(row, column)) - 1) < SumTolerance);
    }

    /// <summary>A row with a letter in its label repeats the run of that number. So does a sparser row with that label or none.</summary>
    private bool Repeats(int row, RunRows last)
    {
        string label = LabelOf(row);
        bool lettered = Stem(label) is not null || Stem(LabelOf(last.Rows[^1])) is not null;
        return LabelColumn is { } column && (label == "" || (Stem(label) ?? label) == last.Label)
            && ((lettered && label != "") || _grid[row, column].IsMergedCopy || IsSparser(row, last.Rows[0]));
    }

    /// <summary>The 1 of 1a; null for any other label.</summary>
    private static string? Stem(string label) =>
        label.TrimEnd('.', ')') is [.. var number, var letter]
        && char.IsLetter(letter)
        && number.TrimEnd(' ', '.', '-') is not "" and var digits
        && digits.All(char.IsAsciiDigit)
            ? digits
            : null;

    /// <summary>A row with only some of the readings repeats them. With all of them it is a run of its own.</summary>
    private bool IsSparser(int row, int leader) =>
        !_grid[leader, LabelColumn!.Value].IsEmpty && table.Block.Holds(row - 1) && 2 * CountReadings(row) <= CountReadings(leader);

    private int CountReadings(int row) => Readings().Count(column => !_grid[row, column].IsEmpty);

    /// <summary>"Volume | 2" above "L | 0.02": each value has its unit to the left, where the row above has a name.</summary>
    private bool HoldsUnitsAndLimits(int row, int above) =>
        row == above + 1 && Array.Exists(_grid.Row(row), cell => cell.IsText) && Readings().Any() && Readings().All(column =>
            _grid[row, column - 1] is { IsText: true, Text: var unit } && table.Headings[column].Symbol!.Kind.Read(unit) is not null
            && _grid[above, column - 1].Text != unit);

    private IEnumerable<int> Readings() =>
        Enumerable.Range(0, table.Headings.Length).Where(column => table.Headings[column].Symbol is not null);
}
