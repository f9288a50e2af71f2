using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.GasFlow;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Density, compressibility, expansion and viscosity.</summary>
internal static class FluidProperties
{
    private static readonly Expr AboveIce = temp - Quantity(UnitTable.IcePoint, "K");

    /// <summary>What a relative change of volume does to a fixed mass.</summary>
    private static readonly Rule[] Strained =
    [
        volume_change.Is(strain * volume1),
        volume2.Is(volume1 + volume_change),
        rho2.Is(Fluid.Swollen(rho1, strain)),
        rho_change.Is(Fluid.Swollen(1, strain) - 1),
    ];

    private static readonly Formula PressureRise = p2.Is(p1 + dp);
    private static readonly Bound SomeVolumeLeft = Required(strain > -1);

    public static readonly IReadOnlyList<Relation> All =
    [
        new("density", mass) { Laws = [Mass, Weight, SpecificWeight], Example = "volume=20L mass=17.2kg" },
        new("mixture", rho)
        {
            Laws =
            [
                volume.Is(volume1 + volume2),
                vol_frac.Is(volume1 / volume),
                rho.Is((vol_frac * rho1) + ((1 - vol_frac) * rho2)),
                mass_frac.Is(vol_frac * rho1 / rho),
                SpecificWeight,
            ],
            Bounds = [Required(vol_frac <= 1), Required(mass_frac <= 1)],
            TakesFluid = false,
            Example = "volume1=3L rho1=790kg/m3 volume2=7L rho2=998kg/m3",
        },
        new("compression", strain)
        {
            Laws = [beta_p.Is(1 / K_bulk), PressureRise, strain.Is(-(beta_p * dp)), volume1.Is(Circle(d) * L), .. Strained],
            Bounds = [SomeVolumeLeft, Valid(Abs(strain) <= 0.05)],
            Example = "d=300mm L=400m dp=4MPa K_bulk=2100MPa",
        },
        new("thermal-expansion", strain)
        {
            Laws =
            [
                strain.Is(beta_t * (temp2 - temp1)), .. Strained, Q2.Is(Q1 * (1 + strain)), dp.Is(strain / beta_p), PressureRise,
            ],
            Bounds = [SomeVolumeLeft],
            Example = "volume1=200L temp1=15degC temp2=60degC beta_t=7e-4/K",
        },
        new("gas-state", p_abs)
        {
            Laws = [p_abs.Is(Z_gas * rho * R_gas * temp), Absolute.For(p), Mass, SpecificWeight],
            Defaults = [(Z_gas, 1)],
            Bounds = [Caution(p_abs <= Quantity(10, "MPa"), "bound.real-gas") with { When = [Z_gas >= 1, Z_gas <= 1] }],
            Example = "fluid=air p=6bar temp=25degC volume=50L",
        },
        new("viscosity", nu)
        {
            Laws = [Fluid.KinematicViscosity],
            Choices =
            [
                new(
                    "law",
                    new Alternative("none"),
                    new("exponential", nu.Is(nu0 * Exp(-(c1 * AboveIce)))),
                    new("linear", mu.Is(mu0 + (mu_slope * AboveIce))),
                    new("poiseuille", mu.Is(mu0 / (1 + (c1 * AboveIce) + (c2 * AboveIce.Pow(2)))))
                    {
                        Bounds = [Valid(temp >= Quantity(0, "degC")), Valid(temp <= Quantity(100, "degC"))],
                    }),
            ],
            Example = "fluid=water temp=35degC",
        },
        new("viscous-shear", tau)
        {
            Laws = [tau.Is(mu * Meters.v_local / gap), A.Is(Pi * d * L), F.Is(tau * A), Fluid.KinematicViscosity],
            Choices =
            [
                new("motion", new Alternative("slide"), new("rotate", Meters.v_local.Is(omega * d / 2), Pumps.torque.Is(F * d / 2))),
            ],
            Bounds = [Caution(gap <= d / 10, "bound.thick-film")],
            Example = "motion=rotate d=60mm L=90mm gap=0.1mm omega=1450rpm mu=40mPa*s",
        },
    ];
}
