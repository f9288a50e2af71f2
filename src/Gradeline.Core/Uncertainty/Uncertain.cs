using MathNet.Numerics.Distributions;

namespace Gradeline.Core.Uncertainty;

/// <summary>How far a value moves when one source is off by one standard uncertainty.</summary>
/// <param name="Source">The cause.</param>
/// <param name="Axis">Zero, except for simultaneous repeats, whose one source has an axis for each observation.</param>
/// <param name="Size">Signed, in the value's unit.</param>
internal readonly record struct Component(Source Source, int Axis, double Size);

/// <summary>A line of a budget: what one source adds to a result's standard uncertainty.</summary>
internal sealed record Contribution(Source Source, double Size);

/// <summary>An immutable value that remembers each source of its error, by the first-order law of GUM 5.1 and 5.2.</summary>
internal sealed class Uncertain
{
    public const double Coverage = 0.95;

    private readonly Component[] _components;

    public Uncertain(double value, params Component[] components)
    {
        (Value, _components) = (value, components);
        double variance = 0;
        foreach (Component component in components)
        {
            variance += component.Size * component.Size;
        }

        StandardUncertainty = Math.Sqrt(variance);
    }

    public double Value { get; }

    public double StandardUncertainty { get; }

    public ReadOnlySpan<Component> Components => _components;

    public bool IsExact => _components.Length == 0;

    /// <summary>The sources, largest first.</summary>
    public IReadOnlyList<Contribution> Budget
    {
        get
        {
            Dictionary<Source, Contribution> lines = [];
            foreach ((Source source, _, double size) in _components)
            {
                lines[source] = new Contribution(source, double.Hypot(lines.GetValueOrDefault(source)?.Size ?? 0, size));
            }

            List<Contribution> budget = [.. lines.Values];
            budget.Sort((a, b) => b.Size.CompareTo(a.Size));
            return budget;
        }
    }

    /// <summary>
    /// By Welch-Satterthwaite (GUM G.2b). Simultaneous repeats count as one source, which is Willink's extension to
    /// correlated inputs (Metrologia 44, 2007).
    /// </summary>
    public double DegreesOfFreedom => Array.TrueForAll(_components, component => double.IsInfinity(component.Source.DegreesOfFreedom))
        ? double.PositiveInfinity
        : 1 / Budget.Sum(line => Math.Pow(line.Size / StandardUncertainty, 4) / line.Source.DegreesOfFreedom);

    public double CoverageFactor => CoverageFactorFor(DegreesOfFreedom);

    /// <summary>The half-width of the 95 % interval.</summary>
    public double Margin => CoverageFactor * StandardUncertainty;

    /// <summary>The half-width if every reading were at its limit in the worst direction. Scatter is not in it.</summary>
    public double LimitError => Budget.Where(line => line.Source.IsLimit).Sum(line => Source.LimitOf(line.Size));

    public static implicit operator Uncertain(double exact) => new(exact);

    public static Uncertain operator +(Uncertain a, Uncertain b) => Linear(a.Value + b.Value, [a, b], [1, 1]);

    public static Uncertain operator -(Uncertain a, Uncertain b) => Linear(a.Value - b.Value, [a, b], [1, -1]);

    public static Uncertain operator *(Uncertain a, Uncertain b) => Linear(a.Value * b.Value, [a, b], [b.Value, a.Value]);

    public static Uncertain operator /(Uncertain a, Uncertain b) =>
        Linear(a.Value / b.Value, [a, b], [1 / b.Value, -a.Value / (b.Value * b.Value)]);

    public static Uncertain Ln(Uncertain x) => Linear(Math.Log(x.Value), [x], [1 / x.Value]);

    public static Uncertain From(double value, Source source) =>
        source.StandardUncertainty == 0 ? value : new Uncertain(value, new Component(source, 0, source.StandardUncertainty));

    /// <summary>A result whose slope against each of the inputs is known.</summary>
    public static Uncertain Linear(double value, ReadOnlySpan<Uncertain> inputs, ReadOnlySpan<double> slopes)
    {
        ComponentSum sum = new();
        for (int i = 0; i < inputs.Length; i++)
        {
            foreach (Component component in inputs[i]._components)
            {
                sum.Add(component with { Size = component.Size * slopes[i] });
            }
        }

        return new Uncertain(value, sum.ToArray());
    }

    public static Uncertain Mean(IEnumerable<Uncertain> values)
    {
        Uncertain[] all = [.. values];
        double[] weights = new double[all.Length];
        Array.Fill(weights, 1.0 / all.Length);
        return Linear(all.Average(value => value.Value), all, weights);
    }

    /// <summary>Student's t for 95 %, with the degrees of freedom rounded down as GUM G.4.1 advises.</summary>
    public static double CoverageFactorFor(double degreesOfFreedom)
    {
        const double Upper = (1 + Coverage) / 2, PracticallyInfinite = 1e5, RoundingNoise = 1e-9;
        return degreesOfFreedom < PracticallyInfinite
            ? StudentT.InvCDF(0, 1, Math.Max(1, Math.Floor(degreesOfFreedom + RoundingNoise)), Upper)
            : Normal.InvCDF(0, 1, Upper);
    }

    /// <summary>The same value with only some of its sources.</summary>
    public Uncertain Keeping(Func<Source, bool> keep) => new(Value, Array.FindAll(_components, component => keep(component.Source)));

    /// <summary>The same value with only the errors that differ from run to run.</summary>
    public Uncertain Own() => Keeping(source => !source.IsShared);

    public double CorrelationWith(Uncertain other) =>
        (Math.Pow((this + other).StandardUncertainty, 2) - Math.Pow((this - other).StandardUncertainty, 2))
        / (4 * StandardUncertainty * other.StandardUncertainty);
}
