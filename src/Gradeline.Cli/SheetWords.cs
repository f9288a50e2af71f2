using Gradeline.Core.Text;
using Gradeline.Labs.Experiments;

namespace Gradeline.Cli;

/// <summary>The words after <c>lab run</c> or <c>lab check</c>, of which the first may name the experiment.</summary>
/// <param name="Experiment">As typed, and so perhaps mistyped. Null if it is to be recognised.</param>
/// <param name="Rest">The sheets and the settings.</param>
internal sealed record SheetWords(string? Experiment, List<string> Rest)
{
    /// <param name="words">As typed.</param>
    /// <param name="isSheet">Whether a path leads to something that the command can read.</param>
    public static SheetWords Parse(List<string> words, Func<string, bool> isSheet) =>
        words is [var first, .. var rest] && NamesExperiment(first, rest.Exists(IsPath), isSheet(first))
            ? new SheetWords(first, rest)
            : new SheetWords(null, words);

    public static bool IsPath(string word) => Path.Exists(word) || !word.Contains('=', StringComparison.Ordinal);

    private static bool NamesExperiment(string word, bool isBeforePath, bool isSheet)
    {
        if (ExperimentList.Ids.Contains(word, StringComparer.OrdinalIgnoreCase))
        {
            // In `lab check weir`, a folder of that name is meant.
            return isBeforePath || !isSheet;
        }

        if (isSheet || word.AsSpan().ContainsAny("./\\="))
        {
            return false;
        }

        return isBeforePath || Spelling.Nearest(word, ExperimentList.Ids) is not null;
    }
}
