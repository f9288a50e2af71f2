using System.Globalization;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Sheets;

/// <summary>A file in, a <see cref="Sheet"/> out: finds the worksheet and table of readings, and the constants around them.</summary>
internal sealed class SheetReader
{
    private readonly HeadingParser _parser;
    private readonly SheetOptions _options;
    private readonly List<Finding> _findings = [];

    private SheetReader(HeadingParser parser, SheetOptions options) => (_parser, _options) = (parser, options);

    public static Sheet Read(SheetFile file, HeadingParser parser, SheetOptions options) => new SheetReader(parser, options).Read(file);

    private Sheet Read(SheetFile file)
    {
        ColumnChoice[] choices = [.. _options.Columns.Select(text => ColumnChoice.Parse(text, _parser))];
        IReadOnlyList<Grid> grids = file.ReadGrids(_options.Encoding);
        SheetFormat.Check(grids);
        Grid? named = Named(grids, file);

        // A workbook that Gradeline wrote says so under its title. The results on its other worksheets are no readings.
        Grid? own = grids.FirstOrDefault(grid => grid.Height > 1 && grid[1, 0].Text.StartsWith("Gradeline:", StringComparison.Ordinal));
        List<Worksheet> worksheets =
        [
            .. grids.Where(grid => grid == named || (own is null ? !grid.IsHidden : grid == own))
                .Select(grid => new Worksheet(grid, _parser, choices, named is null || grid == named ? _options.RowRange : null)),
        ];
        Worksheet main = worksheets.Find(sheet => sheet.Grid == named)
            ?? worksheets.MaxBy(sheet =>
                sheet.Main is { } table ? table.Weight + (table.Block.DataRows.Count > 1 ? 1 + table.Weight : 0) : -1)
            ?? throw new InputException(new Message("sheet.empty").At(new Place(file.Name)));
        Place place = main.Grid.Place;

        // Constants alone are one run.
        bool tabled = main.Main is { } found && (found.Weight > 0 || choices.Length > 0 || found.Block.DataRows.Count > 1);
        TableReader? table = tabled ? new TableReader(main.Main!, StyleOf(main.Grid)) : null;
        List<SheetRun> runs = table?.Runs() ?? [];
        List<Field> fields = [.. table?.Fields(Origin.Column) ?? [], .. Constants(main, tabled ? main.Main : null)];
        bool unfilled = main.Main is { Weight: > 0 } && !fields.Exists(
            field => field is { Origin: Origin.Column, Heading.Word: null } && field.Entries.Any(cells => cells.Length > 0));
        if (unfilled && _options.Rows is null && main.Main!.Block.DataRows.Count > 0 && Sheet.Unfilled(fields) is { } empty)
        {
            throw new InputException(empty.At(place));
        }

        if (unfilled || (runs.Count == 0 && (tabled || _options.Rows is not null || !fields.Exists(field => field.Heading.IsKnown))))
        {
            throw new InputException(
                (_options.Rows is { } rows ? new Message("sheet.empty-rows", rows) : new Message("sheet.empty")).At(place));
        }

        if (tabled && main.Main!.Problems.Count > 0)
        {
            throw new InputException([.. main.Main.Problems.Select(problem => problem.At(place))]);
        }

        ReportPassedOver(main, table, worksheets, named is not null);
        fields.AddRange(ConstantsElsewhere(worksheets.Where(sheet => sheet != main), fields));
        return new Sheet(place, main.Title, tabled ? runs : [new SheetRun("1", place)], fields, _findings);
    }

    private Grid? Named(IReadOnlyList<Grid> grids, SheetFile file) =>
        _options.Worksheet is not { } name || grids is [{ Separator: not null }]
            ? null
            : grids.FirstOrDefault(grid => grid.Name == name)
                ?? grids.FirstOrDefault(grid => grid.Name != "" && Aliases.Key(grid.Name) == Aliases.Key(name))
                ?? (int.TryParse(name, CultureInfo.InvariantCulture, out int number) ? grids.ElementAtOrDefault(number - 1) : null)
                ?? throw new InputException(
                    new Message("sheet.no-such-sheet", name, grids.Select(grid => grid.Name).ToList()).At(new Place(file.Name)));

    /// <summary>Excel saves with semicolons exactly where the comma is the decimal mark.</summary>
    private NumberStyle StyleOf(Grid grid)
    {
        NumberHabits habits = Cell.HabitsOf(Enumerable.Range(0, grid.Height).SelectMany(grid.Row));
        return _options.Style
            ?? (
                habits == NumberHabits.None && grid.Separator == ';'
                    ? NumberStyle.Unknown with
                    {
                        Comma = Separator.Decimal,
                    }
                    : NumberStyle.From(habits));
    }

    private List<Field> Constants(Worksheet sheet, Table? main)
    {
        NumberStyle style = StyleOf(sheet.Grid);
        List<Field> fields =
        [
            .. sheet.Constants.Where(constant => constant.Heading.IsKnown || (!constant.HasSeveralValues && HasUnit(constant)))
                .Select(constant => ToField(constant, sheet.Grid, style)),
            .. sheet.Tables.Where(table => table != main && table.Weight > 0 && table.Block.DataRows.Count == 1)
                .Select(table => new TableReader(table, style))
                .Where(reader => reader.Runs() is [{ Problem: null }])
                .SelectMany(reader => reader.Fields(Origin.SheetConstant)),
        ];

        // Of several tables, each with its constants, the chosen one has those nearest above its end.
        return sheet.Grid == main?.Grid && _options.RowRange is { } rows
            ? [.. fields.GroupBy(field => (object?)field.Heading.Symbol ?? field.Heading.Word ?? field.Heading.Text)
                .Select(same => same.LastOrDefault(field => field.Place!.Row <= rows.High) ?? same.First())]
            : fields;
    }

    private static bool HasUnit(LooseConstant constant) =>
        HeadingParser.UnitOf(constant.Heading.Text) != ""
        || constant.Value.Read(NumberStyle.Unknown) is { Unit: not "", Number.IsStopwatch: false };

    private static Field ToField(LooseConstant constant, Grid grid, NumberStyle style)
    {
        Place place = grid.PlaceOf(constant.Row, constant.First);
        Entry? entry = constant.HasSeveralValues
            ? new Entry(constant.Value.Text, Problem: new Message("value.several", constant.Heading.Text).At(place))
            : new EntryReader(constant.Heading, style.Narrowed(constant.Value.Habits)).Read(constant.Value, constant.Limit, () => place);
        return new Field(constant.Heading, Origin.SheetConstant, place, [entry is null ? [] : [entry]]);
    }

    /// <summary>A worksheet with no table of its own may hold the constants. It fills gaps, and overrides nothing.</summary>
    private List<Field> ConstantsElsewhere(IEnumerable<Worksheet> others, List<Field> have) =>
    [
        .. others.Where(sheet => !sheet.Tables.Exists(table => table.Weight > 0 && table.Block.DataRows.Count > 1))
            .SelectMany(sheet => Constants(sheet, null))
            .Where(field => field.Heading.Symbol is not null || field.Heading.Word is not null)
            .Where(field => !have.Exists(own => own.Heading.Symbol == field.Heading.Symbol && own.Heading.Word == field.Heading.Word)),
    ];

    private void ReportPassedOver(Worksheet main, TableReader? table, List<Worksheet> worksheets, bool sheetWasNamed)
    {
        Place place = main.Grid.Place;
        if (table?.SkippedRows.Select(row => row.Address).ToList() is [_, ..] skipped)
        {
            Message message = main.Main!.Grid.IsTransposed
                ? new("sheet.columns-skipped", new Labels(skipped))
                : new("sheet.rows-skipped", new Labels(skipped));
            _findings.Add(Finding.Note(message.At(place)));
        }

        foreach (
            Table other in main.Tables.Where(other => other != main.Main && main.IsReadings(other) && !other.Grid.IsTransposed).Take(5))
        {
            string rows = FormattableString.Invariant($"{other.Block.FirstRow + 1}-{other.Block.DataRows[^1] + 1}");
            _findings.Add(Finding.Warning(new Message("sheet.other-table", rows).At(place)));
        }

        List<string> rivals =
        [
            .. worksheets
                .Where(sheet => sheet != main && sheet.Main is { Weight: > 0, Block.DataRows.Count: > 1 })
                .Select(sheet => sheet.Grid.Name),
        ];
        if (!sheetWasNamed && rivals.Count > 0)
        {
            _findings.Add(Finding.Warning(new Message("sheet.other-sheets", main.Grid.Name, rivals).At(place with { Sheet = null })));
        }
    }
}
