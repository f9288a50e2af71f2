using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>What a worksheet turned out to hold: its constants, its tables, and which of these has the readings.</summary>
internal sealed class Worksheet
{
    /// <summary>No sheet with more rows than this has its runs going across.</summary>
    private const int MostRowsAcross = 500;

    /// <summary>Enough to find the readings among a student's other tables, and a bound on the work for a file of noise.</summary>
    private const int MostTables = 100;

    private readonly HeadingParser _parser;
    private readonly IReadOnlyList<ColumnChoice> _choices;

    /// <param name="grid">Its cells.</param>
    /// <param name="parser">Knows the names.</param>
    /// <param name="choices">The user's own choices of column.</param>
    /// <param name="rows">The rows that hold the table, counted from 1, where the user names them.</param>
    public Worksheet(Grid grid, HeadingParser parser, IReadOnlyList<ColumnChoice> choices, Interval? rows)
    {
        (Grid, _parser, _choices) = (grid, parser, choices);
        List<LooseConstant> constants = new ConstantFinder(parser).Find(grid);
        Grid blanked = Blank(grid, constants);
        Tables = Read(new BlockFinder(grid, blanked, IsHeading).Find(), rows);
        if (grid.Height <= MostRowsAcross)
        {
            Grid across = blanked
                .Select((cells, row) => rows?.Contains(row + 1) == false || Numbering.IsBare(cells) ? [] : cells)
                .Transposed();

            // The quantities may be numbered in a first column.
            across = across.Select(
                (cells, column) => column == 0 && Numbering.Counts(cells, 2) && !cells.Any(cell => IsHeading(cell.Text)) ? [] : cells);

            // Names that head rows stand left of every number. Those further right are labels within the rows.
            List<Block> blocks = new BlockFinder(across, across, IsHeading).Find();
            List<Table> sideways = Read(
                blocks is [{ HeaderRows.Count: > 0 }, ..] ? blocks.FindAll(block => block.DataRows.Count > 1) : [],
                null);
            Tables = (Best(sideways)?.Weight ?? 0) > (Best(Tables)?.Weight ?? 0) ? sideways : Tables;
        }

        Main = Best(Tables);
        Constants =
        [
            .. constants.Where(constant => !Tables.Exists(table => IsReadings(table) && table.Holds(constant.Row, constant.First))),
        ];
    }

    public Grid Grid { get; }

    public List<Table> Tables { get; }

    public Table? Main { get; }

    /// <summary>Names with values outside the tables, whether the name is known or not.</summary>
    public IReadOnlyList<LooseConstant> Constants { get; }

    /// <summary>The first line of words, if it stands above the table and is no constant.</summary>
    public string? Title
    {
        get
        {
            int row = Enumerable.Range(0, Grid.Height).FirstOrDefault(row => Array.Exists(Grid.Row(row), cell => !cell.IsEmpty));
            Cell[] cells = Grid.Height == 0 ? [] : [.. Grid.Row(row).Where(cell => !cell.IsEmpty && !cell.IsMergedCopy)];
            bool inTable = Main is { } main && (main.Grid.IsTransposed ? main.Holds(row, 1) : row >= main.Block.HeaderRows.LastOrDefault());
            bool isTitle = cells is [{ IsText: true }, ..] && !inTable && !_parser.Parse(cells[0].Text).IsKnown
                && !Constants.Any(constant => constant.Row == row && constant.Heading.IsKnown)
                && (cells.Length == 1 || Main?.Block.HeaderRows.Contains(row) != true || Main.Grid.IsTransposed);
            return isTitle ? string.Join(", ", cells.Select(cell => cell.Text)).TrimStart('#', ' ') : null;
        }
    }

    /// <summary>A table of one row that is not the main one is a row of constants under their names.</summary>
    public bool IsReadings(Table table) => table == Main || (table.Weight > 0 && table.Block.DataRows.Count > 1);

    private static Table? Best(List<Table> tables) => tables
        .Where(table => table.Weight > 0 || table.Problems.Count == 0 || tables.TrueForAll(other => other.Problems.Count > 0))
        .MaxBy(table => table.Weight == 0
            ? Math.Min(table.Block.DataRows.Count * table.Headings.Length, 999)
            : (table.Block.DataRows.Count > 1 ? 1_000_000 : 0) + (1000 * table.Weight));

    private static Grid Blank(Grid grid, List<LooseConstant> constants)
    {
        ILookup<int, LooseConstant> byRow = constants.Where(constant => constant.IsCertain).ToLookup(constant => constant.Row);
        return grid.Select((cells, row) => !byRow.Contains(row) ? cells :
        [
            .. cells.Select((cell, column) =>
                byRow[row].Any(constant => column >= constant.First && column <= constant.Last) ? Cell.Empty : cell),
        ]);
    }

    private bool IsHeading(string text) =>
        _parser.Parse(text).Candidates.Count > 0 || _choices.Any(choice => choice.Names(text, whole: true));

    private List<Table> Read(List<Block> blocks, Interval? rows)
    {
        if (rows is not null)
        {
            blocks.ForEach(block => block.DataRows.RemoveAll(row => !rows.Contains(row + 1)));
            blocks.ForEach(block => block.RemarkRows.RemoveAll(row => !rows.Contains(row + 1)));
            blocks.RemoveAll(block => block.DataRows.Count == 0);
        }

        return [.. blocks.Take(MostTables).Select(block => new Table(block, _parser, _choices))];
    }
}
