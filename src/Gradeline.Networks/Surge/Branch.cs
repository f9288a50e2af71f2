using Gradeline.Networks.Laws;

namespace Gradeline.Networks.Surge;

/// <summary>
/// Anything with one flow at a time: a valve, a pump, a short pipe, a device or a cavity. Its loss never falls as its flow grows, and
/// its flow may have bounds. So any number of them, joined in any way, have one solution.
/// </summary>
/// <param name="id">Its name.</param>
/// <param name="from">Where its flow comes from.</param>
/// <param name="to">Where it goes. With none, its loss is the whole head that it holds at its joint.</param>
internal abstract class Branch(string id, Joint from, Joint? to)
{
    public string Id => id;

    public Joint From => from;

    public Joint? To => to;

    public double Flow { get; set; }

    public double Least { get; protected set; } = double.NegativeInfinity;

    public double Most { get; protected set; } = double.PositiveInfinity;

    /// <summary>−1 while its flow presses on the least, 1 while on the most, and else 0.</summary>
    public int Held { get; set; }

    /// <summary>What the steady solution left unbalanced along it, so that nothing rings before an event.</summary>
    public double Offset { get; set; }

    public abstract (double Loss, double Slope) At(double flow);

    /// <summary>The head across it less its loss at a flow, and that loss's slope. Like every link, it has a least slope.</summary>
    public (double Head, double Slope) Residual(double flow)
    {
        (double loss, double slope) = At(flow);
        return (from.Head - (to?.Head ?? 0) - Offset - loss - (PipeBank.LeastSlope * flow), slope + PipeBank.LeastSlope);
    }

    /// <summary>Sets its law and its bounds for the step that ends at this time.</summary>
    public virtual void Prepare(double time)
    {
    }

    /// <summary>How far towards a flow it is safe to go.</summary>
    public virtual double Limit(double proposed) => proposed;

    /// <summary>Once its flow for that step is known.</summary>
    public virtual void Commit(double time)
    {
    }

    /// <summary>Takes a flow, or else the bound that is in its way.</summary>
    public void Take(double proposed)
    {
        double safe = Limit(proposed);
        (Flow, Held) = safe <= Least ? (Least, -1) : safe >= Most ? (Most, 1) : (safe, 0);
    }

    protected static (double Loss, double Slope) Square(double resistance, double flow) =>
        (resistance * Math.Abs(flow) * flow, 2 * resistance * Math.Abs(flow));
}

/// <summary>What leaves a joint by its pressure: its demand, its leaks and any burst.</summary>
internal sealed class Spill(Joint joint) : Branch(joint.Id, joint, null)
{
    public override void Prepare(double time) => (Least, Most) = (0, From.Leak > 0 ? double.PositiveInfinity : 0);

    public override (double Loss, double Slope) At(double flow)
    {
        (double loss, double slope) = From.Leak > 0 ? Square(1 / (From.Leak * From.Leak), flow) : (0, 0);
        return (From.Elevation + loss, slope);
    }
}

/// <summary>A joint's vapour. It gives way without end, and takes no more than its volume.</summary>
internal sealed class VapourPocket(Joint joint, double step) : Branch(joint.Id, joint, null)
{
    public override void Prepare(double time) => Most = From.Volume / step;

    public override (double Loss, double Slope) At(double flow) => (From.Boiling - (PipeBank.LeastSlope * flow), 0);

    public override void Commit(double time)
    {
        if (Flow != 0)
        {
            From.Hold((Most - Flow) * step, time);
        }
    }
}

/// <summary>A pipe too short for a reach, as a column that moves all at once. Its joints take its give.</summary>
internal sealed class RigidPipe(string id, Joint from, Joint to, PipeFriction friction, double inertia) : Branch(id, from, to)
{
    private double _before;

    public override void Prepare(double time) => _before = Flow;

    public override (double Loss, double Slope) At(double flow)
    {
        (double loss, double slope) = friction.At(flow);
        return (loss + (inertia * (flow - _before)), slope + inertia);
    }
}
