using System.Runtime.CompilerServices;
using Gradeline.Networks.Sparse;

namespace Gradeline.Networks.Surge;

/// <summary>
/// Joints that branches tie together, and that are therefore solved together at each step: by the steady solver's method, with each
/// flow that presses on a bound held there.
/// </summary>
internal sealed class Cluster
{
    private const int MostIterations = 1000;

    /// <summary>
    /// After this iteration, flows leave their bounds one at a time and only once the rest has settled, and no step goes further than
    /// is sure to help. That is slow, but cannot go round in circles.
    /// </summary>
    private const int Patience = 12;

    /// <summary>In metres.</summary>
    private const double Tolerance = 1e-9, Absurd = 1e7;

    /// <summary>A change of flow by this share is lost, however steep the law.</summary>
    private const double Rounding = 1e-13;

    /// <summary>Holds a joint that is shut in on all sides, without passing any flow that could be noticed.</summary>
    private const double Tether = 1e-14;

    private readonly Joint[] _joints;
    private readonly Branch[] _branches;

    /// <summary>By branch: its two joints, or one past the last for a head that is given.</summary>
    private readonly int[] _from, _to;
    private readonly int[] _inner;
    private readonly double[] _conductances, _changes, _between, _rises;
    private readonly Laplacian _matrix;

    public Cluster(IEnumerable<Branch> branches)
    {
        _branches = [.. branches];
        Joint[] joints =
            [.. _branches.SelectMany(each => new[] { each.From, each.To }).OfType<Joint>().Where(each => !each.IsFixed).Distinct()];
        Dictionary<Joint, int> places = [];
        (int[], int[]) Ends(IEnumerable<Branch> some) => (
            [.. some.Select(each => places.GetValueOrDefault(each.From, joints.Length))],
            [.. some.Select(each => each.To is null ? joints.Length : places.GetValueOrDefault(each.To, joints.Length))]);
        Array.ForEach(joints, joint => places[joint] = places.Count);
        _inner = [.. Enumerable.Range(0, _branches.Length).Where(i => _branches[i] is { From.IsFixed: false, To.IsFixed: false })];
        (int[] from, int[] to) = Ends(_inner.Select(i => _branches[i]));
        int[] ranks = MinimumDegree.Ranks(new Graph(joints.Length, from, to));
        Array.ForEach(joints, joint => places[joint] = ranks[places[joint]]);
        _joints = [.. joints.OrderBy(joint => places[joint])];
        (_from, _to) = Ends(_branches);
        (from, to) = Ends(_inner.Select(i => _branches[i]));
        (_conductances, _changes) = (new double[_branches.Length], new double[_branches.Length]);
        (_between, _rises, _matrix) = (new double[_inner.Length], new double[joints.Length], new Laplacian(joints.Length, from, to));
    }

    /// <exception cref="NoSolutionException">It cannot be balanced.</exception>
    public void Solve(double time)
    {
        foreach (Branch branch in _branches)
        {
            branch.Prepare(time);
            double pressed = branch.Held < 0 ? branch.Least : branch.Held > 0 ? branch.Most : branch.Flow;
            branch.Take(double.IsFinite(pressed) ? pressed : branch.Flow);
        }

        bool isBalanced = Guess();
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            bool isSettled = Linearise() && isBalanced;
            bool mayRelease = isSettled || (isBalanced && iteration is > 0 and < Patience);
            if (mayRelease && Release(all: iteration < Patience))
            {
                Linearise();
            }
            else if (isSettled)
            {
                Commit(time);
                return;
            }

            Aim();
            isBalanced = Move(isBalanced && iteration >= Patience ? SafeShare() : 1);
        }

        throw Failure(time, _branches.MaxBy(each => each.Held == 0 ? Math.Abs(each.Residual(each.Flow).Head) : 0)!.Id);
    }

    private static NoSolutionException Failure(double time, string id) =>
        new(new Message("surge.unsolved", id, new Amount(time, Kind.Time)));

    private void Commit(double time)
    {
        foreach (Joint joint in _joints)
        {
            if (!(Math.Abs(joint.Head) < Absurd))
            {
                throw Failure(time, joint.Id);
            }
        }

        foreach (Branch branch in _branches)
        {
            branch.Commit(time);
        }
    }

    /// <summary>Leaves in the rises what flows into each joint and not out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gather(bool withChanges)
    {
        double[] surplus = _rises;
        for (int i = 0; i < surplus.Length; i++)
        {
            surplus[i] = _joints[i].Drive - _joints[i].Drawn - (_joints[i].Admittance * _joints[i].Head);
        }

        for (int i = 0; i < _branches.Length; i++)
        {
            double flow = withChanges ? _branches[i].Flow + _changes[i] : _branches[i].Flow;
            Add(surplus, _from[i], -flow);
            Add(surplus, _to[i], flow);
        }
    }

    private static void Add(double[] values, int at, double value)
    {
        if (at < values.Length)
        {
            values[at] += value;
        }
    }

    /// <summary>
    /// Gives each joint the head at which its pipes carry the last flows. False if one has no pipe, and is out of balance.
    /// </summary>
    private bool Guess()
    {
        Gather(withChanges: false);
        bool isBalanced = true;
        for (int i = 0; i < _joints.Length; i++)
        {
            _joints[i].Head += _joints[i].Admittance > 0 ? _rises[i] / _joints[i].Admittance : 0;
            isBalanced &= _joints[i].Admittance > 0 || _rises[i] == 0;
        }

        return isBalanced;
    }

    /// <summary>Returns whether every free branch loses the head that it has.</summary>
    private bool Linearise()
    {
        bool isSettled = true;
        for (int i = 0; i < _branches.Length; i++)
        {
            (Branch branch, _conductances[i], _changes[i]) = (_branches[i], 0, 0);
            if (branch.Held == 0)
            {
                (double residual, double slope) = branch.Residual(branch.Flow);
                _changes[i] = residual * (_conductances[i] = 1 / slope);
                isSettled &= Math.Abs(residual) <= Tolerance * (1 + Math.Abs(branch.From.Head / 100))
                    || Math.Abs(_changes[i]) <= Rounding * Math.Abs(branch.Flow);
            }
        }

        return isSettled;
    }

    /// <summary>Frees the flows that their heads pull away from their bounds, or the one that is pulled hardest.</summary>
    private bool Release(bool all)
    {
        (Branch? hardest, double most) = (null, 100 * Tolerance);
        foreach (Branch branch in _branches)
        {
            double pull = branch.Held == 0 || branch.Least == branch.Most ? 0 : -branch.Held * branch.Residual(branch.Flow).Head;
            if (pull > most && all)
            {
                (hardest, branch.Held) = (branch, 0);
            }
            else if (pull > most)
            {
                (hardest, most) = (branch, pull);
            }
        }

        hardest?.Held = 0;
        return hardest is not null;
    }

    /// <summary>Finds the rises and the changes that solve the equations as they were last linearised.</summary>
    private void Aim()
    {
        double[] ground = _matrix.Ground;
        Gather(withChanges: true);
        for (int i = 0; i < _joints.Length; i++)
        {
            ground[i] = _joints[i].Admittance + Tether;
        }

        for (int i = 0; i < _branches.Length; i++)
        {
            Add(ground, Math.Min(_from[i], _to[i]), Math.Max(_from[i], _to[i]) == ground.Length ? _conductances[i] : 0);
        }

        for (int i = 0; i < _inner.Length; i++)
        {
            _between[i] = _conductances[_inner[i]];
        }

        _matrix.Factor(_between);
        _matrix.Solve(_rises);
        for (int i = 0; i < _branches.Length; i++)
        {
            _changes[i] += _conductances[i] * RiseAlong(i);
        }
    }

    private double RiseAlong(int branch) =>
        (_from[branch] < _rises.Length ? _rises[_from[branch]] : 0) - (_to[branch] < _rises.Length ? _rises[_to[branch]] : 0);

    /// <summary>The solution is the least of a convex sum. This goes no further than the first bound, and little past that least.</summary>
    private double SafeShare()
    {
        const int MostHalvings = 40;
        double share = 1;
        foreach ((int i, Branch branch) in _branches.Index())
        {
            double reached = Math.Clamp(branch.Limit(branch.Flow + _changes[i]), branch.Least, branch.Most);
            share = reached == branch.Flow + _changes[i] ? share : Math.Min(share, (1 + 1e-12) * (reached - branch.Flow) / _changes[i]);
        }

        double Left(int i, double part) =>
            _branches[i].Residual(Math.Clamp(_branches[i].Flow + (part * _changes[i]), _branches[i].Least, _branches[i].Most)).Head
            + (part * RiseAlong(i));
        double Climb(double part) => -_branches.Select((branch, i) => branch.Held == 0 ? _changes[i] * Left(i, part) : 0).Sum();
        double allowed = Math.Abs(Climb(0)) / 4;
        for (int i = 0; i < MostHalvings && Climb(share) > allowed; i++)
        {
            share /= 2;
        }

        return share;
    }

    /// <summary>False if a flow was stopped well short, which leaves its joints out of balance.</summary>
    private bool Move(double share)
    {
        bool isBalanced = true;
        for (int i = 0; i < _branches.Length; i++)
        {
            (Branch branch, double proposed) = (_branches[i], _branches[i].Flow + (share * _changes[i]));
            if (branch.Held == 0)
            {
                branch.Take(proposed);
                isBalanced &= Math.Abs(branch.Flow - proposed) <= 1e-11 * Math.Abs(_changes[i]);
            }
        }

        for (int i = 0; i < _joints.Length; i++)
        {
            _joints[i].Head += share * _rises[i];
        }

        return isBalanced;
    }
}
