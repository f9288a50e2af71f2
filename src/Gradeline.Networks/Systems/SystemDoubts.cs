namespace Gradeline.Networks.Systems;

/// <summary>What a system file may hold, but was hardly meant to.</summary>
internal static class SystemDoubts
{
    /// <summary>In metres. Only a tunnel is wider.</summary>
    private const double WidestBore = 8;

    /// <summary>A fitted curve may miss a point by this share of the highest head.</summary>
    private const double MostMisfit = 0.05;

    public static IEnumerable<Message> Of(Network network) =>
    [
        .. Unjoined(network),
        .. network.Links.Select(Of).OfType<Message>(),
        .. network.Controls.Select(control => Of(control, network)).OfType<Message>(),
    ];

    private static IEnumerable<Message> Unjoined(Network network)
    {
        HashSet<int> joined = [.. network.Links.SelectMany(link => new[] { link.From, link.To })];
        Labels ids = new(network.Nodes.Where((node, i) => node is not Junction && !joined.Contains(i)).Select(node => node.Id));
        return ids.Count > 0 ? [new Message("doubt.unjoined", ids)] : [];
    }

    private static Message? Of(Link link) => link switch
    {
        Conduit { Diameter: > WidestBore } conduit => new("doubt.bore", link.Id, Metres(conduit.Diameter)),
        Pipe { Lambda: > 1 } pipe => new("doubt.lambda", link.Id, pipe.Lambda),
        Pump { Curve: { IsFitted: true, Points: { } points } curve }
            when points.X.Zip(points.Y, (flow, head) => Math.Abs(curve.At(flow).Head - head)).Max() is var miss
                && miss > MostMisfit * points.Y.Max() =>
            new("doubt.misfit", link.Id, Metres(miss)),
        _ => null,
    };

    private static Message? Of(Control control, Network network) =>
        control.Node is { } node && network.Nodes[node] is Tank tank && (control.Value > tank.Highest || control.Value < tank.Lowest)
            ? new Message("doubt.control-level", tank.Id, Metres(control.Value), Metres(tank.Lowest), Metres(tank.Highest))
            : null;

    private static Amount Metres(double length) => new(length, Unit.Of("m"));
}
