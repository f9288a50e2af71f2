namespace Gradeline.Core.Uncertainty;

/// <summary>How far a value moves when one source is off by one standard uncertainty.</summary>
/// <param name="Source">The cause.</param>
/// <param name="Size">Signed, in the value's unit.</param>
internal readonly record struct Component(Source Source, double Size);

/// <summary>A line of a budget: what one source adds to a result's standard uncertainty.</summary>
internal sealed record Contribution(Source Source, double Size);

/// <summary>An immutable value that remembers each source of its error, by the first-order law of GUM 5.1 and 5.2.</summary>
internal sealed class Uncertain
{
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
            foreach ((Source part, double size) in _components)
            {
                lines[part.Whole] = new Contribution(part.Whole, double.Hypot(lines.GetValueOrDefault(part.Whole)?.Size ?? 0, size));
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
    public double DegreesOfFreedom
    {
        get
        {
            if (Array.TrueForAll(_components, component => double.IsInfinity(component.Source.DegreesOfFreedom)))
            {
                return double.PositiveInfinity;
            }

            double sum = 0;
            foreach ((Source source, double size) in Keeping(source => double.IsFinite(source.DegreesOfFreedom)).Budget)
            {
                sum += Math.Pow(size / StandardUncertainty, 4) / source.DegreesOfFreedom;
            }

            return 1 / sum;
        }
    }

    /// <summary>The half-width of the 95 % interval.</summary>
    public double Margin => CoverageFactor.For(DegreesOfFreedom) * StandardUncertainty;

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
        source.StandardUncertainty == 0 ? value : new Uncertain(value, new Component(source, source.StandardUncertainty));

    /// <summary>A result whose slope against each of the inputs is known.</summary>
    public static Uncertain Linear(double value, ReadOnlySpan<Uncertain> inputs, ReadOnlySpan<double> slopes)
    {
        int count = 0;
        foreach (Uncertain input in inputs)
        {
            count += input._components.Length;
        }

        ComponentSum sum = new(count);
        for (int i = 0; i < inputs.Length; i++)
        {
            foreach (Component component in inputs[i]._components)
            {
                sum.Add(component.Source, component.Size * slopes[i]);
            }
        }

        return new Uncertain(value, sum.ToArray());
    }

    public static Uncertain Mean(IEnumerable<Uncertain> values)
    {
        Uncertain[] all = [.. values];
        if (all.Length > LongMean.From)
        {
            return LongMean.Of(all);
        }

        double[] weights = new double[all.Length];
        Array.Fill(weights, 1.0 / all.Length);
        return Linear(all.Average(value => value.Value), all, weights);
    }

    /// <summary>The part of its variance that comes from this source and its like.</summary>
    public double Share(Source source) => Math.Pow(Keeping(each => each.Line == source.Line).StandardUncertainty / StandardUncertainty, 2);

    /// <summary>The same value with only some of its sources.</summary>
    public Uncertain Keeping(Func<Source, bool> keep)
    {
        var kept = new Component[_components.Length];
        int count = 0;
        foreach (Component component in _components)
        {
            kept[count] = component;
            count += keep(component.Source) ? 1 : 0;
        }

        return count == kept.Length ? this : new Uncertain(Value, kept[..count]);
    }

    /// <summary>The same value with only the errors that differ from run to run.</summary>
    public Uncertain Own() => Keeping(source => !source.IsShared);
}
