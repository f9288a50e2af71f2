using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>
/// Proposes every region that could be a table, with its runs going down or across, and keeps those that explain the most values.
/// </summary>
/// <param name="roles">Classifies the cells.</param>
/// <param name="chosenColumns">The columns that the user names by number, from 1. They need no heading.</param>
internal sealed class TableFinder(CellRoles roles, IReadOnlyList<int> chosenColumns)
{
    /// <summary>No sheet with more rows than this has its runs going across.</summary>
    private const int MostRowsAcross = 1000;

    /// <summary>Enough for a report with many tables, and a bound on the work for a file of noise.</summary>
    private const int MostProposals = 400;

    /// <summary>What a value is worth as a constant, if the cell before it could be its name.</summary>
    private const double MeritOfConstant = 0.6;

    /// <summary>What a value is worth under a heading with a unit, one that names a quantity, any other, and none.</summary>
    private const double MeritWithUnit = 1, MeritWithQuantity = 0.7, MeritWithText = 0.2, MeritWithoutHeading = 0.05;

    /// <summary>Scales the merit of a table on its side, since runs go down far more often than across.</summary>
    private const double AcrossFactor = 0.95;

    /// <summary>A longer table is no list of constants, so its values are not checked one by one.</summary>
    private const int MostRowsOfConstants = 100;

    /// <summary>Enough rows to see whether each value has a unit beside it.</summary>
    private const int RowsCheckedForUnits = 50;

    private static readonly string[] TitleBlock = ["institution", "student", "group", "date", "rig"];
    private static readonly HashSet<string> Particulars = [.. TitleBlock.SelectMany(Aliases.KeysOf)];

    public List<Table> Find(Grid grid)
    {
        List<Table> proposals = Propose(grid);
        if (grid.Height <= MostRowsAcross)
        {
            proposals.AddRange(Propose(grid.Transposed()));
        }

        List<Table> kept = [];
        foreach (Table table in proposals.OrderByDescending(table => table.Merit))
        {
            if (!kept.Exists(other => other.Extent.Overlaps(table.Extent)))
            {
                kept.Add(table);
            }
        }

        foreach (Table table in kept)
        {
            table.Upright = grid;
        }

        kept.Sort(InReadingOrder);
        return kept;
    }

    /// <summary>Tables that stand side by side go from left to right, even if the one on the right starts higher.</summary>
    private static int InReadingOrder(Table a, Table b)
    {
        bool sideBySide = a.Extent.SharesRows(b.Extent);
        return sideBySide ? a.Extent.Left.CompareTo(b.Extent.Left) : a.Extent.Top.CompareTo(b.Extent.Top);
    }

    /// <summary>Each value that no earlier proposal holds may be the first of a table.</summary>
    private List<Table> Propose(Grid grid)
    {
        List<Table> proposals = [];
        int tries = 0;
        for (int row = 0; row < grid.Height && tries < MostProposals; row++)
        {
            Cell[] cells = grid.Row(row);
            for (int column = 0; column < cells.Length; column++)
            {
                if (Holding(proposals, row, column) is { } earlier)
                {
                    column = earlier.Right;
                }
                else if (roles.Of(cells[column]) == CellRole.Value && !cells[column].IsMergedCopy)
                {
                    tries++;
                    Table table = new TableGrower(grid, roles).GrowFrom(row, column);
                    if (IsTable(table))
                    {
                        proposals.Add(table);
                    }

                    column = Math.Max(column, table.Right);
                }
            }
        }

        return proposals;
    }

    private static Table? Holding(List<Table> proposals, int row, int column)
    {
        foreach (Table table in proposals)
        {
            if (row >= table.FirstRow && row <= table.DataRows[^1] && column >= table.Left && column <= table.Right)
            {
                return table;
            }
        }

        return null;
    }

    private bool IsTable(Table table)
    {
        bool isAcross = table.Grid.IsTransposed;
        if (table.DataRows.Count < (isAcross || table.HeaderRows.Count == 0 ? 2 : 1) || (isAcross && table.HeaderRows.Count == 0))
        {
            return false;
        }

        table.Columns.AddRange(new HeaderReader(table, roles).Read());
        table.Merit = table.Columns.Where(column => column.IsNumeric).Sum(MeritOf);
        if (isAcross)
        {
            table.Merit *= AcrossFactor;
        }

        bool holdsConstants = isAcross
            ? IsListOfConstants(table) || IsRowOfConstants(table)
            : IsListOfNames(table) || HasUnitBesideEachValue(table) || IsUnderConstants(table);
        return table.Merit > 0 && !holdsConstants;
    }

    /// <summary>One column of values that each have a name with a unit, or a title block, is no table whatever stands over it.</summary>
    private bool IsListOfNames(Table table)
    {
        IEnumerable<int> rows = table.DataRows.Where(row => table.Grid[row, table.Right].IsValue);
        List<Cell> names = [.. rows.Select(row => table.Grid[row, table.Left])];
        if (table.Right != table.Left + 1 || names.Count == 0 || !names.TrueForAll(name => name.IsText))
        {
            return false;
        }

        return names.TrueForAll(name => roles.Labels.Read(name.Text) is { Mark: UnitMark.Sure, Words.Count: > 0 })
            || names.Exists(IsParticular)
            || StartsWithParticular(table);
    }

    /// <summary>What was taken for its header is a line of the title block, such as "Student | Smith".</summary>
    private bool StartsWithParticular(Table table) =>
        table.HeaderRows.Count > 0
        && IsParticular(table.Grid[table.HeaderRows[^1], table.Left])
        && !table.Columns[^1].Parts.Any(part => roles.Labels.Read(part.Text).HasUnit);

    /// <summary>One column of values with different units beside them.</summary>
    private bool HasUnitBesideEachValue(Table table)
    {
        if (table.Columns.FindAll(column => column.IsNumeric) is not [var only])
        {
            return false;
        }

        IEnumerable<int> rows = table.DataRows.Take(RowsCheckedForUnits).Where(row => only[row].IsValue);
        List<Cell> units = [.. rows.Select(row => table.Grid[row, only.Index + 1])];
        return units.TrueForAll(unit => roles.Of(unit) == CellRole.Unit)
            && (table.HeaderRows.Count == 0 || units.DistinctBy(unit => unit.Text).Count() > 1);
    }

    /// <summary>A scratch number under the names of some constants.</summary>
    private static bool IsUnderConstants(Table table) =>
        table.Left == table.Right && table.HeaderRows.Exists(row => table.Grid[row, table.Right + 1].IsValue);

    private static bool IsParticular(Cell name) => Particulars.Contains(Aliases.Key(name.Text));

    /// <summary>"d | 16 | mm | 0.016 | m" is one row of constants, and not a reading's runs.</summary>
    private bool IsRowOfConstants(Table table) =>
        table.Columns is [var only]
        && Enumerable.Range(table.DataRows[0], table.DataRows[^1] - table.DataRows[0]).Any(row => roles.IsLabel(only[row]));

    /// <summary>Names with a value and its limit, under the headings "Value" and "Error".</summary>
    private bool IsListOfConstants(Table table) =>
        table.DataRows.Count == 2
        && table.Columns.Where(column => !column.IsNumeric).SelectMany(column => column.Sample).Any(HeadsValueOrLimit);

    private bool HeadsValueOrLimit(Cell cell)
    {
        if (cell.Text.Contains('±'))
        {
            return true;
        }

        Label label = roles.Labels.Read(cell.Text);
        return label.SaysAny("value", "error") && !label.Says("mean");
    }

    private double MeritOf(Column column)
    {
        Table table = column.Table;
        double each = MeritOfHeading(column);
        if (table.Grid.IsTransposed || table.DataRows.Count > MostRowsOfConstants)
        {
            int own = table.DataRows.Count(row => column[row] is { IsValue: true, IsMergedCopy: false });
            return own > 1 ? each * own : 0;
        }

        double MeritAt(int row) => CouldBeConstant(table.Grid, row, column.Index) ? each - MeritOfConstant : each;
        return table.DataRows.Where(row => column[row].IsValue).Sum(MeritAt);
    }

    private double MeritOfHeading(Column column)
    {
        bool isChosen = chosenColumns.Contains(column.Index + 1) && chosenColumns.Max() <= column.Table.Right + 1;
        if ((column.Label.HasUnit && !column.Label.HasBorrowedUnit) || (isChosen && !column.Table.Grid.IsTransposed && column.Index != 1))
        {
            return MeritWithUnit;
        }

        if (LabelReader.NamesQuantity(column.Label))
        {
            return MeritWithQuantity;
        }

        return column.Parts.Count == 0 ? MeritWithoutHeading : MeritWithText;
    }

    private bool CouldBeConstant(Grid grid, int row, int column)
    {
        int before = column - 1;
        while (before > 0 && (grid[row, before].IsEmpty || grid[row, before].IsMergedCopy))
        {
            before--;
        }

        Cell name = grid[row, before];
        Cell next = grid[row, column + 1];
        if (next.IsValue || !roles.IsWording(name))
        {
            return false;
        }

        return roles.IsLabel(name) || roles.Of(next) == CellRole.Unit || grid[row, column].UnitText != "";
    }
}
