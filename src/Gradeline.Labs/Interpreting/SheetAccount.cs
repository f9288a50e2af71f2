using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Builds the sheet of the best interpretation, and accounts for the rest: what was inferred, and what was passed over.</summary>
internal sealed class SheetAccount(SheetReader reader, Attempt attempt, SheetBuilder builder)
{
    /// <summary>No list in a finding is longer.</summary>
    public const int MostListed = 8;

    private readonly Verdict _best = attempt.Best;
    private readonly List<Clue> _clues = attempt.Clues;
    private readonly List<Finding> _findings = [];

    /// <summary>The results that the sheet gives in place of their readings, and that therefore cannot be checked.</summary>
    public static List<Symbol> Unchecked(LabResult result)
    {
        bool IsResult(Symbol symbol) =>
            result.Experiment.InputOf(symbol) is null && !Profile.Table.List("also-read").Contains(symbol.Name);

        return [.. result.Analysis.Givens.Select(given => given.Symbol).Where(IsResult)];
    }

    public Sheet Write()
    {
        Interpretation kept = WithoutIdleConstants();
        BuiltSheet built = builder.Build(kept, withUnread: true);
        List<Field> fields = [];
        foreach (Field field in built.Sheet.Fields)
        {
            int clue = built.Clues[field][0];
            fields.Add(kept[clue] is null ? Unread(field, clue) : field);
        }

        TellOfInferences();
        TellOfRepeats();
        fields.AddRange(new UnreadConstants(reader, attempt, _findings).Tell(kept));
        new LayoutAccount(reader, attempt, _findings).Tell(built.Sheet.Place);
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
        Cell? broken = clue.Sample.FirstOrDefault(cell => cell.Kind is CellKind.Uncached or CellKind.Error);
        if (broken is not null && !clue.Sample.Any(cell => cell.IsValue))
        {
            string key = broken.Kind == CellKind.Error ? "sheet.column-errors" : "sheet.column-uncached";
            _findings.Add(Finding.Warning(new Message(key, clue.Label.Text, broken.Text).At(clue.Place)));
        }

        if (clue.Meanings is not [{ Score: > Meaning.LeastSure, Heading.Symbol: { } symbol } meaning, ..]
            || _best.Interpretation.Rivals(position, meaning) is not [var winner, ..])
        {
            return field;
        }

        if (clue.Original is null && _best.UsedMeaningOf(winner) is { Evidence: not Evidence.Chosen })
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
            Clue clue = _clues[position];
            Meaning meaning = _best.Interpretation[position]!;
            if (meaning.Remark is { } remark && !IsAlreadySaid(remark.Message))
            {
                _findings.Add(remark with { Message = remark.Message.At(clue.Label.Text == "" ? null : clue.Place) });
            }

            if (meaning is { Evidence: Evidence.Unit, Heading.Symbol: { } guessed })
            {
                _findings.Add(Finding.Warning(new Message("read.guessed", clue.Label.Text, guessed).At(clue.Place)));
            }
            else if (meaning is { Evidence: Evidence.Words, Heading.Symbol: { } symbol } && clue is not ConstantClue { IsImplied: true })
            {
                string text = clue is ConstantClue constant ? UnreadConstants.TextOf(constant) : clue.Label.Text;
                described.Add(new Message("read.as", text, symbol));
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

    /// <summary>Numbered columns are plainly repeats. That others were taken so is worth saying.</summary>
    private void TellOfRepeats()
    {
        List<Message> names =
        [
            .. from position in _best.Uses.Keys.Order()
               where _clues[position] is ColumnClue { Label.Number: null }
               where _best.UsedMeaningOf(position) is { Heading.IsRepeat: true, Evidence: Evidence.Words }
               select new Message("missing.quoted", _clues[position].Label.Text),
        ];
        if (names.Count > 1)
        {
            _findings.Add(Finding.Note(new Message("read.repeats", names)));
        }
    }

    /// <summary>A remark without arguments reads the same each time.</summary>
    private bool IsAlreadySaid(Message remark) =>
        remark.Arguments.Length == 0 && _findings.Exists(earlier => earlier.Message.Key == remark.Key);

    /// <summary>The first line of words, if it stands above the table and gives no constant.</summary>
    private string? Title()
    {
        Worksheet sheet = attempt.Arrangement.Main is { } main ? reader.Workbook.SheetOf(main.Table.Grid) : reader.Workbook.Worksheets[0];
        int top = Enumerable.Range(0, sheet.Grid.Height).FirstOrDefault(row => Array.Exists(sheet.Grid.Row(row), cell => !cell.IsEmpty));
        if (sheet.Lines is not [var first, ..] || first.Row != top || GivesConstant(sheet.Grid, top))
        {
            return null;
        }

        if (new HeadingParser(reader.Experiment.Vocabulary).Parse(first.Text).IsKnown)
        {
            return null;
        }

        bool IsInTable(int column) => sheet.Tables.Exists(table => table.Extent.Holds(top, column));
        IEnumerable<Cell> cells = sheet.Grid.Row(top).Where((cell, column) => CellRoles.IsOwn(cell) && !IsInTable(column));
        return string.Join(", ", cells.Select(cell => cell.Text)).TrimStart('#', ' ');
    }

    /// <summary>Whether a row states a constant that is read, and does not merely mention one.</summary>
    private bool GivesConstant(Grid grid, int row)
    {
        bool IsStatedThere(Clue clue) =>
            clue is ConstantClue { IsImplied: false, Statement: { Form: not StatementForm.Mention } statement }
            && statement.Grid == grid && statement.Row == row;

        return _clues.Index().Any(each => IsStatedThere(each.Item) && _best.Interpretation[each.Index] is not null);
    }
}
