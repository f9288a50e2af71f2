using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Friction;

/// <summary>A zone of resistance in a course's own terms, and the law that the course uses there.</summary>
internal sealed record Zone(string Name, FrictionLaw Law);

/// <summary>What <c>method=</c> names: a course's scheme of zones and laws, or one law for every Reynolds number.</summary>
/// <param name="Id">Its name.</param>
/// <param name="CriticalReynolds">Where laminar flow ends.</param>
/// <param name="Turbulent">The zones from there up.</param>
/// <param name="TransitionalUpTo">Up to here the course calls the flow transitional, whichever law it uses.</param>
internal sealed record FrictionMethod(
    string Id,
    double CriticalReynolds,
    Decision<Zone> Turbulent,
    double TransitionalUpTo = PipeFlow.TurbulentFrom)
{
    /// <summary>Set when the user named a law, which then applies to laminar flow too.</summary>
    public FrictionLaw? OnlyLaw { get; init; }

    public double LaminarConstant { get; init; } = FrictionLaws.RoundPipeLaminarConstant;

    public FrictionLaw LaminarLaw => FrictionLaws.Laminar(LaminarConstant, CriticalReynolds);

    public Decision<FrictionLaw> Laws =>
        OnlyLaw ?? new Decision<FrictionLaw>(Re < CriticalReynolds, LaminarLaw, Turbulent.Select(zone => zone.Law));

    public Decision<string> ZoneNames =>
        new(Re < CriticalReynolds, "laminar", new(Re < TransitionalUpTo, "transitional", Turbulent.Select(zone => zone.Name)));

    /// <summary>Gives <see cref="lambda_theory"/> at any Reynolds number.</summary>
    public Piecewise Rule => new(Laws.Select(law => law.Formula));

    /// <summary>What <see cref="lambda_theory"/> would be if the flow were turbulent.</summary>
    public Piecewise TurbulentRule => new(Turbulent.Select(zone => zone.Law.Formula));

    /// <summary>A scheme sets its own zones' borders, so within one only the limits of Re and of roughness can be passed.</summary>
    public bool Trusts(FrictionLaw law, double reynolds, double relativeRoughness) => OnlyLaw is null
        ? reynolds <= law.Reynolds.High && law.Roughness?.Contains(relativeRoughness) != false
        : law.Covers(reynolds, relativeRoughness);
}
