using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Laws that relations of several topics share, in the shape in which they use them.</summary>
internal static class CommonLaws
{
    public static readonly Formula Mass = mass.Is(rho * volume);
    public static readonly Formula Weight = W.Is(mass * g);
    public static readonly Formula SpecificWeight = gamma.Is(rho * g);
    public static readonly Formula VacuumReading = Vacuum.For(p_vac);
    public static readonly Formula Piezometer = h_piezo.Is(Head(p));
    public static readonly Formula LossAsPressure = dp.Is(Column(h_loss));
    public static readonly Formula DifferenceAsPressure = dp.Is(Column(dh));
    public static readonly Formula Slope = slope.Is(h_loss / L);
    public static readonly Formula Bundle = Q_total.Is(count * Q);
    public static readonly Formula Collected = Volumetric.For(volume);

    /// <summary>The mean velocity in a round pipe, with no area between it and the bore.</summary>
    public static readonly Formula PipeVelocity = PipeFlow.MeanVelocity.Using(PipeFlow.Area).Tidied();
    public static readonly Formula Velocity1 = PipeVelocity.With((v, v1), (d, d1));
    public static readonly Formula Velocity2 = PipeVelocity.With((v, v2), (d, d2));

    public static readonly Formula MinorLoss = PipeFlow.LocalLoss.With((h_local, h_loss));

    /// <summary>From a flow and a fluid to the Reynolds number of a round pipe.</summary>
    public static readonly IReadOnlyList<Rule> Regime = [PipeVelocity, Fluid.KinematicViscosity, PipeFlow.Reynolds];

    /// <summary>The area of a circle of this diameter.</summary>
    public static Expr Circle(Symbol diameter) => PipeFlow.Area.Right.Replace(d, diameter);

    /// <summary>The area between two circles.</summary>
    public static Expr Ring(Symbol outer, Symbol inner) => Expr.Pi * (outer.Pow(2) - inner.Pow(2)) / 4;

    /// <summary>The pressure at a depth below a surface that is under p0.</summary>
    public static Expr Under(Expr depth) => p0 + Column(depth);
}
