using Gradeline.Core.Numbers;
using MathNet.Numerics;

namespace Gradeline.Networks.Model;

/// <summary>A pump's head against its flow, at full speed. The head never rises with the flow.</summary>
internal abstract record PumpCurve
{
    /// <summary>Above this head the pump stops.</summary>
    public abstract double Shutoff { get; }

    /// <summary>Whether it gives that head at more flows than one.</summary>
    public virtual bool IsLevelAtTop => false;

    /// <summary>A flow in the middle of its range, from which to start.</summary>
    public abstract double UsualFlow { get; }

    /// <summary>The points that it was made from, if any.</summary>
    public Curve? Points { get; init; }

    /// <summary>Whether it only passes near its points.</summary>
    public bool IsFitted { get; init; }

    /// <summary>
    /// EPANET's reading of a catalogue: a power law through one duty point, or through three that start at no flow, and otherwise straight
    /// lines. Null if the head does not fall.
    /// </summary>
    public static PumpCurve? Through(Curve points)
    {
        (IReadOnlyList<double> q, IReadOnlyList<double> h) = (points.X, points.Y);
        PumpCurve? curve = !Curve.Rises(h.Reverse()) || h[0] <= 0 || q[^1] <= 0 ? null
            : points.Count == 1 ? PowerLawCurve.Through(1.33334 * h[0], (q[0], h[0]), (2 * q[0], 0))
            : q is [0, _, _] ? PowerLawCurve.Through(h[0], (q[1], h[1]), (q[2], h[2]))
            : new BrokenCurve(points);
        return curve is null ? null : curve with { Points = points };
    }

    /// <summary>The head and its slope. A backward flow needs more head than shut-off.</summary>
    public abstract (double Head, double Slope) At(double flow);

    /// <summary>By the affinity laws.</summary>
    public (double Head, double Slope) At(double flow, double speed)
    {
        (double head, double slope) = At(flow / speed);
        return (head * speed * speed, slope * speed);
    }
}

/// <summary>H = H₀ − r·Qⁿ. With r = 0 it gives one head at any flow.</summary>
internal sealed record PowerLawCurve(double Top, double Resistance, double Exponent, double Duty) : PumpCurve
{
    private const double SteepestExponent = 20;

    public override double Shutoff => Top;

    public override bool IsLevelAtTop => Resistance == 0;

    public override double UsualFlow => Duty;

    public static PowerLawCurve? Through(double top, (double Flow, double Head) duty, (double Flow, double Head) far)
    {
        double exponent = Math.Log((top - far.Head) / (top - duty.Head)) / Math.Log(far.Flow / duty.Flow);
        return exponent is > 0 and <= SteepestExponent
            ? new(top, (top - duty.Head) / Math.Pow(duty.Flow, exponent), exponent, duty.Flow)
            : null;
    }

    /// <summary>The least-squares curve through measured points, with an exponent from 1 to 4. Null if the head does not fall.</summary>
    public static PowerLawCurve? Fitted(Curve points)
    {
        PowerLawCurve With(double exponent)
        {
            double largest = points.X[^1];
            (double top, double slope) = Fit.Line([.. points.X.Select(flow => Math.Pow(flow / largest, exponent))], [.. points.Y]);
            return new(top, -slope / Math.Pow(largest, exponent), exponent, largest / 2) { Points = points, IsFitted = true };
        }

        double Misfit(PowerLawCurve curve) => points.X.Zip(points.Y, (flow, head) => Math.Pow(curve.At(flow).Head - head, 2)).Sum();
        return With(Search.Minimum(exponent => Misfit(With(exponent)), 1, 4)) is { Top: > 0, Resistance: > 0 } best ? best : null;
    }

    public override (double Head, double Slope) At(double flow)
    {
        double secant = Resistance * Math.Pow(Math.Abs(flow) + (1e-9 * Duty), Exponent - 1);
        return (Top - (secant * flow), -Exponent * secant);
    }
}

/// <summary>Straight lines. Before its first point it is level, so that every head up to that one has a flow.</summary>
internal sealed record BrokenCurve(Curve Line) : PumpCurve
{
    public override double Shutoff => Line.Y[0];

    public override bool IsLevelAtTop => Line.X[0] > 0;

    public override double UsualFlow => (Line.X[0] + Line.X[^1]) / 2;

    public override (double Head, double Slope) At(double flow) => IsLevelAtTop && flow < Line.X[0] ? (Shutoff, 0) : Line.Extended(flow);
}

/// <summary>A pump that gives the liquid a constant power, here as the product of its head and flow.</summary>
internal sealed record ConstantPowerCurve(double HeadTimesFlow) : PumpCurve
{
    public override double Shutoff => double.PositiveInfinity;

    /// <summary>That at a head of 50 m.</summary>
    public override double UsualFlow => HeadTimesFlow / 50;

    public override (double Head, double Slope) At(double flow) => (HeadTimesFlow / flow, -HeadTimesFlow / (flow * flow));
}
