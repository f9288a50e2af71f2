using System.Globalization;
using System.Text;
using Gradeline.Core.Formulas;
using Gradeline.Core.Pneumatics;
using static Gradeline.Benchmarks.Timing;
using static Gradeline.Core.Pneumatics.DriveSymbols;

namespace Gradeline.Benchmarks;

/// <summary>Follows single strokes, once warm, beside the quickest of SciPy's methods on the same equations and tolerances.</summary>
internal static class StrokeBenchmark
{
    private const int Rounds = 9, StrokesInRound = 1000;

    private static readonly string[] Methods = ["RK45", "DOP853", "LSODA", "Radau", "BDF"];

    private static readonly (Symbol, double)[] Arm =
    [
        (bore, 0.025), (rod, 0.01), (stroke, 0.2), (mass, 3.5), (p_supply, 0.45e6), (d_in, 1.2e-3), (d_out, 1e-3), (dead_volume, 8e-6),
        (friction, 40), (damping, 60),
    ];

    private static readonly (string Name, bool IsThermal, (Symbol, double)[] Changes)[] Cases =
    [
        ("Isothermal", false, []),
        ("Thermal", true, []),
        ("Thermal, with a cushion", true, [(d_in, 2e-3), (d_out, 2e-3), (cushion, 0.02), (d_cushion, 0.6e-3)]),
        ("Thermal and stiff: a wide inlet", true, [(d_in, 8e-3)]),
    ];

    public static void Run(string python)
    {
        Console.WriteLine("| Stroke | Steps | Gradeline, ms | SciPy's best, ms | Its method | SciPy / Gradeline | The times differ by |");
        Console.WriteLine("|---|--:|--:|--:|---|--:|--:|");
        foreach ((string name, bool isThermal, (Symbol, double)[] changes) in Cases)
        {
            (Symbol Symbol, double Value)[] given = [.. changes.Concat(Arm).DistinctBy(each => each.Item1)];
            string[] settings = [$"thermal={(isThermal ? 1 : 0)}", .. given.Select(each => $"{each.Symbol.Name}={each.Value:R}")];
            string method = Methods.MinBy(each => Theirs(python, each, settings).Seconds)!;
            Func<Stroke> follow = Warmed(given, isThermal);
            var rounds = Enumerable.Range(0, Rounds).Select(_ => (Ours: Round(follow), Theirs: Theirs(python, method, settings))).ToList();
            (double ours, double theirs) =
                (Median(rounds.ConvertAll(each => each.Ours)), Median(rounds.ConvertAll(each => each.Theirs.Seconds)));
            (Stroke found, double time) = (follow(), rounds[0].Theirs.Time);
            Console.WriteLine(
                $"| {name} | {found.Steps} | {1e3 * ours:F3} | {1e3 * theirs:F1} | {method} | {theirs / ours:F0} "
                + $"| {Math.Abs((time / found.End.Time) - 1):0E0} |");
        }
    }

    private static Func<Stroke> Warmed((Symbol Symbol, double Value)[] given, bool isThermal)
    {
        Values values = new();
        Array.ForEach(given, each => values[each.Symbol] = each.Value);
        Drive drive = new(new DriveOptions { IsThermal = isThermal }, given.Select(each => each.Symbol));
        Stroke Follow() => new(drive.Build(drive.Prepare(values)), StrokeLimits.Usual);
        for (double warming = 0; warming < 2;)
        {
            warming += StrokesInRound * Round(Follow);
        }

        return Follow;
    }

    private static double Round(Func<Stroke> follow) =>
        Seconds(() => _ = Enumerable.Range(0, StrokesInRound).Sum(each => follow().Steps)) / StrokesInRound;

    private static (double Time, double Seconds) Theirs(string python, string method, string[] settings)
    {
        using MemoryStream output = new();
        Execute(output, python, [Beside("stroke_peer.py"), method, .. settings]);
        double[] printed =
            [.. Encoding.UTF8.GetString(output.ToArray()).Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        return (printed[0], printed[1]);
    }
}
