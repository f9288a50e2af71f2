using System.Runtime.CompilerServices;
using Gradeline.Networks.Laws;

namespace Gradeline.Networks.Solving;

/// <summary>Puts the trees and the chains back around a solved skeleton.</summary>
internal sealed class Camera(HydraulicState state, Demands demands, Balancer balancer)
{
    private readonly Skeleton _skeleton = state.Skeleton;
    private readonly PipeBank _twigs = new(state.Network, Array.ConvertAll(state.Skeleton.Twigs, twig => twig.Link));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Snapshot Take(long time)
    {
        double[] heads = GC.AllocateUninitializedArray<double>(demands.Asked.Length), flows = new double[state.Network.Links.Count];
        for (int vertex = 0; vertex < state.Heads.Length; vertex++)
        {
            heads[_skeleton.Nodes[vertex]] = state.IsCutOff[vertex] ? double.NaN : state.Heads[vertex];
        }

        (Hop[] hops, Hop[] twigs, PipeBank chains, int[] vertexOf) =
            (_skeleton.Hops, _skeleton.Twigs, balancer.Newton.Bank, _skeleton.VertexOf);
        for (int i = 0; i < _skeleton.HopStarts[_skeleton.Chains]; i++)
        {
            double before = heads[hops[i].From];
            flows[hops[i].Link] = double.IsNaN(before) ? 0 : hops[i].Sign * chains.Flows[i];
            if (vertexOf[hops[i].To] < 0)
            {
                heads[hops[i].To] = before - chains.Losses[i];
            }
        }

        for (int i = 0; i < twigs.Length; i++)
        {
            _twigs.Flows[i] = demands.Carried[twigs[i].To];
        }

        _twigs.Evaluate();
        for (int i = twigs.Length - 1; i >= 0; i--)
        {
            double before = heads[twigs[i].From];
            (heads[twigs[i].To], flows[twigs[i].Link]) =
                (before - _twigs.Losses[i], double.IsNaN(before) ? 0 : twigs[i].Sign * _twigs.Flows[i]);
        }

        Dictionary<int, (LinkState, double)> switched = new(state.Switches.Length);
        foreach (Switch link in state.Switches)
        {
            (flows[link.Index], switched[link.Index]) = (state.Flows[link.Edge], (link.State, link.Setting));
        }

        return new Snapshot(time, heads, Outflows(heads), flows, switched);
    }

    private double[] Outflows(double[] heads)
    {
        double[] outflows = [.. demands.Asked];
        bool isPressureDriven = state.Network.PressureDriven is not null;
        if (balancer.Connectivity.HasCutOff || isPressureDriven)
        {
            // A node that is cut off gets nothing, and a demand that follows the pressure is among the outflows below.
            for (int node = 0; node < heads.Length; node++)
            {
                outflows[node] = double.IsNaN(heads[node]) || (isPressureDriven && outflows[node] > 0) ? 0 : outflows[node];
            }
        }

        foreach (Outflow outflow in balancer.Outflows)
        {
            outflows[outflow.Node] += outflow.Flow;
        }

        foreach (int source in state.Sources)
        {
            outflows[_skeleton.Nodes[source]] = balancer.Newton.InflowAt(source);
        }

        return outflows;
    }
}
