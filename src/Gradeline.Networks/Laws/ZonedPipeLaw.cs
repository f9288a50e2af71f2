using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Networks.Laws;

/// <summary>
/// A pipe whose friction factor comes from a course's scheme, by its declared formulas. Where the scheme jumps up, no flow gives the
/// losses in between. So a steep straight line bridges each such jump, and the flow stays at the border while the loss is within it.
/// </summary>
internal sealed class ZonedPipeLaw : LinkLaw
{
    /// <summary>A bridge's width, as a share of its flow.</summary>
    private const double Bridge = 1e-6;

    private const double Nudge = 1e-7, SlowestReynolds = 1e-6;

    private readonly Pipe _pipe;
    private readonly Network _network;
    private readonly Decision<FrictionLaw> _laws;
    private readonly Values _values = new();

    /// <summary>The flows at which the loss jumps up.</summary>
    private readonly List<double> _jumps = [];
    private int _crossings;

    public ZonedPipeLaw(Pipe pipe, Network network)
    {
        (_pipe, _network, _laws) = (pipe, network, network.Method.Laws);
        _values[k_rel] = pipe.Roughness / pipe.Diameter;
        for (double low = FlowAt(1000), high = 1.5 * low; high < FlowAt(1e9) && pipe.Length > 0; (low, high) = (high, 1.5 * high))
        {
            FindJumps(low, high);
        }
    }

    public FrictionLaw LawAt(double flow)
    {
        _values[Re] = Math.Max(ReynoldsAt(flow), SlowestReynolds);
        return _laws.Decide(_values);
    }

    public bool IsInJump(double flow) => JumpAt(Math.Abs(flow)) > 0;

    /// <summary>Within a jump, it lies between those of the two laws.</summary>
    public double LambdaAt(double flow) => JumpAt(Math.Abs(flow)) is > 0 and double jump
        ? double.Lerp(Lambda(jump), Lambda(jump * (1 + Bridge)), ((Math.Abs(flow) / jump) - 1) / Bridge)
        : Lambda(flow);

    public override (double Loss, double Slope) At(double flow, double setting)
    {
        double size = Math.Max(Math.Abs(flow), FlowAt(SlowestReynolds)), jump = JumpAt(size);
        (double from, double width) = jump > 0 ? (jump, Bridge * jump) : (size, Nudge * size);
        FrictionLaw law = LawAt(from);
        double loss = Loss(from, law), slope = (Loss(from + width, jump > 0 ? LawAt(from + width) : law) - loss) / width;
        return ((loss + (slope * (size - from))) * (flow / size), Math.Max(slope, 0));
    }

    public override double StartingFlow(double setting) => UsualSpeed * _pipe.Area;

    /// <summary>A flow that keeps leaping over a jump is stopped on its bridge.</summary>
    public override double Limit(double flow, double proposed)
    {
        (double was, double now) = (Math.Abs(flow), Math.Abs(proposed));
        double crossed = flow * proposed > 0
            ? _jumps.Find(jump => Math.Min(was, now) < jump && Math.Max(was, now) > jump * (1 + Bridge))
            : 0;
        return crossed > 0 && ++_crossings > 2 ? Math.CopySign(crossed * (1 + (Bridge / 2)), flow) : proposed;
    }

    private double ReynoldsAt(double flow) => _pipe.Reynolds(flow, _network.Liquid);

    private double FlowAt(double reynolds) => reynolds / ReynoldsAt(1);

    private double JumpAt(double size)
    {
        foreach (double jump in _jumps)
        {
            if (size >= jump && size <= jump * (1 + Bridge))
            {
                return jump;
            }
        }

        return 0;
    }

    private double Lambda(double flow) => LawAt(flow).Formula.Solve(_values);

    private double Loss(double flow, FrictionLaw law)
    {
        _values[Re] = ReynoldsAt(flow);
        double friction = _pipe.Length > 0 || _pipe.Fittings.Count > 0 ? law.Formula.Solve(_values) : 0;
        double total = (friction * _pipe.Length / _pipe.Diameter) + LocalLosses.Of(_pipe, _network, friction);
        return Quadratic(total, _pipe.Area, _network.Liquid.Gravity, flow).Loss;
    }

    private void FindJumps(double low, double high)
    {
        if (LawAt(low) == LawAt(high))
        {
            return;
        }

        if (high > low * (1 + (Bridge / 10)))
        {
            FindJumps(low, (low + high) / 2);
            FindJumps((low + high) / 2, high);
        }
        else if (Lambda(high) > Lambda(low))
        {
            _jumps.Add(low);
        }
    }
}
