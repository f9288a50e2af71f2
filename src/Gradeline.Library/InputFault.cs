using Gradeline.Core.Text;
using Gradeline.Reports.Languages;

namespace Gradeline;

/// <summary>One thing that is wrong with an input.</summary>
public sealed class InputFault
{
    private InputFault(Message problem, Phrasebook words) =>
        (Code, Message, Line) = (problem.Key, words.Plain(problem), problem.Place?.Row);

    /// <summary>Names the kind of fault, and keeps its spelling from release to release.</summary>
    public string Code { get; }

    /// <summary>The place, the cause and the mend, in English.</summary>
    public string Message { get; }

    /// <summary>In a file, counted from 1. Null if no one line is at fault.</summary>
    public int? Line { get; }

    internal static IReadOnlyList<InputFault> Of(IEnumerable<Message> problems, Phrasebook words) =>
        [.. problems.Select(problem => new InputFault(problem, words))];
}
