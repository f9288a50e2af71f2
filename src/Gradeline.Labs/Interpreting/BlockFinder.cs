using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>The blocks of a workbook's tables, with the user's own choices of worksheet, rows and columns applied.</summary>
internal sealed class BlockFinder
{
    /// <summary>Enough to find the readings among a student's other tables, and a bound on the work for a file of noise.</summary>
    private const int MostTables = 100;

    private readonly Workbook _workbook;
    private readonly Interval? _rows;
    private readonly ColumnGroups _groups;
    private readonly HashSet<Table> _chosenTables;

    /// <exception cref="InputException">A column that the user names is not there.</exception>
    public BlockFinder(Experiment experiment, Workbook workbook, SheetOptions options, ColumnMeanings meanings, HeadingParser parser)
    {
        (_workbook, _rows) = (workbook, options.RowRange);
        _groups = new ColumnGroups(experiment, meanings, workbook.Roles);
        List<Table> tables = [.. workbook.Worksheets.SelectMany(sheet => sheet.Tables.Take(MostTables))];
        if (!experiment.RowsAreStations && experiment.Vocabulary.Find("h3") is null)
        {
            RenumberTaps(tables);
        }

        _chosenTables = [.. tables.Where(IsChosen)];
        All = Split(tables);
        List<ColumnChoice> choices = [.. options.Columns.Select(text => ColumnChoice.Parse(text, parser))];
        if (choices.Count > 0 && _chosenTables.Count > 0)
        {
            Apply(choices, meanings);
            All = Split(tables);
        }

        Mains = [.. All.Where(block => MayHoldRuns(block) && block.Runs.Count > 0 && !Lookups.IsConversionTable(block) && !IsListOfConstants(block)).OrderByDescending(block => block.Weight)];
    }

    /// <summary>In the order in which they are read.</summary>
    public List<Block> All { get; }

    /// <summary>Those that may hold the readings, the likeliest first.</summary>
    public List<Block> Mains { get; }

    /// <summary>What to say of a blank sheet, whose table has headings and no readings. Null for any other.</summary>
    public Message? Unfilled =>
        All.Find(block => block.Runs.Count == 0)?.Columns.Where(column => column.Likeliest is not null).Select(column => new Message("missing.quoted", column.Label.Text)).ToList() is [_, ..] headings
            ? new Message("missing.unfilled", headings)
            : null;

    public bool MayHoldRuns(Block block) => _chosenTables.Contains(block.Table);

    /// <summary>Of several tables, each with its constants, the one in the chosen rows has those nearest above its end.</summary>
    public List<Statement> NearestToChosenRows(List<Statement> statements) => _rows is null
        ? statements
        : [.. statements.GroupBy(statement => $"{statement.Label.Key} {statement.Label.Text} {statement.Form}").Select(same => same.LastOrDefault(statement => statement.Row < _rows.High) ?? same.First())];

    /// <summary>A column of values under no quantity's heading, with a name beside each.</summary>
    private static bool IsListOfConstants(Block block) =>
        block.Weight < 7 && block.Columns.Count(column => column.IsQuantity) == 1 && !block.Columns[0].IsQuantity && block.Labels is null
        && !block.Columns.Exists(column => column.IsQuantity && column.Meanings is [{ Score: > 3.5 }, ..]);

    /// <summary>Piezometers 3 and 4 of a second pipe are its 1 and 2.</summary>
    private static void RenumberTaps(List<Table> tables)
    {
        static string Unnumbered(Column column) =>
            string.Concat(column.Label.Text.Where(mark => !char.IsAsciiDigit(mark))) + column.Label.Unit;
        foreach ((int at, Table table) in tables.Index())
        {
            List<Column> numbered = table.Columns.FindAll(column => column.Label.Number > 2 && Kind.Time.Read(column.Label.Unit) is null);
            Table? first = numbered.Count == 2 ? tables.Take(at).FirstOrDefault(other => other.Columns.Select(Unnumbered).SequenceEqual(table.Columns.Select(Unnumbered))) : null;
            foreach (Column column in first is null ? [] : numbered)
            {
                column.Label = first!.Columns[table.Columns.IndexOf(column)].Label;
            }
        }
    }

    private bool IsChosen(Table table) =>
        (_workbook.Named is null || _workbook.SheetOf(table.Grid) == _workbook.Named) && RowsOf(table).Count > 0 && ColumnsOf(table).Exists(column => column.IsNumeric);

    private List<int> RowsOf(Table table) => _rows is null || table.Grid.IsTransposed ? table.DataRows : table.DataRows.FindAll(row => _rows.Contains(row + 1));

    private List<Column> ColumnsOf(Table table) => _rows is null || !table.Grid.IsTransposed ? table.Columns : table.Columns.FindAll(column => _rows.Contains(column.Index + 1) || !column.IsNumeric);

    private List<Block> Split(List<Table> tables) =>
        [.. tables.SelectMany(table => _chosenTables.Contains(table) ? _groups.Split(table, ColumnsOf(table), RowsOf(table)) : _groups.Split(table, table.Columns, table.DataRows))];

    private void Apply(List<ColumnChoice> choices, ColumnMeanings meanings)
    {
        // A number counts in the table that has most of what is named, and looks most like the readings.
        List<Table> tables =
        [
            .. All.Where(MayHoldRuns).OrderByDescending(block => block.Runs.Count > 1).ThenByDescending(block => choices.Count(choice => choice.Find(block.Table).Count > 0))
                .ThenByDescending(block => block.Weight).Select(block => block.Table).Distinct(),
        ];
        List<Message> problems = [];
        foreach (ColumnChoice choice in choices)
        {
            List<Column> found = tables.Select(choice.Find).FirstOrDefault(columns => columns.Count > 0) ?? [];
            if (found is not [var column])
            {
                problems.Add(NotOne(choice, found, tables[0]).At(tables[0].Grid.Place));
                continue;
            }

            // Blocks with the same headings hold the same things.
            meanings.Chosen[column] = choice;
            foreach (Table other in tables.Where(other => other != column.Table && column.Label.Text != ""))
            {
                if (other.Columns.FindAll(each => each.Label.Text == column.Label.Text) is [var twin])
                {
                    meanings.Chosen[twin] = choice;
                }
            }
        }

        if (problems.Count > 0)
        {
            throw new InputException(problems);
        }
    }

    private static Message NotOne(ColumnChoice choice, List<Column> found, Table table) => found.Count == 0
        ? new Message("sheet.no-such-column", choice.Source, table.Columns.Select(column => column.Label.Text).Where(text => text != "").ToList(), table.Right + 1)
        : new Message("sheet.column-twice", choice.Source, found.ConvertAll(column => $"#{column.Index + 1}"));
}
