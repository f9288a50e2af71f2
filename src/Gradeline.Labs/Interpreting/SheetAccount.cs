using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Builds the sheet of the best interpretation, and accounts for the rest: what was inferred, and what was passed over.</summary>
internal sealed class SheetAccount(SheetReader reader, Attempt attempt, SheetBuilder builder)
{
    private const int MostListed = 8;

    private readonly Verdict _best = attempt.Best;
    private readonly List<Clue> _clues = attempt.Clues;
    private readonly Arrangement _arrangement = attempt.Arrangement;
    private readonly List<Finding> _findings = [];

    /// <summary>Whether a block that is not read looks enough like the readings for the user to be warned of it.</summary>
    public static bool HoldsReadings(Block block, Block main) => block.Runs.Count > 1 && block.Weight >= Math.Min(24, 0.6 * main.Weight);

    /// <summary>The results that the sheet gives in place of their readings, and that therefore cannot be checked.</summary>
    public static List<Symbol> Unchecked(LabResult result) =>
        [.. result.Analysis.Givens.Select(given => given.Symbol).Where(symbol => result.Experiment.InputOf(symbol) is null && !Profile.Table.List("also-read").Contains(symbol.Name))];

    public Sheet Write()
    {
        Interpretation kept = WithoutIdleConstants();
        BuiltSheet built = builder.Build(kept, withUnread: true);
        List<Field> fields = [.. built.Sheet.Fields.Select(field => kept[built.Clues[field][0]] is null ? Unread(field, built.Clues[field][0]) : field)];
        TellOfInferences();
        fields.AddRange(UnreadConstants(kept));
        TellOfRows(built.Sheet.Place);
        TellOfTables(built.Sheet.Place);
        return built.Sheet with { Title = Title(), Fields = fields, Findings = _findings };
    }

    /// <summary>A value that words only hint at, and that nothing needs, is better left unread.</summary>
    private Interpretation WithoutIdleConstants()
    {
        Interpretation kept = _best.Interpretation;
        foreach ((int clue, Use use) in _best.Uses)
        {
            if (_clues[clue] is ConstantClue && use != Use.Used && kept[clue] is { MayBeDropped: true })
            {
                kept = kept.With(clue, null);
            }
        }

        return kept;
    }

    /// <summary>A column whose meaning another has taken keeps its name in the report.</summary>
    private Field Unread(Field field, int position)
    {
        var clue = (ColumnClue)_clues[position];
        if (clue.Sample.FirstOrDefault(cell => cell.Kind is CellKind.Uncached or CellKind.Error) is { } broken && !clue.Sample.Any(cell => cell.IsValue))
        {
            string key = broken.Kind == CellKind.Error ? "sheet.column-errors" : "sheet.column-uncached";
            _findings.Add(Finding.Warning(new Message(key, clue.Label.Text, broken.Text).At(clue.Place)));
        }

        if (clue.Meanings is not [{ Score: > 3, Heading.Symbol: { } symbol } meaning, ..] || _best.Interpretation.Rivals(position, meaning) is not [var winner, ..])
        {
            return field;
        }

        if (clue.Original is null && _best.IsUsed(winner))
        {
            _findings.Add(Finding.Warning(new Message("read.rival", clue.Label.Text, symbol, _clues[winner].Label.Text).At(clue.Place)));
        }

        return field with { Heading = meaning.Heading, IsPassedOver = true };
    }

    private void TellOfInferences()
    {
        List<Message> described = [];
        foreach (int position in _best.Uses.Keys.Where(_best.IsUsed).Order())
        {
            (Clue clue, Meaning meaning) = (_clues[position], _best.Interpretation[position]!);
            if (meaning.Remark is { } remark && !_findings.Exists(earlier => earlier.Message.Key == remark.Message.Key && remark.Message.Arguments.Length == 0))
            {
                _findings.Add(remark with { Message = remark.Message.At(clue.Label.Text == "" ? null : clue.Place) });
            }

            if (meaning is { Evidence: Evidence.Unit, Heading.Symbol: { } guessed })
            {
                _findings.Add(Finding.Warning(new Message("read.guessed", clue.Label.Text, guessed).At(clue.Place)));
            }
            else if (meaning is { Evidence: Evidence.Words, Heading.Symbol: { } symbol } && clue is not ConstantClue { IsImplied: true })
            {
                described.Add(new Message("read.as", clue is ConstantClue constant ? $"{clue.Label.Text} {constant.Statement.Value.Text}" : clue.Label.Text, symbol));
            }
        }

        if (described.Count > 0)
        {
            _findings.Add(Finding.Note(new Message("read.described", described)));
        }

        if (_best.Result is { } result && Unchecked(result) is [_, ..] taken)
        {
            _findings.Add(Finding.Warning(new Message("read.unchecked", taken)));
        }
    }

    /// <summary>A constant that is set out plainly gets a warning of its own. Amounts in running text are listed together.</summary>
    private List<Field> UnreadConstants(Interpretation kept)
    {
        List<Field> fields = [];
        List<Message> inPassing = [];
        foreach ((int position, Clue each) in _clues.Index())
        {
            if (each is not ConstantClue { IsImplied: false, Statement: var statement } clue || kept[position] is not null || reader.Context.Divisions.Contains(statement))
            {
                continue;
            }

            bool isPlain = statement is { Form: <= StatementForm.Equation, IsProse: false, HasSeveralValues: false };
            if (clue.UnknownWordOf is { } option)
            {
                _findings.Add(Finding.Warning(new Message("sheet.word-ignored", option.Name, statement.Value.Text, option.Words.ToList()).At(clue.Place)));
            }
            else if (clue.Meanings is [{ Score: > 3, Heading.Symbol: not null } meaning, ..] && kept.Rivals(position, meaning) is [var winner, ..])
            {
                TellOfRival(clue, meaning, winner);
            }
            else if (isPlain && clue.Label.HasUnit && statement.Value.IsValue && CouldMatter(clue) && _best.Interpretation[position] is null)
            {
                fields.Add(ConstantFields.FieldOf(statement, new Heading(clue.Label.Text), reader.Workbook));
            }
            else if (DefaultBeside(clue) is { } symbol)
            {
                Message doubt = new("read.default-beside", $"{clue.Label.Text} {statement.Value.Text}".Trim(), symbol, $"{symbol.Name}={statement.Value.Text.Replace(" ", "", StringComparison.Ordinal)}");
                _findings.Add(Finding.Warning(doubt.At(clue.Place)));
            }
            else if (clue.Label.HasUnit && statement.Value.IsValue && statement.Form is not (StatementForm.Lookup or StatementForm.Heading))
            {
                inPassing.Add(new Message("missing.quoted", $"{clue.Label.Text} {statement.Value.Text}".Trim()));
            }
        }

        if (inPassing.Count > 0)
        {
            _findings.Add(Finding.Note(new Message("read.unused-values", inPassing.Take(MostListed).ToList(), inPassing.Count)));
        }

        return fields;
    }

    /// <summary>The input that was left at its default, though this unread value has its unit, its size and no name of its own.</summary>
    private Symbol? DefaultBeside(ConstantClue clue)
    {
        Statement statement = clue.Statement;
        if (statement.Form > StatementForm.Mention || statement.Value.UnitText == "" || clue.Label.SaysAny("error", "diameter", "head", "air", "atmosphere")
            || statement.Value.Read(reader.Workbook.StyleOf(statement.Grid)) is not { } typed)
        {
            return null;
        }

        bool Fits(Symbol symbol) =>
            symbol.Kind.Read(clue.Label.Unit) is { } unit && Typical.DecadesOff(symbol, reader.Experiment.Id, [unit.ToSi(typed.Number.Value)]) == 0;
        IEnumerable<Symbol> defaulted = _best.Result?.Analysis.Givens.Where(given => given.Origin == Origin.Default).Select(given => given.Symbol) ?? [];
        return defaulted.FirstOrDefault(symbol => symbol.Name is "dz" or "temp" && Fits(symbol));
    }

    /// <summary>An instrument's resolution, or a value whose unit fits no input, could change no result.</summary>
    private bool CouldMatter(Clue clue) =>
        !clue.Label.Says("error") && reader.Experiment.Inputs.Any(input => input.Symbol.Kind != Kind.Uncalibrated && input.Symbol.Kind.Read(clue.Label.Unit) is not null);

    private void TellOfRival(ConstantClue clue, Meaning meaning, int winner)
    {
        if (_best.IsUsed(winner) && !Questioner.HaveSameValue(clue, meaning, (ConstantClue)_clues[winner], _best.Interpretation[winner]!, reader.Workbook))
        {
            Message rival = new("read.rival", $"{clue.Label.Text} {clue.Statement.Value.Text}", meaning.Heading.Symbol!, _clues[winner].Label.Text);
            _findings.Add(new Finding(rival.At(clue.Place), IsWarning: !clue.Statement.IsProse));
        }
    }

    private void TellOfRows(Place place)
    {
        foreach (IGrouping<Table, Block> blocks in _arrangement.Stacked.GroupBy(block => block.Table))
        {
            Grid grid = blocks.Key.Grid;
            IEnumerable<int> remarks = blocks.Key.RemarkRows.Where(row => blocks.Any(block => block.Runs.Count > 0 && (reader.Request.Sheet.RowRange?.Contains(row + 1) ?? true)));
            Labels Addresses(IEnumerable<int> rows) => new(rows.Distinct().Order().Select(row => grid.PlaceOf(row, null) is var at && at.InDocument is { } position ? $"{position.Line ?? position.Number}" : at.Address));
            if (Addresses(remarks.Concat(blocks.SelectMany(block => block.SummaryRows))) is { Count: > 0 } skipped)
            {
                _findings.Add(Finding.Note(new Message(grid.IsTransposed ? "sheet.columns-skipped" : "sheet.rows-skipped", skipped).At(grid.Place)));
            }

            if (grid.HiddenRows.Count > 0 && Addresses(blocks.SelectMany(block => block.Runs).SelectMany(run => run.Rows).Where(grid.HiddenRows.Contains)) is { Count: > 0 } hidden)
            {
                _findings.Add(Finding.Note(new Message(grid.IsTransposed ? "sheet.columns-hidden" : "sheet.rows-hidden", hidden).At(grid.Place)));
            }
        }

        if (reader.Workbook.HiddenNames.Count > 0)
        {
            _findings.Add(Finding.Note(new Message("sheet.sheets-hidden", reader.Workbook.HiddenNames).At(place with { Sheet = null })));
        }
    }

    private void TellOfTables(Place place)
    {
        if (_arrangement.Stacked.Count > 1)
        {
            _findings.Add(Finding.Note(new Message("read.blocks", _arrangement.Stacked.Count, _arrangement.Stacked.Select(block => block.Runs.Count).Take(MostListed).ToList())));
        }

        bool GivesConstants(Block block) => _best.Uses.Keys.Any(clue =>
            _best.IsUsed(clue) && _clues[clue] is ConstantClue { Statement: var statement } && statement.Grid == block.Table.Upright && block.Table.Extent.Holds(statement.Row, statement.Column));
        List<Block> unread = _arrangement.Main is null ? [] : [.. _arrangement.Others.Where(block => block.Runs.Count > 1 && !GivesConstants(block)).DistinctBy(block => block.Table)];
        foreach (Block block in unread.Where(block => block.Table.Grid.Place == place && reader.Request.Sheet.Rows is null).Take(MostListed))
        {
            string rows = FormattableString.Invariant($"{block.Table.Extent.Top + 1}-{block.Table.Extent.Bottom + 1}");
            Place start = block.Table.Upright.PlaceOf(block.Table.Extent.Top, null);
            _findings.Add(HoldsReadings(block, _arrangement.Main!)
                ? Finding.Warning(new Message("sheet.other-table", rows).At(start.InDocument is null ? place : start))
                : Finding.Note(new Message("sheet.table-unused").At(start)));
        }

        List<string> sheets = [.. unread.Where(block => block.Table.Grid.Place != place && HoldsReadings(block, _arrangement.Main!)).Select(block => block.Table.Grid.Name).Distinct()];
        if (sheets.Count > 0 && reader.Workbook.Named is null)
        {
            _findings.Add(Finding.Warning(new Message("sheet.other-sheets", _arrangement.Main!.Table.Grid.Name, sheets).At(place with { Sheet = null })));
        }
    }

    /// <summary>The first line of words, if it stands above the table and gives no constant.</summary>
    private string? Title()
    {
        Worksheet sheet = _arrangement.Main is { } main ? reader.Workbook.SheetOf(main.Table.Grid) : reader.Workbook.Worksheets[0];
        int top = Enumerable.Range(0, sheet.Grid.Height).FirstOrDefault(row => Array.Exists(sheet.Grid.Row(row), cell => !cell.IsEmpty));
        bool givesConstant = _clues.Index().Any(each =>
            each.Item is ConstantClue { IsImplied: false, Statement: { Form: not StatementForm.Mention } statement } && statement.Grid == sheet.Grid && statement.Row == top && _best.Interpretation[each.Index] is not null);
        if (sheet.Lines is not [var first, ..] || first.Row != top || givesConstant || new HeadingParser(reader.Experiment.Vocabulary).Parse(first.Text).IsKnown)
        {
            return null;
        }

        IEnumerable<Cell> cells = sheet.Grid.Row(top).Where((cell, column) => CellRoles.IsOwn(cell) && !sheet.Tables.Exists(table => table.Extent.Holds(top, column)));
        return string.Join(", ", cells.Select(cell => cell.Text)).TrimStart('#', ' ');
    }
}
