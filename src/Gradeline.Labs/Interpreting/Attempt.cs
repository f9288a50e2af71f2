using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>The clues of one arrangement of a workbook's tables, and the search for their best interpretation.</summary>
internal sealed class Attempt
{
    /// <summary>Results this far from any bench's do not bear out a guess.</summary>
    public const double Implausible = 4;

    /// <summary>After so many rounds, a clue loses all its guesses at once.</summary>
    private const int MostRetractions = 4;

    private readonly Experiment _experiment;
    private readonly Judge _judge;

    public Attempt(
        Experiment experiment, Workbook workbook, Arrangement arrangement, Sections sections, List<Clue> clues, Paperwork papers)
    {
        _experiment = experiment;
        Arrangement = arrangement;
        Sections = sections;
        Clues = clues;
        Sample = new SheetBuilder(experiment, workbook, sections, papers.Sheet.Place, isSample: true);
        _judge = new Judge(experiment, Sample, papers);
        Search = new ReadingSearch(_judge);
    }

    public Arrangement Arrangement { get; }

    public Sections Sections { get; }

    public List<Clue> Clues { get; }

    public SheetBuilder Sample { get; }

    public ReadingSearch Search { get; private set; }

    public Interpretation Likeliest => Interpretation.Likeliest(Clues, _experiment.Vocabulary.HasAsides);

    public Verdict Best => field ??= Decide();

    /// <summary>Searches afresh, after some clues have been given other meanings.</summary>
    public Verdict Reconsider(double margin)
    {
        Search = new ReadingSearch(_judge);
        return Search.Climb(Likeliest, margin);
    }

    /// <summary>A guess that leads to absurd results is taken back, and the search begins again without it.</summary>
    private Verdict Decide()
    {
        Verdict best = Search.Climb(Likeliest);
        for (int round = 0; best.Implausibility >= Implausible && Guesses(best) is [_, ..] guesses; round++)
        {
            foreach (int clue in guesses)
            {
                Meaning guess = best.Interpretation[clue]!;
                bool retractsAll = round >= MostRetractions;
                Clues[clue].Meanings.RemoveAll(meaning => ReferenceEquals(meaning, guess) || (retractsAll && IsGuess(meaning)));
            }

            best = Reconsider(ReadingSearch.Margin);
        }

        // A name gives way only to an interpretation that computes, and not to one that fails sooner.
        return best.Computes || !Renames(best.Interpretation) ? best : Search.Try(Likeliest);
    }

    private bool Renames(Interpretation interpretation)
    {
        Interpretation likeliest = Likeliest;
        bool IsRenamed(int clue) => likeliest[clue] is { MayBeDropped: false } named && interpretation[clue] != named;
        return Enumerable.Range(0, Clues.Count).Any(IsRenamed);
    }

    private List<int> Guesses(Verdict verdict) => [.. Enumerable.Range(0, Clues.Count).Where(clue => MayRetract(verdict, clue))];

    /// <summary>A guess is taken back if it rests on its unit alone, or is a length or a pressure, of which a bench has many.</summary>
    private bool MayRetract(Verdict verdict, int clue)
    {
        if (!verdict.IsUsed(clue) || Clues[clue] is ConstantClue { IsImplied: true })
        {
            return false;
        }

        return verdict.Interpretation[clue] is { Heading.Symbol: { } symbol } meaning && IsGuess(meaning)
            && (meaning.Evidence == Evidence.Unit || symbol.Kind == Kind.Length || symbol.Kind == Kind.Pressure);
    }

    private static bool IsGuess(Meaning meaning) => meaning.MayBeDropped && meaning.Score < Meaning.LeastSure;
}
