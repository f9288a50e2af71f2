using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Tells the user of the constants that the best interpretation leaves unread.</summary>
/// <param name="reader">Has searched.</param>
/// <param name="attempt">The one that it chose.</param>
/// <param name="findings">Is added to.</param>
internal sealed class UnreadConstants(SheetReader reader, Attempt attempt, List<Finding> findings)
{
    private readonly Verdict _best = attempt.Best;

    /// <summary>A constant's label and value, to quote.</summary>
    public static string TextOf(ConstantClue clue) => $"{clue.Label.Text} {clue.Statement.Value.Text}";

    /// <summary>A constant that is set out plainly gets a warning of its own. Amounts in running text are listed together.</summary>
    /// <returns>The plain ones, as fields with unknown headings.</returns>
    public List<Field> Tell(Interpretation kept)
    {
        List<Field> fields = [];
        List<Message> inPassing = [];
        foreach ((int position, Clue each) in attempt.Clues.Index())
        {
            if (each is not ConstantClue { IsImplied: false, Statement: var statement } clue
                || kept[position] is not null
                || reader.Context.Divisions.Contains(statement))
            {
                continue;
            }

            bool isPlain = statement is { Form: <= StatementForm.Equation, IsProse: false, HasSeveralValues: false };
            bool isAmount = clue.Label.HasUnit && statement.Value.IsValue;
            if (clue.UnknownWordOf is { } option)
            {
                Message ignored = new("sheet.word-ignored", option.Name, statement.Value.Text, option.Words.ToList());
                findings.Add(Finding.Warning(ignored.At(clue.Place)));
            }
            else if (clue.Meanings is [{ Score: > Meaning.LeastSure, Heading.Symbol: not null } meaning, ..]
                && kept.Rivals(position, meaning) is [var winner, ..])
            {
                TellOfRival(clue, meaning, winner);
            }
            else if (isPlain && isAmount && CouldMatter(clue) && _best.Interpretation[position] is null)
            {
                fields.Add(ConstantFields.FieldOf(statement, new Heading(clue.Label.Text), reader.Workbook));
            }
            else if (DefaultBeside(clue) is { } symbol)
            {
                string setting = $"{symbol.Name}={statement.Value.Text.Replace(" ", "", StringComparison.Ordinal)}";
                findings.Add(Finding.Warning(new Message("read.default-beside", TextOf(clue).Trim(), symbol, setting).At(clue.Place)));
            }
            else if (isAmount && statement.Form is not (StatementForm.Lookup or StatementForm.Heading) && !IsRestatement(clue))
            {
                inPassing.Add(new Message("missing.quoted", TextOf(clue).Trim()));
            }
        }

        if (inPassing.Count > 0)
        {
            List<Message> listed = [.. inPassing.Take(SheetAccount.MostListed)];
            findings.Add(Finding.Note(new Message("read.unused-values", listed, inPassing.Count)));
        }

        return fields;
    }

    /// <summary>A title may mention a value that is also set out, and used, below it.</summary>
    private bool IsRestatement(ConstantClue clue)
    {
        double? NumberOf(Clue each) => each.Sample[0].Read(NumberStyle.Unknown)?.Number.Value;
        bool IsSame(int position) =>
            attempt.Clues[position] is ConstantClue other && _best.UsedMeaningOf(position) is { Heading.Symbol: { } symbol }
            && symbol.Kind.Read(clue.Label.Unit) is not null && NumberOf(other) == NumberOf(clue);

        return _best.Uses.Keys.Any(IsSame);
    }

    /// <summary>The input that was left at its default, though this unread value has its unit, its size and no name of its own.</summary>
    private Symbol? DefaultBeside(ConstantClue clue)
    {
        Statement statement = clue.Statement;
        bool isAmount = statement.Form <= StatementForm.Mention && statement.Value.UnitText != "";
        if (!isAmount || clue.Label.SaysAny("error", "diameter", "head", "air", "atmosphere"))
        {
            return null;
        }

        if (statement.Value.Read(reader.Workbook.StyleOf(statement.Grid)) is not { } typed || _best.Result is not { } result)
        {
            return null;
        }

        bool Fits(Symbol symbol) =>
            symbol.Kind.Read(clue.Label.Unit) is { } unit
            && Typical.DecadesOff(symbol, reader.Experiment.Id, [unit.ToSi(typed.Number.Value)]) == 0;

        IEnumerable<Symbol> defaulted = result.Analysis.Givens.Where(given => given.Origin == Origin.Default).Select(given => given.Symbol);
        return defaulted.FirstOrDefault(symbol => symbol.Name is "dz" or "temp" && Fits(symbol));
    }

    /// <summary>An instrument's resolution, or a value whose unit fits no input, could change no result.</summary>
    private bool CouldMatter(Clue clue)
    {
        bool TakesUnit(Input input) => input.Symbol.Kind != Kind.Uncalibrated && input.Symbol.Kind.Read(clue.Label.Unit) is not null;
        return !clue.Label.Says("error") && reader.Experiment.Inputs.Any(TakesUnit);
    }

    private void TellOfRival(ConstantClue clue, Meaning meaning, int winner)
    {
        if (_best.UsedMeaningOf(winner) is not { } its)
        {
            return;
        }

        var other = (ConstantClue)attempt.Clues[winner];
        if (!RivalQuestion.HaveSameValue(clue, meaning, other, its, reader.Workbook))
        {
            Message rival = new("read.rival", TextOf(clue), meaning.Heading.Symbol!, other.Label.Text);
            findings.Add(new Finding(rival.At(clue.Place), IsWarning: !clue.Statement.IsProse));
        }
    }
}
