using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>
/// Finds a pipeline's diameter for many pairs of flow and head. Each side times its own loop on one thread, and they take turns.
/// </summary>
internal static class DiameterBenchmark
{
    private const int Pairs = 10_000, Rounds = 9;

    public static void Run(string python)
    {
        Random random = new(1);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        (double Flow, double Head)[] pairs = [.. Enumerable.Range(0, Pairs).Select(_ => (Between(5e-4, 0.5), Between(0.5, 100)))];
        string file = Path.GetTempFileName();
        File.WriteAllLines(file, pairs.Select(pair => $"{pair.Flow:R} {pair.Head:R}"));

        List<double> ours = [], theirs = [], theirsWhole = [];
        double[] found = new double[Pairs], printed = [];
        for (int round = 0; round < Rounds; round++)
        {
            ours.Add(Seconds(() =>
            {
                Calculator pipeline = new("pipeline", ["Q", "H"], "L=150m", "zeta=4.5", "k=0.1mm", "nu=1.3e-6m2/s");
                for (int i = 0; i < Pairs; i++)
                {
                    found[i] = pipeline.Solve(pairs[i].Flow, pairs[i].Head)["d"];
                }
            }));
            theirsWhole.Add(Seconds(() => printed = Numbers(python, Beside("diameter_peer.py"), file)));
            theirs.Add(printed[0]);
        }

        File.Delete(file);
        Console.WriteLine("| Round | Gradeline, s | SciPy and fluids, s | SciPy / Gradeline |\n|---|--:|--:|--:|");
        Row("Median, the loop alone", Median(ours), Median(theirs));
        Row("First, with compiling or importing", ours[0], Median(theirsWhole));
        Console.WriteLine(
            $"The diameters differ by at most {found.Zip(printed[1..], (a, b) => Math.Abs((a / b) - 1)).Max():G2} of their size.");
    }

    private static void Row(string name, double ours, double theirs) =>
        Console.WriteLine($"| {name} | {ours:F3} | {theirs:F3} | {theirs / ours:F1} |");
}
