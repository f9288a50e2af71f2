using Gradeline.Core.Text;
using Gradeline.Reports.Languages;

namespace Gradeline;

/// <summary>A calculation that was refused, or that has no physical solution. The message gives the cause and the mend.</summary>
public sealed class CalculationException : Exception
{
    private CalculationException(IReadOnlyList<Message> problems, Phrasebook words, bool isNoSolution)
        : base(string.Join('\n', problems.Select(words.Plain))) =>
        (Code, IsNoSolution, Faults) = (problems[0].Key, isNoSolution, InputFault.Of(problems, words));

    /// <summary>Names the kind of fault, and keeps its spelling from release to release.</summary>
    public string Code { get; }

    /// <summary>True if the input is well formed but nothing physical satisfies it; false if the input itself is bad.</summary>
    public bool IsNoSolution { get; }

    /// <summary>Each of the things that are wrong. <see cref="Code"/> is that of the first.</summary>
    public IReadOnlyList<InputFault> Faults { get; }

    /// <summary>Runs the work, and words its refusals.</summary>
    internal static T Guard<T>(Phrasebook? words, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException refusal)
        {
            throw new CalculationException(refusal.Problems, words ?? new Phrasebook(Language.English), isNoSolution: false);
        }
        catch (NoSolutionException failure)
        {
            throw new CalculationException(failure.Reasons, words ?? new Phrasebook(Language.English), isNoSolution: true);
        }
    }
}
