using Gradeline.Core.Uncertainty;
using Gradeline.Labs;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>Two inner loops beside Python's. Each side times its own loop on one thread, and they take turns.</summary>
internal static class KernelBenchmark
{
    private const int Count = 1_000_000, Rounds = 7;

    public static void Run(string python)
    {
        Console.WriteLine("| A million of | Gradeline, ms | Peer, ms | Peer / Gradeline | The results differ by |\n|---|--:|--:|--:|--:|");
        Friction(python);
        Sampling(python);
    }

    private static void Friction(string python)
    {
        double[] reynolds = [.. Enumerable.Range(0, Count).Select(i => 4000.0 + (100.0 * i))], factors = new double[Count];
        double[] roughness = [.. Enumerable.Range(0, Count).Select(i => 5e-5 * (i % 1000))];
        Compare(
            "friction factors", python, "colebrook", () => FrictionFactor.Colebrook.At(reynolds, roughness, factors), () => factors[^1]);
    }

    private static void Sampling(string python)
    {
        Analysis analysis =
            LabRunner.Compute(ExperimentList.Find("pipe-friction"), SheetFile.Load(Beside("pipe-friction.csv")), new LabRequest()).Analysis;
        (Run run, double upper) = (analysis.Runs[0], 0);
        void Sample() => upper = MonteCarlo.Sample(run.Procedure.Calculation, run.Estimates, analysis.MainResult, Count).Interval.High;
        Compare("Monte Carlo draws", python, "sampling", Sample, () => upper);
    }

    private static void Compare(string name, string python, string job, Action work, Func<double> result)
    {
        (List<double> ours, List<double> theirs, double[] printed) = ([], [], []);
        for (int round = 0; round < Rounds; round++)
        {
            ours.Add(Seconds(work));
            printed = Numbers(python, Beside("kernel_peer.py"), job);
            theirs.Add(printed[0]);
        }

        (double own, double peer) = (1000 * Median(ours), 1000 * Median(theirs));
        Console.WriteLine($"| {name} | {own:F1} | {peer:F0} | {peer / own:F1} | {Math.Abs((result() / printed[1]) - 1):G1} |");
    }
}
