using System.Numerics;
using System.Runtime.CompilerServices;
using Gradeline.Core.Numbers;

namespace Gradeline.Networks.Laws;

/// <summary>
/// The losses of many conduits that share a formula, on flat arrays and with vectors. Tests tie them to the declared laws.
/// </summary>
internal sealed class PipeBank
{
    /// <summary>In metres. EPANET's constants are for feet.</summary>
    public const double Foot = 0.3048;

    /// <summary>
    /// Every link also loses this many metres for each m³/s. It is far below any real loss, and keeps the slope above zero where nothing
    /// flows, or where a valve has no loss of its own.
    /// </summary>
    public const double LeastSlope = 1e-6;

    private const double HazenExponent = 1.852, LaminarUpTo = 2000, TurbulentFrom = 4000, Lg2 = 0.3010299956639812;

    /// <summary>Asking the machine instead would keep the constructor from being compiled ahead of time.</summary>
    private const int WidestVector = 8;

    private readonly LossFormula _formula;

    /// <summary>The loss is friction·|Q|ⁿ + local·Q². For Darcy's law the first is still to be multiplied by λ.</summary>
    private readonly double[] _friction, _local;

    // For Darcy's law alone: Re for each m³/s, k/3.7d, and the value and slope of λ where the cubic ends.
    private readonly double[] _reynolds = [], _roughness = [], _endValue = [], _endSlope = [];

    /// <param name="network">For its formula and its liquid.</param>
    /// <param name="links">The positions of links that <see cref="Takes"/> accepts.</param>
    public PipeBank(Network network, ReadOnlySpan<int> links)
    {
        int padded = links.Length + WidestVector - (links.Length % WidestVector);
        double[] New() => new double[padded];
        (_formula, _friction, _local, Flows, Losses, Slopes) = (network.Formula, New(), New(), New(), New(), New());
        if (_formula == LossFormula.EpanetDarcy)
        {
            (_reynolds, _roughness, _endValue, _endSlope) = (New(), New(), New(), New());
            Array.Fill(_reynolds, 1);
        }

        for (int i = 0; i < links.Length; i++)
        {
            Prepare(i, (Conduit)network.Links[links[i]], network);
        }

        if (_formula == LossFormula.EpanetDarcy)
        {
            EndCubics();
        }
    }

    /// <summary>To be filled in. The arrays are a little longer than the list of links.</summary>
    public double[] Flows { get; }

    public double[] Losses { get; }

    public double[] Slopes { get; }

    /// <summary>Whether a link's loss is one of these, for as long as nothing gives it another setting.</summary>
    public static bool Takes(Link link, Network network) => link switch
    {
        Pipe pipe => pipe.Lambda is not null || network.Formula != LossFormula.Darcy,
        Orifice orifice => orifice.Fall == 0,
        _ => link is Valve { Kind: ValveKind.Throttle, Pattern: null },
    };

    public void Evaluate()
    {
        switch (_formula)
        {
            case LossFormula.HazenWilliams:
                HazenWilliams();
                break;
            case LossFormula.EpanetDarcy:
                Darcy();
                break;
            default:
                Quadratic();
                break;
        }
    }

    /// <summary>λ, and Re·dλ/dRe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double> Lambda, Vector<double> LogSlope) SwameeJain(Vector<double> reynolds, Vector<double> roughness)
    {
        Vector<double> viscous = 5.74 * BaseTwo.Power(reynolds, -0.9), sum = roughness + viscous;
        Vector<double> inverse = Vector<double>.One / BaseTwo.Log(sum), lambda = inverse * inverse * (0.25 / (Lg2 * Lg2));
        return (lambda, 1.8 / BaseTwo.Ln2 * lambda * viscous * inverse / sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EndCubics()
    {
        for (int i = 0; i < _endValue.Length; i += Vector<double>.Count)
        {
            (Vector<double> lambda, Vector<double> logSlope) = SwameeJain(new(TurbulentFrom), new(_roughness, i));
            lambda.CopyTo(_endValue, i);
            (logSlope * (LaminarUpTo / TurbulentFrom)).CopyTo(_endSlope, i);
        }
    }

    /// <summary>The empirical formulas have EPANET's constants, which are for feet.</summary>
    private void Prepare(int i, Conduit conduit, Network network)
    {
        double perZeta = conduit.Resistance(1, network.Liquid), feet = conduit.Diameter / Foot;
        _local[i] = LocalLosses.Of(conduit, network) * perZeta;
        if (conduit is not Pipe pipe)
        {
            return;
        }

        if (pipe.Lambda is { } lambda)
        {
            _local[i] += lambda * pipe.Length / pipe.Diameter * perZeta;
        }
        else if (_formula == LossFormula.HazenWilliams)
        {
            _friction[i] =
                4.727 * pipe.Length * Math.Exp((-HazenExponent * Math.Log(pipe.Roughness * Foot * Foot * Foot)) - (4.871 * Math.Log(feet)));
        }
        else if (_formula == LossFormula.Manning)
        {
            double perSpeed = pipe.Roughness / (1.49 * Foot * pipe.Area);
            _local[i] += perSpeed * perSpeed * Math.Pow(feet / 4, -1.333) * pipe.Length;
        }
        else
        {
            (_friction[i], _roughness[i]) = (pipe.Length / pipe.Diameter * perZeta, pipe.Roughness / (3.7 * pipe.Diameter));
            _reynolds[i] = pipe.Reynolds(1, network.Liquid);
        }
    }

    /// <param name="i">Where the vector starts.</param>
    /// <param name="flow">Signed.</param>
    /// <param name="secant">The friction loss over the flow.</param>
    /// <param name="tangent">Its slope.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int i, Vector<double> flow, Vector<double> secant, Vector<double> tangent)
    {
        Vector<double> local = new Vector<double>(_local, i) * Vector.Abs(flow), least = new(LeastSlope);
        ((secant + local + least) * flow).CopyTo(Losses, i);
        (tangent + local + local + least).CopyTo(Slopes, i);
    }

    private void Quadratic()
    {
        for (int i = 0; i < Flows.Length; i += Vector<double>.Count)
        {
            Store(i, new Vector<double>(Flows, i), Vector<double>.Zero, Vector<double>.Zero);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HazenWilliams()
    {
        for (int i = 0; i < Flows.Length; i += Vector<double>.Count)
        {
            Vector<double> flow = new(Flows, i);
            Vector<double> secant =
                new Vector<double>(_friction, i) * BaseTwo.Power(Vector.Abs(flow) + new Vector<double>(1e-30), HazenExponent - 1);
            Store(i, flow, secant, HazenExponent * secant);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Darcy()
    {
        const double Laminar = 64 / LaminarUpTo;
        for (int i = 0; i < Flows.Length; i += Vector<double>.Count)
        {
            Vector<double> flow = new(Flows, i), size = Vector.Abs(flow), perFlow = new(_reynolds, i), friction = new(_friction, i);
            Vector<double> reynolds = size * perFlow, one = Vector<double>.One, start = new(Laminar);
            (Vector<double> lambda, Vector<double> logSlope) =
                SwameeJain(Vector.MaxNative(reynolds, new Vector<double>(TurbulentFrom)), new Vector<double>(_roughness, i));

            // Dunlop's cubic has the value and the slope of each law at its end.
            Vector<double> t = (reynolds * (1 / LaminarUpTo)) - one;
            Vector<double> rise = new Vector<double>(_endValue, i) - start, end = new(_endSlope, i);
            Vector<double> square = (3 * rise) + (2 * start) - end, cube = end - start - (2 * rise);
            Vector<long> isBetween = Vector.LessThan(t, one), isLaminar = Vector.LessThan(t, Vector<double>.Zero);
            lambda = Vector.ConditionalSelect(isBetween, start + (t * ((t * (square + (t * cube))) - start)), lambda);
            logSlope = Vector.ConditionalSelect(isBetween, (t + one) * ((t * ((2 * square) + (3 * t * cube))) - start), logSlope);

            Vector<double> viscous = 64 * friction / perFlow, inertial = friction * size;
            Store(
                i,
                flow,
                Vector.ConditionalSelect(isLaminar, viscous, inertial * lambda),
                Vector.ConditionalSelect(isLaminar, viscous, inertial * (lambda + lambda + logSlope)));
        }
    }
}
