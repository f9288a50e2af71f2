using System.Globalization;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A file's worksheets, laid out once, for any experiment to read.</summary>
internal sealed class Workbook
{
    private readonly NumberStyle? _style;
    private readonly Dictionary<Place, NumberStyle> _styles = [];

    /// <exception cref="InputException">The file cannot be read, or lacks the worksheet that is named.</exception>
    public Workbook(SheetFile file, SheetOptions options)
    {
        File = file;
        _style = options.Style;
        IReadOnlyList<Grid> grids = file.ReadGrids(options.Encoding);
        SheetFormat.Check(grids);
        Grid? named = Find(grids, options.Worksheet, file);

        // A workbook that Gradeline wrote says so under its title. The results on its other worksheets are no readings.
        Grid? own = grids.FirstOrDefault(grid => grid.Height > 1 && grid[1, 0].Text.StartsWith("Gradeline:", StringComparison.Ordinal));
        List<int> numbers = [.. options.Columns.Select(ColumnChoice.NumberIn).OfType<int>()];
        bool IsRead(Grid grid) => grid == named || (own is null ? !grid.IsHidden : grid == own);
        bool IsHiddenData(Grid grid) => grid.IsHidden && grid != named && own is null && HoldsValues(grid);
        Worksheets = [.. grids.Where(IsRead).Select(grid => new Worksheet(grid, Roles, numbers))];
        Named = Worksheets.Find(sheet => sheet.Grid == named);
        HiddenNames = [.. grids.Where(IsHiddenData).Select(grid => grid.Name)];
        if (Worksheets.Count == 0)
        {
            throw new InputException(new Message("sheet.empty").At(new Place(file.Name)));
        }
    }

    public SheetFile File { get; }

    public CellRoles Roles { get; } = new(new LabelReader());

    /// <summary>Those that are not hidden, and the one that is named.</summary>
    public List<Worksheet> Worksheets { get; }

    /// <summary>The one that the user chose.</summary>
    public Worksheet? Named { get; }

    public List<string> HiddenNames { get; }

    public Worksheet SheetOf(Grid grid) => Worksheets.Find(sheet => sheet.Grid.Place == grid.Place)!;

    /// <summary>A hidden list of words for a drop-down is not worth a note.</summary>
    private static bool HoldsValues(Grid grid) =>
        Enumerable.Range(0, grid.Height).Any(row => Array.Exists(grid.Row(row), cell => cell.IsValue));

    /// <summary>How the worksheet writes its numbers.</summary>
    public NumberStyle StyleOf(Grid grid)
    {
        if (!_styles.TryGetValue(grid.Place, out NumberStyle? style))
        {
            style = _style ?? InferStyle(SheetOf(grid));
            _styles[grid.Place] = style;
        }

        return style;
    }

    private static NumberStyle InferStyle(Worksheet sheet)
    {
        NumberHabits habits = Cell.HabitsOf(Enumerable.Range(0, sheet.Grid.Height).SelectMany(sheet.Grid.Row));
        if (habits == NumberHabits.None)
        {
            habits = Cell.HabitsOf(sheet.Statements.Select(statement => statement.Value));
        }

        // Excel saves with semicolons exactly where the comma is the decimal mark.
        bool impliesComma = habits == NumberHabits.None && sheet.Grid.Separator == ';';
        return impliesComma ? NumberStyle.Unknown with { Comma = Separator.Decimal } : NumberStyle.From(habits);
    }

    private static Grid? Find(IReadOnlyList<Grid> grids, string? name, SheetFile file)
    {
        if (name is null || grids is [{ Separator: not null }] or [{ IsDocument: true }])
        {
            return null;
        }

        Grid? found = grids.FirstOrDefault(grid => grid.Name == name)
            ?? grids.FirstOrDefault(grid => grid.Name != "" && Aliases.Key(grid.Name) == Aliases.Key(name))
            ?? (int.TryParse(name, CultureInfo.InvariantCulture, out int number) ? grids.ElementAtOrDefault(number - 1) : null);
        if (found is null)
        {
            List<string> names = [.. grids.Select(grid => grid.Name)];
            throw new InputException(new Message("sheet.no-such-sheet", name, names).At(new Place(file.Name)));
        }

        return found;
    }
}
