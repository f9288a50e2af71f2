namespace Gradeline.Networks.Laws;

/// <summary>The loss of head along one link that no <see cref="PipeBank"/> takes. A pump's is negative.</summary>
internal abstract class LinkLaw
{
    /// <summary>In m/s: a usual speed, from which a conduit's flow starts. It is EPANET's foot a second.</summary>
    public const double UsualSpeed = PipeBank.Foot;

    public static LinkLaw Of(Link link, Network network) => link switch
    {
        Pump pump => new PumpLaw(pump.Curve, network.Accuracy.TakesEpanetsPath),
        Valve { Kind: ValveKind.General } valve => new CurveLaw(valve.Curve!, valve.Area),
        Valve valve => new ValveLaw(valve, network.Liquid.Gravity),
        Orifice orifice => new FreeJetLaw(orifice, network),
        _ => new ZonedPipeLaw((Pipe)link, network),
    };

    /// <param name="flow">Signed.</param>
    /// <param name="setting">A pump's speed or a valve's setting.</param>
    public abstract (double Loss, double Slope) At(double flow, double setting);

    public abstract double StartingFlow(double setting);

    /// <summary>How far towards the flow that Newton's method proposes it is safe to go.</summary>
    public virtual double Limit(double flow, double proposed) => proposed;

    protected static (double Loss, double Slope) Quadratic(double zeta, double area, double gravity, double flow)
    {
        double secant = zeta * Math.Abs(flow) / (2 * gravity * area * area);
        return (secant * flow, 2 * secant);
    }

    private sealed class PumpLaw(PumpCurve curve, bool asEpanet) : LinkLaw
    {
        private const double CubicFoot = PipeBank.Foot * PipeBank.Foot * PipeBank.Foot, Trickle = 1e-9;

        public override (double Loss, double Slope) At(double flow, double setting)
        {
            (double head, double slope) = curve.At(flow, setting);
            return (-head, -slope);
        }

        public override double StartingFlow(double setting) =>
            (asEpanet && curve is ConstantPowerCurve ? CubicFoot : curve.UsualFlow) * setting;

        /// <summary>A hyperbola has another branch, at backward flows, which must not be reached.</summary>
        public override double Limit(double flow, double proposed) =>
            curve is not ConstantPowerCurve ? proposed
            : !asEpanet ? Math.Max(proposed, flow / 4)
            : proposed < -Trickle ? flow / 2
            : Math.Max(proposed, Trickle);
    }

    private sealed class ValveLaw(Valve valve, double gravity) : LinkLaw
    {
        public override (double Loss, double Slope) At(double flow, double setting)
        {
            (double Loss, double Slope) open = Quadratic(LocalLosses.Of(valve, setting), valve.Area, gravity, flow);
            return valve.Kind == ValveKind.Breaker && setting != 0 && setting >= Math.Abs(open.Loss) ? (setting, 0) : open;
        }

        public override double StartingFlow(double setting) => UsualSpeed * valve.Area;
    }

    /// <summary>A curve that starts with a loss at no flow passes no more than a trickle until the head is greater.</summary>
    private sealed class CurveLaw(Curve curve, double area) : LinkLaw
    {
        private const double Trickle = 1e-9;

        private readonly bool _hasThreshold = curve.Extended(0).Value > 0;

        public override (double Loss, double Slope) At(double flow, double setting)
        {
            (double loss, double slope) = curve.Extended(Math.Abs(flow));
            return _hasThreshold && Math.Abs(flow) < Trickle
                ? (loss * flow / Trickle, loss / Trickle)
                : (flow < 0 ? -loss : loss, Math.Max(0, slope));
        }

        public override double StartingFlow(double setting) => UsualSpeed * area;

        public override double Limit(double flow, double proposed) =>
            _hasThreshold && Math.Abs(flow) >= Trickle && flow * proposed < 0 ? 0 : proposed;
    }

    private sealed class FreeJetLaw(Orifice orifice, Network network) : LinkLaw
    {
        public override (double Loss, double Slope) At(double flow, double setting)
        {
            (double loss, double slope) = Quadratic(LocalLosses.Of(orifice, network), orifice.Area, network.Liquid.Gravity, flow);
            return (loss + orifice.Fall, slope);
        }

        public override double StartingFlow(double setting) => UsualSpeed * orifice.Area;
    }
}
