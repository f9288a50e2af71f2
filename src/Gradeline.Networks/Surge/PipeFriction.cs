using System.Runtime.CompilerServices;
using Gradeline.Core.Hydraulics;
using Gradeline.Networks.Laws;

namespace Gradeline.Networks.Surge;

/// <summary>A pipe's whole loss, its fittings' too, in a form that is quick to use. At its steady flow it is the steady solver's.</summary>
internal sealed class PipeFriction
{
    /// <summary>The table has 2³ entries for each doubling of the flow, from 2⁻²⁰ to 2⁸ of one near a metre a second.</summary>
    private const int Bits = 3, Below = 20, Entries = ((Below + 8) << Bits) + 1, Shift = 52 - Bits;

    private double[]? _secants;
    private double _anchor;

    /// <summary>With steady friction the loss is Linear·Q + Quadratic·Q|Q|.</summary>
    public double Linear { get; private init; }

    public double Quadratic { get; private init; }

    /// <param name="network">Whose laws to follow.</param>
    /// <param name="links">The positions of pipes.</param>
    /// <param name="flows">Their steady flows.</param>
    /// <param name="varies">Whether to follow the laws at every flow.</param>
    public static PipeFriction[] Of(Network network, int[] links, double[] flows, bool varies)
    {
        Pipe[] pipes = Array.ConvertAll(links, link => (Pipe)network.Links[link]);
        Laws laws = new(network, links);
        double Size(int i) => Math.Max(Math.Abs(flows[i]), Math.ScaleB(pipes[i].Area, -Below));

        // A flow that is nearly at rest says nothing of the factor at the speeds that a surge brings.
        double Brisk(int i) => Math.Max(Size(i), LinkLaw.UsualSpeed * pipes[i].Area);
        (double[] steady, double[] brisk) = (laws.Secants(Size), laws.Secants(Brisk));
        var all = new PipeFriction[links.Length];
        for (int i = 0; i < all.Length; i++)
        {
            bool isLaminar = pipes[i].Lambda is null && network.Formula <= LossFormula.EpanetDarcy
                && pipes[i].Reynolds(Brisk(i), network.Liquid) < PipeFlow.UsualCriticalReynolds;
            double local = pipes[i].Resistance(LocalLosses.Of(pipes[i], network), network.Liquid);
            double quadratic = Math.Min(isLaminar ? local : brisk[i] / Brisk(i), steady[i] / Size(i));
            all[i] = new PipeFriction { Quadratic = quadratic, Linear = Math.Max(0, steady[i] - (quadratic * Size(i))) };
            all[i]._anchor = Math.ScaleB(Size(i), Math.ILogB(pipes[i].Area / Size(i)) - Below);
        }

        for (int entry = 0; varies && entry < Entries; entry++)
        {
            double multiple = Math.ScaleB(1 + ((double)(entry % (1 << Bits)) / (1 << Bits)), entry >> Bits);
            double[] secants = laws.Secants(i => multiple * all[i]._anchor);
            for (int i = 0; i < all.Length; i++)
            {
                (all[i]._secants ??= new double[Entries])[entry] = secants[i];
            }
        }

        return all;
    }

    /// <summary>The loss over the flow, for a flow of this size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Secant(double size)
    {
        if (_secants is not { } table)
        {
            return Linear + (Quadratic * size);
        }

        // The bits of a number are its logarithm, in straight pieces.
        const long One = 0x3FF0000000000000, Last = ((long)(Entries - 1) << Shift) - 1, Fraction = (1L << Shift) - 1;
        long place = Math.Clamp(BitConverter.DoubleToInt64Bits(size / _anchor) - One, 0, Last);
        int entry = (int)(place >> Shift);
        return table[entry] + ((table[entry + 1] - table[entry]) * (place & Fraction) * (1.0 / (Fraction + 1)));
    }

    public (double Loss, double Slope) At(double flow)
    {
        const double Nudge = 1e-4;
        double secant = Secant(Math.Abs(flow));
        return (secant * flow, secant + Math.Max(0, (Secant(Math.Abs(flow) * (1 + Nudge)) - secant) / Nudge));
    }

    /// <summary>The steady solver's laws, for many pipes at once.</summary>
    private sealed class Laws(Network network, int[] links)
    {
        private readonly PipeBank _bank = new(network, Array.FindAll(links, link => PipeBank.Takes(network.Links[link], network)));
        private readonly LinkLaw?[] _own =
            Array.ConvertAll(links, link => PipeBank.Takes(network.Links[link], network) ? null : LinkLaw.Of(network.Links[link], network));

        public double[] Secants(Func<int, double> flowOf)
        {
            double[] secants = new double[links.Length];
            for (int i = 0, banked = 0; i < links.Length; i++)
            {
                if (_own[i] is null)
                {
                    _bank.Flows[banked++] = flowOf(i);
                }
            }

            _bank.Evaluate();
            for (int i = 0, banked = 0; i < links.Length; i++)
            {
                double flow = flowOf(i);
                secants[i] =
                    _own[i] is { } law ? (law.At(flow, double.NaN).Loss / flow) + PipeBank.LeastSlope : _bank.Losses[banked++] / flow;
            }

            return secants;
        }
    }
}
