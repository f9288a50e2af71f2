using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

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

    private HashSet<string> Titled => field ??= TitledExperiments();

    public static Message TitleOf(Experiment experiment) => new($"experiment.{experiment.Id}.title");

    /// <exception cref="InputException">It is of none. A <see cref="QuestionException"/> asks between two that fit alike.</exception>
    public SheetReader Recognise()
    {
        List<Candidate> ranked = Rank(null);
        if (ranked is not [{ Fit: >= LeastFit } best, ..])
        {
            throw new InputException(new Message("read.unrecognised", ExperimentList.Ids).At(new Place(workbook.File.Name)));
        }

        List<Candidate> close = ranked.FindAll(each => each.Fit > best.Fit - Margin);
        return close.Count == 1 ? best.Reader : throw new QuestionException(new Question(new Message("ask.experiment").At(new Place(workbook.File.Name)), close.ConvertAll(AnswerOf)), []);
    }

    /// <summary>A warning where the sheet computes as the named experiment, but is plainly of another. Null if it is not.</summary>
    /// <exception cref="QuestionException">It is of another, and does not compute as the named one.</exception>
    public Finding? Contradict(SheetReader named)
    {
        Verdict verdict = named.Chosen.Best;
        bool isDoubtful = !verdict.Computes || verdict.Uses.Keys.Any(clue => verdict.IsUsed(clue) && verdict.Interpretation[clue]!.Evidence == Evidence.Unit)
            || (Titled.Count > 0 && !Titled.Contains(named.Experiment.Id));
        bool lacksOnlyConstants = !verdict.Computes && UnreadColumns(named) == 0 && Titled.Count == 0;
        if (!isDoubtful || lacksOnlyConstants || Titled.Contains(named.Experiment.Id) || Rank(named.Experiment) is not [var other, ..])
        {
            return null;
        }

        Verdict its = other.Reader.Chosen.Best;
        bool isBorneOut = its.Computes ? its.Implausibility < Attempt.Implausible : Titled.Contains(other.Reader.Experiment.Id) || UnreadColumns(other.Reader) == 0;
        if (!isBorneOut || other.Fit < Math.Max(LeastFit, FitOf(named)) + MarginOverNamed)
        {
            return null;
        }

        Message seems = new Message("read.other-experiment", TitleOf(other.Reader.Experiment), TitleOf(named.Experiment), other.Reader.Experiment.Id).At(new Place(workbook.File.Name));
        return verdict.Computes && !verdict.Uses.Keys.Any(clue => verdict.IsUsed(clue) && verdict.Interpretation[clue]!.Evidence == Evidence.Unit)
            ? Finding.Warning(seems)
            : throw new QuestionException(new Question(new Message("ask.experiment"), [AnswerOf(other)]), [seems, .. verdict.Problems]);
    }

    private static Answer AnswerOf(Candidate candidate) => new(TitleOf(candidate.Reader.Experiment)) { Experiment = candidate.Reader.Experiment.Id };

    private static int UnreadColumns(SheetReader reader)
    {
        Verdict verdict = reader.Chosen.Best;
        bool IsUnread(int clue) => verdict.Interpretation[clue] is null or { Evidence: Evidence.Unit } || verdict.Uses.GetValueOrDefault(clue) is Use.NotNeeded or Use.BadUnit;
        return reader.Chosen.Clues.Index().Count(each => each.Item is ColumnClue { First.IsNumeric: true, Original: null } && IsUnread(each.Index));
    }

    private static bool LacksMarks(SheetReader reader)
    {
        string[] marks = Typical.Table.List("marks." + reader.Experiment.Id);
        Interpretation best = reader.Chosen.Best.Interpretation;
        return marks.Length > 0 && !Enumerable.Range(0, best.Clues.Count).Any(clue => best[clue] is { Score: > 3 } meaning && marks.Contains(meaning.Name));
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
                candidates.Add(new Candidate(reader, reader.First.Likeliest.Score + (Titled.Contains(experiment.Id) ? ForTitle : 0)));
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

        return [.. candidates.OrderByDescending(each => each.Fit).Take(MostSearched).Select(each => each with { Fit = FitOf(each.Reader) }).OrderByDescending(each => each.Fit)];
    }

    private double FitOf(SheetReader reader)
    {
        (Experiment experiment, Verdict verdict) = (reader.Experiment, reader.Chosen.Best);
        double fit = verdict.Computes
            ? verdict.Score - Judge.ForComputing
            : verdict.Interpretation.Score - verdict.Problems.Sum(problem => problem.Key is "missing.reading" ? 4 * PerProblem : problem.Key is "missing.unknown-columns" ? 0 : PerProblem);
        bool lacksPart = experiment.Options.OfType<RunChoice>().FirstOrDefault(choice => choice.NamesPart && choice.Words.Any()) is { } part
            && verdict.Result?.Analysis.WorkedRun.Word(part) is null && verdict.Computes;
        int unusedSettings = verdict.Result?.Fields.Count(use => use is { Field.Origin: Sheets.Origin.CommandLine, Use: not Use.Used }) ?? 0;
        return fit + (Titled.Contains(experiment.Id) ? ForTitle : 0) - (PerUnreadColumn * (UnreadColumns(reader) + (2 * unusedSettings))) - (lacksPart ? ForUnnamedPart : 0) - (LacksMarks(reader) ? ForNoMark : 0);
    }

    private HashSet<string> TitledExperiments()
    {
        IEnumerable<string> lines = workbook.Worksheets.SelectMany(sheet => sheet.Lines.Take(Context.TitleLines).Select(line => line.Text).Append(sheet.Grid.Name))
            .Append(Path.GetFileNameWithoutExtension(workbook.File.Name).Replace('_', ' '));
        List<List<Word>> titles = [.. lines.Where(line => line.Length is > 3 and < 200).Select(Context.WordsOf)];
        static bool Has(List<Word> words, string wanted) => words.Exists(word =>
            word.Says(wanted) || (wanted.EndsWith('*') ? Glossary.Fold(word.Text).StartsWith(wanted[..^1], StringComparison.Ordinal) : Glossary.Fold(word.Text) == wanted));
        bool IsTitled(string id) =>
            (Typical.Table.Find("title." + id)?.Split(", ") ?? []).Any(choice => titles.Exists(words => choice.Split(' ').All(wanted => Has(words, wanted))));
        return [.. ExperimentList.Ids.Where(IsTitled)];
    }

    private sealed record Candidate(SheetReader Reader, double Fit);
}
