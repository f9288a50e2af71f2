using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;
using Gradeline.Networks.Surge;
using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>A valve that shuts at once at the end of one pipe, beside bare_loop.c, turn and turn about.</summary>
internal static class SurgeBenchmark
{
    private const int Rounds = 7;
    private const double Updates = 2e9;

    private const string Pipeline = """
        wave_speed: 1219.2 m/s
        reservoirs: {R: {level: 152.4 m, intake: 0 m}}
        junctions: {end: {demand: 31.5 L/s}}
        pipes: {P: {from: R, to: J, L: 1219.2 m, d: 304.8 mm, lambda: 0.02}}
        valves: {V: {from: J, to: end, d: 304.8 mm}}
        surge: {events: [{close: V}], watch: [J]}
        """;

    /// <param name="loop">bare_loop.c, compiled.</param>
    /// <param name="gradeline">The installed tool.</param>
    /// <param name="tnet3">That network's file, if it is to be timed too.</param>
    public static void Run(string loop, string gradeline, string? tnet3)
    {
        string file = Path.GetTempFileName();
        File.WriteAllText(file, Pipeline);
        Console.WriteLine("| Reaches | C loop, 10⁶ updates/s | Kernel | Whole run | With cavities on | Heads differ by, m |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|");
        foreach (int reaches in (int[])[1000, 100_000])
        {
            int steps = (int)(Updates / reaches);
            string[] run = ["surge", file, "--dt", $"{1.0 / reaches:F9}s", "--until", $"{(double)steps / reaches}s"];
            var rounds = Enumerable.Range(0, Rounds).Select(_ => (
                Theirs: Bare(loop, reaches, steps),
                Kernel: Kernel(file, reaches, steps),
                Whole: Cold(gradeline, [.. run, "--no-cavitation"]),
                Cavities: Cold(gradeline, run))).ToList();
            double Ratio(IEnumerable<double> ours) => Median([.. rounds.Zip(ours, (round, seconds) => round.Theirs.Seconds / seconds)]);
            double last = (double)rounds[0].Whole["nodes"]!["J"]!["head"]!.AsArray()[^1]!;
            Console.WriteLine(
                $"| {reaches} | {Updates / 1e6 / Median(rounds.ConvertAll(each => each.Theirs.Seconds)):F0} "
                + $"| {Ratio(rounds.Select(each => each.Kernel)):F2} | {Ratio(rounds.Select(each => SecondsOf(each.Whole))):F2} "
                + $"| {Ratio(rounds.Select(each => SecondsOf(each.Cavities))):F2} | {Math.Abs(last - rounds[0].Theirs.Head):G1} |");
        }

        File.Delete(file);
        if (tnet3 is not null)
        {
            Network(loop, gradeline, tnet3);
        }
    }

    private static void Network(string loop, string gradeline, string file)
    {
        Console.WriteLine("\n| Friction | Points | Steps | Seconds | Of the C loop |\n|---|--:|--:|--:|--:|");
        foreach (string friction in (string[])["steady", "quasi-steady", "unsteady"])
        {
            string[] run = $"--trip PUMP-172 --over 1s --wave-speed 1200m/s --dt 0.005s --until 20s --friction {friction}".Split(' ');
            List<JsonNode> rounds = [.. Enumerable.Range(0, Rounds).Select(_ => Cold(gradeline, ["surge", file, .. run]))];
            (int points, int steps) = ((int)rounds[0]["stats"]!["grid_points"]!, (int)rounds[0]["stats"]!["steps"]!);
            double ours = Median(rounds.ConvertAll(SecondsOf)), theirs = Median(rounds.ConvertAll(_ => Bare(loop, points, steps).Seconds));
            Console.WriteLine($"| {friction} | {points} | {steps} | {ours:F2} | {theirs / ours:F3} |");
        }
    }

    private static (double Seconds, double Head) Bare(string loop, int reaches, int steps)
    {
        using MemoryStream output = new();
        Execute(output, loop, $"{reaches}", $"{steps}");
        double[] numbers =
            [.. Encoding.UTF8.GetString(output.ToArray()).Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        return (numbers[0], numbers[1]);
    }

    /// <summary>The sweep, with its extremes, and the same two bare ends as the C loop has.</summary>
    private static double Kernel(string file, int reaches, int steps)
    {
        NetworkFile read = NetworkFile.Load(file, null, SolveSystem.Catalogues);
        Grid grid = new Transient(read.Network, read.Scenario with { Step = 1.0 / reaches, Until = 1 }).Layout.Grid;
        (Sweep sweep, double reservoir) = (Sweep.Of(grid, 1.0 / reaches, rubs: true, cavitates: true), grid.Lines[0].From.Head);
        return Seconds(() =>
        {
            for (int done = 0; done < steps; done++)
            {
                sweep.Run(done);
                grid.Slide();
                (grid.Forward[0], grid.Backward[reaches]) = ((2 * reservoir) - grid.Backward[0], grid.Forward[reaches]);
            }
        });
    }

    private static JsonNode Cold(string gradeline, string[] arguments)
    {
        using MemoryStream output = new();
        Execute(output, gradeline, [.. arguments, "--json", "--stats"]);
        return JsonNode.Parse(output.ToArray())!;
    }

    private static double SecondsOf(JsonNode run) => (double)run["stats"]!["solve_seconds"]!;
}
