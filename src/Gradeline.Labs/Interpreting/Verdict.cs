using Gradeline.Labs.Running;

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

    /// <summary>The clue's meaning, if the computation used it.</summary>
    public Meaning? UsedMeaningOf(int clue) => IsUsed(clue) ? Interpretation[clue] : null;

    /// <summary>Whether another gives the same main results.</summary>
    public bool AgreesWith(Verdict other)
    {
        IReadOnlyList<Run> ours = Result!.Analysis.Runs;
        IReadOnlyList<Run> theirs = other.Result!.Analysis.Runs;
        List<Symbol> main = [.. Result.Experiment.Budgeted.Union(Result.Experiment.Essentials)];
        return ours.Count == theirs.Count
            && ours.Zip(theirs).All(runs => main.TrueForAll(symbol => Agree(runs.First, runs.Second, symbol)));
    }

    private static bool Agree(Run ours, Run theirs, Symbol symbol)
    {
        const double Tolerance = 0.003;
        return !ours.Has(symbol) || !theirs.Has(symbol) || Math.Abs(ours[symbol] - theirs[symbol]) <= Tolerance * Math.Abs(ours[symbol]);
    }
}
