using Gradeline.Core.Formulas;

namespace Gradeline.Core.Uncertainty;

/// <summary>How the size of an error is known.</summary>
internal enum Basis
{
    /// <summary>A limit that somebody gave: the half-width of a rectangular distribution (GUM 4.3.7).</summary>
    Limit,

    /// <summary>Half the last digit typed, for want of a limit. Also rectangular.</summary>
    AssumedLimit,

    /// <summary>The scatter of repeats, or of points about a fit (Type A, GUM 4.2).</summary>
    Scatter,

    /// <summary>A standard uncertainty from a certificate, taken as normal (GUM 4.3.3).</summary>
    Certificate,
}

/// <summary>
/// One independent cause of error. Results that hold the same source object are correlated through it, which is how a
/// diameter shared by all runs fails to average away in their mean.
/// </summary>
/// <param name="quantity">What it is an error of, for the budget.</param>
/// <param name="basis">How its size is known.</param>
/// <param name="standardUncertainty">In the quantity's SI unit.</param>
/// <param name="degreesOfFreedom">Infinite for a limit.</param>
internal sealed class Source(Symbol? quantity, Basis basis, double standardUncertainty, double degreesOfFreedom = double.PositiveInfinity)
{
    private static readonly double RectangularDivisor = Math.Sqrt(3);

    public Symbol? Quantity => quantity;

    public Basis Basis => basis;

    public double StandardUncertainty => standardUncertainty;

    public double DegreesOfFreedom => degreesOfFreedom;

    /// <summary>Whether it shifts every run together, as a constant's error does.</summary>
    public bool IsShared { get; init; }

    /// <summary>Itself, or the source that it is a <see cref="NewPart"/> of.</summary>
    public Source Whole { get => field ?? this; private init; }

    /// <summary>The same for like errors of one instrument, which a budget lists together.</summary>
    public (Symbol?, Basis) Line => (quantity, basis);

    public bool IsLimit => basis is Basis.Limit or Basis.AssumedLimit;

    public double Limit => LimitOf(standardUncertainty);

    public static Source FromLimit(Symbol? quantity, double limit, Basis basis = Basis.Limit, bool shared = false) =>
        new(quantity, basis, limit / RectangularDivisor) { IsShared = shared };

    public static double LimitOf(double standardUncertainty) => standardUncertainty * RectangularDivisor;

    /// <summary>
    /// One of several uncorrelated errors that were estimated from the same observations. They make one line of a budget,
    /// and share their degrees of freedom.
    /// </summary>
    public Source NewPart() => new(quantity, basis, standardUncertainty, degreesOfFreedom) { Whole = this };
}
