using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Surge;

/// <summary>The method of characteristics: carries a layout from one step to the next.</summary>
internal sealed class Stepper
{
    private readonly Layout _layout;
    private readonly double _step;
    private readonly bool _cavitates;
    private readonly Sweep _sweep;
    private readonly VaryingFriction[] _frictions;
    private readonly Joint[] _all, _plain;
    private readonly Cluster[] _clusters;
    private readonly StorageTank[] _tanks;
    private Smoothing? _smoothing;

    /// <param name="outset">Where it starts.</param>
    /// <param name="layout">What it moves.</param>
    /// <param name="step">In seconds.</param>
    public Stepper(Outset outset, Layout layout, double step)
    {
        (Network network, Scenario scenario) = (outset.Network, outset.Scenario);
        (_layout, _step, _cavitates, _all) = (layout, step, scenario.Cavitates, [.. layout.Joints]);
        _sweep = Sweep.Of(layout.Grid, step, rubs: scenario.Friction == FrictionModel.Steady, _cavitates);
        _frictions = _sweep.Rubs ? [] : Array.ConvertAll(layout.Grid.Lines, line => new VaryingFriction(line, outset, step));
        HashSet<Joint> tied =
            [.. layout.Branches.SelectMany(each => new[] { each.From, each.To }).OfType<Joint>().Where(each => !each.IsFixed)];
        _plain = Array.FindAll(_all, joint => joint is { IsFixed: false, Admittance: > 0 } && !tied.Contains(joint));
        _clusters = Clusters([.. layout.Branches, .. Array.FindAll(_all, tied.Contains).SelectMany(joint => Own(joint, outset))]);
        _tanks =
        [
            .. network.Nodes.Index().Where(each => each.Item is Tank).Select(
                each => new StorageTank((Tank)each.Item, layout.Nodes[each.Index]!, outset.Steady.Outflow(each.Index), layout)),
        ];
        Array.ForEach(_all, joint => joint.Finish(0));
        Array.ForEach(layout.Devices, Rest);
        SweepGrid(0);
    }

    /// <exception cref="NoSolutionException">A cluster cannot be balanced.</exception>
    public void Advance(double time)
    {
        Grid grid = _layout.Grid;
        _smoothing?.Apply();
        grid.Slide();
        Span<double> forward = grid.Forward, backward = grid.Backward;
        bool hasBoiled = false;
        foreach (Line line in grid.Lines)
        {
            line.From.Drive += backward[line.First] * line.Admittance;
            line.To.Drive += forward[line.Last] * line.Admittance;
            hasBoiled |= line.IsParted;
        }

        foreach (Action<double> change in _layout.Changes)
        {
            change(time);
        }

        foreach (Joint joint in _plain)
        {
            joint.Balance(time, _step, _cavitates);
        }

        foreach (Cluster cluster in _clusters)
        {
            cluster.Solve(time);
        }

        foreach (Line line in grid.Lines)
        {
            forward[line.First] = (2 * line.From.Head) - backward[line.First];
            backward[line.Last] = (2 * line.To.Head) - forward[line.Last];
        }

        foreach (StorageTank tank in _tanks)
        {
            tank.Advance(_step);
        }

        foreach (Joint joint in _all)
        {
            joint.Finish(time);
            hasBoiled |= joint.Volume > 0;
        }

        _smoothing ??= hasBoiled ? new Smoothing(grid) : null;
        SweepGrid(time);
    }

    private static void Rest(Device device)
    {
        device.Prepare(0);
        device.Take(0);
        device.Commit(0);
    }

    private static Cluster[] Clusters(List<Branch> branches)
    {
        DisjointSets sets = new(branches.Count);
        Dictionary<Joint, int> firsts = [];
        for (int i = 0; i < branches.Count; i++)
        {
            foreach (Joint? end in (ReadOnlySpan<Joint?>)[branches[i].From, branches[i].To])
            {
                if (end is { IsFixed: false } && !firsts.TryAdd(end, i))
                {
                    sets.Join(i, firsts[end]);
                }
            }
        }

        return [.. branches.Index().GroupBy(each => sets.RootOf(each.Index), each => each.Item).Select(group => new Cluster(group))];
    }

    /// <summary>In a cluster, a joint's outflow and its cavity are branches like any other.</summary>
    private IEnumerable<Branch> Own(Joint joint, Outset outset)
    {
        if (joint.Leak > 0 || outset.Scenario.Events.Any(each => each.IsOfNode && _layout.Nodes[each.Element] == joint))
        {
            double flow = joint.Leak * Math.Sqrt(Math.Max(0, joint.Head - joint.Elevation));
            yield return new Spill(joint) { Flow = flow };
        }

        if (_cavitates)
        {
            yield return new VapourPocket(joint, _step) { Held = 1 };
        }
    }

    private void SweepGrid(double time)
    {
        _sweep.Run(time);
        foreach (VaryingFriction friction in _frictions)
        {
            friction.Apply(_layout.Grid);
        }
    }

    /// <summary>
    /// One of the network's own tanks. The slow filling or draining that is under way at the start is no part of a transient, so its
    /// level moves only for a flow beyond that, or against it.
    /// </summary>
    private sealed class StorageTank(Tank tank, Joint joint, double steady, Layout layout)
    {
        private readonly Branch[] _branches = [.. layout.Branches.Where(each => each.From == joint || each.To == joint)];
        private readonly double _area = tank.AreaAt(tank.Level);

        public void Advance(double step)
        {
            double inflow = joint.Drive - (joint.Admittance * joint.Head);
            foreach (Branch branch in _branches)
            {
                inflow += branch.To == joint ? branch.Flow : -branch.Flow;
            }

            // Its own rise takes some of the flow away, which keeps a narrow tank stable.
            double beyond = inflow - Math.Clamp(inflow, Math.Min(0, steady), Math.Max(0, steady));
            joint.Head += _area > 0 ? beyond / ((_area / step) + joint.Admittance) : 0;
        }
    }
}
