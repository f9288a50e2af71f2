using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>A class marked in one process, beside a few of its sheets run one by one. The two sides take turns.</summary>
internal static class MarkingBenchmark
{
    private const int Sheets = 300, Separate = 20, Rounds = 5;

    public static void Run(string gradeline)
    {
        string folder = Directory.CreateTempSubdirectory().FullName, list = Path.Combine(folder, "list.txt");
        string sheets = Path.Combine(folder, "class"), summary = Path.Combine(folder, "summary.html");
        File.WriteAllLines(list, Enumerable.Range(1, Sheets).Select(student => $"S{student}"));
        Execute(Stream.Null, gradeline, "lab", "simulate", "pipe-friction", "--lang", "en", "--students", list, "-o", sheets + "/lab.csv");
        string[] files = Directory.GetFiles(sheets);
        foreach ((int student, string file) in files.Index())
        {
            File.WriteAllLines(file, File.ReadAllLines(file).Select(line => Worked(line, slips: student % 3 == 0)));
        }

        string[] check = ["lab", "check", "pipe-friction", sheets, "-o", summary];
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (
            Apart: Seconds(
                () => Array.ForEach(files[..Separate], file => Execute(Stream.Null, gradeline, "lab", "run", "pipe-friction", file))),
            Marked: Seconds(() => Execute(Stream.Null, expectedExit: 1, gradeline, check)),
            Paged: Seconds(
                () => Execute(Stream.Null, expectedExit: 1, gradeline, [.. check, "--feedback", Path.Combine(folder, "pages")])))).ToList();
        Directory.Delete(folder, recursive: true);
        double apart = Median(rounds.ConvertAll(each => each.Apart));
        void Row(string what, double seconds) => Console.WriteLine($"| {what} | {seconds:F2} | {seconds / apart:F2} |");
        Console.WriteLine("| | Seconds | Of the separate runs |\n|---|--:|--:|");
        Row($"{Separate} separate `lab run` calls", apart);
        Row($"{Sheets} sheets marked, with the summary", Median(rounds.ConvertAll(each => each.Marked)));
        Row("The same, with a page for each student", Median(rounds.ConvertAll(each => each.Paged)));
    }

    /// <summary>A row with a student's Q, v, Re and λ, of which Re may be on the radius.</summary>
    private static string Worked(string line, bool slips)
    {
        const double Bore = 0.016, Length = 4, Viscosity = 1.03e-6;
        if (line is not [>= '0' and <= '9', ..])
        {
            return line.StartsWith("Run,", StringComparison.Ordinal) ? line + ",Q [L/s],v [m/s],Re,lambda"
                : line.StartsWith("Temperature", StringComparison.Ordinal) ? "temp [degC],19"
                : line;
        }

        double[] read = [.. line.Split(',')[1..5].Select(double.Parse)];
        double flow = read[0] / read[1], velocity = flow / 1000 / (Math.PI * Bore * Bore / 4);
        double factor = (read[2] - read[3]) / 1000 * 2 * 9.81 * Bore / (Length * velocity * velocity);
        return $"{line},{flow:F4},{velocity:F3},{velocity * Bore / Viscosity / (slips ? 2 : 1):F0},{factor:F4}";
    }
}
