namespace Gradeline.Networks.Surge;

/// <summary>What cannot happen to a system, or stand in it, from its steady state.</summary>
internal static class ScenarioChecks
{
    /// <exception cref="InputException">With all that is wrong.</exception>
    public static void Refuse(Outset outset)
    {
        IEnumerable<Message?> ofEvents =
            outset.Scenario.Events.Select(each => each.IsOfNode ? AtNode(outset, each.Element) ?? OfHole(outset, each) : Of(outset, each));
        IEnumerable<Message?> ofProtections = outset.Network.Protections.Select(each => AtNode(outset, each.Node) ?? Of(outset, each));
        Message[] faults = [.. ofEvents.Concat(ofProtections).OfType<Message>()];
        if (faults.Length > 0)
        {
            throw new InputException(faults);
        }
    }

    private static Message? AtNode(Outset outset, int node) =>
        outset.Network.Nodes[node] is not Junction ? new("surge.not-a-junction", outset.Network.Nodes[node].Id)
        : double.IsNaN(outset.Heads[node]) ? new("surge.cut-off", outset.Network.Nodes[node].Id)
        : null;

    /// <summary>A hole twice as wide as a pipe already drains it as freely as a clean break.</summary>
    private static Message? OfHole(Outset outset, SurgeEvent change)
    {
        double widest = outset.Graph.EdgesAt(change.Element).ToArray().Select(link => outset.Network.Links[link]).OfType<Pipe>()
            .Select(pipe => pipe.Diameter).DefaultIfEmpty(double.PositiveInfinity).Max();
        return change.Act == Act.Burst && change.Size > 2 * widest
            ? new("surge.hole-too-wide", outset.Network.Nodes[change.Element].Id, new Amount(widest, Unit.Of("mm")))
            : null;
    }

    private static Message? Of(Outset outset, SurgeEvent change)
    {
        (Link link, SurgeEvent[] all) = (outset.Network.Links[change.Element], [.. outset.EventsOf(change.Element)]);
        bool isFirst = ReferenceEquals(all[0], change), isShut = outset.Opening.Contains(change.Element);
        string? key = change switch
        {
            { Act: Act.Close } when link is Pump => "surge.close-pump",
            { Act: Act.Trip } when link is not Pump => "surge.trip-valve",
            { Act: Act.Close or Act.Trip } when isFirst && isShut => "surge.shut-already",
            { Act: Act.Open } when isFirst && !isShut => link.State == LinkState.Closed ? "surge.opened-by-control" : "surge.open-already",
            { Trim: not null } when link is Pump => "surge.type-of-pump",
            { Act: Act.Trip, Over: null } when !ReferenceEquals(all[^1], change) => "surge.after-trip",
            _ when isFirst && !outset.TakesPart(change.Element) => "surge.takes-no-part",
            _ => null,
        };
        return key is not null ? new Message(key, link.Id)
            : change.Start >= outset.Scenario.Until ? new Message("surge.too-late", link.Id)
            : null;
    }

    private static Message? Of(Outset outset, Protection protection)
    {
        double head = outset.Heads[protection.Node], pressure = head - outset.Network.Nodes[protection.Node].Elevation;
        bool acts = protection switch
        {
            ReliefValve valve => pressure > valve.Setting,
            SurgeTank tank => pressure < 0 || head > tank.Top,
            AirVessel => pressure <= JointBuilder.BoilingHead(outset.Network.Liquid),
            _ => pressure < 0,
        };
        return acts ? new Message("surge.acts-already", protection.Id, new Amount(pressure, Unit.Of("m"))) : null;
    }
}
