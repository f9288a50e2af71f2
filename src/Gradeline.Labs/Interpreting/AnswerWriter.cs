using System.Buffers;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Interpreting;

/// <summary>Turns interpretations into answers: the words for each, and the options that would choose it.</summary>
/// <param name="reader">Has searched.</param>
internal sealed class AnswerWriter(SheetReader reader)
{
    private const int MostAnswers = 5, MostValuesShown = 3;

    /// <summary>A longer heading is tiresome to type.</summary>
    private const int LongestSource = 24;

    /// <summary>A shell gives these a meaning even between double quotes.</summary>
    private static readonly SearchValues<char> ShellCharacters = SearchValues.Create("\"\n`$\\!%");

    private readonly Attempt _attempt = reader.Chosen;

    /// <summary>The first few that differ in their results.</summary>
    public static List<Verdict> Distinct(IEnumerable<Verdict> verdicts)
    {
        List<Verdict> distinct = [];
        foreach (Verdict verdict in verdicts)
        {
            if (!distinct.Exists(verdict.AgreesWith))
            {
                distinct.Add(verdict);
            }

            if (distinct.Count == MostAnswers)
            {
                break;
            }
        }

        return distinct;
    }

    public static string NameOf(Clue clue) => clue.Label.Text == "" && clue is ColumnClue column ? NumberOf(column) : clue.Label.Text;

    /// <summary>An answer for each verdict that options can bring about.</summary>
    public List<Answer> Answers(List<Verdict> verdicts, List<int> disputed) =>
        [.. from verdict in verdicts let answer = AnswerFor(verdict, disputed) where Works(answer, verdict) select answer];

    /// <summary>The choice of column that leaves it unread.</summary>
    public string AsNote(ColumnClue column) => $"{Heading.Note}={SourceOf(column)}";

    private static string NumberOf(ColumnClue column) => $"#{column.First.Index + 1}";

    private static string UnitOf(Heading heading) => heading is { Symbol.Kind.NeedsUnit: true } ? heading.UnitText : "";

    private static Message MeaningOf(Heading heading)
    {
        if (heading.Symbol is not { } symbol)
        {
            return new Message("setting." + heading.Name);
        }

        return new Message(UnitOf(heading) == "" ? "ask.quantity" : "ask.quantity-in", symbol, heading.Unit!);
    }

    private static string ValueOf(ConstantClue clue, string unit)
    {
        Cell value = clue.Statement.Value;
        if (value.IsValue && value.UnitText != "")
        {
            return value.Text;
        }

        // A unit such as 1/min must not run into the number.
        return unit is [>= '0' and <= '9', ..] ? $"{value.Text} {unit}" : value.Text + unit;
    }

    /// <summary>Says what a clue is, with its first values, and with its place where another has the same name.</summary>
    private Message Describe(Clue clue, Message meaning)
    {
        string sample = string.Join("; ", clue.Sample.Take(MostValuesShown).Select(cell => cell.Text));
        string more = clue.Sample.Count > MostValuesShown ? "; …" : "";
        Message described = new("ask.is", NameOf(clue), sample + more, meaning);
        bool hasNamesake = _attempt.Clues.Exists(other => other != clue && NameOf(other) == NameOf(clue));
        return hasNamesake ? new Message("ask.placed", described, clue.Place with { File = null }) : described;
    }

    /// <summary>An answer is offered only if the sheet, read again with it, gives the results that it stands for.</summary>
    private bool Works(Answer answer, Verdict meant)
    {
        if (answer.Options == "")
        {
            return false;
        }

        try
        {
            Verdict again = new SheetReader(reader.Experiment, reader.Workbook, answer.AddTo(reader.Request)).Chosen.Best;
            return again.Computes && again.AgreesWith(meant);
        }
        catch (InputException)
        {
            return false;
        }
    }

    private Answer AnswerFor(Verdict verdict, List<int> disputed)
    {
        List<Message> parts = [];
        List<string> columns = [], settings = [];
        foreach (int position in disputed)
        {
            Clue clue = _attempt.Clues[position];
            if (verdict.UsedMeaningOf(position)?.Heading is { } heading)
            {
                string name = heading.Name + (heading.IsRepeat ? $"{clue.Label.Number}" : "");
                string unit = UnitOf(heading);
                parts.Add(Describe(clue, MeaningOf(heading)));
                if (clue is ColumnClue column)
                {
                    columns.Add(unit == "" ? $"{name}={SourceOf(column)}" : $"{name} [{unit}]={SourceOf(column)}");
                }
                else
                {
                    settings.Add($"{name}={ValueOf((ConstantClue)clue, unit)}");
                }
            }
            else if (clue is ColumnClue unread && verdict.Interpretation[position] is null && !disputed.Exists(verdict.IsUsed))
            {
                parts.Add(Describe(clue, new Message("ask.not-needed")));
                columns.Add(AsNote(unread));
            }
        }

        return new Answer(new Message("ask.answer", parts)) { Columns = columns, Settings = settings };
    }

    /// <summary>Its heading, where that is short, plain to type and its own. Otherwise its number.</summary>
    private string SourceOf(ColumnClue clue)
    {
        string text = clue.Label.Text;
        bool isOwn = clue.First.Table.Columns.Count(column => column.Label.Text == text) == 1;
        bool isPlain = text != "" && !text.AsSpan().ContainsAny(ShellCharacters);
        bool isInMain = clue.First.Table == _attempt.Arrangement.Main?.Table;
        return isOwn && isPlain && (text.Length <= LongestSource || !isInMain) ? text : NumberOf(clue);
    }
}
