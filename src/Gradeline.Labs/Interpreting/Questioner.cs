using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Finds the one thing to ask, if the best interpretation of a sheet has a close rival or lacks something.</summary>
/// <param name="reader">Has searched.</param>
/// <param name="papers">Its best interpretation, in full.</param>
internal sealed class Questioner(SheetReader reader, Paperwork papers)
{
    /// <summary>Units that are only supposed are offered even if they score somewhat less.</summary>
    private const double MarginOfSuppositions = 3;

    private readonly Attempt _attempt = reader.Chosen;
    private readonly Verdict _best = reader.Chosen.Best;
    private readonly AnswerWriter _writer = new(reader);

    /// <summary>Null if there is nothing to ask, or nothing better than the refusal that computing will give.</summary>
    public QuestionException? Ask()
    {
        if (_best.Computes)
        {
            return new RivalQuestion(reader, _writer).Ask() ?? AboutUncheckedResult();
        }

        return AboutUnits() ?? AboutMissingValue();
    }

    private static Symbol? MissingIn(Message problem) => problem.Key switch
    {
        "missing.constant" or "missing.either" => (Symbol)problem.Arguments[0],
        "missing.part" => (Symbol)problem.Arguments[2],
        _ => null,
    };

    /// <summary>The answers take the place of the mend that each problem would suggest.</summary>
    private static Message WithoutMend(Message problem) =>
        problem.Key == "unit.missing" ? problem with { Arguments = [problem.Arguments[0], problem.Arguments[1], ""] } : problem;

    private static bool IsSupposed(Verdict verdict, int clue) => verdict.UsedMeaningOf(clue) is { Evidence: Evidence.Supposed };

    /// <summary>A student's result is not taken for a reading while a column with no unit could be that reading.</summary>
    private QuestionException? AboutUncheckedResult()
    {
        List<Symbol> taken = SheetAccount.Unchecked(_best.Result!);
        List<int> unread = Unitless().FindAll(clue => _attempt.Clues[clue] is ColumnClue);
        bool ChecksMore(Verdict verdict) => SheetAccount.Unchecked(verdict.Result!).Count < taken.Count;
        if (taken.Count == 0 || unread.Count == 0 || Suppose(unread, ChecksMore) is not { } question)
        {
            return null;
        }

        List<string> ignored = unread.ConvertAll(clue => _writer.AsNote((ColumnClue)_attempt.Clues[clue]));
        Answer asItIs = new(new Message("ask.take-result", taken)) { Columns = ignored };
        return new QuestionException(question with { Answers = [.. question.Answers, asItIs] }, []);
    }

    private QuestionException? AboutUnits()
    {
        List<int> unitless = Unitless();
        if (unitless.Count == 0 || Suppose(unitless, _ => true) is not { } question)
        {
            return null;
        }

        // What seems missing is only unread, and a name may mean something else once it has a unit.
        List<string> options = [.. question.Answers[0].Columns, .. question.Answers[0].Settings];
        bool IsBorneOut(Message problem) =>
            problem is { Key: "unit.missing", Arguments: [_, Symbol symbol, ..] }
            && options.Exists(option => option.StartsWith(symbol.Name, StringComparison.Ordinal));

        return new QuestionException(question, [.. Refusal().Where(IsBorneOut).Select(WithoutMend)]);
    }

    private QuestionException? AboutMissingValue()
    {
        IReadOnlyList<Message> problems = Refusal();
        if (problems.Select(MissingIn).OfType<Symbol>().FirstOrDefault(MayBeTyped) is not { } wanted)
        {
            return null;
        }

        // No unit can be tried until the value is known, so none is suggested yet.
        if (problems.Any(problem => problem.Key == "unit.missing"))
        {
            problems = [.. problems.Where(problem => problem.Key != "missing.reading").Select(WithoutMend)];
        }

        Question question = new(new Message("ask.value", wanted, Typical.Example(wanted, reader.Experiment.Id)), []) { Wanted = wanted };
        return new QuestionException(question, problems);
    }

    /// <summary>Whether one value can serve for every run.</summary>
    private bool MayBeTyped(Symbol symbol) => reader.Experiment.InputOf(symbol) is { IsFixed: true } || symbol == FlowMeasurement.volume;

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

    private List<int> Unitless() => [.. Enumerable.Range(0, _attempt.Clues.Count).Where(IsUnitless)];

    /// <summary>Whether a clue holds numbers that a unit could make readable.</summary>
    private bool IsUnitless(int position)
    {
        Clue clue = _attempt.Clues[position];
        bool isOpen = _best.Interpretation[position] is null or { Heading.Fault: HeadingFault.NoUnit, Evidence: not Evidence.Chosen };
        bool holdsNumbers = clue is ColumnClue { First.IsNumeric: true }
            or ConstantClue { Statement: { Form: <= StatementForm.Equation, Value.IsValue: true, IsProse: false } };
        bool hasBadUnit = clue.Meanings.Exists(meaning => meaning.Heading.Fault is HeadingFault.UnknownUnit or HeadingFault.WrongUnit);
        return isOpen && holdsNumbers && !clue.Label.HasUnit && !hasBadUnit;
    }

    /// <summary>Gives the clues each usual unit in turn, and offers the choices that lead to sound results.</summary>
    private Question? Suppose(List<int> unitless, Func<Verdict, bool> helps)
    {
        foreach (int position in unitless)
        {
            AddSupposedMeanings(_attempt.Clues[position]);
        }

        Verdict top = _attempt.Reconsider(MarginOfSuppositions);
        List<Verdict> sound = SoundSuppositions(unitless, helps);
        List<Verdict> offered = AnswerWriter.Distinct(sound.TakeWhile(verdict => verdict.Score > sound[0].Score - MarginOfSuppositions));
        List<int> asked = unitless.FindAll(clue => offered.Exists(verdict => IsSupposed(verdict, clue)));
        if (!top.Computes || _writer.Answers(offered, asked) is not [_, ..] answers)
        {
            return null;
        }

        bool areNamed = asked.TrueForAll(clue => offered.TrueForAll(verdict => verdict.Interpretation[clue]?.Score > 0));
        List<Message> names = asked.ConvertAll(clue => new Message("missing.quoted", AnswerWriter.NameOf(_attempt.Clues[clue])));
        Message text = new(areNamed ? "ask.units" : "ask.what", names);
        return new Question(text.At(papers.Sheet.Place), answers);
    }

    private void AddSupposedMeanings(Clue clue)
    {
        List<Meaning> supposed = reader.Appraiser.Suppose(clue.Label, clue.Sample, clue.Grid);
        if (supposed.Count > 0)
        {
            clue.Meanings.RemoveAll(meaning => meaning.Heading.Fault == HeadingFault.NoUnit);
            clue.Meanings.InsertRange(0, supposed.Where(meaning => clue is ColumnClue || meaning.Score > 0));
        }
    }

    /// <summary>The verdicts that rest on a supposed unit, drop no name and give plausible results, the best first.</summary>
    private List<Verdict> SoundSuppositions(List<int> unitless, Func<Verdict, bool> helps)
    {
        bool KeepsNames(Verdict verdict) =>
            unitless.TrueForAll(clue => _best.Interpretation[clue] is null || verdict.Interpretation[clue] is not null);

        return
        [
            .. _attempt.Search.Tried
                .Where(verdict => verdict is { Computes: true, Implausibility: < Attempt.Implausible })
                .Where(verdict => helps(verdict) && KeepsNames(verdict) && unitless.Exists(clue => IsSupposed(verdict, clue)))
                .OrderByDescending(verdict => verdict.Score),
        ];
    }
}
