using Gradeline.Core.Plots;
using Gradeline.Core.Pneumatics;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>Sorts runs into series, and names each by what sets it apart.</summary>
internal static class Movements
{
    public static Part All(IReadOnlyList<Run> runs) => new("", new Message("plot.measured"), runs);

    /// <summary>A series for each axis in each direction. Where there is only one axis, it goes unnamed.</summary>
    public static List<Part> Of(Analysis analysis) =>
        (analysis.Parts.Count > 1 ? analysis.Parts : [All(analysis.Runs)]).By(Robot.Direction);

    /// <summary>A series for each word. Where the runs have none, they stay as they are.</summary>
    public static List<Part> By(this IEnumerable<Part> series, RunChoice choice) =>
    [
        .. series.SelectMany(part => part.Runs.GroupBy(run => run.Word(choice)), (part, same) =>
            same.Key is { } word ? Narrowed(part, word, choice.NameOf(word), same) : part with { Runs = [.. same] }),
    ];

    /// <summary>A series for each load, from the lightest. Its id has the load in whole grams: 250g.</summary>
    public static IEnumerable<Part> ByLoad(this Part part)
    {
        Symbol load = DriveSymbols.load;
        Message Stated(Run run) => new("calc.equals", load, run.Amount(load));
        return part.Runs.GroupBy(run => run.Has(load) ? Math.Round(run[load] / 1e-3) : (double?)null)
            .OrderBy(same => same.Key)
            .Select(same => same.Key is { } grams
                ? Narrowed(part, FormattableString.Invariant($"{grams}g"), Stated(same.First()), same)
                : part with { Runs = [.. same] });
    }

    /// <summary>With the movement's name in its caption, if that has one.</summary>
    public static Plot Captioned(this Plot plot, Part movement) =>
        movement.Id == "" ? plot : plot with { Caption = new Message("plot.of-movement", plot.Caption, movement.Name) };

    private static Part Narrowed(Part part, string id, Message name, IEnumerable<Run> runs) =>
        part.Id == "" ? new(id, name, [.. runs]) : new($"{part.Id}_{id}", new Message("robot.series", part.Name, name), [.. runs]);
}
