namespace Gradeline.Networks.Solving;

/// <summary>Finds the heads, the flows and the links' states at one instant, starting from those of the last.</summary>
internal sealed class Balancer
{
    public const int MostIterations = 400;

    /// <summary>Until this iteration, links may change their state before the flows have settled.</summary>
    private const int EarlyChecks = 10;

    /// <summary>After this one, links change one at a time, since together they may chase each other for ever.</summary>
    private const int Impatience = 40;

    /// <summary>From then on the flows get so many iterations to settle after a change, lest a passing swing close a valve.</summary>
    private const int TimeToSettle = 25;

    private readonly HydraulicState _state;
    private readonly Switching _switching;
    private readonly Control[] _pressureControls;
    private readonly (LinkState State, double Setting)[] _arranged;
    private int _turn;

    public Balancer(HydraulicState state, Demands demands, IReadOnlyList<Outflow> outflows)
    {
        (_state, Outflows, _switching) = (state, outflows, new Switching(state));
        (Newton, Connectivity) = (new Newton(state, demands, outflows), new Connectivity(state, outflows));
        _pressureControls = [.. state.Network.Controls.Where(each => each.IsEnabled && state.Network.WatchesJunction(each))];
        _arranged = new (LinkState, double)[state.Switches.Length];
    }

    public Newton Newton { get; }

    public Connectivity Connectivity { get; }

    public IReadOnlyList<Outflow> Outflows { get; }

    /// <summary>In all its runs.</summary>
    public int Iterations { get; private set; }

    /// <summary>The link that last changed its state, late in a run that did not converge.</summary>
    public Switch? Restless { get; private set; }

    /// <summary>False if it does not converge.</summary>
    public bool Balance()
    {
        Array.ForEach(_state.Switches, link => link.WasPowerless = false);
        Rearrange(always: Iterations == 0);
        for (int iteration = 1, looked = 0; iteration <= MostIterations; iteration++)
        {
            Restless = iteration <= MostIterations / 2 ? null : Restless;
            if (Newton.Evaluate())
            {
                if (!Reconsider(all: true, singly: iteration > Impatience) && !ObeyPressureControls())
                {
                    return true;
                }

                looked = iteration;
                continue;
            }

            if (!double.IsFinite(Newton.WorstEdge.Residual))
            {
                return false;
            }

            Newton.Step();
            Iterations++;
            if (iteration <= Impatience)
            {
                Reconsider(all: iteration % (iteration <= EarlyChecks ? 2 : EarlyChecks) == 0, singly: false);
                looked = iteration;
            }
            else if (iteration - looked >= TimeToSettle)
            {
                Reconsider(all: true, singly: true);
                looked = iteration;
            }
        }

        return false;
    }

    /// <param name="all">Whether to look at every link, or only at the valves that hold a pressure.</param>
    /// <param name="singly">Whether to stop at the first change. The links then take turns at being first.</param>
    private bool Reconsider(bool all, bool singly)
    {
        Switch[] switches = _state.Switches;
        bool hasStandIns = false;
        for (int i = 0; i < switches.Length; i++)
        {
            Switch link = switches[(i + _turn) % switches.Length];

            // A valve that keeps closing a check valve, and so losing its say, is left open in the end.
            bool isLeftOpen = singly && link is { WasPowerless: true, State: LinkState.Unable, Link: Valve { Kind: ValveKind.Flow } };
            if (isLeftOpen || !(all || link.HoldsPressure))
            {
                continue;
            }

            if (!hasStandIns)
            {
                Connectivity.StandIn(Outflows);
                hasStandIns = true;
            }

            if (_switching.Next(link) is var next && next != link.State)
            {
                (link.State, Restless) = (next, link);
                if (singly && Rearrange())
                {
                    _turn = (i + _turn + 1) % switches.Length;
                    return true;
                }
            }
        }

        return Rearrange();
    }

    private bool ObeyPressureControls()
    {
        foreach (Control control in _pressureControls)
        {
            double excess = _state.PressureHeadOf(control.Node!.Value) - control.Value;
            Switch link = _state.SwitchOf[control.Command.Link];
            if ((control.Trigger == Trigger.Above ? excess : -excess) >= -_state.Network.Accuracy.SwitchingHead
                && !link.HasObeyed(control.Command))
            {
                link.Obey(control.Command);
                Restless = link;
            }
        }

        return Rearrange();
    }

    /// <summary>
    /// Tells the others of any link that has changed, and returns whether one has, once the powerless valves are open again.
    /// </summary>
    private bool Rearrange(bool always = false)
    {
        if (!always && !HasChanged())
        {
            return false;
        }

        Connectivity.Update();
        if (!always && !HasChanged())
        {
            return false;
        }

        for (int i = 0; i < _arranged.Length; i++)
        {
            _arranged[i] = (_state.Switches[i].State, _state.Switches[i].Setting);
        }

        Newton.Rearrange(_switching);
        return true;
    }

    private bool HasChanged()
    {
        for (int i = 0; i < _arranged.Length; i++)
        {
            if (_arranged[i].State != _state.Switches[i].State || !_arranged[i].Setting.Equals(_state.Switches[i].Setting))
            {
                return true;
            }
        }

        return false;
    }
}
