using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Interpreting;

/// <summary>What became of an interpretation when it was tried.</summary>
/// <param name="Interpretation">Which.</param>
/// <param name="Score">The sum of all the evidence. Any that computes scores more than any that does not.</param>
internal sealed record Verdict(Interpretation Interpretation, double Score)
{
    /// <summary>Null if it does not compute.</summary>
    public LabResult? Result { get; init; }

    public IReadOnlyList<Message> Problems { get; init; } = [];

    /// <summary>What became of each clue that has a meaning, by its position.</summary>
    public IReadOnlyDictionary<int, Use> Uses { get; init; } = new Dictionary<int, Use>();

    /// <summary>How far its results are from any that such a bench gives.</summary>
    public double Implausibility { get; init; }

    /// <summary>The most that any other interpretation could gain over its meanings' own scores.</summary>
    public double Shortfall { get; init; }

    public bool Computes => Result is not null;

    public bool IsUsed(int clue) => Uses.TryGetValue(clue, out Use use) && use == Use.Used;

    /// <summary>Whether another gives the same main results.</summary>
    public bool AgreesWith(Verdict other)
    {
        const double Tolerance = 0.003;
        (IReadOnlyList<Run> ours, IReadOnlyList<Run> theirs) = (Result!.Analysis.Runs, other.Result!.Analysis.Runs);
        bool Agree(Run a, Run b) => Result.Experiment.Budgeted.Union(Result.Experiment.Essentials).All(symbol =>
            !a.Has(symbol) || !b.Has(symbol) || Math.Abs(a[symbol] - b[symbol]) <= Tolerance * Math.Abs(a[symbol]));
        return ours.Count == theirs.Count && ours.Zip(theirs, Agree).All(same => same);
    }
}

/// <summary>Scores a whole interpretation by computing it: its words, what it leaves unexplained, its physics, and the student's own columns.</summary>
internal sealed class Judge(Experiment experiment, SheetBuilder builder, Paperwork papers)
{
    public const double ForComputing = 1000;

    private const double PerMissing = 6, PerFault = 3;

    /// <summary>A quantity that nothing needs is as likely to be something else.</summary>
    private const double ShareIfUnused = 0.4;

    private const double ForAgreeing = 2, ForDisagreeing = -4.5, ForUnexplained = -1;

    /// <summary>A result that stands in for its readings may be the student's own, with those readings overlooked.</summary>
    private const double ForUnchecked = -2;

    /// <summary>For constants, such as a worked example's, that would stand in for a column of readings.</summary>
    private const double ForDisplacing = -14;

    private readonly Physics _physics = new(experiment);

    public Verdict Try(Interpretation interpretation)
    {
        BuiltSheet built = builder.Build(interpretation);
        Computed computed;
        try
        {
            computed = LabComputer.Compute(experiment, papers with { Sheet = built.Sheet });
        }
        catch (InputException refusal)
        {
            double cost = refusal.Problems.Sum(CostOf);
            return new Verdict(interpretation, (ShareIfUnused * interpretation.Score) - cost) { Problems = refusal.Problems, Shortfall = double.PositiveInfinity };
        }

        Dictionary<int, Use> uses = [];
        double score = 0, most = 0;
        foreach ((Field field, Use use) in computed.Result.Fields.Where(use => built.Clues.ContainsKey(use.Field)))
        {
            foreach (int clue in built.Clues[field])
            {
                Meaning meaning = interpretation[clue]!;
                uses[clue] = use;
                score += ScoreOf(interpretation.Clues[clue], meaning, field, use, computed.Result.Analysis);
                most += Math.Max(0, meaning.Score) + (use == Use.Answer ? ForAgreeing : 0);
            }
        }

        int unexplained = Enumerable.Range(0, interpretation.Clues.Count).Count(clue => interpretation[clue] is null && CouldBeReading(interpretation.Clues[clue]));
        double implausibility = _physics.Implausibility(computed);
        score += (ForUnexplained * unexplained) + (ForUnchecked * SheetAccount.Unchecked(computed.Result).Count) - implausibility;
        return new Verdict(interpretation, ForComputing + score)
        {
            Result = computed.Result,
            Uses = uses,
            Implausibility = implausibility,
            Shortfall = most - score + (ForAgreeing * Math.Min(2, unexplained)),
        };
    }

    /// <summary>A reading that is half there is nearer to computing than one that is not there at all.</summary>
    private static double CostOf(Message problem) => problem.Key switch
    {
        "missing.reading" => 2 * PerMissing,
        "missing.unknown-columns" or "missing.rig-rows" or "missing.calibration" => 0,
        "run.none-left" => PerFault,
        _ when problem.Key.StartsWith("run.", StringComparison.Ordinal) => 0,
        _ => MissingInputs.Describes(problem) ? PerMissing : PerFault,
    };

    private bool CouldBeReading(Clue clue) =>
        clue is ColumnClue { Original: null } && clue.Meanings.Exists(meaning => meaning.Heading.Symbol is { } symbol && experiment.InputOf(symbol) is not null);

    private double ScoreOf(Clue clue, Meaning meaning, Field field, Use use, Analysis analysis)
    {
        Input? input = experiment.InputOf(field.Heading.Symbol);
        bool hasColumn = analysis.Givens.Any(given => given.Symbol == field.Heading.Symbol && given.Origin == Origin.Column);
        bool isOverriddenGuess = use == Use.Overridden && meaning.MayBeDropped && (meaning.Score < 4 || hasColumn);
        bool isIdleConstant = use == Use.Answer && clue is ConstantClue && input is not null;
        if (use is Use.NotNeeded or Use.BadUnit || isOverriddenGuess || isIdleConstant)
        {
            return meaning.Score * (meaning.Score > 0 ? ShareIfUnused : 1);
        }

        if (use != Use.Answer)
        {
            return meaning.Score + (clue is ColumnClue { Original: not null } && use == Use.Used ? -3 : 0);
        }

        if (analysis.Runs.Count > 1 && input is not null && analysis.IsSteady(field.Heading.Symbol!)
            && field.AllEntries.Select(entry => entry.Text).Distinct().Count() > 1)
        {
            return meaning.Score + ForDisplacing;
        }

        double agreeing = AnswerCheck.ShareAgreeing(field, analysis);
        return meaning.Score + agreeing switch
        {
            >= 0.5 => ForAgreeing * agreeing,
            >= 0 when meaning.MayBeDropped => ForDisagreeing,
            _ => 0,
        };
    }
}
