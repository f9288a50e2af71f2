using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.GasFlow;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Continuity, Bernoulli's equation, and the meters that rest on them.</summary>
internal static class Streams
{
    public static readonly IReadOnlyList<Relation> All =
    [
        new("continuity", v1)
        {
            Laws = [.. PipeFlow.Areas, .. PipeFlow.Velocities, Collected, m_dot.Is(rho * Q)],
            Example = "d1=100mm v1=1.2m/s d2=65mm",
        },
        new("hydraulic-diameter", R_h)
        {
            Laws =
            [
                R_h.Is(A / perim), d_h.Is(4 * R_h), PipeFlow.MeanVelocity, Fluid.KinematicViscosity, PipeFlow.Reynolds.With((d, d_h)),
            ],
            Choices =
            [
                new(
                    "shape",
                    new Alternative("any"),
                    new("circle", PipeFlow.Area, perim.Is(Pi * d)),
                    new("square", A.Is(b.Pow(2)), perim.Is(4 * b)),
                    new("rectangle", A.Is(b * height), perim.Is(2 * (b + height))),
                    new("annulus", A.Is(Ring(d2, d1)), perim.Is(Pi * (d1 + d2))) { Bounds = [Required(d1 < d2)] },
                    new("v-channel", A.Is(b.Pow(2) * Sin(angle) / 2), perim.Is(2 * b))),
            ],
            Example = "shape=rectangle b=400mm height=250mm Q=2000m3/h nu=15cSt",
        },
        new("reynolds", Re) { Laws = [.. Regime, Bundle], Example = "Q=0.4L/s d=20mm fluid=water temp=15degC" },
        new("bernoulli", h_loss)
        {
            Laws =
            [
                H1_total.Is(TotalHead(z1, p1, alpha1, v1)),
                H2_total.Is(TotalHead(z2, p2, alpha2, v2)),
                h_loss.Is(H1_total - H2_total).Named("bernoulli"),
                LossAsPressure,
                Slope,
                slope_piezo.Is((z1 - z2 + Head(p1 - p2)) / L),
                slope_geo.Is((z1 - z2) / L),
            ],
            Choices = [End("inlet", Velocity1), End("outlet", Velocity2)],
            Defaults = [(alpha1, 1), (alpha2, 1)],
            Bounds = [Caution(alpha1 >= 1), Caution(alpha2 >= 1), NoDeeperThanVacuum(p1), NoDeeperThanVacuum(p2)],
            Limiting = (h_loss, "bound.flows-back"),
            Example = "d1=80mm d2=50mm Q=8L/s z1=0m z2=2m p1=150kPa h_loss=0.6m rho=998kg/m3",
        },
        new("venturi", Q)
        {
            Laws =
            [
                Q.Is(Cd * Meters.Constriction.Using(PipeFlow.Areas[1]).Right),
                Manometer,
                DifferenceAsPressure,
                Velocity1,
                Velocity2,
            ],
            Defaults = [(Cd, 1)],
            Bounds = [Required(d2 < d1), Valid(Cd <= 1)],
            Example = "d1=100mm d2=50mm dh=0.8m Cd=0.98",
        },
        new("pitot", Meters.v_local)
        {
            Laws = [Meters.v_local.Is(Outflow.Cv * Meters.Pitot(dh).Right).Named("pitot"), Manometer, DifferenceAsPressure],
            Defaults = [(Outflow.Cv, 1)],
            Bounds = [Caution(Meters.v_local <= Quantity(100, "m/s"), "bound.compressible")],
            Example = "dp=240Pa rho=1.2kg/m3",
        },
    ];

    private static Expr TotalHead(Symbol elevation, Symbol pressure, Symbol coriolis, Symbol speed) =>
        elevation + Head(pressure) + (coriolis * PipeFlow.VelocityHead.Replace(v, speed));

    private static Choice End(string name, Formula velocity) =>
        new(name, new Alternative("pipe", velocity), new("tank", velocity.Target.Is(0)));

    private static Bound NoDeeperThanVacuum(Symbol gauge) => Caution(gauge >= Quantity(-1, "atm"), "bound.below-vacuum");
}
