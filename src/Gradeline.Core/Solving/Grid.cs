using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;

namespace Gradeline.Core.Solving;

/// <summary>The values at which a search tries a variable, in rising order. In SI, all of hydraulics lies between 10⁻¹⁵ and 10¹⁵.</summary>
internal static class Grid
{
    private static readonly double[] Dense = Logarithmic(-15, 15, perDecade: 24);

    /// <summary>Formulas turn sharply, or cease to hold, where two lengths or two pressures become equal.</summary>
    private static readonly double[] Approaches = [0.5, 0.8, 0.9, 0.95, 0.99, 0.999, 1, 1.001, 1.01, 1.05, 1.1, 1.25, 2];

    /// <summary>For a variable that cannot be negative.</summary>
    public static double[] Plain(Variable variable) => variable.Span is { } span ? Linear(span, 360) : Dense;

    /// <param name="variable">What is tried.</param>
    /// <param name="landmarks">The sizes of the known values of its kind.</param>
    public static double[] Thorough(Variable variable, IEnumerable<double> landmarks) => variable.Span is not null
        ? Plain(variable)
        : Mirrored(variable, [.. landmarks.SelectMany(_ => Approaches, (mark, factor) => mark * factor).Union(Dense).Order()]);

    private static double[] Mirrored(Variable variable, double[] sizes) =>
        variable.Symbol.Domain == Domain.Signed ? [.. Enumerable.Reverse(sizes).Select(size => -size), 0, .. sizes]
        : variable.MayBeZero ? [0, .. sizes]
        : sizes;

    private static double[] Linear(Interval span, int steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(step => double.Lerp(span.Low, span.High, (double)step / steps))];

    private static double[] Logarithmic(int from, int to, int perDecade) =>
        [.. Enumerable.Range(from * perDecade, ((to - from) * perDecade) + 1).Select(step => Math.Pow(10, (double)step / perDecade))];
}
