using Gradeline.Core.Hydraulics;
using Gradeline.Core.Numbers;

namespace Gradeline.Networks.Surge;

/// <summary>A protection at work. Its flow counts out of the pipes.</summary>
internal abstract class Device(Protection protection, Joint joint, double gravity) : Branch(protection.Id, joint, null)
{
    /// <summary>Of a sharp-edged orifice, which stands for every opening of a device.</summary>
    public static readonly double Discharge = Nozzle.All[0].Discharge;

    private double _lowest = double.PositiveInfinity, _highest = double.NegativeInfinity;

    public Protection Protection => protection;

    /// <summary>Of a tank's level, a vessel's gas, the air in the pipe, or all that a relief valve has let out.</summary>
    public Interval Range => new(_lowest, _highest);

    /// <summary>What goes wrong with it first, if anything does.</summary>
    public Message? Trouble { get; private set; }

    public bool HasDrained { get; protected set; }

    public static Device Of(Protection protection, Joint joint, Liquid liquid, double step) => protection switch
    {
        SurgeTank tank => new Standpipe(tank, joint, liquid, step),
        AirVessel vessel => new Vessel(vessel, joint, liquid, step),
        ReliefValve valve => new Relief(valve, joint, liquid, step),
        _ => new AirPocket((AirValve)protection, joint, liquid, step),
    };

    public static double EffectiveArea(double bore) => Discharge * Math.PI * bore * bore / 4;

    protected double Resistance(double? bore) => bore is { } size ? 1 / (2 * gravity * Math.Pow(EffectiveArea(size), 2)) : 0;

    protected void Note(double value) => (_lowest, _highest) = (Math.Min(_lowest, value), Math.Max(_highest, value));

    protected void Complain(string key, double time) => Trouble ??= new Message(key, Id, new Amount(time, Kind.Time));
}

/// <summary>
/// A tank or a vessel. What it holds follows the second-order backward formula, which neither damps a slow swing nor rings in a
/// small vessel.
/// </summary>
internal abstract class Storage : Device
{
    private readonly double _inwards, _outwards;
    private double _now, _before;

    protected Storage(Accumulator accumulator, Joint joint, Liquid liquid, double step)
        : base(accumulator, joint, liquid.Gravity) =>
        (_inwards, _outwards, PerFlow) = (Resistance(accumulator.Inlet), Resistance(accumulator.Outlet), 2 * step / 3);

    /// <summary>What a unit of flow at the step's end adds.</summary>
    protected double PerFlow { get; }

    public override (double Loss, double Slope) At(double flow)
    {
        (double head, double perVolume) = HeadAt(Gained(flow));
        (double loss, double slope) = Square(flow > 0 ? _inwards : _outwards, flow);
        return (head + loss, (perVolume * PerFlow) + slope);
    }

    public override void Commit(double time) => (_before, _now) = (_now, Keep(Gained(Flow), time));

    /// <summary>The liquid that it will have beyond its first.</summary>
    protected double Gained(double flow) => (((4 * _now) - _before) / 3) + (PerFlow * flow);

    protected abstract (double Head, double Slope) HeadAt(double gained);

    /// <summary>Notes what it has gained, and returns how much of that stays in it.</summary>
    protected abstract double Keep(double gained, double time);
}

internal sealed class Standpipe(SurgeTank tank, Joint joint, Liquid liquid, double step) : Storage(tank, joint, liquid, step)
{
    private readonly double _first = joint.Head, _room = tank.Area * (tank.Top - joint.Head) ?? double.PositiveInfinity;

    protected override (double Head, double Slope) HeadAt(double gained) => (_first + (gained / tank.Area), 1 / tank.Area);

    protected override double Keep(double gained, double time)
    {
        double kept = Math.Min(gained, _room), level = HeadAt(kept).Head;
        Note(level);
        HasDrained |= level < From.Elevation;
        if (kept < gained || level < From.Elevation)
        {
            Complain(kept < gained ? "surge.tank-spills" : "surge.tank-drains", time);
        }

        return kept;
    }
}

internal sealed class Vessel(AirVessel vessel, Joint joint, Liquid liquid, double step) : Storage(vessel, joint, liquid, step)
{
    private readonly double _vacuum = joint.Elevation - (liquid.Atmosphere / liquid.Weight), _first = joint.Head;

    /// <summary>The gas is never squeezed to less than a quarter at one go, and so never to nothing.</summary>
    public override double Limit(double proposed)
    {
        double gas = vessel.Gas - Gained(Flow), least = (gas > 0 ? gas : vessel.Gas) / 4;
        return Math.Min(proposed, Flow + ((gas - least) / PerFlow));
    }

    protected override (double Head, double Slope) HeadAt(double gained)
    {
        double gas = vessel.Gas - gained, absolute = (_first - _vacuum) * Math.Pow(vessel.Gas / gas, vessel.Exponent);
        return (_vacuum + absolute, vessel.Exponent * absolute / gas);
    }

    protected override double Keep(double gained, double time)
    {
        Note(vessel.Gas - gained);
        if (vessel.Gas - gained > vessel.Volume)
        {
            HasDrained = true;
            Complain("surge.vessel-drains", time);
        }

        return gained;
    }
}

internal sealed class Relief(ReliefValve valve, Joint joint, Liquid liquid, double step) : Device(valve, joint, liquid.Gravity)
{
    /// <summary>It is wide open at this share above its setting.</summary>
    private const double Overpressure = 0.1;

    private double _released;

    public override void Prepare(double time) => Least = 0;

    public override (double Loss, double Slope) At(double flow)
    {
        double resistance = Resistance(valve.Diameter);
        double spring = Overpressure * valve.Setting / Math.Sqrt((1 + Overpressure) * valve.Setting / resistance);
        (double open, double slope) = Square(resistance, flow);
        double lifting = valve.Setting + (spring * flow);
        return open > lifting ? (From.Elevation + open, slope) : (From.Elevation + lifting, spring);
    }

    public override void Commit(double time) => Note(_released += Flow * step);
}
