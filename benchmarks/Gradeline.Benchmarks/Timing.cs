using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Gradeline.Benchmarks;

internal static class Timing
{
    public static string Beside(string file) => Path.Combine(AppContext.BaseDirectory, file);

    public static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>What a peer prints, one to a line.</summary>
    public static double[] Numbers(string program, params string[] arguments)
    {
        using MemoryStream output = new();
        Execute(output, program, arguments);
        string[] lines = Encoding.UTF8.GetString(output.ToArray()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(lines, line => double.Parse(line, CultureInfo.InvariantCulture));
    }

    /// <summary>Runs a program to its end, with its output going to the stream.</summary>
    public static void Execute(Stream output, string program, params string[] arguments) => Execute(output, 0, program, arguments);

    public static void Execute(Stream output, int expectedExit, string program, string[] arguments)
    {
        using Process process =
            Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> complaints = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        if (process.ExitCode != expectedExit)
        {
            throw new InvalidOperationException($"{program} failed: {complaints.Result}");
        }
    }
}
