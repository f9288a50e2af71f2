using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Fittings;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Losses along a pipe, and in its fittings.</summary>
internal static class PipeLosses
{
    public static readonly IReadOnlyList<Relation> Friction =
    [
        new("pipe-friction", h_loss)
        {
            Laws = [PipeFlow.MeanVelocity, Fluid.KinematicViscosity, PipeFlow.Reynolds, PipeFlow.DarcyWeisbach, LossAsPressure, Slope],
            Choices =
            [
                new(
                    "section",
                    new Alternative("round", PipeFlow.Area),
                    new("other") { Bounds = [Valid(Re >= FrictionMethods.Colebrook.CriticalReynolds, "bound.laminar-duct")] }),
                FrictionChoice.Method,
            ],
            Example = "Q=5L/s d=65mm L=120m k=0.05mm fluid=water temp=15degC",
        },
        new("poiseuille", slope)
        {
            Laws =
            [
                .. Regime,
                slope.Is(LaminarLoss.Right / L).Tidied().Named("poiseuille"),
                Slope.For(h_loss),
                LossAsPressure,
                v_max.Is(2 * v),
                Meters.v_local.Is(v_max * (1 - (2 * r / d).Pow(2))),
                tau.Is(8 * mu * v / d),
            ],
            Bounds = [Valid(Re < FrictionMethods.Colebrook.CriticalReynolds, "bound.not-laminar"), Required(r <= d / 2)],
            Example = "Q=12L/min d=12mm L=4m fluid=vg46 temp=40degC",
        },
        new("turbulent-profile", Meters.v_local)
        {
            Laws =
            [
                Meters.v_local.Is(v_max * (2 * y_wall / d).Pow(1 / n_pow)),
                v_max.Is(v * (n_pow + 1) * ((2 * n_pow) + 1) / (2 * n_pow.Pow(2))),
                PipeVelocity,
            ],
            Defaults = [(n_pow, 7)],
            Bounds = [Valid(y_wall <= d / 2), Caution(n_pow >= 6), Caution(n_pow <= 10)],
            Example = "d=150mm Q=30L/s y_wall=20mm",
        },
    ];

    public static readonly IReadOnlyList<Relation> Local =
    [
        new("local-loss", h_loss)
        {
            Laws = [.. Regime, zeta.Is((A_visc / Re) + zeta_sq), MinorLoss, LossAsPressure, L_eq.Is(zeta * d / lambda)],
            Example = "fittings=globe-valve,2*elbow Q=2L/s d=40mm rho=998kg/m3",
        },
        new("sudden-expansion", h_loss)
        {
            Laws =
            [
                Velocity1,
                Velocity2,
                AreaRatio(d1, d2),
                Expansion.With((zeta_theory, zeta1)),
                zeta2.Is(((1 / area_ratio) - 1).Pow(2)),
                MinorLoss.With((zeta, zeta1), (v, v1)),
                h_rise.Is(v2 * (v1 - v2) / g),
                LossAsPressure,
            ],
            Bounds = [Valid(d1 < d2), Usual(area_ratio <= 1)],
            Example = "d1=50mm d2=80mm Q=6L/s",
        },
        new("sudden-contraction", h_loss)
        {
            Laws = [Velocity2, AreaRatio(d2, d1), JetContraction, MinorLoss.With((zeta, zeta2), (v, v2)), LossAsPressure],
            Choices =
            [
                new(
                    "formula",
                    Contracting("auto", ContractionBy(MildContraction)),
                    Contracting("idelchik", StrongContraction),
                    Contracting("altshul", MildContraction)),
            ],
            Bounds = [Required(d2 <= d1), Required(area_ratio <= 1)],
            Example = "d1=80mm d2=50mm Q=6L/s",
        },
        new("orifice-plate", h_loss)
        {
            Laws = [AreaRatio(d_hole, d), JetContraction, PlateAfterJet.With((zeta_theory, zeta)), PipeVelocity, MinorLoss, LossAsPressure],
            Bounds = [Required(d_hole < d), Required(area_ratio < 1)],
            Example = "d=50mm Q=3L/s h_loss=5m",
        },
        new("bend", zeta90)
        {
            Laws =
            [
                zeta90.Is(Fittings.AltshulRightBend(lambda)).Named("altshul"),
                zeta.Is(zeta90 * Sin(angle)),
                PipeVelocity,
                MinorLoss,
            ],
            Defaults = [(angle, Math.PI / 2)],
            Bounds = [Valid(angle <= RightAngle), Valid(r_bend >= d), Valid(lambda <= 0.03)],
            Example = "d=100mm r_bend=300mm lambda=0.02 Q=15L/s",
        },
    ];

    /// <summary>Darcy-Weisbach with the laminar friction factor.</summary>
    private static Formula LaminarLoss =>
        PipeFlow.DarcyWeisbach.Using(FrictionMethods.Colebrook.LaminarLaw.Formula.With((lambda_theory, lambda)), PipeFlow.Reynolds);

    private static Formula AreaRatio(Symbol narrow, Symbol wide) => area_ratio.Is((narrow / wide).Pow(2));

    private static Alternative Contracting(string word, Rule law) => new(word, law.Renamed(new Renaming((zeta_theory, zeta2))));
}
