using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Tells which experiment a sheet is of: the one that explains the most of it, and that its title speaks of.</summary>
internal sealed class Recogniser(Workbook workbook, LabRequest request)
{
    private const double ForTitle = 12, PerUnreadColumn = 3, PerProblem = 3, ForUnnamedPart = 3, ForNoMark = 10;

    /// <summary>An experiment that wins by less than this is asked about.</summary>
    private const double Margin = 4;

    /// <summary>The user's own word is doubted only on much more.</summary>
    private const double MarginOverNamed = 12;

    /// <summary>So many experiments are searched in full, of those whose names fit best.</summary>
    private const int MostSearched = 6;

    /// <summary>Two readings and a little more.</summary>
    private const double LeastFit = 12;

    /// <summary>A missing reading counts as so many problems, and an unused setting as so many unread columns.</summary>
    private const int ProblemsPerMissingReading = 4, ColumnsPerUnusedSetting = 2;

    /// <summary>What a heading scores that plainly describes its quantity.</summary>
    private const double PlainWords = 4.5;

    private HashSet<string> Titled => field ??= TitledExperiments.In(workbook);

    private Place FilePlace => new(workbook.File.Name);

    public static Message TitleOf(Experiment experiment) => new($"experiment.{experiment.Id}.title");

    /// <exception cref="InputException">It is of none. A <see cref="QuestionException"/> asks between two that fit alike.</exception>
    public SheetReader Recognise()
    {
        List<Candidate> ranked = Rank(null);
        if (ranked is not [{ Fit: >= LeastFit } best, ..])
        {
            throw new InputException(new Message("read.unrecognised", ExperimentList.Ids).At(FilePlace));
        }

        List<Candidate> close = ranked.FindAll(each => each.Fit > best.Fit - Margin);
        if (close.Count > 1)
        {
            throw new QuestionException(new Question(new Message("ask.experiment").At(FilePlace), close.ConvertAll(AnswerOf)), []);
        }

        return best.Reader;
    }

    /// <summary>A warning where the sheet computes as the named experiment, but is plainly of another. Null if it is not.</summary>
    /// <exception cref="QuestionException">It is of another, and does not compute as the named one.</exception>
    public Finding? Contradict(SheetReader named)
    {
        Verdict verdict = named.Chosen.Best;
        if (IsTooLarge(named) || !IsDoubtful(named) || Rank(named.Experiment) is not [var other, ..])
        {
            return null;
        }

        if (!IsBorneOut(other.Reader) || other.Fit < Math.Max(LeastFit, FitOf(named)) + MarginOverNamed)
        {
            return null;
        }

        Experiment likelier = other.Reader.Experiment;
        Message seems = new Message("read.other-experiment", TitleOf(likelier), TitleOf(named.Experiment), likelier.Id).At(FilePlace);
        if (!verdict.Computes || verdict.Implausibility >= Attempt.Implausible || StrainsWords(named))
        {
            // Where the title agrees, advice on how to pass the sheet off as the named experiment would only mislead.
            IReadOnlyList<Message> problems = Titled.Contains(likelier.Id) ? [] : verdict.Problems;
            throw new QuestionException(new Question(new Message("ask.experiment"), [AnswerOf(other)]), [seems, .. problems]);
        }

        return Finding.Warning(seems);
    }

    /// <summary>Such a sheet would take too long to try as every experiment.</summary>
    private static bool IsTooLarge(SheetReader reader) => reader.First.Clues.Count > ReadingSearch.MostClues;

    private static Answer AnswerOf(Candidate candidate) =>
        new(TitleOf(candidate.Reader.Experiment)) { Experiment = candidate.Reader.Experiment.Id };

    /// <summary>Whether the results rest on a clue that only its unit explains.</summary>
    private static bool UsesGuess(Verdict verdict) =>
        verdict.Uses.Keys.Any(clue => verdict.UsedMeaningOf(clue) is { Evidence: Evidence.Unit });

    /// <summary>Whether the results rest on a guess, or on a column whose heading only just fits.</summary>
    private static bool StrainsWords(SheetReader reader)
    {
        Verdict verdict = reader.Chosen.Best;
        bool IsStrained(int clue) => reader.Chosen.Clues[clue] is ColumnClue && verdict.UsedMeaningOf(clue) is { Score: < PlainWords };
        return UsesGuess(verdict) || verdict.Uses.Keys.Any(IsStrained);
    }

    private static int UnreadColumns(SheetReader reader)
    {
        Verdict verdict = reader.Chosen.Best;
        bool IsUnread(int clue) =>
            verdict.Interpretation[clue] is null or { Evidence: Evidence.Unit }
            || verdict.Uses.GetValueOrDefault(clue) is Use.NotNeeded or Use.BadUnit;

        return reader.Chosen.Clues.Index()
            .Count(each => each.Item is ColumnClue { First.IsNumeric: true, Original: null } && IsUnread(each.Index));
    }

    /// <summary>Whether the sheet gives none of the quantities that set the experiment apart.</summary>
    private static bool LacksMarks(SheetReader reader)
    {
        string[] marks = Typical.Table.List("marks." + reader.Experiment.Id);
        Interpretation best = reader.Chosen.Best.Interpretation;
        bool IsMark(int clue) => best[clue] is { Score: > Meaning.LeastSure } meaning && marks.Contains(meaning.Name);
        return marks.Length > 0 && !Enumerable.Range(0, best.Clues.Count).Any(IsMark);
    }

    /// <summary>Whether the sheet computes without saying which fitting or device it is about.</summary>
    private static bool LacksPart(Experiment experiment, Verdict verdict)
    {
        RunChoice? part = experiment.Options.OfType<RunChoice>().FirstOrDefault(choice => choice.NamesPart && choice.Words.Any());
        return part is not null && verdict.Result is { } result && result.Analysis.WorkedRun.Word(part) is null;
    }

    private static double CostOf(Message problem) => problem.Key switch
    {
        "missing.reading" => ProblemsPerMissingReading * PerProblem,
        "missing.unknown-columns" => 0,
        _ => PerProblem,
    };

    /// <summary>Whether there is reason to try the other experiments.</summary>
    private bool IsDoubtful(SheetReader named)
    {
        if (Titled.Count > 0)
        {
            return !Titled.Contains(named.Experiment.Id);
        }

        // A sheet whose columns are all read lacks only constants.
        Verdict verdict = named.Chosen.Best;
        return verdict.Computes ? UsesGuess(verdict) : UnreadColumns(named) > 0;
    }

    private bool IsBorneOut(SheetReader reader)
    {
        Verdict verdict = reader.Chosen.Best;
        if (verdict.Computes)
        {
            return verdict.Implausibility < Attempt.Implausible;
        }

        return Titled.Contains(reader.Experiment.Id) || UnreadColumns(reader) == 0;
    }

    private List<Candidate> Rank(Experiment? except)
    {
        List<Candidate> candidates = [];
        InputException? refusal = null;
        foreach (Experiment experiment in ExperimentList.All.Where(each => each != except))
        {
            try
            {
                SheetReader reader = new(experiment, workbook, request);
                if (IsTooLarge(reader))
                {
                    return [];
                }

                candidates.Add(new Candidate(reader, reader.First.Likeliest.Score + TitleScore(experiment)));
            }
            catch (InputException unsuited)
            {
                // The settings or the rig are not this experiment's.
                refusal ??= unsuited;
            }
        }

        if (candidates.Count == 0 && except is null)
        {
            throw refusal!;
        }

        IEnumerable<Candidate> searched = candidates.OrderByDescending(each => each.Fit).Take(MostSearched);
        return [.. searched.Select(each => each with { Fit = FitOf(each.Reader) }).OrderByDescending(each => each.Fit)];
    }

    private double FitOf(SheetReader reader)
    {
        Verdict verdict = reader.Chosen.Best;
        double fit = verdict.Computes ? verdict.Score - Judge.ForComputing : verdict.Interpretation.Score - verdict.Problems.Sum(CostOf);
        int unusedSettings = verdict.Result?.Fields.Count(use => use is { Field.Origin: Origin.CommandLine, Use: not Use.Used }) ?? 0;
        fit += TitleScore(reader.Experiment);
        fit -= PerUnreadColumn * (UnreadColumns(reader) + (ColumnsPerUnusedSetting * unusedSettings));
        fit -= LacksPart(reader.Experiment, verdict) ? ForUnnamedPart : 0;
        fit -= LacksMarks(reader) ? ForNoMark : 0;
        return fit;
    }

    private double TitleScore(Experiment experiment) => Titled.Contains(experiment.Id) ? ForTitle : 0;

    private sealed record Candidate(SheetReader Reader, double Fit);
}
