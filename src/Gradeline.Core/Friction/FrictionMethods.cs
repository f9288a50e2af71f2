using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Friction.FrictionLaws;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Friction;

/// <summary>The schemes by which courses choose a friction law.</summary>
internal static class FrictionMethods
{
    private const double Western = PipeFlow.UsualCriticalReynolds;
    private const double Schiller = 2320;

    public static readonly FrictionMethod Colebrook = new(
        "colebrook",
        Western,
        ByRoughness(ColebrookWhite, ColebrookWhite, ColebrookWhite));

    public static readonly FrictionMethod Altshul10 = new("altshul-10", Western, ByRoughness(Blasius, Altshul, Shifrinson));

    public static readonly FrictionMethod Altshul40 = new(
        "altshul-40",
        Schiller,
        ByRoughness(Blasius, Altshul, Shifrinson, smoothUpTo: 40));

    public static readonly FrictionMethod Altshul50 =
        new("altshul-50", Schiller, ByRoughness(Blasius, Altshul, Shifrinson, smoothUpTo: 50, roughFrom: 1100), TransitionalUpTo: 0);

    /// <summary>The wall is called fully rough where Frenkel's law is within 1 % of its limit.</summary>
    public static readonly FrictionMethod FrenkelZones = new(
        "frenkel-zones",
        Schiller,
        new(Re <= 1e4, Smooth(Blasius), new(Frenkel.Formula.Right <= 1.01 * Prandtl.Formula.Right, Rough(Frenkel), Mixed(Frenkel))),
        TransitionalUpTo: 1e4);

    /// <summary>The wall is smooth while the viscous sublayer, 30 d/(Re √λ) thick, covers its roughness.</summary>
    public static readonly FrictionMethod Sublayer =
        new("sublayer", Schiller, new(Re <= Blasius.Reynolds.High, BySublayer(Blasius), BySublayer(Nikuradse)));

    public static readonly IReadOnlyList<FrictionMethod> Schemes = [Colebrook, Altshul10, Altshul40, Altshul50, FrenkelZones, Sublayer];

    public static readonly IReadOnlyList<FrictionMethod> All =
    [
        .. Schemes,
        .. FrictionLaws.All.Where(law => law != ColebrookWhite).Select(Only),
    ];

    private static FrictionMethod Only(FrictionLaw law) => new(law.Id, Western, ByRoughness(law, law, law)) { OnlyLaw = law };

    private static Decision<Zone> ByRoughness(
        FrictionLaw smooth, FrictionLaw mixed, FrictionLaw rough, double smoothUpTo = SmoothUpTo, double roughFrom = RoughFrom) =>
        new(Re * k_rel <= smoothUpTo, Smooth(smooth), new(Re * k_rel <= roughFrom, Mixed(mixed), Rough(rough)));

    private static Decision<Zone> BySublayer(FrictionLaw smooth) =>
        new(30 / (Re * Sqrt(smooth.Formula.Right)) > k_rel, Smooth(smooth), new(Re * k_rel <= RoughFrom, Mixed(Frenkel), Rough(Frenkel)));

    private static Zone Smooth(FrictionLaw law) => new("smooth", law);

    private static Zone Mixed(FrictionLaw law) => new("mixed", law);

    private static Zone Rough(FrictionLaw law) => new("rough", law);
}
