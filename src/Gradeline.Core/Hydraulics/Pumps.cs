using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Hydraulics;

/// <summary>A pump, its drive, and the pipeline that it feeds.</summary>
internal static class Pumps
{
    public static readonly Symbol P_hydraulic = new("P_hydraulic", Kind.Power, Domain.NotNegative);
    public static readonly Symbol P_shaft = new("P_shaft", Kind.Power);
    public static readonly Symbol P_electric = new("P_electric", Kind.Power);
    public static readonly Symbol eta = new("eta", Kind.Percentage, Domain.NotNegative);
    public static readonly Symbol eta_motor = new("eta_motor", Kind.Number);
    public static readonly Symbol current = new("current", Kind.Current);
    public static readonly Symbol voltage = new("voltage", Kind.Voltage);
    public static readonly Symbol cos_phi = new("cos_phi", Kind.Number);
    public static readonly Symbol torque = new("torque", Kind.Torque);
    public static readonly Symbol speed = new("speed", Kind.RotationalSpeed);
    public static readonly Symbol H_static = new("H_static", Kind.Length, Domain.Signed) { ExampleUnit = "m" };

    /// <summary>A litre of water a second, raised by 10 m, takes 97.9 W.</summary>
    public static readonly Formula HydraulicPower = P_hydraulic.Is(rho * g * Q * H);

    public static readonly Formula Efficiency = eta.Is(P_hydraulic / P_shaft);

    public static readonly IReadOnlyList<Formula> ShaftPower = [P_shaft.Is(torque * speed), P_shaft.Is(P_electric * eta_motor)];

    /// <summary>The loss of a pipe of one bore with its fittings.</summary>
    public static readonly Formula PipelineLoss = h_loss.Is(((lambda * (L / d)) + zeta) * PipeFlow.VelocityHead);

    /// <summary>For three phases, the voltage and current are those of the lines.</summary>
    public static Formula ElectricPower(bool threePhase) => P_electric.Is((threePhase ? Sqrt(3) * voltage : voltage) * current * cos_phi);

    /// <summary>The affinity laws: flow goes with the speed, head with its square and power with its cube.</summary>
    public static Expr AtSpeed(Symbol quantity, Symbol other) =>
        quantity * (quantity == Q ? other / speed : (other / speed).Pow(quantity == H ? 2 : 3));
}
