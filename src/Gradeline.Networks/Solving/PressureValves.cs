using Gradeline.Core.Numbers;
using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Solving;

/// <summary>
/// The flows of the valves that hold a head. Each must balance its pinned node, and comes from a node elsewhere, which would make the
/// matrix unsymmetric. So they are found from a small dense system beside it, and Newton's method keeps its speed.
/// </summary>
internal sealed class PressureValves(HydraulicState state, Laplacian matrix)
{
    /// <summary>
    /// If a valve's whole flow comes round to a pinned node again, it has no effect there, and the system would be singular.
    /// </summary>
    private const double MostReturned = 0.98;

    private readonly List<Switch> _active = [];
    private readonly double[] _trial = new double[state.Heads.Length];
    private (SmallMatrix Factors, double[] Returns, double[] Inflows) _dense = (new(0), [], []);

    /// <summary>Finds those that are active now.</summary>
    public List<Switch> Rearrange()
    {
        _active.Clear();
        _active.AddRange(state.Switches.Where(each => each.IsRegulating && each.HoldsPressure));
        int count = _active.Count;
        _dense = _dense.Inflows.Length == count ? _dense : (new(count), new double[count * count], new double[count]);
        return _active;
    }

    /// <summary>Changes their flows so that no pinned node will be left with a surplus, and adds that change to the right side.</summary>
    public void Balance(double[] rightSide)
    {
        if (_active.Count == 0)
        {
            return;
        }

        (SmallMatrix factors, double[] returns, double[] inflows) = _dense;
        for (int valve = 0; valve < inflows.Length; valve++)
        {
            Array.Clear(_trial);
            _trial[Ends(valve).Free] = 1;
            double scale = MostReturned / Math.Max(MostReturned, Absorbed(inflows));
            for (int other = 0; other < inflows.Length; other++)
            {
                returns[(other * inflows.Length) + valve] = scale * inflows[other];
            }
        }

        rightSide.CopyTo(_trial, 0);
        Absorbed(inflows);
        factors.FactorShifted(1, returns);
        factors.Solve(inflows);
        for (int valve = 0; valve < inflows.Length; valve++)
        {
            (int pinned, int free, int sign) = Ends(valve);
            rightSide[pinned] -= inflows[valve];
            rightSide[free] += inflows[valve];
            state.Flows[_active[valve].Edge] -= sign * inflows[valve];
        }
    }

    /// <summary>The sign is 1 if the valve's flow goes into the pinned node.</summary>
    private (int Pinned, int Free, int Sign) Ends(int valve)
    {
        (int from, int to) = (state.Skeleton.From[_active[valve].Edge], state.Skeleton.To[_active[valve].Edge]);
        return _active[valve].Link is Valve { Kind: ValveKind.Reducing } ? (to, from, 1) : (from, to, -1);
    }

    /// <summary>How much of the trial flows ends up at each pinned node, and in all.</summary>
    private double Absorbed(double[] each)
    {
        matrix.Solve(_trial);
        for (int valve = 0; valve < each.Length; valve++)
        {
            each[valve] = Newton.Pin * _trial[Ends(valve).Pinned];
        }

        return each.Sum();
    }
}
