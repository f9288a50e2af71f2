using Gradeline.Core.Text;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Jobs.Simulating;

/// <summary>The students of a class, from a text file or the first sheet of a workbook: one to a row.</summary>
internal static class ClassList
{
    private const int MostStudents = 1000, LongestFileName = 80;

    /// <summary>A heading is looked for in so many rows.</summary>
    private const int MostTitles = 10;

    /// <summary>Under a heading row, the columns that name a student make their name. Without one, all that is no number does.</summary>
    /// <exception cref="InputException">It is empty or too long, or has a name twice.</exception>
    public static List<string> Read(SheetFile file)
    {
        List<string[]> rows =
        [
            .. file.ReadGrids().Take(1).SelectMany(
                grid => Enumerable.Range(0, grid.Height).Select(grid.Row)).Select(row => Array.ConvertAll(row, Tidied)),
        ];
        static bool Heads(string cell) => Aliases.KeysOf("class-list").Contains(Aliases.Key(cell));
        int heading = rows.Take(MostTitles).ToList().FindLastIndex(row => row.Any(Heads));
        bool IsOfName(string cell, int column) =>
            cell != "" && (heading < 0 ? cell.Any(char.IsLetter) : column < rows[heading].Length && Heads(rows[heading][column]));
        WordList asides = new(Aliases.Of("class-list.aside"));
        bool IsStudent(string name) => name is not ("" or ['#', ..]) && !asides.Has(Aliases.Key(name.Split(' ')[0]));
        List<string> names = [.. rows.Skip(heading + 1).Select(row => string.Join(' ', row.Where(IsOfName))).Where(IsStudent)];
        Message? fault = names.Count is 0 or > MostStudents ? new("simulate.class-size", MostStudents)
            : names.CountBy(
                FileNameOf,
                StringComparer.OrdinalIgnoreCase).FirstOrDefault(each => each.Value > 1).Key is { } twice ? new("simulate.namesakes", twice)
            : null;
        return fault is null ? names : throw new InputException(fault.At(new Place(file.Name)));
    }

    /// <summary>With nothing in it that Windows forbids.</summary>
    public static string FileNameOf(string student) =>
        string.Concat(student.Take(LongestFileName).Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or '’' ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
            ? string.Join('_', words)
            : "_";

    /// <summary>With single spaces, and without the number of a list.</summary>
    private static string Tidied(Cell cell)
    {
        string[] words = cell.Text.Normalize().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words is [[_, .., '.' or ')'] first, _, ..] && first[..^1].All(char.IsAsciiDigit) ? words[1..] : words);
    }
}
