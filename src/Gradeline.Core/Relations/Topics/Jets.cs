using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.GasFlow;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Outflow of liquid and gas through small openings, and the jets that it makes.</summary>
internal static class Jets
{
    /// <summary>In creeping flow through an opening, the discharge coefficient is the Reynolds number over this.</summary>
    private const double CreepingDivisor = 25.2;

    private static readonly Formula JetVelocity = v.Is(Cv * IdealVelocity.Right).Named("torricelli");
    private static readonly Formula IdealReynolds = Re_ideal.Is(PipeFlow.Reynolds.Right.Replace(v, IdealVelocity.Right));
    private static readonly Formula Fall = y.Is(g * time.Pow(2) / 2);
    private static readonly Bound Falling = Required(H2 <= H1);

    public static readonly IReadOnlyList<Relation> Liquid =
    [
        new("orifice", Q)
        {
            Laws =
            [
                PipeFlow.Area,
                H.Is(depth + Head(dp)),
                JetVelocity,
                Q.Is(Cd * IdealFlow.Using(IdealVelocity).Right),
                Contraction.For(Cd),
                Cc.Is((d_jet / d).Pow(2)),
                Resisted(alpha + zeta + (lambda * (L / d))),
                IdealReynolds,
                Collected,
                Bundle,
                dp_total.Is(stages * dp),
            ],
            Choices = [new("nozzle", [new Alternative("custom"), .. Nozzle.All.Select(Tabulated)])],
            Defaults = [(alpha, 1), (lambda, 0), (L, 0)],
            Bounds = [Valid(Cd <= 1), Valid(Cv <= 1), Valid(Cc <= 1), Caution(d <= H / SmallOpening, "bound.large-opening")],
            Example = "nozzle=orifice d=20mm H=2.5m time=1min",
        },
        new("jet-trajectory", x)
        {
            Laws = [JetVelocity, x.Is(v * time), Fall, h_jet.Is(PipeFlow.VelocityHead)],
            Bounds = [Valid(Cv <= 1)],
            Example = "H=0.9m x=1.3m y=0.5m",
        },
        new("tank-draining", time)
        {
            Laws = [PipeFlow.Area, drop.Is(H1 - H2)],
            Choices =
            [
                new(
                    "shape",
                    new Alternative("prism", RoundTank, time.Is(DrainingTime(Cd * A, A_tank))),
                    new(
                        "cone",
                        taper.Is((d_top - d_bot) / height),
                        time.Is(DrainingTime(Cd * A, Circle(d_bot), Pi * d_bot * taper / 2, Circle(taper))))
                    {
                        Bounds = [Valid(H1 <= height)],
                    },
                    new(
                        "horizontal-cylinder",
                        time.Is(4 * L * ((d_tank - H2).Pow(1.5) - (d_tank - H1).Pow(1.5)) / (3 * Cd * A * Sqrt(2 * g))))
                    {
                        Bounds = [Required(H1 <= d_tank)],
                    }),
            ],
            Bounds = [Falling, Valid(Cd <= 1), Caution(A <= A_tank / 10, "bound.wide-outlet")],
            Limiting = (H2, "bound.empty"),
            Example = "d_tank=1.2m d=40mm Cd=0.62 H1=2m H2=0.5m",
        },
        new("viscous-draining", time)
        {
            Laws =
            [
                PipeFlow.Area,
                RoundTank,
                time.Is(CreepingDivisor * nu * A_tank * Ln(H1 / H2) / (2 * g * d * A)),
                IdealReynolds.With((H, H1)),
            ],
            Bounds = [Falling, Required(H2 > 0), Valid(Re_ideal < 25)],
            Example = "d_tank=120mm d=4mm H1=200mm H2=100mm time=40min",
        },
        new("jet-force", F)
        {
            Laws = [PipeFlow.Area, PipeFlow.MeanVelocity, MomentumFlux.With((momentum, F_jet))],
            Choices =
            [
                new(
                    "target",
                    new Alternative("vane", VaneForce.With((force, F), (momentum, F_jet))),
                    new("inclined-plate", F.Is(F_jet * Sin(angle))) { Bounds = [Usual(angle <= RightAngle)] },
                    new("splitter", Q2.Is(Q - Q1), angle.Is(Asin(Q1 / Q2)), F.Is(rho * v * (Q - (Q2 * Cos(angle)))))
                    {
                        Bounds = [Required(Q1 <= Q2), Required(angle <= RightAngle)],
                    }),
            ],
            Example = "d=25mm Q=9L/s angle=160deg rho=998kg/m3",
        },
    ];

    public static readonly IReadOnlyList<Relation> Gas =
    [
        new("gas-throttle", m_dot)
        {
            Laws = [PipeFlow.Area, Ratio, Choking, MassFlow],
            Choices = [new("model", new Alternative("isentropic", Isentropic) { Bounds = [Required(kappa > 1)] }, new("simple", Simple))],
            Defaults = [(R_gas, AirConstant), (kappa, AirKappa)],
            Bounds = [Required(p2_abs <= p1_abs), Required(ratio <= 1), Required(ratio_crit <= ratio_eff), Valid(Cd <= 1)],
            Limiting = (psi, "bound.choked"),
            Example = "d=1.5mm Cd=0.75 p1_abs=7bar p2_abs=5bar temp=20degC",
        },
    ];

    private static Alternative Tabulated(Nozzle nozzle) =>
        new(nozzle.Id, Cv.Is(nozzle.Velocity).Named("handbook"), Cd.Is(nozzle.Discharge).Named("handbook"))
        {
            Bounds =
            [
                Caution(Re_ideal >= Nozzle.TabulatedFrom, "bound.viscous-opening"),
                .. nozzle.Id == "external" ? [Caution(H <= Quantity(13.5, "m"), "bound.jet-separates")] : Array.Empty<Bound>(),
            ],
        };
}
