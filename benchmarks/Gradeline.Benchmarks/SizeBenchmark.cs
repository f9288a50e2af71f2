using System.Globalization;
using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>
/// Whole processes at a usual size and at ten times it. A process's peak memory is gone with it, so GNU time reports both.
/// </summary>
internal static class SizeBenchmark
{
    public static void Run(string gradeline, string time)
    {
        string folder = Directory.CreateTempSubdirectory().FullName, example = Beside("pipe-friction.csv");
        string Written(string name, IEnumerable<string> lines)
        {
            File.WriteAllLines(Path.Combine(folder, name), lines);
            return Path.Combine(folder, name);
        }

        string Chain(int pipes) => Written("chain.yaml",
        [
            "roughness: 0.1 mm", "reservoirs: {N0: {level: 50 m}}", "outlets: {air: {elevation: 0 m}}",
            $"valves: {{V: {{from: N{pipes}, to: air, d: 200 mm, zeta: 500}}}}", "pipes:",
            .. Enumerable.Range(1, pipes).Select(n => $"  P{n}: {{from: N{n - 1}, to: N{n}, L: 50 m, d: 200 mm}}"),
        ]);
        (string What, int Usual, Func<int, string[]> Command)[] jobs =
        [
            ("runs on a sheet", 10, runs => ["lab", "run", "pipe-friction", Written("sheet.csv", LabBenchmark.Sheet(runs))]),
            ("Monte Carlo draws, for 9 runs", 100_000, draws => ["lab", "run", "pipe-friction", example, "--monte-carlo", $"{draws}"]),
            ("pipes in a system file", 1000, pipes => ["solve", Chain(pipes)]),
            ("seconds of a surge in 20 pipes", 20, end => ["surge", Chain(20), "--close", "V", "--over", "2s", "--until", $"{end}s"]),
        ];
        string Measured(string[] command)
        {
            string figures = Path.Combine(folder, "figures.txt");
            Execute(Stream.Null, time, ["-f", "%e %M", "-o", figures, gradeline, .. command, "-o", Path.Combine(folder, "report.html")]);
            string[] printed = File.ReadAllText(figures).Split(' ');
            return $"{printed[0]} s, {int.Parse(printed[1], CultureInfo.InvariantCulture) >> 10} MB";
        }

        Console.WriteLine("| | Usual size | At that | At ten times it |\n|---|--:|--:|--:|");
        foreach ((string what, int usual, Func<int, string[]> command) in jobs)
        {
            Console.WriteLine($"| {what} | {usual:N0} | {Measured(command(usual))} | {Measured(command(10 * usual))} |");
        }

        Directory.Delete(folder, recursive: true);
    }
}
