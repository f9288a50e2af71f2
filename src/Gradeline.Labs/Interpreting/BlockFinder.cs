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

    /// <summary>A block of this weight, or a column whose meaning scores above this, is more than a list of constants.</summary>
    private const double LeastWeightOfRuns = 7, MostScoreOfList = 3.5;

    private readonly Workbook _workbook;
    private readonly Interval? _rows;
    private readonly ColumnGroups _groups;
    private readonly HashSet<Table> _chosenTables;

    /// <exception cref="InputException">A column that the user names is not there.</exception>
    public BlockFinder(Experiment experiment, Workbook workbook, SheetOptions options, ColumnMeanings meanings, HeadingParser parser)
    {
        _workbook = workbook;
        _rows = options.RowRange;
        _groups = new ColumnGroups(experiment, meanings, workbook.Roles);
        List<Table> tables = [.. workbook.Worksheets.SelectMany(sheet => sheet.Tables.Take(MostTables))];
        if (!experiment.RowsAreStations && experiment.Vocabulary.Find("h3") is null)
        {
            RenumberTaps(tables);
        }

        _chosenTables = [.. tables.Where(IsChosen)];
        All = [.. tables.SelectMany(BlocksOf)];
        List<ColumnChoice> choices = [.. options.Columns.Select(text => ColumnChoice.Parse(text, parser))];
        if (choices.Count > 0 && _chosenTables.Count > 0)
        {
            Apply(choices, meanings);
            All = [.. tables.SelectMany(BlocksOf)];
        }

        Mains = [.. All.Where(MayBeMain).OrderByDescending(block => block.Weight)];
    }

    /// <summary>In the order in which they are read.</summary>
    public List<Block> All { get; }

    /// <summary>Those that may hold the readings, the likeliest first.</summary>
    public List<Block> Mains { get; }

    /// <summary>What to say of a blank sheet, whose table has headings and no readings. Null for any other.</summary>
    public Message? Unfilled
    {
        get
        {
            List<BlockColumn> columns = All.Find(block => block.Runs.Count == 0)?.Columns ?? [];
            List<BlockColumn> known = columns.FindAll(column => column.Likeliest is not null);
            List<Message> headings = known.ConvertAll(column => new Message("missing.quoted", column.Label.Text));
            return headings.Count > 0 ? new Message("missing.unfilled", headings) : null;
        }
    }

    public bool MayHoldRuns(Block block) => _chosenTables.Contains(block.Table);

    /// <summary>Of several tables, each with its constants, the one in the chosen rows has those nearest above its end.</summary>
    public List<Statement> NearestToChosenRows(List<Statement> statements)
    {
        if (_rows is null)
        {
            return statements;
        }

        return
        [
            .. statements.GroupBy(statement => $"{statement.Label.Key} {statement.Label.Text} {statement.Form}")
                .Select(same => same.LastOrDefault(statement => statement.Row < _rows.High) ?? same.First()),
        ];
    }

    /// <summary>A column of values under no quantity's heading, with a name beside each.</summary>
    private static bool IsListOfConstants(Block block)
    {
        if (block.Weight >= LeastWeightOfRuns || block.Labels is not null)
        {
            return false;
        }

        return block.Columns.FindAll(column => column.IsQuantity) is [var values]
            && !block.Columns[0].IsQuantity
            && values.Meanings is not [{ Score: > MostScoreOfList }, ..];
    }

    /// <summary>Piezometers 3 and 4 of a second pipe are its 1 and 2.</summary>
    private static void RenumberTaps(List<Table> tables)
    {
        static string Unnumbered(Column column) =>
            string.Concat(column.Label.Text.Where(mark => !char.IsAsciiDigit(mark))) + column.Label.Unit;
        foreach ((int at, Table table) in tables.Index())
        {
            List<Column> numbered = table.Columns.FindAll(column => column.Label.Number > 2 && Kind.Time.Read(column.Label.Unit) is null);
            if (numbered.Count != 2)
            {
                continue;
            }

            IEnumerable<string> headings = table.Columns.Select(Unnumbered);
            if (tables.Take(at).FirstOrDefault(other => other.Columns.Select(Unnumbered).SequenceEqual(headings)) is not { } first)
            {
                continue;
            }

            foreach (Column column in numbered)
            {
                column.Label = first.Columns[table.Columns.IndexOf(column)].Label;
            }
        }
    }

    private bool MayBeMain(Block block) =>
        MayHoldRuns(block) && block.Runs.Count > 0 && !Lookups.IsConversionTable(block) && !IsListOfConstants(block);

    private bool IsChosen(Table table)
    {
        bool isOnChosenSheet = _workbook.Named is null || _workbook.SheetOf(table.Grid) == _workbook.Named;
        return isOnChosenSheet && RowsOf(table).Count > 0 && ColumnsOf(table).Exists(column => column.IsNumeric);
    }

    private List<int> RowsOf(Table table) => _rows is null || table.Grid.IsTransposed
        ? table.DataRows
        : table.DataRows.FindAll(row => _rows.Contains(row + 1));

    /// <summary>In a table that lies on its side, the chosen rows are columns.</summary>
    private List<Column> ColumnsOf(Table table) => _rows is null || !table.Grid.IsTransposed
        ? table.Columns
        : table.Columns.FindAll(column => _rows.Contains(column.Index + 1) || !column.IsNumeric);

    private List<Block> BlocksOf(Table table) => _chosenTables.Contains(table)
        ? _groups.Split(table, ColumnsOf(table), RowsOf(table))
        : _groups.Split(table, table.Columns, table.DataRows);

    private void Apply(List<ColumnChoice> choices, ColumnMeanings meanings)
    {
        // A number counts in the table that has most of what is named, and looks most like the readings.
        List<Table> tables =
        [
            .. All.Where(MayHoldRuns)
                .OrderByDescending(block => block.Runs.Count > 1)
                .ThenByDescending(block => choices.Count(choice => choice.Find(block.Table).Count > 0))
                .ThenByDescending(block => block.Weight)
                .Select(block => block.Table)
                .Distinct(),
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

    private static Message NotOne(ColumnChoice choice, List<Column> found, Table table)
    {
        if (found.Count > 0)
        {
            return new Message("sheet.column-twice", choice.Source, found.ConvertAll(column => $"#{column.Index + 1}"));
        }

        List<string> headings = [.. table.Columns.Select(column => column.Label.Text).Where(text => text != "")];
        return new Message("sheet.no-such-column", choice.Source, headings, table.Right + 1);
    }
}
