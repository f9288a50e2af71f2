using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>A single line of pipe, in steady flow and in flow that changes.</summary>
internal static class Pipelines
{
    private static readonly Formula RequiredHead = H_drive.Is(dz + Head(p2) + h_loss);
    private static readonly Formula Resisted = h_loss.Is(resist * Q.Pow(2));
    private static readonly Expr VelocityHeadsLost = (lambda * (L / d)) + zeta;

    public static readonly IReadOnlyList<Relation> Steady =
    [
        new("pipeline", H_drive, Q, d)
        {
            Laws =
            [
                .. Regime,
                PipeFlow.DarcyWeisbach.With((h_loss, h_fric)),
                PipeFlow.LocalLoss,
                h_loss.Is(h_fric + h_local),
                RequiredHead,
                p_drive.Is(Column(H_drive)),
                Resisted.For(resist),
            ],
            Choices = [FrictionChoice.Method],
            Defaults = [(dz, 0), (p2, 0)],
            Limiting = (h_loss, "bound.head-too-low"),
            Example = "H=8m Q=10L/s L=150m zeta=4.5 k=0.1mm fluid=water temp=10degC",
        },
        new("combined-pipes", h_loss)
        {
            Laws = [Resisted, RequiredHead],
            Choices =
            [
                new(
                    "layout",
                    new Alternative("series", resist.Is(resist1 + resist2 + resist3)),
                    new("parallel", Branch(resist1, Q1), Branch(resist2, Q2), Q.Is(Q1 + Q2))),
            ],
            Defaults = [(dz, 0), (p2, 0), (resist3, 0)],
            Limiting = (h_loss, "bound.head-too-low"),
            Example = "layout=parallel resist1=900s2/m5 resist2=2500s2/m5 Q=60L/s",
        },
        new("suction", h_vac, Q, d)
        {
            Laws =
            [
                .. Regime,
                Pumps.PipelineLoss,
                h_vac.Is(dz + PipeFlow.VelocityHead + h_loss),
                p_vac.Is(Column(h_vac)),
                p_abs.Is(p_atm - p_vac),
                npsh.Is(Head(p_abs - p_vapour) + PipeFlow.VelocityHead),
            ],
            Choices = [FrictionChoice.Method],
            Bounds = [Valid(p_abs > p_vapour, "bound.boils")],
            Example = "Q=6L/s d=65mm L=9m dz=3.5m zeta=6 k=0.15mm fluid=water temp=25degC",
        },
    ];

    public static readonly IReadOnlyList<Relation> Unsteady =
    [
        new("inertial-head", p2, v_end, v)
        {
            Laws = [h_inert.Is(accel * L / g), PipeVelocity.For(Q), .. Regime.Skip(1), Pumps.PipelineLoss],
            Choices =
            [
                new(
                    "mode",
                    new Alternative("instant", p2.Is(p1 - Column(dz + h_loss + h_inert))),
                    new(
                        "startup",
                        v_end.Is(Outflow.Torricelli(H_drive / VelocityHeadsLost)),
                        v.Is(v_end * Tanh(g * H_drive * time / (L * v_end))),
                        H_drive.Is(h_loss + h_inert))),
                FrictionChoice.Method,
            ],
            Defaults = [(dz, 0)],
            Example = "mode=startup H=12m L=300m d=100mm lambda=0.022 zeta=3 time=5s",
        },
        new("water-hammer", dp_direct)
        {
            Laws =
            [
                PressureWaves.Korteweg,
                t_phase.Is(2 * L / c),
                PressureWaves.Joukowsky,
                new Piecewise(new(t_close <= t_phase, dp.Is(dp_direct), dp.Is(dp_direct * t_phase / t_close))),
            ],
            Defaults = [(v2, 0)],
            Bounds = [Caution(wall <= d / 10, "bound.thick-wall")],
            Example = "d=200mm wall=6mm material=steel L=800m v1=1.5m/s t_close=3s fluid=water temp=10degC",
        },
    ];

    private static Formula Branch(Symbol resistance, Symbol flow) => Resisted.With((resist, resistance), (Q, flow)).For(flow);
}
