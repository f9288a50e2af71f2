using Gradeline.Labs.Experiments;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Finds the experiments that a workbook speaks of in its first lines, its worksheets' names or its file's name.</summary>
internal static class TitledExperiments
{
    private const int ShortestTitle = 4, LongestTitle = 199;

    /// <summary>Their ids.</summary>
    public static HashSet<string> In(Workbook workbook)
    {
        string fileName = Path.GetFileNameWithoutExtension(workbook.File.Name).Replace('_', ' ');
        IEnumerable<string> lines = workbook.Worksheets.SelectMany(TitlesOf).Append(fileName);
        List<List<Word>> titles = [.. lines.Where(line => line.Length is >= ShortestTitle and <= LongestTitle).Select(Context.WordsOf)];
        return [.. ExperimentList.Ids.Where(id => IsTitled(id, titles))];
    }

    private static IEnumerable<string> TitlesOf(Worksheet sheet) =>
        sheet.Lines.Take(Context.TitleLines).Select(line => line.Text).Append(sheet.Grid.Name);

    /// <summary>Whether one title has every word of one of the experiment's phrases.</summary>
    private static bool IsTitled(string id, List<List<Word>> titles)
    {
        string[] phrases = Typical.Table.Find("title." + id)?.Split(", ") ?? [];
        return phrases.Any(phrase => titles.Exists(title => HasAll(title, phrase.Split(' '))));
    }

    private static bool HasAll(List<Word> title, string[] wanted) => wanted.All(each => title.Exists(word => Matches(word, each)));

    /// <summary>What is wanted is a concept, a whole word, or a stem that ends in an asterisk.</summary>
    private static bool Matches(Word word, string wanted)
    {
        if (word.Says(wanted))
        {
            return true;
        }

        string folded = Glossary.Fold(word.Text);
        return wanted.EndsWith('*') ? folded.StartsWith(wanted[..^1], StringComparison.Ordinal) : folded == wanted;
    }
}
