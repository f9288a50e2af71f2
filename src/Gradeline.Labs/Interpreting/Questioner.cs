using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Finds the one thing to ask, if the best interpretation of a sheet has a close rival or lacks something.</summary>
/// <param name="reader">Has searched.</param>
/// <param name="papers">Its best interpretation, in full.</param>
internal sealed class Questioner(SheetReader reader, Paperwork papers)
{
    private const int MostAnswers = 5;

    /// <summary>Units that are only supposed are offered even if they score somewhat less.</summary>
    private const double MarginOfSuppositions = 3;

    /// <summary>Two columns that are both plainly named are asked about, unless the physics is this much against one.</summary>
    private const double MarginOfNames = 3;

    private readonly Attempt _attempt = reader.Chosen;
    private readonly Verdict _best = reader.Chosen.Best;

    public static bool HaveSameValue(ConstantClue clue, Meaning meaning, ConstantClue other, Meaning its, Workbook workbook)
    {
        Entry? a = ConstantFields.FieldOf(clue.Statement, meaning.Heading, workbook).AllEntries.FirstOrDefault();
        Entry? b = ConstantFields.FieldOf(other.Statement, its.Heading, workbook).AllEntries.FirstOrDefault();
        return a?.Reading is { } first && b?.Reading is { } second && meaning.Name == its.Name
            ? Math.Abs(first.Value - second.Value) <= Math.Min(0.51 * Math.Max(first.LastDigit, second.LastDigit), 0.01 * Math.Abs(first.Value))
            : meaning.Name != its.Name || a?.Text == b?.Text;
    }

    /// <summary>Null if there is nothing to ask, or nothing better than the refusal that computing will give.</summary>
    public QuestionException? Ask() => _best.Computes ? AboutRivals() ?? AboutUncheckedResult() : AboutUnits() ?? AboutMissingValue();

    private QuestionException? AboutRivals()
    {
        List<Verdict> twins = [.. NamedTwice()];
        IEnumerable<Verdict> close = _attempt.Search.Tried.Where(verdict => verdict.Computes && verdict.Score > _best.Score - ReadingSearch.Margin && IsWorthAsking(verdict)).OrderByDescending(verdict => verdict.Score);
        List<Verdict> rivals = Distinct([_best, .. twins, .. close]);
        if (rivals.Count < 2)
        {
            return null;
        }

        List<int> disputed = [.. Enumerable.Range(0, _attempt.Clues.Count).Where(clue => rivals.Select(rival => rival.IsUsed(clue) ? rival.Interpretation[clue] : null).Distinct().Count() > 1)];
        List<Symbol> symbols = [.. rivals.SelectMany(rival => disputed.Where(rival.IsUsed).Select(clue => rival.Interpretation[clue]!.Heading.Symbol)).OfType<Symbol>().Distinct()];
        Message text = disputed.Count > 1 && symbols is [var only]
            ? new Message(twins.Count > 0 ? "ask.given-twice" : "ask.which", only)
            : new Message("ask.what", disputed.ConvertAll(clue => new Message("missing.quoted", _attempt.Clues[clue].Label.Text)));
        List<Answer> answers = Answers(rivals, disputed);
        List<Message> reasons = answers.Count > 0 ? [] : [text.At(_attempt.Clues[disputed[0]].Place)];
        return new QuestionException(new Question(text.At(_attempt.Clues[disputed[^1]].Place), answers), reasons);
    }

    /// <summary>A default is no rival of a value on the sheet, and a column of water is the same reading as a head or as a pressure.</summary>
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
        Interpretation best = _best.Interpretation;
        foreach ((int position, Clue clue) in _attempt.Clues.Index())
        {
            if (best[position] is not null || clue is ColumnClue { Original: not null } || clue.Meanings is not [{ Evidence: Evidence.Name, Heading.Symbol: not null } meaning, ..]
                || best.Rivals(position, meaning) is not [var winner] || !_best.IsUsed(winner) || best[winner] is not { Evidence: Evidence.Name } its
                || meaning.Heading.IsOtherCase != its.Heading.IsOtherCase || its.Score > Meaning.OfName)
            {
                continue;
            }

            Verdict other = _attempt.Search.Try(best.With(position, meaning));
            bool isConstant = clue is ConstantClue constant && !HaveSameValue(constant, meaning, (ConstantClue)_attempt.Clues[winner], its, reader.Workbook);
            if (other.Computes && (isConstant ? clue.Label.Key == _attempt.Clues[winner].Label.Key || other.Score > _best.Score - MarginOfNames : clue is ColumnClue && other.Score > _best.Score - MarginOfNames))
            {
                yield return other;
            }
        }
    }

    /// <summary>A student's result is not taken for a reading while a column with no unit could be that reading.</summary>
    private QuestionException? AboutUncheckedResult()
    {
        List<Symbol> taken = SheetAccount.Unchecked(_best.Result!);
        List<int> unread = [.. Unitless().Where(clue => _attempt.Clues[clue] is ColumnClue)];
        if (taken.Count == 0 || unread.Count == 0 || Suppose(unread, verdict => SheetAccount.Unchecked(verdict.Result!).Count < taken.Count) is not { } question)
        {
            return null;
        }

        List<string> ignored = [.. unread.Select(clue => $"{Heading.Note}={SourceOf((ColumnClue)_attempt.Clues[clue])}")];
        Answer asItIs = new(new Message("ask.take-result", taken)) { Columns = ignored };
        return new QuestionException(question with { Answers = [.. question.Answers, asItIs] }, []);
    }

    private QuestionException? AboutUnits()
    {
        List<int> unitless = [.. Unitless()];
        if (unitless.Count == 0 || Suppose(unitless, _ => true) is not { } question)
        {
            return null;
        }

        return new QuestionException(question, [.. Refusal().Where(problem => problem.Key != "missing.unknown-columns").Select(WithoutMend)]);
    }

    private QuestionException? AboutMissingValue()
    {
        IReadOnlyList<Message> problems = Refusal();
        Symbol? wanted = problems.Select(problem => problem.Key switch
        {
            "missing.constant" or "missing.either" => (Symbol)problem.Arguments[0],
            "missing.part" => (Symbol)problem.Arguments[2],
            _ => null,
        }).FirstOrDefault(symbol => symbol is not null && (reader.Experiment.InputOf(symbol) is { IsFixed: true } || symbol == FlowMeasurement.volume));
        return wanted is null ? null : new QuestionException(new Question(new Message("ask.value", wanted, $"… {wanted.ExampleUnit}"), []) { Wanted = wanted }, problems);
    }

    /// <summary>The answers take the place of the mend that each problem would suggest.</summary>
    private static Message WithoutMend(Message problem) =>
        problem.Key == "unit.missing" ? problem with { Arguments = [problem.Arguments[0], problem.Arguments[1], ""] } : problem;

    /// <summary>What computing the whole sheet says, which names its unread columns too.</summary>
    private IReadOnlyList<Message> Refusal()
    {
        try
        {
            LabComputer.Compute(reader.Experiment, papers);
            return [];
        }
        catch (InputException refusal)
        {
            return refusal.Problems;
        }
    }

    private IEnumerable<int> Unitless() => Enumerable.Range(0, _attempt.Clues.Count).Where(position =>
    {
        Clue clue = _attempt.Clues[position];
        bool isOpen = _best.Interpretation[position] is null or { Heading.Fault: HeadingFault.NoUnit, Evidence: not Evidence.Chosen };
        bool isNamed = clue is ColumnClue { First.IsNumeric: true } || (clue is ConstantClue { Statement: { Form: <= StatementForm.Equation, Value.IsValue: true, IsProse: false } });
        return isOpen && isNamed && !clue.Label.HasUnit && !clue.Meanings.Exists(meaning => meaning.Heading.Fault is HeadingFault.UnknownUnit or HeadingFault.WrongUnit);
    });

    /// <summary>Gives the clues each usual unit in turn, and offers the choices that lead to sound results.</summary>
    private Question? Suppose(List<int> unitless, Func<Verdict, bool> helps)
    {
        foreach (Clue clue in unitless.Select(position => _attempt.Clues[position]))
        {
            List<Meaning> supposed = reader.Appraiser.Suppose(clue.Label, clue.Sample, clue.Grid);
            clue.Meanings.RemoveAll(meaning => meaning.Heading.Fault == HeadingFault.NoUnit && supposed.Count > 0);
            clue.Meanings.InsertRange(0, supposed.Where(meaning => clue is ColumnClue || meaning.Score > 0));
        }

        Verdict top = _attempt.Reconsider(MarginOfSuppositions);
        bool IsSupposed(Verdict verdict, int clue) => verdict.IsUsed(clue) && verdict.Interpretation[clue]!.Evidence == Evidence.Supposed;
        bool KeepsNames(Verdict verdict) => unitless.TrueForAll(clue => _best.Interpretation[clue] is null || verdict.Interpretation[clue] is not null);
        List<Verdict> sound =
        [
            .. _attempt.Search.Tried.Where(verdict => verdict is { Computes: true, Implausibility: < Attempt.Implausible } && helps(verdict) && KeepsNames(verdict) && unitless.Exists(clue => IsSupposed(verdict, clue)))
                .OrderByDescending(verdict => verdict.Score),
        ];
        List<Verdict> offered = Distinct(sound.TakeWhile(verdict => verdict.Score > sound[0].Score - MarginOfSuppositions));
        List<int> asked = unitless.FindAll(clue => offered.Exists(verdict => IsSupposed(verdict, clue)));
        if (!top.Computes || Answers(offered, asked) is not [_, ..] answers)
        {
            return null;
        }

        bool areNamed = asked.TrueForAll(clue => offered.TrueForAll(verdict => verdict.Interpretation[clue]?.Score > 0));
        Message text = new(areNamed ? "ask.units" : "ask.what", asked.ConvertAll(clue => new Message("missing.quoted", NameOf(_attempt.Clues[clue]))));
        return new Question(text.At(papers.Sheet.Place), answers);
    }

    private static List<Verdict> Distinct(IEnumerable<Verdict> verdicts)
    {
        List<Verdict> distinct = [];
        foreach (Verdict verdict in verdicts.TakeWhile(_ => distinct.Count < MostAnswers))
        {
            if (!distinct.Exists(verdict.AgreesWith))
            {
                distinct.Add(verdict);
            }
        }

        return distinct;
    }

    private List<Answer> Answers(List<Verdict> verdicts, List<int> disputed) =>
        [.. from verdict in verdicts let answer = AnswerFor(verdict, disputed) where Works(answer, verdict) select answer];

    /// <summary>An answer is offered only if the sheet, read again with it, gives the results that it stands for.</summary>
    private bool Works(Answer answer, Verdict meant)
    {
        try
        {
            return answer.Options != "" && new SheetReader(reader.Experiment, reader.Workbook, answer.AddTo(reader.Request)).Chosen.Best is { Computes: true } again && again.AgreesWith(meant);
        }
        catch (InputException)
        {
            return false;
        }
    }

    private Answer AnswerFor(Verdict verdict, List<int> disputed)
    {
        (List<Message> parts, List<string> columns, List<string> settings) = ([], [], []);
        foreach (int position in disputed)
        {
            Clue clue = _attempt.Clues[position];
            Heading? heading = verdict.IsUsed(position) ? verdict.Interpretation[position]!.Heading : null;
            string unit = heading is { Symbol.Kind.NeedsUnit: true } ? heading.UnitText : "";
            string sample = string.Join("; ", clue.Sample.Take(3).Select(cell => cell.Text)) + (clue.Sample.Count > 3 ? "; …" : "");
            if (heading is not null)
            {
                string name = heading.Name + (heading.IsRepeat ? $"{clue.Label.Number}" : "");
                object meaning = heading.Symbol is { } symbol ? new Message(unit == "" ? "ask.quantity" : "ask.quantity-in", symbol, heading.Unit!) : new Message("setting." + heading.Name);
                parts.Add(new Message("ask.is", NameOf(clue), sample, meaning));
                (clue is ColumnClue ? columns : settings).Add(clue is ColumnClue column
                    ? $"{name}{(unit == "" ? "" : $" [{unit}]")}={SourceOf(column)}"
                    : $"{name}={ValueOf((ConstantClue)clue, unit)}");
            }
            else if (clue is ColumnClue column && verdict.Interpretation[position] is null && !disputed.Exists(verdict.IsUsed))
            {
                parts.Add(new Message("ask.is", NameOf(clue), sample, new Message("ask.not-needed")));
                columns.Add($"{Heading.Note}={SourceOf(column)}");
            }
        }

        return new Answer(new Message("ask.answer", parts)) { Columns = columns, Settings = settings };
    }

    private static string ValueOf(ConstantClue clue, string unit) =>
        clue.Statement.Value.UnitText == "" || !clue.Statement.Value.IsValue ? $"{clue.Statement.Value.Text}{(unit is [>= '0' and <= '9', ..] ? " " : "")}{unit}" : clue.Statement.Value.Text;

    private static string NameOf(Clue clue) => clue.Label.Text == "" && clue is ColumnClue column ? $"#{column.First.Index + 1}" : clue.Label.Text;

    /// <summary>Its heading, where that is short, plain to type and its own. Otherwise its number.</summary>
    private string SourceOf(ColumnClue clue)
    {
        string text = clue.Label.Text;
        bool isOwn = clue.First.Table.Columns.Count(column => column.Label.Text == text) == 1;
        bool isInMain = clue.First.Table == _attempt.Arrangement.Main?.Table;
        return isOwn && text != "" && !text.AsSpan().ContainsAny("\"\n`$\\!%") && (text.Length <= 24 || !isInMain) ? text : $"#{clue.First.Index + 1}";
    }
}
