using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>Sorts runs into series, and names each by what sets it apart.</summary>
internal static class Movements
{
    public static Part All(IReadOnlyList<Run> runs) => new("", new Message("plot.measured"), runs);

    /// <summary>A series for each word. Where the runs have none, they stay as they are.</summary>
    public static List<Part> By(this IEnumerable<Part> series, RunChoice choice) =>
    [
        .. series.SelectMany(part => part.Runs.GroupBy(run => run.Word(choice)), (part, same) =>
            same.Key is { } word ? Narrowed(part, word, choice.NameOf(word), same) : part with { Runs = [.. same] }),
    ];

    /// <summary>A series for each value, from the smallest. Its id has the value in whole units of the given size: 250g.</summary>
    public static List<Part> By(this IEnumerable<Part> series, Symbol setting, double unit, string unitName) =>
    [
        .. series.SelectMany(
            part => part.Runs.GroupBy(run => run.Has(setting) ? Math.Round(run[setting] / unit) : (double?)null).OrderBy(same => same.Key),
            (part, same) => same.Key is { } size
                ? Narrowed(part, FormattableString.Invariant($"{size}{unitName}"), Stated(same.First(), setting), same)
                : part with { Runs = [.. same] }),
    ];

    public static Message Stated(Run run, Symbol setting) => new("calc.equals", setting, run.Amount(setting));

    private static Part Narrowed(Part part, string id, Message name, IEnumerable<Run> runs) =>
        part.Id == "" ? new(id, name, [.. runs]) : new($"{part.Id}_{id}", new Message("robot.series", part.Name, name), [.. runs]);
}
