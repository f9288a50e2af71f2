using Gradeline.Networks.Model;
using Gradeline.Networks.Surge;
using Gradeline.Reports.Documents;

namespace Gradeline.Jobs.Surges;

/// <summary>The JSON of <c>surge</c>.</summary>
internal sealed class SurgeData(SurgeOutcome outcome)
{
    private readonly Transient _run = outcome.Run;
    private readonly Dictionary<string, PipeOutcome> _pipes = outcome.Run.Pipes.ToDictionary(each => each.Pipe.Id);

    public DataObject Build(IReadOnlyList<Notice> notes) => new()
    {
        ["notes"] = notes,
        ["found"] = Of(outcome.Design),
        ["passes"] = _run.HasLimits ? _run.KeepsLimits : null,
        ["joukowsky"] = Of(outcome.Joukowsky),
        ["dt"] = _run.Pace.Step,
        ["times"] = _run.Times,
        ["nodes"] = outcome.Network.Nodes.Select((node, i) => KeyValuePair.Create(node.Id, (object?)OfNode(i))),
        ["links"] = outcome.Network.Links.Select((link, i) => KeyValuePair.Create(link.Id, (object?)OfLink(link.Id, i))),
        ["devices"] = _run.Layout.Devices.Select(device => KeyValuePair.Create(device.Id, (object?)OfDevice(device))),
        ["envelope"] = Envelope([.. _run.Profile.Posts]),
    };

    private static DataObject? Of(Design? design) => design is null
        ? null
        : new() { ["name"] = design.IsOfVessel ? "gas" : "over", ["value"] = design.Value, ["unit"] = design.IsOfVessel ? "m3" : "s" };

    private static DataObject? Of(Estimate? estimate) => estimate is null
        ? null
        : new() { ["pipe"] = estimate.Pipe.Id, ["head"] = estimate.Head, ["found"] = estimate.Found, ["phase"] = estimate.Phase };

    private static DataObject? Of(CavityLog? log) =>
        log is null ? null : new() { ["opened"] = log.Opened, ["collapsed"] = log.Collapsed, ["volume_max"] = log.Largest };

    private static DataObject OfDevice(Device device)
    {
        string name = device.Protection switch { SurgeTank => "level", AirVessel => "gas", AirValve => "air", _ => "released" };
        return new() { [name + "_min"] = device.Range.Low, [name + "_max"] = device.Range.High };
    }

    private static DataObject Envelope(Post[] posts) => new()
    {
        ["distance"] = Array.ConvertAll(posts, post => post.Distance),
        ["elevation"] = Array.ConvertAll(posts, post => post.Elevation),
        ["head_steady"] = Array.ConvertAll(posts, post => post.Steady),
        ["head_max"] = Array.ConvertAll(posts, post => post.Highest),
        ["head_min"] = Array.ConvertAll(posts, post => post.Lowest),
    };

    private DataObject OfNode(int node) => _run.Layout.Nodes[node] is not { } joint
        ? new() { ["head_max"] = double.NaN, ["head_min"] = double.NaN }
        : new()
        {
            ["head"] = _run.Heads.GetValueOrDefault(node),
            ["head_max"] = joint.Highest.Head,
            ["head_min"] = joint.Lowest.Head,
            ["time_max"] = joint.Highest.Time,
            ["time_min"] = joint.Lowest.Time,
            ["cavity"] = Of(joint.Cavity),
        };

    private DataObject OfLink(string id, int link)
    {
        PipeOutcome? pipe = _pipes.GetValueOrDefault(id);
        DataObject? Peak(Peak? peak) => peak is var (head, distance, time)
            ? new() { ["value"] = head * outcome.Network.Liquid.Weight, ["distance"] = distance, ["time"] = time }
            : null;
        return new()
        {
            ["flow"] = _run.Flows.GetValueOrDefault(link),
            ["wave_speed"] = pipe?.Pipe.WaveSpeed,
            ["wave_speed_used"] = pipe?.Speed,
            ["reaches"] = pipe?.Reaches,
            ["pressure_max"] = Peak(pipe?.Highest),
            ["pressure_min"] = Peak(pipe?.Lowest),
            ["passes"] = pipe is not null && (pipe.Pipe.Rating ?? _run.Scenario.LeastPressure) is not null ? _run.Keeps(pipe) : null,
            ["cavity"] = Of(pipe?.Cavity),
        };
    }
}
