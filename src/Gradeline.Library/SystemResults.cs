using Gradeline.Jobs.Systems;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;

namespace Gradeline;

/// <summary>
/// A solved <see cref="PipeSystem"/>, in SI. Each time is one of <see cref="Times"/>, and by default the first. A node that is cut off
/// from every source has no head and no pressure: they are not a number.
/// </summary>
public sealed class SystemResults
{
    private readonly SolvedSystem _solved;
    private readonly Elements<Node> _nodes;
    private readonly Elements<Link> _links;
    private readonly long[] _times;

    internal SystemResults(SolvedSystem solved, Elements<Node> nodes, Elements<Link> links) =>
        (_solved, _nodes, _links, _times) = (solved, nodes, links, [.. solved.Moments.Select(moment => moment.Time)]);

    /// <summary>In seconds from the start, rising.</summary>
    public IReadOnlyList<long> Times => _times.AsReadOnly();

    /// <summary>Such as of a vacuum, an empty tank, or a valve that cannot hold its setting.</summary>
    public IReadOnlyList<SolutionWarning> Warnings =>
        field ??= [.. _solved.Warnings.Select(warning => new SolutionWarning(warning.Key, PipeSystem.Words().Plain(warning)))];

    /// <summary>The total head.</summary>
    public double Head(string node, long? time = null) => At(time).Head(_nodes.PositionOf(node));

    /// <summary>The gauge pressure.</summary>
    public double Pressure(string node, long? time = null) => At(time).Pressure(_nodes.PositionOf(node));

    /// <summary>What leaves the system there, or goes into a tank or a reservoir.</summary>
    public double Outflow(string node, long? time = null) => At(time).Outflow(_nodes.PositionOf(node));

    /// <summary>Positive from the link's first node to its second.</summary>
    public double Flow(string link, long? time = null) => At(time).Flow(_links.PositionOf(link));

    /// <summary>Whichever way it flows. Zero for a pump.</summary>
    public double Velocity(string link, long? time = null) => At(time).Velocity(_links.PositionOf(link));

    /// <summary>The head at the link's first node less that at its second, and so negative for a pump that runs.</summary>
    public double HeadLoss(string link, long? time = null) => At(time).HeadLoss(_links.PositionOf(link));

    /// <summary>False for a link that is closed, by command or by itself.</summary>
    public bool IsOpen(string link, long? time = null) => At(time).State(_links.PositionOf(link)) > LinkState.Closed;

    /// <summary>The nodes that have no open path to a source, each with the demand that it goes without.</summary>
    public IReadOnlyDictionary<string, double> CutOff(long? time = null)
    {
        Readings moment = At(time);
        return moment.CutOff.ToDictionary(node => moment.Network.Nodes[node].Id, node => Math.Max(0, moment.Asked(node)));
    }

    private Readings At(long? time) => Array.BinarySearch(_times, time ?? _times[0]) is >= 0 and int at
        ? _solved.Moments[at]
        : throw new ArgumentOutOfRangeException(nameof(time), time, "The system was not solved for this time.");
}
