using System.Runtime.CompilerServices;

namespace Gradeline.Networks.Solving;

/// <summary>Every junction's demand in one period of the patterns, and what that makes of the flows in trees and chains.</summary>
internal sealed class Demands
{
    private readonly HydraulicState _state;
    private readonly List<Pattern?> _patterns = [null];
    private readonly List<Term> _terms = [];
    private readonly double[] _factors;

    public Demands(HydraulicState state)
    {
        IReadOnlyList<Node> nodes = (_state = state).Network.Nodes;
        Dictionary<Pattern, int> known = new(ReferenceEqualityComparer.Instance);
        for (int node = 0; node < nodes.Count; node++)
        {
            foreach ((double flow, Pattern? pattern) in (nodes[node] as Junction)?.Demands ?? [])
            {
                if (pattern is not null && known.TryAdd(pattern, _patterns.Count))
                {
                    _patterns.Add(pattern);
                }

                if (flow != 0)
                {
                    _terms.Add(new Term(node, pattern is null ? 0 : known[pattern], flow));
                }
            }
        }

        _factors = new double[_patterns.Count];
        Array.Fill(_factors, double.NaN);
        (Asked, Carried, Offsets) = (new double[nodes.Count], new double[nodes.Count], new double[state.Skeleton.Hops.Length]);
    }

    private readonly record struct Term(int Node, int Pattern, double Flow);

    /// <summary>By node.</summary>
    public double[] Asked { get; }

    /// <summary>By node: its own fixed demand, and those of the tree beyond it.</summary>
    public double[] Carried { get; }

    /// <summary>By hop: what to add to its chain's flow.</summary>
    public double[] Offsets { get; }

    /// <summary>Of all that leave the system.</summary>
    public double Total { get; private set; }

    /// <summary>False if they are as they were.</summary>
    public bool MoveTo(long period)
    {
        bool changed = false;
        for (int i = 0; i < _factors.Length; i++)
        {
            double factor = _patterns[i]?.At(period) ?? 1;
            (changed, _factors[i]) = (changed || factor != _factors[i], factor);
        }

        if (changed)
        {
            Gather();
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather()
    {
        (Skeleton skeleton, double[] carried, double[] demands, double total) = (_state.Skeleton, Carried, _state.Demands, 0);
        Array.Clear(Asked);
        foreach ((int node, int pattern, double flow) in _terms)
        {
            double now = flow * _factors[pattern];
            (Asked[node], total) = (Asked[node] + now, total + (now > 0 ? now : 0));
        }

        Total = total;
        Asked.CopyTo(carried, 0);
        for (int node = 0; _state.Network.PressureDriven is not null && node < carried.Length; node++)
        {
            carried[node] = Math.Min(0, carried[node]);
        }

        foreach (Hop twig in skeleton.Twigs)
        {
            carried[twig.From] += carried[twig.To];
        }

        for (int vertex = 0; vertex < demands.Length; vertex++)
        {
            demands[vertex] = carried[skeleton.Nodes[vertex]];
        }

        for (int chain = 0; chain < skeleton.Chains; chain++)
        {
            (int first, int end, double drawn) = (skeleton.HopStarts[chain], skeleton.HopStarts[chain + 1], 0);
            for (int hop = first + 1; hop < end; hop++)
            {
                Offsets[hop] = drawn += carried[skeleton.Hops[hop].From];
            }

            for (int hop = first; hop < end; hop++)
            {
                Offsets[hop] = (drawn / 2) - (hop == first ? 0 : Offsets[hop]);
            }

            demands[skeleton.From[chain]] += drawn / 2;
            demands[skeleton.To[chain]] += drawn / 2;
        }
    }
}
