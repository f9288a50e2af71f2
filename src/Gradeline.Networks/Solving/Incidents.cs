namespace Gradeline.Networks.Solving;

/// <summary>What went amiss during a run, each thing once, with the time at which it first did.</summary>
internal sealed class Incidents(
    HydraulicState state, Demands demands, Balancer balancer, Camera camera, IReadOnlyCollection<TankLevel> tanks)
{
    private const int MostOfAKind = 5;

    private readonly Dictionary<string, HashSet<string>> _seen = [];
    private readonly List<Message> _warnings = [];
    private readonly bool[] _wasCutOff = new bool[state.Network.Nodes.Count], _wasCutOffVertex = new bool[state.Heads.Length];
    private int _version;

    /// <summary>Past a few of one kind, the rest are only named.</summary>
    public IEnumerable<Message> Warnings => _warnings.Concat(
        _seen.Where(kind => kind.Value.Count > MostOfAKind).Select(kind =>
            new Message(kind.Key + "-too", new Labels(kind.Value.Skip(MostOfAKind)))));

    /// <summary>After each solution.</summary>
    public void Watch(long time)
    {
        foreach (TankLevel tank in tanks)
        {
            if (tank.IsEmpty && time > 0 && tank.Inflow < 0)
            {
                Report("network.tank-empty", tank.Tank.Id, time);
            }
            else if (tank.IsFull && tank.Tank.Overflows && balancer.Newton.InflowAt(tank.Vertex) > state.Network.Accuracy.SwitchingFlow)
            {
                Report("network.tank-overflows", tank.Tank.Id, time);
            }
        }

        foreach (Switch link in state.Switches)
        {
            bool isDry = state.IsCutOff[state.Skeleton.From[link.Edge]];
            if (link.State is LinkState.NoLift or LinkState.Unable && !isDry)
            {
                string key = link.Link is not Pump pump ? "network.valve-misses"
                    : pump.Curve is ConstantPowerCurve ? "network.pump-blocked"
                    : "network.pump-cannot-lift";
                Report(key, link.Link.Id, time, saysWhen: false);
            }
        }

        foreach (Outflow outflow in balancer.Outflows)
        {
            if (outflow.Kind == OutflowKind.Emitter && outflow.Flow < -state.Network.Accuracy.SwitchingFlow)
            {
                Report("network.emitter-draws", state.Network.Nodes[outflow.Node].Id, time);
            }
        }

        if (_version != balancer.Connectivity.Version && HasNewlyCutOff())
        {
            NameCutOff(time);
        }

        _version = balancer.Connectivity.Version;
    }

    private bool HasNewlyCutOff()
    {
        bool found = false;
        for (int vertex = 0; vertex < _wasCutOffVertex.Length; vertex++)
        {
            found |= state.IsCutOff[vertex] && !_wasCutOffVertex[vertex];
            _wasCutOffVertex[vertex] |= state.IsCutOff[vertex];
        }

        return found;
    }

    private void NameCutOff(long time)
    {
        (Network network, double[] heads) = (state.Network, camera.Take(time).Heads);
        (List<string> nodes, List<string> shut, double unmet) = ([], [], 0);
        bool IsNew(int node) => double.IsNaN(heads[node]) && !_wasCutOff[node];
        for (int i = 0; i < network.Links.Count; i++)
        {
            if (IsNew(network.Links[i].From) != IsNew(network.Links[i].To))
            {
                shut.Add(network.Links[i].Id);
            }
        }

        for (int node = 0; node < heads.Length; node++)
        {
            if (IsNew(node))
            {
                nodes.Add(network.Nodes[node].Id);
                (_wasCutOff[node], unmet) = (true, unmet + Math.Max(0, demands.Asked[node]));
            }
        }

        Message? demand = unmet > 0 ? new Message("network.unmet", new Amount(unmet, Kind.Flow)) : null;
        Message where = shut.Count == 0
            ? new Message("network.island", new Labels(nodes))
            : new Message("network.cut-off", new Labels(nodes), new Labels(shut), Clock.Text(time));
        Report(nodes[0], where with { Sequel = demand });
    }

    private void Report(string key, string id, long time, bool saysWhen = true)
    {
        if (_seen.GetValueOrDefault(key)?.Contains(id) != true)
        {
            Message? when = time > 0 ? new("network.first-at", Clock.Text(time)) : null;
            Report(id, saysWhen ? new Message(key, id, Clock.Text(time)) : new Message(key, id) { Sequel = when });
        }
    }

    private void Report(string id, Message warning)
    {
        _seen.TryAdd(warning.Key, []);
        if (_seen[warning.Key].Add(id) && _seen[warning.Key].Count <= MostOfAKind)
        {
            _warnings.Add(warning);
        }
    }
}
