using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Friction;

/// <summary>One formula for Darcy's friction factor, with the range in which it can be trusted.</summary>
/// <param name="Formula">Gives <see cref="lambda_theory"/> from <see cref="Re"/> and <see cref="k_rel"/>.</param>
/// <param name="Reynolds">The Reynolds numbers that it covers.</param>
/// <param name="Roughness">The relative roughnesses that it covers, where it limits them.</param>
/// <param name="RoughnessReynolds">The values of Re·k/d that it covers: small for a smooth wall, large for a rough one.</param>
internal sealed record FrictionLaw(Formula Formula, Interval Reynolds, Interval? Roughness = null, Interval? RoughnessReynolds = null)
{
    public string Id => Formula.Law!;

    /// <summary>A law for fully rough pipes has no answer for a smooth one.</summary>
    public bool NeedsRoughness => RoughnessReynolds is { Low: > 0 };

    public double At(double reynolds, double relativeRoughness) =>
        Formula.Solve(new Values { [Re] = reynolds, [k_rel] = relativeRoughness });

    public bool Covers(double reynolds, double relativeRoughness) =>
        Reynolds.Contains(reynolds)
        && Roughness?.Contains(relativeRoughness) != false
        && RoughnessReynolds?.Contains(reynolds * relativeRoughness) != false;
}
