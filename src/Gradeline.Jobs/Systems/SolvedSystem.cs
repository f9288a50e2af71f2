using System.Diagnostics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using Gradeline.Networks.Solving;
using Gradeline.Networks.Systems;

namespace Gradeline.Jobs.Systems;

/// <summary>A file's system, solved: what its report, its JSON and the library's results are all made from.</summary>
internal sealed class SolvedSystem
{
    /// <summary>With more links than this, a table of them all tells less than a map.</summary>
    public const int MostListed = 40;

    public static readonly Unit Metres = Unit.Of("m");

    public SolvedSystem(NetworkFile file, IEnumerable<long>? times, Action<double>? progress)
    {
        long start = Stopwatch.GetTimestamp();
        (File, Answer) = (file, file.Unknown?.Find());
        Run = Simulation.Run(Answer?.Network ?? file.Network, times, progress);
        Elapsed = Stopwatch.GetElapsedTime(start);
        Moments = [.. Run.Snapshots.Select(snapshot => new Readings(Network, snapshot))];
    }

    public NetworkFile File { get; }

    public Answer? Answer { get; }

    public NetworkRun Run { get; }

    public TimeSpan Elapsed { get; }

    public Network Network => Run.Network;

    /// <summary>One for each time that was asked for.</summary>
    public IReadOnlyList<Readings> Moments { get; }

    public IReadOnlyList<Message> Warnings => field ??= [.. File.Doubts, .. Run.Warnings, .. Hazards.Of(Moments)];

    public bool IsSmall => Network.Links.Count <= MostListed;

    /// <summary>The file's own, or else one that suits the largest flow.</summary>
    public Unit FlowUnit => field ??=
        File.Units.GetValueOrDefault(Kind.Flow) ?? Kind.Flow.UnitFor(Run.Snapshots[0].Flows.Select(Math.Abs).DefaultIfEmpty().Max() / 5);

    public Unit PressureUnit => PressureUnitOf(File);

    /// <summary>The file's own, unless that is too small to read a pipe's pressure in.</summary>
    public static Unit PressureUnitOf(NetworkFile file) =>
        file.Units.GetValueOrDefault(Kind.Pressure) is { Factor: > 1 } typed ? typed : Unit.Of("kPa");

    public List<int> NodesOf<T>()
        where T : Node => [.. Enumerable.Range(0, Network.Nodes.Count).Where(node => Network.Nodes[node] is T)];

    public List<int> LinksOf<T>()
        where T : Link => [.. Enumerable.Range(0, Network.Links.Count).Where(link => Network.Links[link] is T)];
}
