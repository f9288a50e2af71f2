using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Pressure in a liquid at rest, and the gauges that read it.</summary>
internal static class Pressures
{
    private static readonly Expr GaugeLiquid = Column(h_man).Replace(rho, rho_man);

    public static readonly IReadOnlyList<Relation> All =
    [
        new("pressure", F) { Laws = [PipeFlow.Area, F.Is(p * A), Absolute, VacuumReading, Piezometer], Example = "F=12kN d=63mm" },
        new("hydrostatic", p)
        {
            Laws = [p.Is(Under(depth)), Absolute, Absolute.With((p_abs, p0_abs), (p, p0)), Piezometer],
            Example = "p0=20kPa depth=4.5m rho=998kg/m3",
        },
        new("manometer", dh, p, p_abs)
        {
            Choices =
            [
                new(
                    "type",
                    new Alternative("differential", Manometer, DifferenceAsPressure, p1.Is(p2 + dp + Column(dz))),
                    new("open", p.Is(GaugeLiquid - Column(depth)), Absolute, VacuumReading),
                    new("barometer", p_abs.Is(p_vapour + GaugeLiquid.Replace(h_man, h_man + h_cap)))),
            ],
            Defaults = [(dz, 0), (h_cap, 0)],
            Example = "h_man=120mm rho_man=13546kg/m3 rho=998kg/m3",
        },
        new("u-tube", col1)
        {
            Laws = [col1.Is(((rho2 * col2) + (rho3 * col3)) / rho1), dh.Is(col1 - col2 - col3), z2.Is(z1 + col2), z_mid.Is((z1 + z2) / 2)],
            Defaults = [(rho3, 0), (col3, 0)],
            TakesFluid = false,
            Example = "col1=250mm col2=215mm rho2=998kg/m3",
        },
        new("mud-weight", rho)
        {
            Laws = [p_form.Is(Under(depth) / safety).For(rho)],
            Defaults = [(safety, 1.1)],
            Bounds = [Caution(safety >= 1)],
            Example = "p_form=24MPa depth=2100m p0=0Pa",
        },
    ];
}
