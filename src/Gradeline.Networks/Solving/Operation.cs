namespace Gradeline.Networks.Solving;

/// <summary>All that changes between two solutions: patterns, controls, rules and the tanks' levels.</summary>
internal sealed class Operation
{
    private readonly HydraulicState _state;
    private readonly Schedule _schedule;
    private readonly Demands _demands;
    private readonly Balancer _balancer;
    private readonly RuleBook _rules;
    private readonly Control[] _controls;
    private readonly long _step;

    /// <summary>Null where each flow holds for its whole step, as in EPANET.</summary>
    private readonly Forecast? _forecast;

    public Operation(HydraulicState state, Demands demands, Balancer balancer)
    {
        (_state, _schedule, _demands, _balancer) = (state, state.Network.Schedule, demands, balancer);
        Tanks = state.Sources.Where(vertex => state.NodeAt(vertex) is Tank)
            .ToDictionary(vertex => state.Skeleton.Nodes[vertex], vertex => new TankLevel((Tank)state.NodeAt(vertex), vertex));
        _rules = new RuleBook(state, Tanks, DemandAt, demands);
        _controls = [.. state.Network.Controls.Where(each => each.IsEnabled && !state.Network.WatchesJunction(each))];
        _step = Math.Min(_schedule.Step, Math.Min(_schedule.PatternStep, _schedule.ReportStep));
        _forecast = state.Network.Accuracy.TakesEpanetsPath ? null : new Forecast(state, balancer.Newton, Tanks.Values);
        ShowTanks();
    }

    public long Time { get; private set; }

    /// <summary>By node.</summary>
    public Dictionary<int, TankLevel> Tanks { get; }

    /// <summary>Sets the demands, the levels and the links for the present time.</summary>
    public void Prepare()
    {
        long period = _schedule.PeriodAt(Time);
        if (_demands.MoveTo(period) && _state.Network.PressureDriven is { } driven)
        {
            Cap(driven);
        }

        foreach (int vertex in _state.Sources)
        {
            if (_state.NodeAt(vertex) is Reservoir reservoir)
            {
                _state.Heads[vertex] = (reservoir.Elevation * (reservoir.Pattern?.At(period) ?? 1)) + reservoir.GasHead;
            }
        }

        foreach (Switch link in _state.Switches)
        {
            FollowPattern(link, period);
        }

        foreach (Control control in _controls)
        {
            Switch link = _state.SwitchOf[control.Command.Link];
            if (!IsDue(control))
            {
                continue;
            }

            // A link that has shut by itself is left so until the next solution looks at it.
            link.Retry();
            if (!link.HasObeyed(control.Command))
            {
                link.Obey(control.Command);
            }
        }
    }

    /// <summary>Moves on to the next time at which anything happens, or to this one if that is sooner.</summary>
    public void Advance(long until)
    {
        foreach (TankLevel tank in Tanks.Values)
        {
            tank.Inflow = _balancer.Newton.InflowAt(tank.Vertex);
        }

        long step = NextStep(until - Time), end = Time + (_forecast is null ? step : NextStep(_forecast.Settle(step)));
        long ruleStep = _rules.IsEmpty ? long.MaxValue : Math.Clamp(_schedule.RuleStep > 0 ? _schedule.RuleStep : _step / 10, 1, _step);
        for (bool changed = false; Time < end && !changed;)
        {
            long seconds = Math.Min(end - Time, ruleStep - (Time % ruleStep));
            foreach (TankLevel tank in Tanks.Values)
            {
                tank.Advance(seconds);
            }

            ShowTanks();
            Time += seconds;
            changed = _rules.Apply(Time - seconds, Time);
        }
    }

    private void FollowPattern(Switch link, long period)
    {
        if (link.Link is Pump { Pattern: { } speeds } && speeds.At(period) is var speed
            && (speed != link.Setting || link.State == LinkState.Closed))
        {
            link.Obey(new Command(link.Index, speed > 0 ? LinkState.Open : LinkState.Closed, speed));
        }
        else if (link.Link is Valve { Pattern: { } factors } valve && !double.IsNaN(link.Setting))
        {
            link.Setting = valve.Setting * factors.At(period);
        }

        if (!_state.Network.Accuracy.TakesEpanetsPath)
        {
            link.Retry();
        }
    }

    private double DemandAt(int node)
    {
        if (_state.Network.Nodes[node] is not Junction)
        {
            return _balancer.Newton.InflowAt(_state.Skeleton.VertexOf[node]);
        }

        // A demand that follows the pressure is among the outflows.
        double fixedPart = _state.Network.PressureDriven is null ? _demands.Asked[node] : Math.Min(0, _demands.Asked[node]);
        return fixedPart + _balancer.Outflows.Where(outflow => outflow.Node == node).Sum(outflow => outflow.Flow);
    }

    /// <summary>Each demand starts from the same share of the whole as it had.</summary>
    private void Cap(PressureDrivenDemand driven)
    {
        double perDemand = Math.Pow(driven.Required - driven.Least, -driven.Exponent);
        foreach (Outflow outflow in _balancer.Outflows.Where(outflow => outflow.Kind == OutflowKind.Demand))
        {
            double whole = Math.Max(0, _demands.Asked[outflow.Node]), share = outflow.Most > 0 ? outflow.Flow / outflow.Most : 1;
            (outflow.Most, outflow.Flow, outflow.Coefficient) = (whole, share * whole, perDemand * whole);
        }
    }

    private void ShowTanks()
    {
        foreach (TankLevel tank in Tanks.Values)
        {
            _state.Heads[tank.Vertex] = tank.Tank.Elevation + tank.Level + tank.Tank.GasHead;
            (_state.IsFull[tank.Vertex], _state.IsEmpty[tank.Vertex]) = (tank.IsFull && !tank.Tank.Overflows, tank.IsEmpty);
        }
    }

    /// <summary>A level counts as reached if a second's flow would reach it.</summary>
    private bool IsDue(Control control)
    {
        if (control.Node is not { } node)
        {
            return SecondsTo(control) == 0;
        }

        (double excess, double slack) = Tanks.GetValueOrDefault(node) is { } tank
            ? (tank.Volume - tank.Tank.VolumeAt(control.Value), Math.Abs(tank.Inflow))
            : (_state.PressureHeadOf(node) - control.Value, 0);
        return (control.Trigger == Trigger.Above ? excess : -excess) >= -slack;
    }

    private double SecondsTo(Control control) => control.Trigger switch
    {
        Trigger.Time => control.Value - Time,
        Trigger.ClockTime => (control.Value - ((Time + _schedule.Clock) % Schedule.Day) + Schedule.Day) % Schedule.Day,
        _ => Tanks.GetValueOrDefault(control.Node!.Value) is { } tank && tank.Inflow > 0 == (control.Trigger == Trigger.Above)
            ? tank.TimeTo(control.Value)
            : double.PositiveInfinity,
    };

    private long NextStep(long most)
    {
        long step = Math.Min(most, _step);
        void Shorten(double seconds) => step = seconds >= 0.5 && seconds < step ? (long)(seconds + 0.5) : step;
        Shorten(_schedule.PatternStep - ((Time + _schedule.PatternStart) % _schedule.PatternStep));
        Shorten(_schedule.ReportStep - (Time % _schedule.ReportStep));
        foreach (TankLevel tank in Tanks.Values)
        {
            Shorten(tank.TimeToLimit > 0 ? Math.Max(1, tank.TimeToLimit) : 0);
        }

        foreach (Control control in _controls)
        {
            Shorten(_state.SwitchOf[control.Command.Link].WouldChange(control.Command) ? SecondsTo(control) : 0);
        }

        return step;
    }
}
