using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>The clues of one arrangement of a workbook's tables, and the search for their best interpretation.</summary>
internal sealed class Attempt
{
    /// <summary>Results this far from any bench's do not bear out a guess.</summary>
    public const double Implausible = 4;

    /// <summary>A meaning that scores less than this is a guess.</summary>
    private const double LeastSure = 3;

    private const int MostRetractions = 4;

    private readonly Experiment _experiment;
    private readonly Judge _judge;

    public Attempt(Experiment experiment, Workbook workbook, Arrangement arrangement, Sections sections, List<Clue> clues, Paperwork papers)
    {
        (_experiment, Arrangement, Sections, Clues) = (experiment, arrangement, sections, clues);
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
                Clues[clue].Meanings.RemoveAll(meaning => ReferenceEquals(meaning, guess) || (round >= MostRetractions && meaning.Score < LeastSure && meaning.MayBeDropped));
            }

            best = Reconsider(ReadingSearch.Margin);
        }

        // A name gives way only to an interpretation that computes, and not to one that fails sooner.
        return best.Computes || !Renames(best.Interpretation) ? best : Search.Try(Likeliest);
    }

    private bool Renames(Interpretation interpretation)
    {
        Interpretation likeliest = Likeliest;
        return Enumerable.Range(0, Clues.Count).Any(clue => likeliest[clue] is { MayBeDropped: false } named && interpretation[clue] != named);
    }

    private List<int> Guesses(Verdict verdict) =>
    [
        .. Enumerable.Range(0, Clues.Count).Where(clue => verdict.IsUsed(clue) && Clues[clue] is not ConstantClue { IsImplied: true }
            && verdict.Interpretation[clue] is { MayBeDropped: true, Score: < LeastSure, Heading.Symbol: { } symbol }
            && (verdict.Interpretation[clue]!.Evidence == Evidence.Unit || symbol.Kind == Kind.Length || symbol.Kind == Kind.Pressure)),
    ];
}
