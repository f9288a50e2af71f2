using System.Text.Json.Nodes;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;
using Gradeline.Networks.Solving;
using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>Solves whole networks beside EPANET, turn and turn about: warm in this process, and cold in the installed tool.</summary>
internal static class NetworkBenchmark
{
    private const int Rounds = 7;

    public static void Run(EpanetPeer epanet, string gradeline, IEnumerable<string> files)
    {
        Console.WriteLine("| Network | EPANET, ms | Warm, ms | Ratio | Cold, ms | Ratio | EPANET's error, mm | Gradeline's, mm |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        List<(double Warm, double Cold)> ratios = [];
        foreach (string file in files)
        {
            Network network = NetworkFile.Load(file, null, SolveSystem.Catalogues).Network;
            double Warm() => Seconds(() => Simulation.Run(network));
            for (double warming = 0; warming < 2;)
            {
                warming += Warm();
            }

            var rounds = Enumerable.Range(0, Rounds)
                .Select(_ => (Theirs: epanet.SecondsToSolve(file), Warm: Warm(), Cold: Cold(gradeline, file))).ToList();
            (double theirs, double warm, double cold) =
                (
                    Median(rounds.ConvertAll(each => each.Theirs)),
                    Median(rounds.ConvertAll(each => each.Warm)),
                    Median(rounds.ConvertAll(each => each.Cold)));
            ratios.Add((theirs / warm, theirs / cold));
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(file)} | {1e3 * theirs:F0} | {1e3 * warm:F0} | {theirs / warm:F1} "
                + $"| {1e3 * cold:F0} | {theirs / cold:F1} "
                + $"| {1e3 * TheirError(epanet, file, network):G2} | {1e3 * OurError(network):G2} |");
        }

        double Mean(Func<(double Warm, double Cold), double> ratio) => Math.Exp(ratios.Average(each => Math.Log(ratio(each))));
        Console.WriteLine($"| geometric mean | | | {Mean(each => each.Warm):F1} | | {Mean(each => each.Cold):F1} | | |");
    }

    /// <summary>The tool's own <c>solve_seconds</c>.</summary>
    private static double Cold(string gradeline, string file)
    {
        using MemoryStream output = new();
        Execute(output, gradeline, "solve", file, "--json", "--stats");
        ReadOnlySpan<byte> json = output.ToArray();
        return (double)JsonNode.Parse([(byte)'{', .. json[json.LastIndexOf("\"stats\""u8)..]])!["stats"]!["solve_seconds"]!;
    }

    private static double TheirError(EpanetPeer epanet, string file, Network network)
    {
        if (!epanet.IsNative)
        {
            return double.NaN;
        }

        HashSet<long> times = [.. network.Schedule.ReportTimes];
        (Dictionary<long, double[]> usual, Dictionary<long, double[]> tight) =
            (epanet.Heads(file, times, null), epanet.Heads(file, times, 1e-5));
        return Error(times.Where(usual.ContainsKey).Where(tight.ContainsKey).Select(time => (usual[time], tight[time])));
    }

    private static double OurError(Network network)
    {
        Accuracy tight = network.Accuracy with { Head = 1e-7, FlowShare = 1e-7 };
        IEnumerable<double[]> Heads(Network solved) => Simulation.Run(solved).Snapshots.Select(snapshot => snapshot.Heads);
        return Error(Heads(network).Zip(Heads(network with { Accuracy = tight })));
    }

    /// <summary>The difference from a solver's own tight run that 99 % of the heads keep within, at the median time.</summary>
    private static double Error(IEnumerable<(double[] Usual, double[] Tight)> times) => Median(
    [
        .. times.Select(
            time => time.Usual.Zip(time.Tight, (one, other) => Math.Abs(one - other)).Order().ElementAt(time.Usual.Length * 99 / 100)),
    ]);
}
