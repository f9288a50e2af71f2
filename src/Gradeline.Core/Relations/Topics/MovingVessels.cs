using Gradeline.Core.Formulas;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Liquid at rest in a vessel that accelerates or spins.</summary>
internal static class MovingVessels
{
    private static readonly Formula PressureBelowSurface = p.Is(Under(z_surf - z));
    private static readonly Bound InTheLiquid = Caution(z <= z_surf, "bound.above-surface");

    public static readonly IReadOnlyList<Relation> All =
    [
        new("accelerating-vessel", tilt)
        {
            Laws = [tilt.Is(Atan(accel / g)), drop.Is(x * accel / g), z_surf.Is(depth0 - drop), PressureBelowSurface],
            Choices = [new("motion", new Alternative("straight", accel.Is((v2 - v1) / time)), new("turn", accel.Is(v.Pow(2) / r)))],
            Defaults = [(p0, 0)],
            Bounds = [InTheLiquid],
            Example = "v1=0km/h v2=54km/h time=10s depth0=1.4m x=-2m z=0m rho=750kg/m3",
        },
        new("rotating-vessel", h_par)
        {
            Laws =
            [
                h_par.Is(Paraboloid(omega * d / 2)),
                volume_par.Is(Circle(d) * h_par / 2).Tidied(),
                z_wall.Is(z_vertex + h_par),
                new Piecewise(new(z_vertex >= 0, depth0.Is(z_vertex + (h_par / 2)), depth0.Is(z_wall.Pow(2) / (2 * h_par)))),
                volume.Is(Circle(d) * depth0),
                z_surf.Is(z_vertex + Paraboloid(omega * r)),
                PressureBelowSurface,
            ],
            Defaults = [(p0, 0)],
            Bounds = [Valid(r <= d / 2), InTheLiquid],
            Example = "d=400mm depth0=0.5m omega=150rpm",
        },
        new("centrifugal-casting", r2)
        {
            Laws =
            [
                r2.Is(Sqrt(r1.Pow(2) + (2 * g * height / omega.Pow(2)))),
                fill.Is(1 - (2 * (r1.Pow(2) + r2.Pow(2)) / d.Pow(2))),
                volume.Is(fill * Circle(d) * height),
                wall1.Is((d / 2) - r1),
                wall2.Is((d / 2) - r2),
            ],
            Bounds = [Required(fill <= 1), Valid(r1 > 0)],
            Example = "d=160mm height=300mm omega=1500rpm wall1=15mm",
        },
    ];

    /// <summary>How far the surface stands above its vertex where the liquid moves this fast.</summary>
    private static Expr Paraboloid(Expr speed) => Hydraulics.PipeFlow.VelocityHead.Replace(v, speed);
}
