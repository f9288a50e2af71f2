using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>The force of still liquid on walls and gates.</summary>
internal static class Walls
{
    public static readonly IReadOnlyList<Relation> All =
    [
        new("plane-wall", F)
        {
            Laws =
            [
                depth_c.Is(DepthAt(s_c)),
                F.Is(Under(depth_c) * A),
                s_p.Is(s_c + (Column(Sin(angle)) * I_c / F)),
                depth_p.Is(DepthAt(s_p)),
                F_lift.Is(W + (f_slide * F)),
            ],
            Choices =
            [
                new(
                    "shape",
                    new Alternative("rectangle", A.Is(b * L), I_c.Is(b * L.Pow(3) / 12), s_c.Is(L / 2)),
                    new("circle", PipeFlow.Area, I_c.Is(Pi * d.Pow(4) / 64), s_c.Is(d / 2)),
                    Triangle("triangle-up", 2 * L / 3),
                    Triangle("triangle-down", L / 3),
                    new("any")),
            ],
            Defaults = [(angle, Math.PI / 2), (p0, 0)],
            Bounds = [Usual(angle <= RightAngle)],
            Example = "b=1.2m L=2m depth_top=1.5m angle=70deg rho=998kg/m3",
        },
        new("hinged-gate", F_pull)
        {
            Laws =
            [
                Thrust(F1, depth1),
                Thrust(F2, depth2),
                Arm(arm1, depth1),
                Arm(arm2, depth2),
                F_pull.Is((((F1 * arm1) - (F2 * arm2)) * Tan(angle) / z_hinge) + (W / 2)),
            ],
            Defaults = [(W, 0)],
            Bounds = [Required(angle < RightAngle), Valid(depth1 <= z_hinge), Valid(depth2 <= z_hinge)],
            Example = "b=1.5m depth1=2m depth2=0.8m z_hinge=2.6m angle=60deg rho=998kg/m3",
        },
        new("curved-wall", F)
        {
            Laws =
            [
                Fx.Is(Under(depth_x) * Ax),
                Fy.Is(Under(depth_y) * Ay),
                Fz.Is((rho * g * volume) + (p0 * Az)),
                F.Is(Sqrt(Fx.Pow(2) + Fy.Pow(2) + Fz.Pow(2))),
                angle_f.Is(Atan(Fz / Sqrt(Fx.Pow(2) + Fy.Pow(2)))),
            ],
            Defaults = [(p0, 0), (depth_y, 0), (Ay, 0), (Az, 0)],
            Bounds = [Caution(Az > 0, "bound.plan-area") with { When = [Abs(p0) > 0] }],
            Example = "Ax=1.2m2 depth_x=2.5m volume=2.8m3 rho=998kg/m3",
        },
        new("cylindrical-wall", F)
        {
            Laws =
            [
                depth1.Is(depth_axis + (r * Sin(angle1))),
                depth2.Is(depth_axis + (r * Sin(angle2))),
                p_axis.Is(Under(depth_axis)),
                Fx.Is(Under((depth1 + depth2) / 2) * b * (depth2 - depth1)),
                Fz.Is(b * r * ((p_axis * (Cos(angle1) - Cos(angle2)))
                    + (Column(r) * (((angle2 - angle1) / 2) - ((Sin(2 * angle2) - Sin(2 * angle1)) / 4))))),
                F.Is(Sqrt(Fx.Pow(2) + Fz.Pow(2))),
                angle_f.Is(Atan(Fz / Fx)),
            ],
            Defaults = [(p0, 0)],
            Bounds = [Valid(Abs(angle1) <= RightAngle), Valid(Abs(angle2) <= RightAngle), Valid(angle1 < angle2), Usual(Fx >= 0)],
            Example = "r=2m b=3m depth_axis=1m angle1=0deg angle2=90deg rho=998kg/m3",
        },
    ];

    /// <summary>Of a point this far down the wall from its top edge.</summary>
    private static Expr DepthAt(Symbol along) => depth_top + (along * Sin(angle));

    private static Alternative Triangle(string word, Expr centroid) =>
        new(word, A.Is(b * L / 2), I_c.Is(b * L.Pow(3) / 36), s_c.Is(centroid));

    private static Formula Thrust(Symbol force, Symbol level) => force.Is(rho * g * b * level.Pow(2) / (2 * Sin(angle)));

    private static Formula Arm(Symbol arm, Symbol level) => arm.Is((z_hinge - (level / 3)) / Sin(angle));
}
