using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Numbers;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Bound;

namespace Gradeline.Core.Relations.Topics;

/// <summary>The option <c>method=</c>: each of the experiments' friction methods, with the range of each law in it.</summary>
internal static class FrictionChoice
{
    public static readonly Choice Method = new("method", [.. FrictionMethods.All.Select(Of)]);

    private static Alternative Of(FrictionMethod method) =>
        new(method.Id, PipeFlow.RelativeRoughness, method.Rule.Renamed(new Renaming((lambda_theory, lambda))))
        {
            Bounds = [Required(k < d), Required(k_rel < 1), .. method.OnlyLaw is { } law ? RangeOf(law) : RangeOf(method)],
        };

    private static IEnumerable<Bound> RangeOf(FrictionLaw law) =>
        [.. Within(Re, law.Reynolds), .. Within(k_rel, law.Roughness), .. Within(Re * k_rel, law.RoughnessReynolds)];

    /// <summary>A scheme sets its own zones' borders, so within one only the limits of Re and of roughness can be passed.</summary>
    private static IEnumerable<Bound> RangeOf(FrictionMethod scheme) =>
    [
        Caution(Re >= PipeFlow.TurbulentFrom, "bound.transitional") with { When = [Re >= scheme.CriticalReynolds] },
        .. scheme.Laws.Cases().Where(zone => zone.Outcome.Reynolds.Low > 0).SelectMany(zone =>
            Within(Re, zone.Outcome.Reynolds with { Low = 0 })
                .Concat(Within(k_rel, zone.Outcome.Roughness))
                .Select(bound => bound with { When = zone.Conditions })),
    ];

    private static IEnumerable<Bound> Within(Expr value, Interval? range)
    {
        if (range is { Low: > 0 })
        {
            yield return Valid(value >= range.Low);
        }

        if (range is { High: < double.PositiveInfinity })
        {
            yield return Valid(value <= range.High);
        }
    }
}
