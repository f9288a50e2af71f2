using System.Runtime.CompilerServices;
using Gradeline.Networks.Laws;
using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Solving;

/// <summary>
/// Newton's method on the heads and flows together (Todini and Pilati's gradient method), for links whose states are given. It solves for
/// corrections, so that rounding does not build up.
/// </summary>
internal sealed class Newton
{
    /// <summary>
    /// A vertex that conducts this much to the ground keeps its head. Its correction, times this, is the flow that it takes in.
    /// </summary>
    public const double Pin = 1e30;

    /// <summary>
    /// Keeps a part definite whose only outflows are all at their bounds. Being on the left side alone, it biases nothing.
    /// </summary>
    private const double Tether = 1e-10;

    /// <summary>In metres: an energy residual that is no more than the rounding of the heads.</summary>
    private const double Rounding = 2e-12;

    private readonly HydraulicState _state;
    private readonly Skeleton _skeleton;
    private readonly Demands _demands;
    private readonly IReadOnlyList<Outflow> _outflows;
    private readonly Laplacian _matrix;
    private readonly PressureValves _valves;
    private readonly FirstLines _firstLines;
    private readonly LinkLaw[] _laws;
    private readonly int _banked;

    // By edge: the loss, the conductance of its tangent, and the change of flow that its residual asks for.
    private readonly double[] _losses, _conductances, _changes;

    // By vertex: what flows in and not out, and the same once those changes are made.
    private readonly double[] _surplus, _corrections;
    private readonly bool[] _isIdle, _isFresh, _isPinned;
    private Store[] _stores = [];

    public Newton(HydraulicState state, Demands demands, IReadOnlyList<Outflow> outflows)
    {
        (_state, _skeleton, _demands, _outflows, _banked) = (state, state.Skeleton, demands, outflows, state.Skeleton.BankedEdges);
        (int edges, int vertices) = (_skeleton.From.Length, _skeleton.Nodes.Length);
        (_losses, _conductances, _changes) = (new double[edges], new double[edges], new double[edges]);
        (_isIdle, _isFresh) = (new bool[edges], new bool[edges]);
        (_surplus, _corrections, _isPinned) = (new double[vertices], new double[vertices], new bool[vertices]);
        _matrix = new Laplacian(vertices, _skeleton.From, _skeleton.To);
        _valves = new PressureValves(state, _matrix);
        _laws = [.. state.Switches.Skip(_banked - _skeleton.Chains).Select(each => LinkLaw.Of(each.Link, state.Network))];
        Bank = new PipeBank(state.Network, Array.ConvertAll(_skeleton.Hops, hop => hop.Link));
        _firstLines = new FirstLines(state, Bank);
        Array.Fill(_isIdle, true);
    }

    /// <summary>It holds each hop's flow and loss as they were last evaluated.</summary>
    public PipeBank Bank { get; }

    /// <summary>The edge with the largest energy residual, and that residual.</summary>
    public (int Edge, double Residual) WorstEdge { get; private set; }

    /// <summary>What flows into a source, as last evaluated.</summary>
    public double InflowAt(int vertex) => _surplus[vertex];

    /// <summary>Takes in the links' states. One that starts to flow is first taken as linear, since its tangent at rest is flat.</summary>
    public void Rearrange(Switching switching)
    {
        (bool[] isCutOff, double[] flows) = (_state.IsCutOff, _state.Flows);
        isCutOff.CopyTo(_isPinned, 0);
        Array.ForEach(_state.Sources, source => _isPinned[source] = true);
        for (int edge = 0; edge < flows.Length; edge++)
        {
            Switch? link = edge < _skeleton.Chains ? null : _state.Switches[edge - _skeleton.Chains];
            bool isDry = isCutOff[_skeleton.From[edge]] || link is { IsShut: true };
            bool isIdle = isDry || link is { IsRegulating: true };
            if (isDry || (_isIdle[edge] && !isIdle && flows[edge] == 0))
            {
                flows[edge] = isDry || edge < _banked ? 0 : _laws[edge - _banked].StartingFlow(link!.Setting);
                _isFresh[edge] = !isDry && edge < _banked;
            }

            flows[edge] = !isDry && link is { IsRegulating: true, Link: Valve { Kind: ValveKind.Flow } } ? link.Setting : flows[edge];
            _isIdle[edge] = isIdle;
        }

        foreach (Switch valve in _valves.Rearrange())
        {
            int guarded = _skeleton.VertexOf[((Valve)valve.Link).Guarded!.Value];
            (_state.Heads[guarded], _isPinned[guarded]) = (switching.Target(valve), true);
        }

        _firstLines.Prepare(_demands);
    }

    /// <summary>Finds every residual, and says whether all are small.</summary>
    public bool Evaluate()
    {
        EvaluateLaws();
        (double largest, double worstChange, bool isFresh) = GatherResiduals();
        foreach (Outflow outflow in _outflows)
        {
            int vertex = _skeleton.VertexOf[outflow.Node];
            if (_state.IsCutOff[vertex])
            {
                outflow.Stop();
                continue;
            }

            outflow.Linearise(_state.Heads[vertex]);
            _surplus[vertex] -= outflow.Flow;
            _corrections[vertex] -= outflow.Shortfall;
            (largest, worstChange) = (Math.Max(largest, Math.Abs(outflow.Flow)), Math.Max(worstChange, Math.Abs(outflow.Shortfall)));
        }

        foreach (Store store in _stores)
        {
            _corrections[store.Vertex] -= store.Conductance * (_state.Heads[store.Vertex] - store.Head);
        }

        Accuracy accuracy = _state.Network.Accuracy;
        double allowed = (accuracy.FlowShare * largest) + 1e-14;
        return !isFresh && WorstEdge.Residual <= accuracy.Head && worstChange <= allowed && WorstSurplus().Residual <= allowed;
    }

    /// <summary>The junction with the largest continuity residual, as last evaluated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Vertex, double Residual) WorstSurplus()
    {
        (int worst, double largest) = (0, 0);
        for (int vertex = 0; vertex < _surplus.Length; vertex++)
        {
            if (Math.Abs(_surplus[vertex]) > largest && _state.NodeAt(vertex) is Junction)
            {
                (worst, largest) = (vertex, Math.Abs(_surplus[vertex]));
            }
        }

        return (worst, largest);
    }

    /// <summary>Moves to the solution of the equations as they were last linearised.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step()
    {
        (double[] heads, double[] flows, double[] rises, double[] ground) = (_state.Heads, _state.Flows, _corrections, _matrix.Ground);
        for (int vertex = 0; vertex < ground.Length; vertex++)
        {
            (ground[vertex], rises[vertex]) = (_isPinned[vertex] ? Pin : 0, rises[vertex] + _surplus[vertex]);
        }

        for (int i = 0; i < _outflows.Count; i++)
        {
            ground[_skeleton.VertexOf[_outflows[i].Node]] += _outflows[i].Conductance + Tether;
        }

        foreach (Store store in _stores)
        {
            ground[store.Vertex] = store.Conductance;
        }

        _matrix.Factor(_conductances);
        if (!_firstLines.AreEpanets)
        {
            _valves.Balance(rises);
        }

        _matrix.Solve(rises);
        (int[] from, int[] to) = (_skeleton.From, _skeleton.To);
        for (int edge = 0; edge < flows.Length; edge++)
        {
            double proposed = flows[edge] + _changes[edge] + (_conductances[edge] * (rises[from[edge]] - rises[to[edge]]));
            flows[edge] = edge < _banked || _isIdle[edge] ? proposed : _laws[edge - _banked].Limit(flows[edge], proposed);
        }

        for (int vertex = 0; vertex < heads.Length; vertex++)
        {
            heads[vertex] += _isPinned[vertex] ? 0 : rises[vertex];
        }

        for (int i = 0; i < _outflows.Count; i++)
        {
            _outflows[i].Step(rises[_skeleton.VertexOf[_outflows[i].Node]]);
        }

        Array.Clear(_isFresh);
        _firstLines.Retire();
    }

    /// <summary>
    /// What would flow into these sources if their heads gave way, with every link in its present state. Null if that is not found. The
    /// heads and flows are left as they were.
    /// </summary>
    public double[]? Foresee(Store[] stores)
    {
        const int MostIterations = 100;
        (double[] heads, double[] flows, bool isFound) = ([.. _state.Heads], [.. _state.Flows], false);
        Array.ForEach(_stores = stores, store => _isPinned[store.Vertex] = false);
        Evaluate();
        for (int i = 0; i < MostIterations && !isFound; i++)
        {
            Step();
            isFound = Evaluate();
        }

        double[]? inflows = isFound ? Array.ConvertAll(stores, store => InflowAt(store.Vertex)) : null;
        Array.ForEach(stores, store => _isPinned[store.Vertex] = true);
        _stores = [];
        heads.CopyTo(_state.Heads, 0);
        flows.CopyTo(_state.Flows, 0);
        Evaluate();
        return inflows;
    }

    /// <summary>Leaves each edge's slope where its conductance will be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateLaws()
    {
        (double[] flows, double[] hopFlows, double[] offsets, int[] edgeOf) =
            (_state.Flows, Bank.Flows, _demands.Offsets, _skeleton.EdgeOfHop);
        for (int hop = 0; hop < edgeOf.Length; hop++)
        {
            hopFlows[hop] = flows[edgeOf[hop]] + offsets[hop];
        }

        Bank.Evaluate();
        (double[] losses, double[] slopes, double[] hopLosses, double[] hopSlopes) = (_losses, _conductances, Bank.Losses, Bank.Slopes);
        Array.Clear(losses);
        Array.Clear(slopes);
        for (int hop = 0; hop < edgeOf.Length; hop++)
        {
            losses[edgeOf[hop]] += hopLosses[hop];
            slopes[edgeOf[hop]] += hopSlopes[hop];
        }

        for (int edge = _banked; edge < flows.Length; edge++)
        {
            (double loss, double slope) = _isIdle[edge]
                ? (0, 0)
                : _laws[edge - _banked].At(flows[edge], _state.Switches[edge - _skeleton.Chains].Setting);
            (losses[edge], slopes[edge]) = (loss + (PipeBank.LeastSlope * flows[edge]), slope + PipeBank.LeastSlope);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double LargestFlow, double WorstChange, bool IsFresh) GatherResiduals()
    {
        (double[] heads, double[] flows, double[] surplus, double[] corrections) = (_state.Heads, _state.Flows, _surplus, _corrections);
        (int[] from, int[] to, double largest, double worstChange) = (_skeleton.From, _skeleton.To, 0, 0);
        (int worst, double worstResidual, bool isFresh) = (0, 0, false);
        for (int vertex = 0; vertex < surplus.Length; vertex++)
        {
            (surplus[vertex], corrections[vertex]) = (_state.IsCutOff[vertex] ? 0 : -_state.Demands[vertex], 0);
        }

        for (int edge = 0; edge < flows.Length; edge++)
        {
            (int a, int b, double flow, double conductance, double residual) = (from[edge], to[edge], flows[edge], 0, 0);
            if (!_isIdle[edge])
            {
                conductance = 1 / (_isFresh[edge] ? _firstLines.Slopes[edge] : _conductances[edge]);
                residual = heads[a] - heads[b] - (_isFresh[edge] ? _firstLines.Losses[edge] : _losses[edge]);
                isFresh |= _isFresh[edge];
            }

            double change = _changes[edge] = (_conductances[edge] = conductance) * residual, size = Math.Abs(residual);
            surplus[a] -= flow;
            surplus[b] += flow;
            corrections[a] -= change;
            corrections[b] += change;

            // Written so that a residual which is not a number counts as the worst.
            if (!(size <= worstResidual) && !double.IsNaN(worstResidual))
            {
                (worst, worstResidual) = (edge, size);
            }

            worstChange = double.MaxNative(worstChange, conductance * (size - Rounding));
            largest = double.MaxNative(largest, Math.Abs(flow));
        }

        WorstEdge = (worst, worstResidual);
        return (largest, worstChange, isFresh);
    }
}
