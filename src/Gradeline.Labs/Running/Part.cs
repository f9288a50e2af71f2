using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Running;

/// <summary>The runs of one fitting, nozzle or meter.</summary>
/// <param name="Id">Its word, with a number where several parts share it. Empty where the sheet names none.</param>
/// <param name="Name">As a report says it.</param>
/// <param name="Runs">At least one.</param>
internal sealed record Part(string Id, Message Name, IReadOnlyList<Run> Runs)
{
    private const int MostSizes = 8;

    /// <summary>Sorts the runs by their word, their telling dimension, and their station in a line of piezometers.</summary>
    public static List<Part> Of(Experiment experiment, IReadOnlyList<Run> runs)
    {
        if (experiment.PartName is not { } name)
        {
            return [new Part("", new Message("plot.measured"), runs)];
        }

        // A dimension that differs from run to run was measured anew each time, and tells nothing apart.
        Symbol? size = experiment.PartDimension;
        size = size is not null && runs.Where(run => run.Has(size)).DistinctBy(run => run[size]).Skip(MostSizes).Any() ? null : size;
        var alike = runs.GroupBy(run => (Word: run.Words.GetValueOrDefault(name), run.Slot?.Station, size is not null && run.Has(size) ? run[size] : 0)).ToList();
        return alike.ConvertAll(same =>
        {
            int number = alike.FindAll(other => other.Key.Word == same.Key.Word) is [_, _, ..] twins ? twins.IndexOf(same) + 1 : 0;
            Message title = same.Key.Word is { } word ? experiment.NameOfWord(name, word) : new Message("part." + name);
            return number == 0
                ? new Part(same.Key.Word ?? "", title, [.. same])
                : new Part(FormattableString.Invariant($"{same.Key.Word}{number}"), new Message("report.numbered", title, number), [.. same]);
        });
    }
}
