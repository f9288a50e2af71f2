using Gradeline.Core.Numbers;

namespace Gradeline.Networks.Surge;

/// <summary>What turns in a pump that has lost its power.</summary>
/// <param name="From">When it lost it.</param>
/// <param name="Seconds">In how long its first torque would stop it.</param>
/// <param name="Flow">Its steady flow.</param>
/// <param name="Speed">Its steady speed.</param>
internal sealed record Rundown(double From, double Seconds, double Flow, double Speed)
{
    /// <summary>A radial pump takes about this share of its duty's torque at no flow.</summary>
    private const double AtNoFlow = 0.5;

    /// <summary>The torque is α(a·α + (1 − a)·q) in shares of the steady speed and flow. One α is taken at the step's end.</summary>
    public double Next(double speed, double flow, double step) =>
        speed / (1 + (step / Seconds * ((AtNoFlow * speed / Speed) + ((1 - AtNoFlow) * Math.Abs(flow) / Flow))));
}

/// <summary>
/// A pump by the affinity laws. Outside its curve, backwards or past the flow at which it has no head, it goes on as a parabola. So at
/// rest it is a plain resistance.
/// </summary>
internal sealed class PumpBranch : Branch
{
    private readonly PumpCurve _curve;
    private readonly Timeline _speeds;
    private readonly double _step, _lastFlow, _droop, _least;

    /// <param name="pump">What it is.</param>
    /// <param name="curve">Its own, or one that stands for it. It falls to no head.</param>
    /// <param name="ends">Its joints.</param>
    /// <param name="speeds">Against the time.</param>
    /// <param name="flow">Its steady flow.</param>
    /// <param name="step">The time step.</param>
    public PumpBranch(Pump pump, PumpCurve curve, (Joint From, Joint To) ends, Timeline speeds, double flow, double step)
        : base(pump.Id, ends.From, ends.To)
    {
        (_curve, _speeds, _step, Flow, Speed) = (curve, speeds, step, flow, speeds.At(0));
        (double top, double far) = (curve.At(0).Head, curve.UsualFlow);
        while (curve.At(far).Head > 0)
        {
            far *= 2;
        }

        _lastFlow = Bracket.Root(trial => curve.At(trial).Head, new Sample(0, top), new Sample(far, curve.At(far).Head));
        _droop = top / (_lastFlow * _lastFlow);
        _lastFlow = Speed > 0 ? Math.Max(_lastFlow, flow / Speed) : _lastFlow;
        _least = pump.HasCheckValve ? Math.Min(0, flow) : double.NegativeInfinity;
    }

    public double Speed { get; private set; }

    public Rundown? Rundown { get; init; }

    /// <summary>Until then it is shut off, as the steady solution has it.</summary>
    public double ShutUntil { get; init; } = double.NegativeInfinity;

    public override void Prepare(double time)
    {
        Speed = Rundown is { } free && time > free.From ? free.Next(Speed, Flow, Math.Min(_step, time - free.From)) : _speeds.At(time);
        (Least, Most) = time <= ShutUntil ? (0, 0) : (_least, double.PositiveInfinity);
    }

    public override (double Loss, double Slope) At(double flow)
    {
        double edge = Math.Clamp(flow, 0, Speed * _lastFlow);
        (double head, double slope) = Speed > 0 ? _curve.At(edge, Speed) : (0, 0);
        return flow == edge ? (-head, -slope) : (Square(_droop, flow).Loss - Square(_droop, edge).Loss - head, Square(_droop, flow).Slope);
    }
}
