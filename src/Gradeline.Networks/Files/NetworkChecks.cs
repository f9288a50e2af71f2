namespace Gradeline.Networks.Files;

/// <summary>What no network may have, whichever way it was described.</summary>
internal static class NetworkChecks
{
    public static Message? Of(Tank tank) =>
        tank.Level < tank.Lowest || tank.Level > tank.Highest
            ? new Message("network.level-outside", tank.Id, Metres(tank.Level), Metres(tank.Lowest), Metres(tank.Highest))
        : tank.Volumes is { } curve && (!Curve.Rises(curve.Y) || tank.Lowest < curve.X[0] - 1e-6 || tank.Highest > curve.X[^1] + 1e-6)
            ? new Message("network.volume-curve", tank.Id)
        : null;

    /// <summary>Each fault, with the position of the link that has it, if it is a link's.</summary>
    public static IEnumerable<(int? Link, Message Fault)> Of(Network network)
    {
        if (network.Nodes.All(node => node is Junction))
        {
            yield return (null, new Message("network.no-source"));
        }

        Dictionary<int, Valve> guards = [];
        for (int i = 0; i < network.Links.Count; i++)
        {
            if (Of(network.Links[i], network, guards) is { } fault)
            {
                yield return (i, fault);
            }
        }
    }

    /// <summary>The positions of nodes that follow one another.</summary>
    /// <exception cref="InputException">One is unknown, or no link joins two.</exception>
    public static List<int> Path(Network network, Names names, IEnumerable<string> ids)
    {
        List<int> path = [.. ids.Select(id => names.Find(id) ?? throw new InputException(names.Unknown(id)))];
        foreach ((int one, int next) in path.Zip(path.Skip(1))
            .Where(pair => !network.Links.Any(link => link.Joins(pair.First, pair.Second))))
        {
            throw new InputException(new Message("system.path-gap", network.Nodes[one].Id, network.Nodes[next].Id));
        }

        return path;
    }

    private static Amount Metres(double value) => new(value, Unit.Of("m"));

    private static Message? Of(Link link, Network network, Dictionary<int, Valve> guards) => link switch
    {
        { From: < 0 } or { To: < 0 } => null,
        _ when link.From == link.To => new Message("network.same-ends", link.Id),
        Pipe { Lambda: null } pipe when network.Formula == LossFormula.Darcy && pipe.Roughness >= pipe.Diameter =>
            new Message("network.too-rough", link.Id, new Amount(pipe.Roughness, Kind.Length), new Amount(pipe.Diameter, Kind.Length)),
        Valve { Kind: ValveKind.General, Curve: null or { Count: < 2 } } => new Message("network.valve-curve", link.Id),
        Valve { Guarded: { } node } when network.Nodes[node] is not Junction =>
            new Message("network.guards-source", link.Id, network.Nodes[node].Id),
        Valve { Guarded: { } node } valve when !guards.TryAdd(node, valve) =>
            new Message("network.two-guards", link.Id, guards[node].Id, network.Nodes[node].Id),
        _ => null,
    };
}
