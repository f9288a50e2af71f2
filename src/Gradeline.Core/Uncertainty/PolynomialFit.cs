namespace Gradeline.Core.Uncertainty;

/// <summary>The least-squares sum of some powers of x.</summary>
/// <param name="Powers">Such as 0, 1, 2.</param>
/// <param name="Coefficients">One for each.</param>
internal sealed record PolynomialFit(IReadOnlyList<int> Powers, IReadOnlyList<Uncertain> Coefficients)
{
    /// <summary>Carries the points' uncertainties through, and adds any excess scatter, as <see cref="LineFit"/> does.</summary>
    /// <returns>Null when too few of the points differ in x.</returns>
    public static PolynomialFit? Through(IReadOnlyList<Uncertain> x, IReadOnlyList<Uncertain> y, params int[] powers)
    {
        // Gram-Schmidt: each row is an orthonormal vector over the points, followed by its recipe in the powers.
        int count = x.Count;
        List<double[]> basis = [];
        foreach (int power in powers)
        {
            double[] row = [.. x.Select(point => Math.Pow(point.Value, power)), .. powers.Select(each => each == power ? 1.0 : 0)];
            double size = Math.Sqrt(Dot(row, row));
            foreach (double[] earlier in basis)
            {
                double overlap = Dot(row, earlier);
                row = [.. row.Zip(earlier, (own, other) => own - (overlap * other))];
            }

            double left = Math.Sqrt(Dot(row, row));
            if (!(left > 1e-6 * size))
            {
                return null;
            }

            basis.Add(Array.ConvertAll(row, part => part / left));
        }

        PolynomialFit plain = Project(y);

        // An error in x moves a point off the curve as one in y does, by the curve's slope.
        Uncertain[] moved = [.. y.Select((point, i) => point - (plain.SlopeAt(x[i].Value) * (x[i] - x[i].Value)))];
        PolynomialFit fit = Project(moved);
        int freedom = count - powers.Length;
        double squares = Enumerable.Range(0, count).Sum(i => Math.Pow(y[i].Value - plain.ValueAt(x[i].Value), 2));
        double excess = freedom > 0 ? (squares / freedom) - moved.Average(point => Math.Pow(point.Own().StandardUncertainty, 2)) : 0;
        if (excess <= 0)
        {
            return fit;
        }

        Source scatter = new(null, Basis.Scatter, Math.Sqrt(excess), freedom);
        Uncertain[] parts = [.. basis.Select(_ => Uncertain.From(0, scatter.NewPart()))];
        return new(powers, [.. fit.Coefficients.Zip(Combine(parts), (value, extra) => value + extra)]);

        double Dot(double[] a, double[] b) => Enumerable.Range(0, count).Sum(i => a[i] * b[i]);

        PolynomialFit Project(IReadOnlyList<Uncertain> values) =>
            new(powers, Combine([.. basis.Select(row => Sum([.. values], row[..count]))]));

        Uncertain[] Combine(Uncertain[] along) => [.. powers.Select((_, j) => Sum(along, [.. basis.Select(row => row[count + j])]))];
    }

    public Uncertain At(Uncertain x) =>
        Sum([.. Coefficients], [.. Powers.Select(power => Math.Pow(x.Value, power))]) + (SlopeAt(x.Value) * (x - x.Value));

    public double ValueAt(double x) => Powers.Select((power, j) => Coefficients[j].Value * Math.Pow(x, power)).Sum();

    public double SlopeAt(double x) =>
        Powers.Select((power, j) => power == 0 ? 0 : power * Coefficients[j].Value * Math.Pow(x, power - 1)).Sum();

    private static Uncertain Sum(Uncertain[] terms, double[] weights) =>
        Uncertain.Linear(terms.Zip(weights, (term, weight) => term.Value * weight).Sum(), terms, weights);
}
