using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets;

/// <summary>
/// The version of the rules by which a sheet is read. People make sheets by hand, so one that says nothing is of the first. A later one
/// would have "Gradeline format" and its number in two cells near its top.
/// </summary>
internal static class SheetFormat
{
    private const int Newest = 1, RowsSearched = 20;

    /// <exception cref="InputException">It was made for a later release.</exception>
    public static void Check(IReadOnlyList<Grid> grids)
    {
        IEnumerable<Message> refusals =
            from grid in grids
            from row in Enumerable.Range(0, Math.Min(grid.Height, RowsSearched))
            where grid.Width > 1 && grid[row, 0].Text.Equals("Gradeline format", StringComparison.OrdinalIgnoreCase)
            where grid[row, 1].Read(NumberStyle.Unknown)?.Number.Value is not Newest
            select new Message("rig.unknown-format", grid[row, 1].Text, Newest).At(grid.PlaceOf(row, 1));
        if (refusals.FirstOrDefault() is { } refusal)
        {
            throw new InputException(refusal);
        }
    }
}
