using Gradeline.Core.Formulas;

namespace Gradeline.Core.Uncertainty;

/// <summary>Two or more observations of one quantity, for a Type A evaluation (GUM 4.2).</summary>
internal sealed class Repeats
{
    public Repeats(Symbol? quantity, IReadOnlyList<double> observations)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(observations.Count, 2);
        (Quantity, Observations) = (quantity, observations);

        // Summing the offsets from the first keeps the scatter of equal readings exactly zero.
        Mean = observations[0] + observations.Average(x => x - observations[0]);
        Scatter = Math.Sqrt(observations.Sum(x => (x - Mean) * (x - Mean)) / (Count - 1));
    }

    public Symbol? Quantity { get; }

    public IReadOnlyList<double> Observations { get; }

    public int Count => Observations.Count;

    public double Mean { get; }

    /// <summary>The experimental standard deviation s of one observation.</summary>
    public double Scatter { get; }

    /// <summary>The mean, with s/√n on n − 1 degrees of freedom.</summary>
    public Uncertain Estimate(bool shared = false) => Uncertain.From(Mean, NewSource(shared));

    /// <summary>The means of quantities that were observed together, each as often, with their correlations (GUM 5.2.3).</summary>
    public static Uncertain[] EstimateTogether(params IReadOnlyList<Repeats> quantities)
    {
        // With a part for each observation, sums of products of components give the covariances of GUM equation 17.
        Source source = quantities[0].NewSource();
        Source[] parts = [.. quantities[0].Observations.Select(_ => source.NewPart())];
        double scale = 1 / Math.Sqrt(quantities[0].Count * (quantities[0].Count - 1.0));
        return
        [
            .. quantities.Select(repeats => new Uncertain(
                repeats.Mean, [.. repeats.Observations.Select((x, i) => new Component(parts[i], (x - repeats.Mean) * scale))])),
        ];
    }

    private Source NewSource(bool shared = false) =>
        new(Quantity, Basis.Scatter, Scatter / Math.Sqrt(Count), Count - 1) { IsShared = shared };
}
