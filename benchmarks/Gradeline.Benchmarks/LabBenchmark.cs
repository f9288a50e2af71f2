using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>
/// Times whole processes, since start-up is most of what a user waits for. The two sides take turns, so that both meet the same
/// load on the machine.
/// </summary>
internal static class LabBenchmark
{
    /// <summary>The example, with its runs repeated.</summary>
    public static string[] Sheet(int runs)
    {
        string[] lines = File.ReadAllLines(Beside("pipe-friction.csv"));
        int firstRun = Array.FindIndex(lines, line => line.StartsWith("run,", StringComparison.Ordinal)) + 1;
        string[] readings = [.. lines[firstRun..].Select(line => line[line.IndexOf(',', StringComparison.Ordinal)..])];
        return [.. lines[..firstRun], .. Enumerable.Range(0, runs).Select(run => (run + 1) + readings[run % readings.Length])];
    }

    public static void Run(string gradeline, string python)
    {
        Console.WriteLine("| Runs | Gradeline, s | Python, s | Python / Gradeline |\n|--:|--:|--:|--:|");
        foreach ((int runs, int rounds) in new[] { (9, 21), (10_000, 3), (100_000, 1) })
        {
            string sheet = Path.GetTempFileName();
            File.WriteAllLines(sheet, Sheet(runs));
            List<double> ours = [], theirs = [];
            for (int round = 0; round < rounds; round++)
            {
                ours.Add(Seconds(() => Execute(Stream.Null, gradeline, "lab", "run", "pipe-friction", sheet)));
                theirs.Add(Seconds(() => Execute(Stream.Null, python, Beside("lab_peer.py"), sheet)));
            }

            File.Delete(sheet);
            Console.WriteLine($"| {runs:N0} | {Median(ours):F2} | {Median(theirs):F2} | {Median(theirs) / Median(ours):F1} |");
        }
    }
}
