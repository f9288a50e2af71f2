using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Solving;

/// <summary>
/// Which vertices have an open path to a source, and which valves have any say. Both follow from the links' states alone, so no matrix is
/// ever singular. It works on zones: the parts that hang together whatever closes.
/// </summary>
internal sealed class Connectivity
{
    /// <summary>In metres: the stand-in for the head of a part that has a demand and no supply.</summary>
    public const double Starved = -1e6;

    private readonly HydraulicState _state;
    private readonly int[] _zoneOf;
    private readonly bool[] _hasSource, _hasOutflow, _isCutOff, _marks;
    private readonly double[] _wants, _heads, _sums, _counts;
    private readonly DisjointSets _parts, _regulated;

    public Connectivity(HydraulicState state, IEnumerable<Outflow> outflows)
    {
        Skeleton skeleton = (_state = state).Skeleton;
        DisjointSets joined = new(skeleton.Nodes.Length);
        for (int chain = 0; chain < skeleton.Chains; chain++)
        {
            joined.Join(skeleton.From[chain], skeleton.To[chain]);
        }

        Dictionary<int, int> zones = [];
        _zoneOf = new int[skeleton.Nodes.Length];
        for (int vertex = 0; vertex < _zoneOf.Length; vertex++)
        {
            zones.TryAdd(joined.RootOf(vertex), zones.Count);
            _zoneOf[vertex] = zones[joined.RootOf(vertex)];
        }

        int count = zones.Count;
        (_hasSource, _hasOutflow, _isCutOff, _marks) = (new bool[count], new bool[count], new bool[count], new bool[count]);
        (_wants, _heads, _sums, _counts) = (new double[count], new double[count], new double[count], new double[count]);
        (_parts, _regulated) = (new DisjointSets(count), new DisjointSets(count));
        Array.ForEach(state.Sources, vertex => _hasSource[_zoneOf[vertex]] = true);
        foreach (Outflow outflow in outflows)
        {
            _hasOutflow[ZoneOf(outflow.Node)] = true;
        }
    }

    public bool HasCutOff { get; private set; }

    /// <summary>Grows whenever the set of vertices that are cut off changes.</summary>
    public int Version { get; private set; }

    /// <summary>After any link has changed its state.</summary>
    public void Update()
    {
        Join(_parts, each => !each.IsShut);
        Mark(_parts, zone => _hasSource[zone]);
        (bool changed, HasCutOff) = (false, false);
        for (int zone = 0; zone < _isCutOff.Length; zone++)
        {
            bool isCutOff = !_marks[_parts.RootOf(zone)];
            changed |= isCutOff != _isCutOff[zone];
            HasCutOff |= isCutOff;
            _isCutOff[zone] = isCutOff;
        }

        for (int vertex = 0; changed && vertex < _zoneOf.Length; vertex++)
        {
            _state.IsCutOff[vertex] = _isCutOff[_zoneOf[vertex]];
        }

        Version += changed ? 1 : 0;
        while (FindPowerless() is { } valve)
        {
            (valve.State, valve.WasPowerless) = (LinkState.Unable, true);
        }
    }

    /// <summary>
    /// Gives each part that is cut off the head that it would have if closed links wept a little: far down if it has a demand, and else the
    /// mean of those around it.
    /// </summary>
    public void StandIn(IReadOnlyList<Outflow> outflows)
    {
        if (!HasCutOff)
        {
            return;
        }

        Array.Clear(_wants);
        for (int vertex = 0; vertex < _zoneOf.Length; vertex++)
        {
            _wants[_state.IsCutOff[vertex] ? _parts.RootOf(_zoneOf[vertex]) : _zoneOf[vertex]] += _state.Demands[vertex];
        }

        foreach (Outflow outflow in outflows)
        {
            _wants[_parts.RootOf(ZoneOf(outflow.Node))] += outflow.Kind == OutflowKind.Demand ? outflow.Most : 1e-9;
        }

        const int Sweeps = 4;
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            Average();
        }

        for (int vertex = 0; vertex < _zoneOf.Length; vertex++)
        {
            _state.Heads[vertex] = _state.IsCutOff[vertex] ? _heads[_parts.RootOf(_zoneOf[vertex])] : _state.Heads[vertex];
        }
    }

    private int ZoneOf(int node) => _zoneOf[_state.Skeleton.VertexOf[node]];

    private void Average()
    {
        Array.Clear(_sums);
        Array.Clear(_counts);
        foreach (Switch each in _state.Switches)
        {
            Add(each.Link.From, each.Link.To);
            Add(each.Link.To, each.Link.From);
        }

        for (int part = 0; part < _heads.Length; part++)
        {
            _heads[part] = Math.Abs(_wants[part]) > 1e-12 ? Math.Sign(_wants[part]) * Starved : _sums[part] / Math.Max(1, _counts[part]);
        }

        void Add(int node, int neighbour)
        {
            (int part, int other) = (_parts.RootOf(ZoneOf(node)), _parts.RootOf(ZoneOf(neighbour)));
            if (part != other)
            {
                _sums[part] += _isCutOff[other] ? _heads[other] : _state.HeadOf(neighbour);
                _counts[part]++;
            }
        }
    }

    /// <summary>A valve cannot choose its flow if nothing on one of its sides could take more or less.</summary>
    private Switch? FindPowerless()
    {
        if (!Array.Exists(_state.Switches, each => each.IsRegulating))
        {
            return null;
        }

        Join(_regulated, each => !each.IsShut && !each.IsRegulating);
        Mark(_regulated, zone => _hasSource[zone] || _hasOutflow[zone]);
        foreach (Switch each in _state.Switches)
        {
            if (each.IsRegulating && ((Valve)each.Link).Guarded is { } guarded)
            {
                _marks[_regulated.RootOf(ZoneOf(guarded))] = true;
            }
        }

        bool Floats(int node) => _isCutOff[ZoneOf(node)] || !_marks[_regulated.RootOf(ZoneOf(node))];
        return Array.Find(_state.Switches, each => each.IsRegulating && (Floats(each.Link.From) || Floats(each.Link.To)));
    }

    private void Join(DisjointSets sets, Func<Switch, bool> joins)
    {
        sets.Reset();
        foreach (Switch each in _state.Switches)
        {
            if (joins(each))
            {
                sets.Join(_zoneOf[_state.Skeleton.From[each.Edge]], _zoneOf[_state.Skeleton.To[each.Edge]]);
            }
        }
    }

    private void Mark(DisjointSets sets, Func<int, bool> has)
    {
        Array.Clear(_marks);
        for (int zone = 0; zone < _marks.Length; zone++)
        {
            _marks[sets.RootOf(zone)] |= has(zone);
        }
    }
}
