using System.Numerics;
using System.Runtime.CompilerServices;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using Gradeline.Labs.Declaring;

namespace Gradeline;

/// <summary>Darcy's friction factor by one law, or by a course's scheme of zones. It may be shared between threads.</summary>
public sealed class FrictionFactor
{
    private readonly Rule _rule;
    private readonly bool _isColebrook;

    private FrictionFactor(FrictionMethod method) => (_rule, _isColebrook) = (method.Rule, method == FrictionMethods.Colebrook);

    /// <summary>64/Re below a Reynolds number of 2300, and the Colebrook-White equation, to machine precision, from there up.</summary>
    public static FrictionFactor Colebrook { get; } = new(FrictionMethods.Colebrook);

    /// <summary>The names that <see cref="Of"/> takes.</summary>
    public static IReadOnlyList<string> Methods { get; } = [.. FrictionMethods.All.Select(method => method.Id)];

    /// <summary>One of <see cref="Methods"/>. A single law, such as <c>blasius</c>, is applied even outside its range.</summary>
    /// <exception cref="CalculationException">There is no such method.</exception>
    public static FrictionFactor Of(string method) =>
        CalculationException.Guard(null, () => new FrictionFactor(Bench.MethodOption.Read(method)));

    /// <summary>The friction factor of one flow.</summary>
    /// <param name="reynolds">Above zero.</param>
    /// <param name="relativeRoughness">k/d, from zero to below 1.</param>
    public double At(double reynolds, double relativeRoughness) => At(new Values(), reynolds, relativeRoughness);

    /// <summary>The friction factors of many flows in one pipe.</summary>
    /// <param name="reynolds">Each above zero.</param>
    /// <param name="relativeRoughness">k/d, from zero to below 1.</param>
    /// <param name="factors">Takes the results. It has the length of <paramref name="reynolds"/>, and may be the same memory.</param>
    public void At(ReadOnlySpan<double> reynolds, double relativeRoughness, Span<double> factors)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(factors.Length, reynolds.Length, nameof(factors));
        Fill(reynolds, [relativeRoughness], factors);
    }

    /// <summary>The friction factors of many flows, each in its own pipe. The three spans have one length.</summary>
    public void At(ReadOnlySpan<double> reynolds, ReadOnlySpan<double> relativeRoughness, Span<double> factors)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(relativeRoughness.Length, reynolds.Length, nameof(relativeRoughness));
        ArgumentOutOfRangeException.ThrowIfNotEqual(factors.Length, reynolds.Length, nameof(factors));
        Fill(reynolds, relativeRoughness, factors);
    }

    /// <param name="reynolds">Of each flow.</param>
    /// <param name="roughness">One for each flow, or one for all.</param>
    /// <param name="factors">Takes the results.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(ReadOnlySpan<double> reynolds, ReadOnlySpan<double> roughness, Span<double> factors)
    {
        (Values values, int done, int lanes) = (new(), 0, Vector<double>.Count);
        for (; _isColebrook && done + lanes <= factors.Length; done += lanes)
        {
            Vector<double> flows = new(reynolds[done..]), walls = roughness.Length == 1 ? new(roughness[0]) : new(roughness[done..]);
            Vector<long> isTurbulent = Vector.GreaterThanOrEqual(flows, new Vector<double>(FrictionMethods.Colebrook.CriticalReynolds))
                & Vector.LessThan(flows, new Vector<double>(double.MaxValue))
                & Vector.GreaterThanOrEqual(walls, Vector<double>.Zero) & Vector.LessThan(walls, Vector<double>.One);
            Core.Friction.Colebrook.SolveTurbulent(flows, walls).CopyTo(factors[done..]);
            for (int lane = Vector.AllWhereAllBitsSet(isTurbulent) ? lanes : 0; lane < lanes; lane++)
            {
                factors[done + lane] = isTurbulent[lane] != 0 ? factors[done + lane] : At(values, flows[lane], walls[lane]);
            }
        }

        for (; done < factors.Length; done++)
        {
            factors[done] = At(values, reynolds[done], roughness[roughness.Length == 1 ? 0 : done]);
        }
    }

    private double At(Values values, double reynolds, double relativeRoughness)
    {
        values[Quantities.Re] = Quantities.Re.Admits(reynolds)
            ? reynolds
            : throw new ArgumentOutOfRangeException(nameof(reynolds), reynolds, "A Reynolds number must be finite and above zero.");
        values[Quantities.k_rel] = relativeRoughness is >= 0 and < 1
            ? relativeRoughness
            : throw new ArgumentOutOfRangeException(nameof(relativeRoughness), relativeRoughness, "k/d must be from zero to below 1.");
        return _rule.Evaluate(values) is > 0 and < double.PositiveInfinity and var factor
            ? factor
            : throw new ArgumentOutOfRangeException(nameof(relativeRoughness), relativeRoughness, "This law has no value for such a flow.");
    }
}
