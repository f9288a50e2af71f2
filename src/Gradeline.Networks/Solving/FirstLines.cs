using Gradeline.Networks.Laws;

namespace Gradeline.Networks.Solving;

/// <summary>
/// The straight lines that stand for the laws of edges at rest, where a tangent would be flat. Each is the chord from rest to a usual
/// flow, which sets nothing circulating. Where EPANET's path matters, a run's first are its tangents at that flow instead.
/// </summary>
internal sealed class FirstLines
{
    private readonly HydraulicState _state;
    private readonly double[] _chords, _hopFlows, _hopLosses, _hopSlopes;
    private bool _isPrepared;

    public FirstLines(HydraulicState state, PipeBank bank)
    {
        (Skeleton skeleton, _state) = (state.Skeleton, state);
        for (int hop = 0; hop < skeleton.Hops.Length; hop++)
        {
            bank.Flows[hop] = skeleton.Hops[hop].Sign * UsualFlow(state.Network.Links[skeleton.Hops[hop].Link]);
        }

        bank.Evaluate();
        Slopes = _chords = new double[skeleton.BankedEdges];
        Losses = new double[skeleton.BankedEdges];
        for (int hop = 0; hop < skeleton.Hops.Length; hop++)
        {
            _chords[skeleton.EdgeOfHop[hop]] += bank.Losses[hop] / bank.Flows[hop];
        }

        AreEpanets = state.Network.Accuracy.TakesEpanetsPath
            && Array.Exists(
                state.Switches, each => each.OneWay != 0 || each.Link is Valve { Guarded: not null } or Pump { Curve: ConstantPowerCurve });
        double[] Kept(double[] values) => AreEpanets ? [.. values] : [];
        (_hopFlows, _hopLosses, _hopSlopes) = (Kept(bank.Flows), Kept(bank.Losses), Kept(bank.Slopes));
    }

    public bool AreEpanets { get; private set; }

    /// <summary>By edge.</summary>
    public double[] Slopes { get; private set; }

    /// <summary>By edge, at no flow.</summary>
    public double[] Losses { get; }

    /// <summary>Once the demands and the states are known.</summary>
    public void Prepare(Demands demands)
    {
        if (!AreEpanets || _isPrepared)
        {
            return;
        }

        (Slopes, _isPrepared) = (new double[_chords.Length], true);
        foreach ((int hop, int edge) in _state.Skeleton.EdgeOfHop.Index())
        {
            Slopes[edge] += _hopSlopes[hop];
            Losses[edge] += _hopLosses[hop] + (_hopSlopes[hop] * (demands.Offsets[hop] - _hopFlows[hop]));
        }

        StartPressureValves(demands);
    }

    /// <summary>After a step.</summary>
    public void Retire()
    {
        if (AreEpanets)
        {
            (AreEpanets, Slopes) = (false, _chords);
            Array.Clear(Losses);
        }
    }

    private static double UsualFlow(Link link) => LinkLaw.UsualSpeed * ((Conduit)link).Area;

    /// <summary>Such a valve first carries whatever the other links' starting flows leave over at the node that it guards.</summary>
    private void StartPressureValves(Demands demands)
    {
        IReadOnlyList<Link> links = _state.Network.Links;
        Dictionary<int, Switch> guards = _state.Switches.Where(each => each.IsRegulating && each.HoldsPressure)
            .ToDictionary(each => ((Valve)each.Link).Guarded!.Value);
        foreach ((int node, Switch valve) in guards)
        {
            _state.Flows[valve.Edge] = (valve.Link.To == node ? 1 : -1) * demands.Asked[node];
        }

        for (int i = 0; guards.Count > 0 && i < links.Count; i++)
        {
            Add(links[i].From, i, 1);
            Add(links[i].To, i, -1);
        }

        void Add(int node, int link, int leaving)
        {
            if (guards.TryGetValue(node, out Switch? valve) && valve.Index != link && _state.SwitchOf.GetValueOrDefault(link) is var other
                && !(other?.IsShut ?? links[link].State == LinkState.Closed))
            {
                double flow = links[link] is Pump ? _state.Flows[other!.Edge] : UsualFlow(links[link]);
                _state.Flows[valve.Edge] += (valve.Link.To == node ? leaving : -leaving) * flow;
            }
        }
    }
}
