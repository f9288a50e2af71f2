using Gradeline.Networks.Results;

namespace Gradeline.Networks.Surge;

/// <summary>A network as a transient sees it: lines on a grid, the joints at their ends, and branches between joints.</summary>
internal sealed class Layout
{
    /// <summary>Where a reach's steady friction takes more of the waves than this, the pipe is too resistive to carry any.</summary>
    private const double MostSteadyFriction = 0.25;

    /// <summary>In metres: the most that the steady solution may have left unbalanced along a branch.</summary>
    private const double MostOffset = 1e-2;

    private readonly Outset _outset;
    private readonly Network _network;
    private readonly Pace _pace;
    private readonly JointBuilder _joints;
    private readonly BranchBuilder _branches;
    private readonly List<Line> _lines = [];

    /// <param name="outset">Where it starts.</param>
    /// <param name="pipes">The positions of those that take part.</param>
    /// <param name="pace">Its steps.</param>
    public Layout(Outset outset, int[] pipes, Pace pace)
    {
        (_outset, _network, _pace) = (outset, outset.Network, pace);
        (_joints, _branches) = (new JointBuilder(outset, Notes, Warnings), new BranchBuilder(outset, pace.Step, Notes));
        Nodes = _joints.Build(DeadEndsInAir());
        Joints = [.. Nodes.OfType<Joint>()];
        Changes = [.. _joints.Changes(Nodes)];
        bool varies = outset.Scenario.Friction != FrictionModel.Steady;
        PipeFriction[] frictions = PipeFriction.Of(_network, pipes, Array.ConvertAll(pipes, outset.Steady.Flow), varies);
        for (int i = 0; i < pipes.Length; i++)
        {
            AddPipe(pipes[i], frictions[i]);
        }

        for (int link = 0; link < _network.Links.Count; link++)
        {
            if (_network.Links[link] is not Pipe && outset.TakesPart(link))
            {
                (Joint from, Joint to) = (Nodes[_network.Links[link].From]!, Nodes[_network.Links[link].To]!);
                Operable[link] = _network.Links[link] is Pump ? _branches.Pump(link, from, to) : _branches.Valve(link, from, to);
                Branches.Add(Operable[link]);
            }
        }

        Branches.ForEach(Settle);
        Devices = [.. _network.Protections.Select(each => Device.Of(each, Nodes[each.Node]!, _network.Liquid, pace.Step))];
        Branches.AddRange(Devices);
        Grid = new Grid([.. _lines]);
        _lines.ForEach(Start);
    }

    public Remarks Notes { get; } = new();

    public Remarks Warnings { get; } = new();

    /// <summary>By node; null for one that takes no part.</summary>
    public Joint?[] Nodes { get; }

    /// <summary>Those, and the ends of pipes that have valves in them.</summary>
    public List<Joint> Joints { get; }

    public List<Branch> Branches { get; } = [];

    /// <summary>By link: its valve or its pump.</summary>
    public Dictionary<int, Branch> Operable { get; } = [];

    /// <summary>By link: the joints at a pipe's own ends, and its line unless it is rigid.</summary>
    public Dictionary<int, (Joint From, Joint To, Line? Line)> Pipes { get; } = [];

    public Device[] Devices { get; }

    /// <summary>Each gives a junction its outflow at a time.</summary>
    public Action<double>[] Changes { get; }

    public Grid Grid { get; }

    /// <summary>Of a pipe's two ends. A reservoir's pipe is level with its other end, unless that is above the surface.</summary>
    public (double From, double To) Elevations(int link)
    {
        double Of(Node node, Node other) => node is not Reservoir { IsOutlet: false } reservoir ? node.Elevation
            : reservoir.Intake ?? Math.Min(node.Elevation, (other as Reservoir)?.Intake ?? other.Elevation);
        (Node from, Node to) = (_network.Nodes[_network.Links[link].From], _network.Nodes[_network.Links[link].To]);
        return (Of(from, to), Of(to, from));
    }

    private static void Settle(Branch branch)
    {
        branch.Prepare(0);
        branch.Take(branch.Flow);
        double residual = branch.Residual(branch.Flow).Head;
        branch.Offset = Math.Abs(residual) < MostOffset && branch.Held * residual <= 0 && branch.Least < branch.Most ? residual : 0;
    }

    /// <summary>The junctions that have a demand, and no link but a valve that is operated.</summary>
    private HashSet<int> DeadEndsInAir() =>
    [
        .. from link in _outset.Scenario.Events.Where(each => !each.IsOfNode).Select(each => each.Element)
           where _network.Links[link] is Valve or Orifice
           from node in (int[])[_network.Links[link].From, _network.Links[link].To]
           where _network.Nodes[node] is Junction && _outset.Showing(link).Outflow(node) > 0
           where _network.Links.Count(other => other.From == node || other.To == node) == 1
           where !_network.Protections.Any(each => each.Node == node)
               && !_outset.Scenario.Events.Any(each => each.IsOfNode && each.Element == node)
           where _outset.Showing(link).Level(node) >= 0
           select node,
    ];

    /// <summary>
    /// The joints at a pipe's own ends. A check valve stands where the flow comes in; a gate, or the flap of an outlet that is dry, where
    /// it goes out. A pipe that is shut at one end has the head of the other.
    /// </summary>
    private (Joint From, Joint To) EndsOf(int link, Pipe pipe)
    {
        (Readings shown, (double atFrom, double atTo)) = (_outset.Showing(link), Elevations(link));
        (Joint from, Joint to, bool isOperated) = (Nodes[pipe.From]!, Nodes[pipe.To]!, _outset.IsOperated(link));
        bool isShut = shown.State(link) == LinkState.Closed, isDry = isShut && !pipe.HasCheckValve;
        bool isBackward = isDry ? _network.Nodes[pipe.From] is Reservoir { IsOutlet: true } : !pipe.HasCheckValve && shown.Flow(link) < 0;
        double? still = isDry || _outset.Opening.Contains(link) ? (isBackward ? to : from).Head : isShut ? to.Head : null;
        Joint first = pipe.HasCheckValve || (isBackward && (isOperated || isDry)) ? Insert(pipe, atFrom, still ?? from.Head) : from;
        Joint last = !isBackward && (isOperated || isDry) ? Insert(pipe, atTo, still ?? to.Head) : to;
        if (pipe.HasCheckValve)
        {
            Branches.Add(_branches.Check(link, from, first, 1));
        }

        if (isOperated || isDry)
        {
            (Joint before, Joint after) = isBackward ? (from, first) : (last, to);
            Operable[link] = isOperated ? _branches.Gate(link, before, after) : _branches.Check(link, before, after, isBackward ? -1 : 1);
            Branches.Add(Operable[link]);
        }

        return (first, last);
    }

    private void AddPipe(int link, PipeFriction friction)
    {
        (var pipe, double flow) = ((Pipe)_network.Links[link], _outset.Steady.Flow(link));
        (Joint from, Joint to) = EndsOf(link, pipe);
        double speed = pipe.WaveSpeed!.Value, crossing = pipe.Length / speed;
        double impedance = speed / (_network.Liquid.Gravity * pipe.Area), share = crossing / _pace.Step;
        Line? line = _pace.Reaches(crossing) is > 0 and int reaches ? new(link, from, to, reaches, impedance, friction) : null;
        line = line?.PerSecant * friction.Secant(Math.Abs(flow)) <= MostSteadyFriction ? line : null;
        Pipes[link] = (from, to, line);
        foreach (Joint end in (ReadOnlySpan<Joint>)[from, to])
        {
            double admittance = line is null ? share / (2 * impedance) : 1 / impedance;
            (end.Admittance, end.Give) = (end.Admittance + admittance, end.Give + (line is null ? admittance : 0));
        }

        Notes.Name("surge.rigid", pipe.Id, line is null);
        Notes.Name("surge.spread-losses", pipe.Id, line is not null && (pipe.Zeta > 0 || pipe.Fittings.Count > 0));
        if (line is null)
        {
            Branches.Add(new RigidPipe(pipe.Id, from, to, friction, share * impedance) { Flow = flow });
        }
        else
        {
            _lines.Add(line);
        }
    }

    private Joint Insert(Pipe pipe, double elevation, double head)
    {
        Joints.Add(_joints.Inner(pipe.Id, elevation, head));
        return Joints[^1];
    }

    private void Start(Line line)
    {
        (double atFrom, double atTo) = Elevations(line.Link);
        (double, double) boiling = (_joints.Inner("", atFrom, line.From.Head).Boiling, _joints.Inner("", atTo, line.To.Head).Boiling);
        Grid.Start(line, _outset.Steady.Flow(line.Link), (line.From.Head, line.To.Head), boiling);
    }
}
