namespace Gradeline.Networks.Solving;

/// <summary>The state that each link takes by itself, given the heads at its ends and its flow. The thresholds are EPANET's.</summary>
internal sealed class Switching(HydraulicState state)
{
    /// <summary>In metres. A pump of constant power that is driven past this has nowhere to send its flow.</summary>
    private const double HighestLift = 1e4;

    private readonly double _head = state.Network.Accuracy.SwitchingHead, _flow = state.Network.Accuracy.SwitchingFlow;

    /// <summary>The head that a pressure valve is set to hold.</summary>
    public double Target(Switch valve) => state.Network.Nodes[((Valve)valve.Link).Guarded!.Value].Elevation + valve.Setting;

    public LinkState Next(Switch link)
    {
        (int from, int to) = (state.Skeleton.From[link.Edge], state.Skeleton.To[link.Edge]);
        (double before, double after, double flow) = (state.Heads[from], state.Heads[to], state.Flows[link.Edge]);
        LinkState now = link.State is LinkState.NoLift or LinkState.HeldByTank ? LinkState.Open : link.State;
        LinkState next = link.Link switch
        {
            Pump pump => now == LinkState.Closed || link.Setting == 0 ? now : Pumping(link, pump, after - before, flow),
            Valve { Regulates: true } valve when !double.IsNaN(link.Setting) => Regulating(link, valve, now, before, after, flow),
            _ when link.OneWay != 0 && link.Link.State != LinkState.Closed =>
                Checking(now, link.OneWay * (before - after - ((link.Link as Orifice)?.Fall ?? 0)), link.OneWay * flow),
            _ => now,
        };

        // A link that is shut would flow the way that it is driven, and a pump forwards.
        double way = link.Link is Pump ? 1 : link.IsShut ? before - after : flow;
        bool isHeld = way > 0 ? state.IsEmpty[from] || state.IsFull[to] : way < 0 && (state.IsEmpty[to] || state.IsFull[from]);
        return isHeld && next > LinkState.Closed ? LinkState.HeldByTank : next;
    }

    private LinkState Checking(LinkState now, double drop, double flow) =>
        drop < -_head || flow < -_flow ? LinkState.Closed : drop > _head ? LinkState.Open : now;

    private LinkState Pumping(Switch link, Pump pump, double lift, double flow)
    {
        // A pump whose curve is level shows that it is overcome only by its flow.
        if (pump.Curve.IsLevelAtTop && flow < -_flow)
        {
            return LinkState.NoLift;
        }

        bool fails = pump.Curve is not ConstantPowerCurve ? lift > (link.Setting * link.Setting * pump.Curve.Shutoff) + _head
            : link.State == LinkState.NoLift ? lift > Connectivity.Starved / 10
            : flow > 0 && pump.Curve.At(flow, link.Setting).Head > HighestLift;
        return fails ? LinkState.NoLift : LinkState.Open;
    }

    private LinkState Regulating(Switch link, Valve valve, LinkState now, double before, double after, double flow)
    {
        double openLoss = valve.Resistance(valve.Zeta, state.Network.Liquid) * flow * flow;
        if (valve.Kind == ValveKind.Flow)
        {
            return before - after < -_head || flow < -_flow ? LinkState.Unable
                : now == LinkState.Active ? (before - after < openLoss ? LinkState.Unable : now)
                : flow >= link.Setting ? LinkState.Active
                : now;
        }

        // With the heads turned over, a valve that sustains the head before it is one that reduces the head after it.
        (double free, double held, double target) =
            valve.Kind == ValveKind.Reducing ? (before, after, Target(link)) : (-after, -before, -Target(link));
        return now switch
        {
            LinkState.Closed when free > target + _head && held < target - _head => LinkState.Active,
            LinkState.Closed => free < target - _head && free > held + _head ? LinkState.Open : now,
            _ when flow < -_flow => LinkState.Closed,
            LinkState.Active => free - openLoss < target - _head ? LinkState.Open : now,
            _ => held > target + _head ? LinkState.Active : LinkState.Open,
        };
    }
}
