using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Tells the user of the rows, tables and worksheets that were joined, hidden or passed over.</summary>
/// <param name="reader">Has searched.</param>
/// <param name="attempt">The one that it chose.</param>
/// <param name="findings">Is added to.</param>
internal sealed class LayoutAccount(SheetReader reader, Attempt attempt, List<Finding> findings)
{
    /// <summary>A block looks like readings if it has this weight, or this share of the main block's.</summary>
    private const double WeightOfReadings = 24, ShareOfMain = 0.6;

    private readonly Arrangement _arrangement = attempt.Arrangement;

    /// <summary>Whether a block that is not read looks enough like the readings for the user to be warned of it.</summary>
    public static bool HoldsReadings(Block block, Block main) =>
        block.Runs.Count > 1 && block.Weight >= Math.Min(WeightOfReadings, ShareOfMain * main.Weight);

    public static bool IsInTable(Statement statement, Table table) =>
        statement.Grid == table.Upright && table.Extent.Holds(statement.Row, statement.Column);

    /// <param name="place">Where the readings are.</param>
    public void Tell(Place place)
    {
        foreach (IGrouping<Table, Block> blocks in _arrangement.Stacked.GroupBy(block => block.Table))
        {
            TellOfSkippedRows(blocks.Key, blocks);
            TellOfHiddenRows(blocks.Key.Grid, blocks);
        }

        if (reader.Workbook.HiddenNames.Count > 0)
        {
            findings.Add(Finding.Note(new Message("sheet.sheets-hidden", reader.Workbook.HiddenNames).At(place with { Sheet = null })));
        }

        if (_arrangement.Stacked.Count > 1)
        {
            List<int> sizes = [.. _arrangement.Stacked.Select(block => block.Runs.Count).Take(SheetAccount.MostListed)];
            findings.Add(Finding.Note(new Message("read.blocks", _arrangement.Stacked.Count, sizes)));
        }

        if (_arrangement.Main is { } main)
        {
            IEnumerable<Block> others = _arrangement.Others.Where(block => block.Runs.Count > 1 && !GivesConstants(block));
            List<Block> unread = [.. others.DistinctBy(block => block.Table)];
            TellOfOtherTables(unread, main, place);
            TellOfOtherWorksheets(unread, main, place);
        }
    }

    private static Labels Addresses(Grid grid, IEnumerable<int> rows) =>
        new(rows.Distinct().Order().Select(row => AddressOf(grid.PlaceOf(row, null))));

    private static string AddressOf(Place place) =>
        place.InDocument is { } position ? $"{position.Line ?? position.Number}" : place.Address;

    private void TellOfSkippedRows(Table table, IEnumerable<Block> blocks)
    {
        bool IsChosen(int row) => reader.Request.Sheet.RowRange?.Contains(row + 1) ?? true;
        IEnumerable<int> remarks = blocks.Any(block => block.Runs.Count > 0) ? table.RemarkRows.Where(IsChosen) : [];
        Labels skipped = Addresses(table.Grid, remarks.Concat(blocks.SelectMany(block => block.SummaryRows)));
        if (skipped.Count > 0)
        {
            string key = table.Grid.IsTransposed ? "sheet.columns-skipped" : "sheet.rows-skipped";
            findings.Add(Finding.Note(new Message(key, skipped).At(table.Grid.Place)));
        }
    }

    private void TellOfHiddenRows(Grid grid, IEnumerable<Block> blocks)
    {
        if (grid.HiddenRows.Count == 0)
        {
            return;
        }

        IEnumerable<int> rows = blocks.SelectMany(block => block.Runs).SelectMany(run => run.Rows);
        Labels hidden = Addresses(grid, rows.Where(grid.HiddenRows.Contains));
        if (hidden.Count > 0)
        {
            string key = grid.IsTransposed ? "sheet.columns-hidden" : "sheet.rows-hidden";
            findings.Add(Finding.Note(new Message(key, hidden).At(grid.Place)));
        }
    }

    private bool GivesConstants(Block block)
    {
        bool IsInBlock(int clue) => attempt.Clues[clue] is ConstantClue constant && IsInTable(constant.Statement, block.Table);
        return attempt.Best.Uses.Keys.Where(attempt.Best.IsUsed).Any(IsInBlock);
    }

    private void TellOfOtherTables(List<Block> unread, Block main, Place place)
    {
        // A user who chose the rows knows of the rest.
        if (reader.Request.Sheet.Rows is not null)
        {
            return;
        }

        foreach (Block block in unread.Where(block => block.Table.Grid.Place == place).Take(SheetAccount.MostListed))
        {
            Extent extent = block.Table.Extent;
            Place start = block.Table.Upright.PlaceOf(extent.Top, null);
            if (HoldsReadings(block, main))
            {
                string rows = FormattableString.Invariant($"{extent.Top + 1}-{extent.Bottom + 1}");
                findings.Add(Finding.Warning(new Message("sheet.other-table", rows).At(start.InDocument is null ? place : start)));
            }
            else
            {
                findings.Add(Finding.Note(new Message("sheet.table-unused").At(start)));
            }
        }
    }

    private void TellOfOtherWorksheets(List<Block> unread, Block main, Place place)
    {
        IEnumerable<Block> elsewhere = unread.Where(block => block.Table.Grid.Place != place && HoldsReadings(block, main));
        List<string> sheets = [.. elsewhere.Select(block => block.Table.Grid.Name).Distinct()];
        if (sheets.Count > 0 && reader.Workbook.Named is null)
        {
            findings.Add(Finding.Warning(new Message("sheet.other-sheets", main.Table.Grid.Name, sheets).At(place with { Sheet = null })));
        }
    }
}
