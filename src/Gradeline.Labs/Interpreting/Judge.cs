using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Interpreting;

/// <summary>
/// Scores a whole interpretation by computing it: its words, what it leaves unexplained, its physics, and the student's own columns.
/// </summary>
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

    /// <summary>For using a column that only repeats the values of an earlier one.</summary>
    private const double ForCopy = -3;

    /// <summary>An overridden meaning that scores less than this was only a guess.</summary>
    private const double LeastSure = 4;

    /// <summary>The share of runs in which a student's column must agree with the computed result.</summary>
    private const double LeastAgreeing = 0.5;

    /// <summary>So many unexplained columns may turn out to be agreeing answers in another interpretation.</summary>
    private const int MostHiddenAnswers = 2;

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
            return new Verdict(interpretation, (ShareIfUnused * interpretation.Score) - cost)
            {
                Problems = refusal.Problems,
                Shortfall = double.PositiveInfinity,
            };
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

        int unexplained = interpretation.Clues.Index().Count(each => interpretation[each.Index] is null && CouldBeReading(each.Item));
        double implausibility = _physics.Implausibility(computed);
        score += (ForUnexplained * unexplained) + (ForUnchecked * SheetAccount.Unchecked(computed.Result).Count) - implausibility;
        return new Verdict(interpretation, ForComputing + score)
        {
            Result = computed.Result,
            Uses = uses,
            Implausibility = implausibility,
            Shortfall = most - score + (ForAgreeing * Math.Min(MostHiddenAnswers, unexplained)),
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

    /// <summary>Whether a column varies from run to run, while the value that was used in its place does not.</summary>
    private static bool IsDisplaced(Field field, Analysis analysis) =>
        analysis.Runs.Count > 1
        && analysis.IsSteady(field.Heading.Symbol!)
        && field.AllEntries.Select(entry => entry.Text).Distinct().Count() > 1;

    private bool CouldBeReading(Clue clue) =>
        clue is ColumnClue { Original: null }
        && clue.Meanings.Exists(meaning => meaning.Heading.Symbol is { } symbol && experiment.InputOf(symbol) is not null);

    private double ScoreOf(Clue clue, Meaning meaning, Field field, Use use, Analysis analysis)
    {
        Input? input = experiment.InputOf(field.Heading.Symbol);
        bool hasColumn = analysis.Givens.Any(given => given.Symbol == field.Heading.Symbol && given.Origin == Origin.Column);
        bool isOverriddenGuess = use == Use.Overridden && meaning.MayBeDropped && (meaning.Score < LeastSure || hasColumn);
        bool isIdleConstant = use == Use.Answer && clue is ConstantClue && input is not null;
        if (use is Use.NotNeeded or Use.BadUnit || isOverriddenGuess || isIdleConstant)
        {
            return meaning.Score * (meaning.Score > 0 ? ShareIfUnused : 1);
        }

        if (use != Use.Answer)
        {
            bool usesCopy = clue is ColumnClue { Original: not null } && use == Use.Used;
            return meaning.Score + (usesCopy ? ForCopy : 0);
        }

        if (input is not null && IsDisplaced(field, analysis))
        {
            return meaning.Score + ForDisplacing;
        }

        double agreeing = AnswerCheck.ShareAgreeing(field, analysis);
        return meaning.Score + agreeing switch
        {
            >= LeastAgreeing => ForAgreeing * agreeing,
            >= 0 when meaning.MayBeDropped => ForDisagreeing,
            _ => 0,
        };
    }
}
