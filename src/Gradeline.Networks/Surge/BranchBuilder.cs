using Gradeline.Core.Hydraulics;
using Gradeline.Networks.Laws;
using Gradeline.Networks.Results;

namespace Gradeline.Networks.Surge;

/// <summary>Makes the branches of a transient from the valves, orifices and pumps of its steady state, and from their events.</summary>
internal sealed class BranchBuilder(Outset outset, double step, Remarks notes)
{
    /// <summary>A valve with a smaller coefficient has no steady loss to scale.</summary>
    private const double Lossless = 0.01;

    /// <summary>In m³/s: the rounding of no flow.</summary>
    private const double Still = 1e-10;

    /// <summary>For a pump that gives none: a four-pole motor's speed in rad/s, and a usual efficiency.</summary>
    private const double UsualSpeed = 1450 * Math.PI / 30, UsualEfficiency = 0.75;

    private readonly Network _network = outset.Network;

    /// <summary>A valve or an orifice. One that regulates keeps the opening that it had.</summary>
    public Branch Valve(int link, Joint from, Joint to)
    {
        (var conduit, Readings shown) = ((Conduit)_network.Links[link], outset.Showing(link));
        (double flow, double perZeta) = (shown.Flow(link), PerZeta(conduit));
        (bool fromAir, bool toAir) = (IsAir(conduit.From, from), IsAir(conduit.To, to));
        double drop = (fromAir ? from.Head : shown.Head(conduit.From)) - (toAir ? to.Head : shown.Head(conduit.To));
        bool setsItself = conduit is Valve { Kind: ValveKind.General }
            || (conduit is Valve { Kind: <= ValveKind.Flow } && shown.State(link) == LinkState.Active);
        double zeta = conduit is Valve valve ? LocalLosses.Of(valve, shown.Setting(link)) : LocalLosses.Of(conduit, _network);
        double fall = (conduit as Orifice)?.Fall ?? 0;
        if (setsItself || (conduit is Valve && (toAir || fromAir)))
        {
            // A valve that holds a head against no flow is shut, and one that drives a flow uphill can only keep its head.
            bool flows = Math.Abs(flow) > Still;
            (zeta, fall) = flows && drop * flow > 0 ? (drop / (flow * Math.Abs(flow) * perZeta), 0)
                : setsItself ? (flows ? 0 : 1 / (Still * Still * perZeta), drop)
                : (zeta, 0);
        }

        notes.Name("surge.frozen-valves", conduit.Id, setsItself);
        int oneWay = conduit switch
        {
            _ when toAir || fromAir => toAir ? 1 : -1,
            Orifice { Fall: > 0 } => 1,
            Valve { Guarded: not null } when !double.IsNaN(shown.Setting(link)) => 1,
            _ => 0,
        };
        return Operated(link, from, to, zeta, fall, oneWay);
    }

    /// <summary>The valve that an event puts at a pipe's end.</summary>
    public Branch Gate(int link, Joint from, Joint to) => Operated(link, from, to, zeta: 0, fall: 0, oneWay: 0);

    public Branch Check(int link, Joint from, Joint to, int way) => new ValveBranch(_network.Links[link].Id, from, to, perZeta: 0)
    {
        OneWay = way,
        Flow = outset.Steady.Flow(link),
        Trickle = outset.Steady.Flow(link),
    };

    public Branch Pump(int link, Joint from, Joint to)
    {
        PumpDuty duty = new(outset.Showing(link), link);
        (Pump pump, bool isOff) = (duty.Pump, outset.Opening.Contains(link));
        bool hasNoCurve = pump.Curve is ConstantPowerCurve or PowerLawCurve { Resistance: 0 };
        notes.Name("surge.curve-assumed", pump.Id, hasNoCurve);
        PumpCurve curve = hasNoCurve ? Through(duty) : pump.Curve;
        Timeline speeds = new(isOff ? 0 : duty.Speed);
        SurgeEvent[] events = [.. outset.EventsOf(link)];
        foreach (SurgeEvent each in events)
        {
            // A pump that runs down by its inertia takes its speed from its rundown.
            speeds.Then(each, each is { Act: Act.Open } or { Act: Act.Trip, Over: null } ? duty.Speed : 0);
        }

        notes.Name("surge.pump-simplified", pump.Id, events.Length > 0);
        return new PumpBranch(pump, curve, (from, to), speeds, outset.Steady.Flow(link), step)
        {
            Rundown = events is [.., { Act: Act.Trip, Over: null } trip] ? RundownOf(duty, curve, trip.Start) : null,
            ShutUntil = isOff ? events[0].Start : double.NegativeInfinity,
        };
    }

    /// <summary>The usual parabola through its duty: a third more head at no flow.</summary>
    private static PowerLawCurve Through(PumpDuty duty)
    {
        double head = Math.Max(1e-3, duty.Flow > 0 ? duty.Pump.Curve.At(duty.Flow / duty.Speed).Head : 0.75 * duty.Pump.Curve.Shutoff);
        double flow = duty.Flow > 0 ? duty.Flow / duty.Speed : duty.Pump.Curve.UsualFlow;
        return new PowerLawCurve(4 * head / 3, head / (3 * flow * flow), 2, flow);
    }

    private bool IsAir(int node, Joint joint) => joint.IsFixed && _network.Nodes[node] is Junction or Reservoir { IsOutlet: true };

    private double PerZeta(Conduit conduit) => conduit.Resistance(1, _network.Liquid);

    private ValveBranch Operated(int link, Joint from, Joint to, double zeta, double fall, int oneWay)
    {
        var conduit = (Conduit)_network.Links[link];
        SurgeEvent[] events = [.. outset.EventsOf(link)];
        Timeline opening = new(outset.Opening.Contains(link) ? 0 : 1);
        Array.ForEach(events, each => opening.Then(each, each.Act == Act.Open ? 1 : 0));
        ValveTrim? trim = events.Select(each => each.Trim).FirstOrDefault(each => each is not null);
        bool isAssumed = events.Length > 0 && trim is null && zeta < Lossless;
        notes.Name(conduit is Pipe ? "surge.gate-in-pipe" : "surge.gate-assumed", conduit.Id, isAssumed);
        return new ValveBranch(conduit.Id, from, to, PerZeta(conduit))
        {
            Zeta = zeta,
            Fall = fall,
            OneWay = oneWay,
            Opening = events.Length > 0 ? opening : null,
            Trim = isAssumed ? ValveTrim.Gate : trim,
            Flow = outset.Steady.Flow(link),
            Trickle = outset.Steady.Flow(link),
        };
    }

    /// <summary>Where no inertia is given, it is Thorley's estimate for a pump and its motor, from kW and thousands of rpm.</summary>
    private Rundown RundownOf(PumpDuty duty, PumpCurve curve, double start)
    {
        Pump pump = duty.Pump;
        double flow = Math.Max(duty.Flow, 0.1 * curve.UsualFlow * duty.Speed), turning = duty.Speed * (pump.RatedSpeed ?? UsualSpeed);
        double head = Math.Max(curve.At(flow, duty.Speed).Head, 0.1 * curve.At(0, duty.Speed).Head);
        double power = _network.Liquid.Weight * flow * head / (pump.Efficiency ?? UsualEfficiency);
        double thousands = turning * 30 / (1e3 * Math.PI);
        double inertia = pump.Inertia
            ?? (0.03768 * Math.Pow(power / 1e3 / Math.Pow(thousands, 3), 0.9556)) + (0.0043 * Math.Pow(power / 1e3 / thousands, 1.48));
        if (pump.Inertia is null || pump.RatedSpeed is null || pump.Efficiency is null)
        {
            notes.Others.Add(new Message(
                "surge.rundown-assumed",
                pump.Id,
                new Amount(inertia, Kind.Inertia),
                new Amount(turning, Kind.RotationalSpeed),
                pump.Efficiency ?? UsualEfficiency));
        }

        return new Rundown(start, inertia * turning * turning / power, flow, duty.Speed);
    }
}
