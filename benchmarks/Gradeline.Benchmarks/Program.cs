using System.Diagnostics;
using System.Globalization;

// Times whole processes, since start-up is most of what a user waits for. The two sides take turns, so that both meet
// the same load on the machine.
if (args is not [var gradeline, var python])
{
    Console.Error.WriteLine("usage: Gradeline.Benchmarks <installed gradeline> <python with fluids, iapws and uncertainties>");
    return 2;
}

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string example = Path.Combine(AppContext.BaseDirectory, "pipe-friction.csv"), peer = Path.Combine(AppContext.BaseDirectory, "peer.py");
string[] lines = File.ReadAllLines(example);
int firstRun = Array.FindIndex(lines, line => line.StartsWith("run,", StringComparison.Ordinal)) + 1;
string[] readings = [.. lines[firstRun..].Select(line => line[line.IndexOf(',', StringComparison.Ordinal)..])];

Console.WriteLine("| Runs | Gradeline, s | Python, s | Python / Gradeline |\n|--:|--:|--:|--:|");
foreach ((int runs, int rounds) in new[] { (readings.Length, 21), (10_000, 3), (100_000, 1) })
{
    string sheet = Path.GetTempFileName();
    File.WriteAllLines(
        sheet,
        [.. lines[..firstRun], .. Enumerable.Range(0, runs).Select(run => (run + 1) + readings[run % readings.Length])]);
    List<double> ours = [], theirs = [];
    for (int round = 0; round < rounds; round++)
    {
        ours.Add(Seconds(gradeline, "lab", "run", "pipe-friction", sheet));
        theirs.Add(Seconds(python, peer, sheet));
    }

    File.Delete(sheet);
    Console.WriteLine($"| {runs:N0} | {Median(ours):F2} | {Median(theirs):F2} | {Median(theirs) / Median(ours):F1} |");
}

return 0;

static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

static double Seconds(string program, params string[] arguments)
{
    long start = Stopwatch.GetTimestamp();
    using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
    process.StandardOutput.BaseStream.CopyTo(Stream.Null);
    process.WaitForExit();
    return process.ExitCode == 0 ? Stopwatch.GetElapsedTime(start).TotalSeconds : throw new InvalidOperationException($"{program} failed.");
}
