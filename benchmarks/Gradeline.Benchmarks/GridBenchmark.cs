using System.Diagnostics;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;
using Gradeline.Networks.Solving;
using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>Square looped grids, from small to large, so that the process's peak of memory is that of the last.</summary>
internal static class GridBenchmark
{
    /// <summary>EPANET takes minutes to order a larger one.</summary>
    private const int LargestForEpanet = 100;

    public static void Run(EpanetPeer epanet)
    {
        Console.WriteLine("| Junctions | EPANET, s | Gradeline, s | Iterations | Reading, s | Peak memory, MB |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|");
        foreach (int side in (int[])[100, 317, 1000])
        {
            string file = Path.GetTempFileName();
            File.WriteAllLines(file, Grid(side));
            (NetworkFile? read, NetworkRun? run) = (null, null);
            double reading = Seconds(() => read = NetworkFile.Load(file, null, SolveSystem.Catalogues));
            double solving = Seconds(() => run = Simulation.Run(read!.Network));
            string theirs = side <= LargestForEpanet ? $"{epanet.SecondsToSolve(file):F2}" : "";
            using var process = Process.GetCurrentProcess();
            Console.WriteLine(
                $"| {side * side} | {theirs} | {solving:F2} | {run!.Iterations} | {reading:F2} | {process.PeakWorkingSet64 >> 20} |");
            File.Delete(file);
        }
    }

    /// <summary>Pipes 100 m long of 200, 250 and 300 mm, a reservoir at each corner, and 1000 L/s drawn evenly.</summary>
    private static IEnumerable<string> Grid(int side)
    {
        IEnumerable<int> all = Enumerable.Range(0, side * side);
        int[] corners = [0, side - 1, side * (side - 1), (side * side) - 1];
        string Pipe(string id, int from, int to) => $"{id}{from} J{from} J{to} 100 {200 + (50 * ((from + to) % 3))} 120";
        IEnumerable<string>[] parts =
        [
            ["[OPTIONS]", "Units LPS", "[JUNCTIONS]"], all.Select(i => $"J{i} 0 {1000.0 / (side * side):G6}"),
            ["[RESERVOIRS]"], corners.Select(i => $"R{i} 100"),
            ["[PIPES]"], corners.Select(i => $"S{i} R{i} J{i} 100 600 120"),
            all.Where(i => i % side < side - 1).Select(i => Pipe("E", i, i + 1)), all.SkipLast(side).Select(i => Pipe("N", i, i + side)),
        ];
        return parts.SelectMany(lines => lines);
    }
}
