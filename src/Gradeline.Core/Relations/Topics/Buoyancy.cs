using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Bodies that sink and bodies that float.</summary>
internal static class Buoyancy
{
    private static readonly Formula Archimedes = F_buoy.Is(rho * g * volume).Named("archimedes");
    private static readonly Formula BodyWeight = W.Is(rho_body * g * volume);

    public static readonly IReadOnlyList<Relation> All =
    [
        new("buoyancy", F_buoy)
        {
            Laws = [Archimedes, BodyWeight, Weight.For(mass), W_app.Is(W - F_buoy)],
            Example = "mass=2.7kg W_app=16.7N rho=998kg/m3",
        },
        new("floating-body", W)
        {
            Laws =
            [
                Archimedes.With((F_buoy, W), (volume, volume_sub)),
                BodyWeight.For(rho_body),
                draft.Is(fill * height),
                F_load.Is(Archimedes.Right.Replace(volume, A * sinkage)),
            ],
            Choices =
            [
                new(
                    "shape",
                    Prism("box", A.Is(b * L)),
                    Prism("square", A.Is(b.Pow(2))),
                    Prism("cylinder", PipeFlow.Area),
                    new(
                        "sphere",
                        height.Is(2 * r),
                        volume.Is(Fraction(4, 3) * Pi * r.Pow(3)),
                        volume_sub.Is(volume * fill.Pow(2) * (3 - (2 * fill))))),
            ],
            Bounds = [Required(fill <= 1, "bound.sinks"), Required(rho_body <= rho, "bound.sinks")],
            Example = "b=2.5m L=6m height=1.2m W=70kN rho=1025kg/m3",
        },
        new("float-valve", F_buoy)
        {
            Laws = [F.Is(p * Circle(d)), F_buoy.Is((mass1 * g) + ((F + (mass2 * g)) * arm2 / arm1))],
            Example = "p=250kPa d=5mm mass1=60g mass2=10g arm1=180mm arm2=20mm",
        },
    ];

    private static Alternative Prism(string word, Formula plan) => new(word, plan, volume.Is(A * height), volume_sub.Is(A * draft));
}
