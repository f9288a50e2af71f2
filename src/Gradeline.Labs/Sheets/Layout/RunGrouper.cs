using System.Globalization;
using Gradeline.Core.Text;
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
    private static readonly HashSet<string> Totals = Aliases.KeysOf("total");

    private readonly Grid _grid = table.Grid;

    public List<int> SummaryRows { get; } = [];

    /// <summary>The column of run labels: one headed so, or a first column that is nothing else and counts 1a, 1b.</summary>
    public int? LabelColumn { get; } = Array.FindIndex(table.Headings, heading => heading.Word == Heading.RunLabel) is >= 0 and int headed
        ? headed
        : table.Headings is [{ IsKnown: false }, ..] && table.Block.DataRows.Exists(row => Stem(table.Grid[row, 0].Text) is not null) ? 0 : null;

    public List<RunRows> Group()
    {
        List<RunRows> runs = [];
        foreach (int row in table.Block.DataRows)
        {
            RunRows? last = runs.Count > 0 ? runs[^1] : null;
            string label = LabelColumn is { } column ? _grid[row, column].Text.TrimEnd('.', ')') : "";
            string? stem = Stem(label);
            Cell first = Array.Find(_grid.Row(row), cell => !cell.IsEmpty)!;
            if (last is not null && (Spelling.Plain(first.Text) is "±" or "+/-" || HoldsUnitsAndLimits(row, last.Rows[^1])))
            {
                last.LimitRow = row;
            }
            else if (first.IsText && Totals.Contains(Aliases.Key(first.Text)))
            {
                SummaryRows.Add(row);
            }
            else if (last is not null && LabelColumn is not null && (label == "" ? IsSparser(row, last.Rows[0]) : (stem ?? label) == last.Label))
            {
                bool lettered = Stem(_grid[last.Rows[0], LabelColumn.Value].Text) is not null;
                last.ParentRow ??= stem is null && lettered && label != "" ? row : stem is not null && !lettered ? last.Rows[0] : null;
                last.Rows.Add(row);
            }
            else
            {
                runs.Add(new RunRows(label == "" ? (runs.Count + 1).ToString(CultureInfo.InvariantCulture) : stem ?? label) { Rows = { row } });
            }
        }

        return runs;
    }

    /// <summary>The 1 of 1a; null for any other label.</summary>
    private static string? Stem(string label) =>
        label.TrimEnd('.', ')') is [.. var number, var letter] && char.IsLetter(letter) && number.TrimEnd(' ', '.', '-') is not "" and var digits
        && digits.All(char.IsAsciiDigit)
            ? digits
            : null;

    /// <summary>An unlabelled row with only some of the readings repeats them. With all of them it is a run of its own.</summary>
    private bool IsSparser(int row, int leader) =>
        !_grid[leader, LabelColumn!.Value].IsEmpty && row > 0 && table.Block.Holds(row - 1) && 2 * CountReadings(row) <= CountReadings(leader);

    private int CountReadings(int row) => Readings().Count(column => !_grid[row, column].IsEmpty);

    /// <summary>"Volume | 2" above "L | 0.02": each value has its unit to the left, where the row above has a name.</summary>
    private bool HoldsUnitsAndLimits(int row, int above) =>
        row == above + 1 && Array.Exists(_grid.Row(row), cell => cell.IsText) && Readings().Any() && Readings().All(column =>
            _grid[row, column - 1] is { IsText: true, Text: var unit } && table.Headings[column].Symbol!.Kind.Read(unit) is not null
            && _grid[above, column - 1].Text != unit);

    private IEnumerable<int> Readings() => Enumerable.Range(0, table.Headings.Length).Where(column => table.Headings[column].Symbol is not null);
}
