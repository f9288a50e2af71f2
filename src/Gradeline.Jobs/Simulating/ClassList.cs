using Gradeline.Core.Text;
using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Jobs.Simulating;

/// <summary>The students of a class, from a text file or the first sheet of a workbook: one to a row.</summary>
internal static class ClassList
{
    private const int MostStudents = 1000, LongestFileName = 80;

    /// <summary>What a first row says if it is a heading.</summary>
    private static readonly string[] Headings =
        ["name", "student", "students", "full name", "surname", "піб", "п.і.б.", "прізвище", "ім'я", "студент", "студенти", "фио", "ф.и.о.", "фамилия", "имя", "студенты"];

    /// <summary>A row's cells make one name, but for a leading number, which counts the rows.</summary>
    /// <exception cref="InputException">It is empty or too long, or has a name twice.</exception>
    public static List<string> Read(SheetFile file)
    {
        IEnumerable<Cell[]> cells = file.ReadGrids().Take(1).SelectMany(grid => Enumerable.Range(0, grid.Height).Select(grid.Row));
        List<string[]> rows = [.. cells.Select(Words).Where(words => words.Length > 0)];
        List<string> names = [.. rows.Skip(rows is [var first, ..] && first.Any(cell => Headings.Contains(cell.ToLowerInvariant().Replace('’', '\''))) ? 1 : 0).Select(words => string.Join(' ', words))];
        Message? fault = names.Count is 0 or > MostStudents ? new("simulate.class-size", MostStudents)
            : names.CountBy(FileNameOf, StringComparer.OrdinalIgnoreCase).FirstOrDefault(each => each.Value > 1).Key is { } twice ? new("simulate.namesakes", twice)
            : null;
        return fault is null ? names : throw new InputException(fault.At(new Place(file.Name)));
    }

    /// <summary>With nothing in it that Windows forbids.</summary>
    public static string FileNameOf(string student) =>
        string.Concat(student.Take(LongestFileName).Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or '’' ? letter : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
            ? string.Join('_', words)
            : "_";

    private static string[] Words(IEnumerable<Cell> row)
    {
        string[] words = [.. row.Select(cell => string.Join(' ', cell.Text.Normalize().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))).Where(text => text != "")];
        return words is [var first, _, ..] && first.TrimEnd('.', ')').All(char.IsAsciiDigit) ? words[1..] : words;
    }
}
