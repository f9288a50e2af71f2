using System.Diagnostics;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;
using Gradeline.Networks.Systems;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Systems;

/// <summary>What <c>solve</c> is asked, besides the file.</summary>
internal sealed record SolveRequest
{
    /// <summary>Lists such as 0s,8h.</summary>
    public IReadOnlyList<string> Times { get; init; } = [];

    /// <summary>The ids of the nodes for the grade lines, with commas between.</summary>
    public string? Path { get; init; }

    /// <summary>The files that will be written.</summary>
    public IReadOnlyList<string> Outputs { get; init; } = [];

    /// <summary>Whether the results are wanted even if every output is a converted file.</summary>
    public bool IsPrinted { get; init; }

    public bool WithStats { get; init; }

    /// <summary>Is told the share that is done.</summary>
    public Action<double>? Progress { get; init; }
}

/// <summary><c>solve</c>: a pipe system's flows and heads, or the same system in the other format.</summary>
internal static class SolveSystem
{
    public const string Subject = "system";

    public static Catalogues Catalogues { get; } = new(
        name => Bench.FluidOption.Read(name),
        name => Bench.MethodOption.Read(name),
        name => Bench.MaterialOption.Read(name),
        name => new Choice<string>("fitting", SystemFittings.Types, type => type).Read(name),
        name => new Choice<WallMaterial>("wall_material", WallMaterial.All, wall => wall.Id).Read(name));

    public static Report Run(string name, Func<NetworkFile> read, SolveRequest request, Phrasebook words)
    {
        long[]? times = TimesOf(request.Times);
        long start = Stopwatch.GetTimestamp();
        NetworkFile file = read();
        file = request.Path is { } path ? file with { Path = PathOf(path, file.Network) } : file;
        TimeSpan reading = Stopwatch.GetElapsedTime(start);
        if (!request.IsPrinted && request.Outputs.Count > 0 && request.Outputs.All(Conversion.IsAskedBy))
        {
            return new Conversion(file, file.Unknown?.Find().Network ?? file.Network, request.Outputs).AddTo(new Report(words, name));
        }

        SolvedSystem solved = new(file, times, request.Progress);
        Report report = new SystemReport(solved, name, words).Build();
        if (request.WithStats)
        {
            DataObject counts = new() { ["steps"] = solved.Run.Steps, ["iterations"] = solved.Run.Iterations };
            Timings timings = new(reading, solved.Elapsed) { Counts = counts };
            report = timings.AddTo(report, "system.stats", solved.Run.Steps, solved.Run.Iterations);
        }

        return new Conversion(file, solved.Network, request.Outputs).AddTo(report);
    }

    /// <summary>Commas part the times, unless there are semicolons. A bare number before one may be the whole part of 1,5h.</summary>
    private static long[]? TimesOf(IReadOnlyList<string> lists)
    {
        IEnumerable<string> typed = lists.SelectMany(list => list.Split(list.Contains(';') ? ';' : ',', StringSplitOptions.TrimEntries));
        long[] times =
            [.. typed.Select(text => Clock.Read(text, bare: 0) ?? throw new InputException(new Message("system.at-form", text)))];
        return lists.Count == 0 ? null : [.. times.Distinct().Order()];
    }

    private static List<int> PathOf(string typed, Network network)
    {
        Names names = new("network.unknown-node");
        foreach (Node node in network.Nodes)
        {
            names.Add(node.Id);
        }

        return NetworkChecks.Path(network, names, typed.Split(',', StringSplitOptions.TrimEntries));
    }
}
