using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Asks which is meant, where another interpretation scores almost as well as the best and gives other results.</summary>
/// <param name="reader">Has searched, and its best interpretation computes.</param>
/// <param name="writer">Words the answers.</param>
internal sealed class RivalQuestion(SheetReader reader, AnswerWriter writer)
{
    /// <summary>Two columns that are both plainly named are asked about, unless the physics is this much against one.</summary>
    private const double MarginOfNames = 3;

    /// <summary>One value is another rounded if they differ by no more than these shares of the last digit and of the value.</summary>
    private const double ShareOfDigit = 0.51, ShareOfValue = 0.01;

    private readonly Attempt _attempt = reader.Chosen;
    private readonly Verdict _best = reader.Chosen.Best;

    /// <summary>False only if two constants give one quantity different values.</summary>
    public static bool HaveSameValue(ConstantClue clue, Meaning meaning, ConstantClue other, Meaning its, Workbook workbook)
    {
        if (meaning.Name != its.Name)
        {
            return true;
        }

        Entry? ours = ConstantFields.FieldOf(clue.Statement, meaning.Heading, workbook).AllEntries.FirstOrDefault();
        Entry? theirs = ConstantFields.FieldOf(other.Statement, its.Heading, workbook).AllEntries.FirstOrDefault();
        if (ours?.Reading is not { } first || theirs?.Reading is not { } second)
        {
            return ours?.Text == theirs?.Text;
        }

        double rounding = ShareOfDigit * Math.Max(first.LastDigit, second.LastDigit);
        return Math.Abs(first.Value - second.Value) <= Math.Min(rounding, ShareOfValue * Math.Abs(first.Value));
    }

    /// <summary>Null if the best has no rival.</summary>
    public QuestionException? Ask()
    {
        List<Verdict> twins = [.. NamedTwice()];
        IEnumerable<Verdict> close = _attempt.Search.Tried
            .Where(verdict => verdict.Computes && verdict.Score > _best.Score - ReadingSearch.Margin && IsWorthAsking(verdict))
            .OrderByDescending(verdict => verdict.Score);
        List<Verdict> rivals = AnswerWriter.Distinct([_best, .. twins, .. close]);
        if (rivals.Count < 2)
        {
            return null;
        }

        bool IsDisputed(int clue) => rivals.Select(rival => rival.UsedMeaningOf(clue)).Distinct().Count() > 1;
        List<int> disputed = [.. Enumerable.Range(0, _attempt.Clues.Count).Where(IsDisputed)];
        Message text = TextOf(rivals, disputed, isNamedTwice: twins.Count > 0);
        List<Answer> answers = writer.Answers(rivals, disputed);
        List<Message> reasons = answers.Count > 0 ? [] : [text.At(_attempt.Clues[disputed[0]].Place)];
        return new QuestionException(new Question(text.At(_attempt.Clues[disputed[^1]].Place), answers), reasons);
    }

    /// <summary>Asks which clue gives a quantity if they compete for only one, and otherwise what the clues are.</summary>
    private Message TextOf(List<Verdict> rivals, List<int> disputed, bool isNamedTwice)
    {
        IEnumerable<Meaning?> meanings = rivals.SelectMany(rival => disputed.Select(rival.UsedMeaningOf));
        List<Symbol> symbols = [.. meanings.Select(meaning => meaning?.Heading.Symbol).OfType<Symbol>().Distinct()];
        if (disputed.Count > 1 && symbols is [var only])
        {
            return new Message(isNamedTwice ? "ask.given-twice" : "ask.which", only);
        }

        return new Message("ask.what", disputed.ConvertAll(clue => new Message("missing.quoted", _attempt.Clues[clue].Label.Text)));
    }

    /// <summary>
    /// A default is no rival of a value on the sheet, and a column of water is the same reading as a head or as a pressure.
    /// </summary>
    private bool IsWorthAsking(Verdict rival)
    {
        bool Differs(int position)
        {
            (Meaning? ours, Meaning? theirs) = (_best.Interpretation[position], rival.Interpretation[position]);
            Clue clue = _attempt.Clues[position];
            bool isDropped = clue is ConstantClue && theirs is null;
            bool isWaterColumn = ours is not null && theirs is not null && ours.Heading.Symbol?.Kind != theirs.Heading.Symbol?.Kind
                && LiquidColumn.LengthOf(clue.Label.Unit, LiquidColumn.Water) is not null;
            return !ReferenceEquals(ours, theirs) && !isDropped && !isWaterColumn;
        }

        return Enumerable.Range(0, _attempt.Clues.Count).Any(Differs);
    }

    /// <summary>The same sheet with each loser in place of the winner, where one name is given two values.</summary>
    private IEnumerable<Verdict> NamedTwice()
    {
        foreach ((int position, Clue clue) in _attempt.Clues.Index())
        {
            bool isPassedOver = _best.Interpretation[position] is null && clue is not ColumnClue { Original: not null };
            if (!isPassedOver || clue.Meanings is not [{ Evidence: Evidence.Name, Heading.Symbol: not null } meaning, ..])
            {
                continue;
            }

            if (_best.Interpretation.Rivals(position, meaning) is not [var winner] || !IsNamedNoBetter(winner, meaning))
            {
                continue;
            }

            Verdict other = _attempt.Search.Try(_best.Interpretation.With(position, meaning));
            if (other.Computes && Contests(clue, meaning, winner, other))
            {
                yield return other;
            }
        }
    }

    /// <summary>Whether the winner is used on the strength of a name like the loser's, and not of the rig's notation.</summary>
    private bool IsNamedNoBetter(int winner, Meaning loser) =>
        _best.UsedMeaningOf(winner) is { Evidence: Evidence.Name, Score: <= Meaning.OfName } its
        && its.Heading.IsOtherCase == loser.Heading.IsOtherCase;

    /// <summary>A column must score nearly as well as the winner. So must a constant of another value, unless it has its label.</summary>
    private bool Contests(Clue loser, Meaning meaning, int winner, Verdict withLoser)
    {
        bool isClose = withLoser.Score > _best.Score - MarginOfNames;
        if (loser is not ConstantClue constant)
        {
            return isClose;
        }

        var other = (ConstantClue)_attempt.Clues[winner];
        return (isClose || constant.Label.Key == other.Label.Key)
            && !HaveSameValue(constant, meaning, other, _best.Interpretation[winner]!, reader.Workbook);
    }
}
