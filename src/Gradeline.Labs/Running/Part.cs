using System.Globalization;
using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Running;

/// <summary>The runs of one fitting, nozzle or meter.</summary>
/// <param name="Id">Its word, with a number where several parts share it. Empty where the sheet names none.</param>
/// <param name="Name">As a report says it.</param>
/// <param name="Runs">At least one.</param>
internal sealed record Part(string Id, Message Name, IReadOnlyList<Run> Runs)
{
    private const int MostSizes = 8;

    public List<Run> With(Symbol symbol) => [.. Runs.Where(run => run.Has(symbol))];

    /// <summary>A statement with the part's name before it.</summary>
    public Message Captioned(Message statement) => new("report.of-part", Name, statement);

    /// <summary>Whether the word only counts the parts, and so claims no kind for the handbook to know.</summary>
    public static bool IsNumber(string word) => word.TrimStart('№', '#', ' ') is [_, ..] digits && digits.All(char.IsAsciiDigit);

    /// <summary>Sorts the runs by their word, their telling dimension, and their station in a line of piezometers.</summary>
    public static List<Part> Of(Experiment experiment, IReadOnlyList<Run> runs)
    {
        if (experiment.PartName is not { } name)
        {
            return [new Part("", new Message("plot.measured"), runs)];
        }

        // A dimension that differs from run to run was measured anew each time, and tells nothing apart.
        bool HasFewValues(Symbol size) =>
            runs.Where(run => run.Has(size)).DistinctBy(run => run[size]).Take(MostSizes + 1).Count() is > 1 and <= MostSizes;
        Symbol[] sizes = [.. experiment.PartDimensions.Where(HasFewValues)];
        string Shape(Run run) =>
            string.Join(' ', sizes.Select(size => run.Has(size) ? run[size].ToString("G9", CultureInfo.InvariantCulture) : ""));
        var alike = runs.GroupBy(run => (Word: run.Words.GetValueOrDefault(name), run.Slot?.Station, Shape(run))).ToList();
        return alike.ConvertAll(same =>
        {
            Message title = TitleOf(experiment, name, same.Key.Word);
            Part part = new(same.Key.Word ?? "", title, [.. same]);
            return alike.FindAll(other => other.Key.Word == same.Key.Word) is [_, _, ..] twins
                ? part.Numbered(twins.IndexOf(same) + 1)
                : part;
        });
    }

    private static Message TitleOf(Experiment experiment, string name, string? word)
    {
        if (word is null)
        {
            return new Message("part." + name);
        }

        return word.All(char.IsAsciiDigit) ? new Message("part.number", word) : experiment.NameOfWord(name, word);
    }

    private Part Numbered(int number) =>
        new(FormattableString.Invariant($"{Id}{number}"), new Message("report.numbered", Name, number), Runs);
}
