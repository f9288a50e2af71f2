namespace Gradeline.Tests.Support;

/// <summary>Runs surge on a file's text, and reads its JSON.</summary>
internal static class Hammer
{
    /// <summary>No friction, and 1 m/s through a valve that takes the whole head. A wave crosses the pipe in a second.</summary>
    public const string Ideal = """
        wave_speed: 1000 m/s
        lambda: 0
        reservoirs: {R: {level: 150 m, intake: 0 m}}
        outlets: {air: {}}
        valves: {V: {from: J, to: air, d: 500 mm, zeta: 2941.995}}
        pipes:
          P: {from: R, to: J, L: 1000 m, d: 500 mm}

        """;

    /// <summary>Joukowsky's head for <see cref="Ideal"/>.</summary>
    public const double Rise = 1000 / Reference.G;

    public const double Area = Math.PI * 0.5 * 0.5 / 4;

    public static TheoryData<string> Examples =>
        [.. new DirectoryInfo(Repository.PathOf("examples/surge")).GetFiles().Select(file => file.Name).Order()];

    public static string Example(string name) => File.ReadAllText(Repository.PathOf("examples/surge/" + name));

    public static Outcome Surge(string text, string arguments = "")
    {
        using Scratch scratch = new();
        return Tool.Run(
            ["surge", scratch.Write("system.txt", text), "--json", .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
    }

    /// <summary>By a path such as nodes.J.head_max.</summary>
    public static double At(this Outcome outcome, string path) =>
        (double)path.Split('.').Aggregate(outcome.Json, (node, name) => node[name]!);

    public static double[] Series(this Outcome outcome, string path) =>
        [.. path.Split('.').Aggregate(outcome.Json, (node, name) => node[name]!).AsArray().Select(value => (double)value!)];

    /// <summary>A series at the step nearest a time.</summary>
    public static double At(this Outcome outcome, string path, double time) =>
        outcome.Series(path)[(int)Math.Round(time / outcome.At("dt"))];

    public static double Peak(this Outcome outcome, string node, double from, double to) =>
        outcome.Series("times").Zip(outcome.Series($"nodes.{node}.head")).Where(
            each => each.First >= from && each.First <= to).Max(each => each.Second);

    /// <summary>Between the first two times at which a head rises through a level.</summary>
    public static double Period(this Outcome outcome, string node, double level, double after)
    {
        (double[] times, double[] heads) = (outcome.Series("times"), outcome.Series($"nodes.{node}.head"));
        double[] rises =
        [
            .. Enumerable.Range(1, times.Length - 1).Where(
                i => times[i] > after && heads[i - 1] < level && heads[i] >= level).Select(i => times[i]),
        ];
        return rises.First(time => time > rises[0] + after) - rises[0];
    }

    public static double LargestSwing(this Outcome outcome) =>
        outcome.Json["nodes"]!.AsObject().Max(node => ((double?)node.Value!["head_max"] - (double?)node.Value["head_min"]) ?? 0);
}
